hanoi_test(stepping test_driver)
hanoi_test(calls test_driver)
hanoi_test(taking_part test_driver)
