add_library(test_marked STATIC marked.c)
target_link_libraries(test_marked PUBLIC test_support)

hanoi_test(lists test_marked)
hanoi_test(forms test_marked)
hanoi_test(made_up test_marked)
hanoi_test(list_fuzz)
