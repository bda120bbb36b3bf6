hanoi_test(monkey test_driver test_shell)
target_sources(monkey_test PRIVATE keepsakes.c pixels.c)
hanoi_test(saving test_driver test_shell)
hanoi_test(keeper test_driver test_shell)
hanoi_test(presenting test_driver)
target_sources(presenting_test PRIVATE pixels.c)
hanoi_test(on_screen test_driver test_shell)
target_sources(on_screen_test PRIVATE pixels.c)
hanoi_test(notes_window test_driver)
target_sources(notes_window_test PRIVATE pixels.c)
hanoi_test(x11 test_driver test_shell)
hanoi_test(keyboard test_driver test_shell)
set_property(
  TEST x11 keyboard on_screen APPEND
  PROPERTY ENVIRONMENT "LSAN_OPTIONS=suppressions='${PROJECT_SOURCE_DIR}/tests/support/leaks.supp'")
hanoi_test(following test_driver test_shell)
hanoi_test(wayland test_driver test_shell)
# SDL draws on Wayland through Mesa, which is unloaded before its leaks could be told from ours.
set_property(TEST wayland APPEND PROPERTY ENVIRONMENT "LSAN_OPTIONS=detect_leaks=0")
