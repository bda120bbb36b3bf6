hanoi_layer(
  core
  allocation.c board_text.c call.c distance.c effect.c large_moves.c leftmost.c move_bins.c nodes.c
  open_slots.c plan.c position.c puzzle.c random.c rules.c stretch.c task.c text.c tree.c walk.c)
target_include_directories(
  hanoi_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
set_target_properties(hanoi_core PROPERTIES OUTPUT_NAME hanoi POSITION_INDEPENDENT_CODE ON)
add_subdirectory(lists)
add_subdirectory(procedures)
add_subdirectory(search)
