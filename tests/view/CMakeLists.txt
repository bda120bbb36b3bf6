hanoi_test(layout test_driver)
hanoi_test(cache test_driver)
