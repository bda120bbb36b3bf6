# The page's C that asks nothing of a browser is also built natively, so that ctest reaches it.
set(page ${PROJECT_SOURCE_DIR}/src/apps/web)
add_library(test_page STATIC ${page}/job_result.c)
target_link_libraries(test_page PUBLIC test_driver)
hanoi_test(job_result test_page)
