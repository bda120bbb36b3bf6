hanoi_test(playback hanoi_playback PkgConfig::SDL2)
