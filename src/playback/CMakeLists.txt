hanoi_layer(playback playhead.c ring.c solver.c threads.c worker.c)
target_link_libraries(hanoi_playback PUBLIC hanoi_core PRIVATE PkgConfig::SDL2)
