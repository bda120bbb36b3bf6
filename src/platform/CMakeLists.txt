hanoi_layer(platform platform.c safe_file.c)
target_link_libraries(hanoi_platform PUBLIC hanoi_core)
set_source_files_properties(platform.c PROPERTIES COMPILE_DEFINITIONS _XOPEN_SOURCE=700)
