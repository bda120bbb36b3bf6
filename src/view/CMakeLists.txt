hanoi_layer(
  view
  canvas.c frame.c lane_view.c pointer.c shape.c theme.c view.c
  board/bases.c board/board_view.c board/flight.c board/handles.c board/labels.c board/pieces.c
  board/stage.c board/tags.c
  panels/captions.c panels/code_panel.c panels/footer.c panels/heading.c panels/help_page.c
  panels/numbers_page.c panels/quiz_panel.c panels/timeline.c)
target_include_directories(hanoi_view PUBLIC board panels)
target_link_libraries(hanoi_view PUBLIC hanoi_lesson)
