hanoi_layer(
  lesson
  act.c attempt.c call_stepping.c glide.c hand.c hands_on.c keys.c lane.c lesson.c quiz.c scenes.c
  transport.c typing.c)
target_link_libraries(hanoi_lesson PUBLIC hanoi_playback)
