hanoi_test(monkey test_driver test_shell)
hanoi_test(x11 test_driver test_shell)
set_tests_properties(
  x11 PROPERTIES ENVIRONMENT "LSAN_OPTIONS=suppressions='${PROJECT_SOURCE_DIR}/tests/support/leaks.supp'")
