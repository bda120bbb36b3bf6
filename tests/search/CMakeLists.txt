add_library(search_support STATIC specimens.c)
target_link_libraries(search_support PUBLIC test_support)

add_executable(search_bench search_bench.c)
target_link_libraries(search_bench PRIVATE search_support)
