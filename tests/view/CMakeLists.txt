hanoi_test(layout test_driver)
hanoi_test(look test_driver)
hanoi_test(buttons test_driver)
hanoi_test(cache test_driver)
