target_sources(hanoi_core PRIVATE columns.c line_reader.c list_header.c list_reader.c marking.c
                                  move_printer.c move_syntax.c tokens.c)
target_include_directories(hanoi_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
