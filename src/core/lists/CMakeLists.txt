target_sources(
  hanoi_core
  PRIVATE brackets.c columns.c doubts.c fields.c goal_place.c line_reader.c line_shape.c
          list_header.c list_reader.c marking.c move_printer.c opening.c pegs.c records.c remarks.c
          resemblance.c roles.c shape_finder.c sizes.c tokens.c vocabulary.c waste.c)
target_include_directories(hanoi_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
