hanoi_layer(window display.c following.c keyboard.c saving.c window.c)
target_link_libraries(hanoi_window PUBLIC hanoi_paint)
