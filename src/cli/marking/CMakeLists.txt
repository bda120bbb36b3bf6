target_sources(hanoi_cli PRIVATE asked_puzzle.c check.c hand_ins.c list_files.c mark_sheet.c
                                 prove.c)
