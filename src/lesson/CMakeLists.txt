hanoi_layer(
  lesson
  act.c choosing.c entry.c jobs.c keys.c lesson.c opening.c room.c state.c
  boards/boards.c boards/call_stepping.c boards/glide.c boards/lane.c boards/staging.c
  boards/transport.c
  modes/editing.c modes/exchanging.c modes/hand.c modes/hands_on.c modes/lecturing.c modes/mode_table.c
  modes/question.c modes/quiz.c modes/watching.c
  words/advice_words.c words/board_words.c words/bound_words.c words/code_text.c words/figures.c
  words/footer_words.c words/result_words.c words/slide_words.c words/verdict_words.c
  words/wish_words.c
  work/advice.c work/attempt.c work/work.c)
target_include_directories(hanoi_lesson PUBLIC boards modes words work)
target_link_libraries(hanoi_lesson PUBLIC hanoi_playback hanoi_lecture)
target_sources(hanoi_lesson PRIVATE resuming.c words/spoken_words.c) # for the web page
