target_include_directories(hanoi_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_sources(
  hanoi_core PRIVATE budget.c eviction.c fallback.c ladder.c record_set.c route.c search_task.c
                     search_tree.c search_way.c space.c space_board.c)
