hanoi_layer(
  cli
  help.c lecture_command.c procedures.c progress.c run_command.c setup.c solving.c
  window_command.c
  export/animation.c export/export.c export/lecture_export.c export/pictures.c export/stills.c)
target_link_libraries(hanoi_cli PUBLIC hanoi_window)
target_compile_definitions(hanoi_cli PRIVATE HANOI_VERSION="${PROJECT_VERSION}")
add_subdirectory(marking)

add_executable(hanoi-trees main.c)
target_link_libraries(hanoi-trees PRIVATE hanoi_cli)
set_target_properties(hanoi-trees PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
