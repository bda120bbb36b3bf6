# What the page needs of the view is tested with the rest. The browsers' tests are run by .ci/web.
hanoi_test(phone test_driver)
