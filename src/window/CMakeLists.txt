hanoi_layer(window display.c files.c keyboard.c pointer.c window.c)
target_link_libraries(hanoi_window PUBLIC hanoi_paint)
