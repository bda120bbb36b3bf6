hanoi_test(layout test_driver)
