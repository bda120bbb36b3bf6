add_executable(plain_moves plain_moves.c)

add_executable(empty_window empty_window.c)
target_link_libraries(empty_window PRIVATE PkgConfig::SDL2)

add_executable(first_frame first_frame.c)
target_link_libraries(first_frame PRIVATE hanoi_cli)

add_executable(whole_frames whole_frames.c)
target_link_libraries(whole_frames PRIVATE hanoi_cli)

add_executable(bench actions.c bench.c frames.c lectures.c marking.c painted.c processes.c proving.c)
target_link_libraries(bench PRIVATE test_driver test_shell)
target_compile_definitions(bench PRIVATE BENCH_FOLDER="${CMAKE_CURRENT_BINARY_DIR}")
add_dependencies(bench plain_moves empty_window first_frame whole_frames)
