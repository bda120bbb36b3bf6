hanoi_test(monkey test_driver test_shell)
hanoi_test(x11 test_driver test_shell)
