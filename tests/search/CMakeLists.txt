add_library(search_support STATIC plain_search.c specimens.c)
target_link_libraries(search_support PUBLIC test_support)

hanoi_test(search_task search_support)
hanoi_test(search_tree search_support)
hanoi_test(search_way search_support)
hanoi_test(fallback search_support)
hanoi_test(map search_support)
hanoi_test(watch search_support)

add_executable(search_bench search_bench.c)
target_link_libraries(search_bench PRIVATE search_support)
