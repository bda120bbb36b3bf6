hanoi_layer(
  cli
  check.c export.c export_animation.c export_stills.c help.c lecture.c option_table.c options.c
  procedures.c progress.c setup.c solving.c)
target_link_libraries(hanoi_cli PUBLIC hanoi_window)

add_executable(hanoi-trees main.c)
target_link_libraries(hanoi-trees PRIVATE hanoi_cli)
target_compile_definitions(hanoi-trees PRIVATE HANOI_VERSION="${PROJECT_VERSION}")
set_target_properties(hanoi-trees PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
