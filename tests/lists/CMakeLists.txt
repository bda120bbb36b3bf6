hanoi_test(lists)
hanoi_test(list_fuzz)
