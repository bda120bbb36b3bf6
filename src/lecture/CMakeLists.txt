set(text ${PROJECT_SOURCE_DIR}/docs/lecture.md)
add_custom_command(
  OUTPUT lecture_text.c
  COMMAND ${CMAKE_COMMAND} "-DFILE=${text}" -DOUTPUT=lecture_text.c -P
          ${CMAKE_CURRENT_SOURCE_DIR}/embed_lecture.cmake
  DEPENDS ${text} embed_lecture.cmake
  VERBATIM)

hanoi_layer(lecture blocks.c cues.c lecture.c lecture_reader.c slide_scene.c sums.c lecture_text.c)
target_link_libraries(hanoi_lecture PUBLIC hanoi_scene $<$<NOT:$<BOOL:${MSVC}>>:m>)
