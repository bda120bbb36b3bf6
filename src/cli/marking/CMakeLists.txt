target_sources(hanoi_cli PRIVATE check.c)
