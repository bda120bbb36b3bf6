hanoi_layer(
  view
  canvas.c frame.c lane_view.c pointer.c proofread.c shape.c slide_view.c theme.c view.c
  board/arrows.c board/bases.c board/board_view.c board/flight.c board/folding.c board/handles.c
  board/labels.c board/pieces.c board/stage.c board/tags.c
  panels/bound_bar.c panels/call_tree.c panels/captions.c panels/code_panel.c panels/code_sheet.c
  panels/footer.c panels/heading.c panels/help_page.c panels/numbers_page.c panels/procedure_text.c
  panels/quiz_panel.c panels/rule_panel.c panels/sketch.c panels/strip.c panels/timeline.c
  panels/verdict_panel.c panels/wish_list.c)
target_include_directories(hanoi_view PUBLIC board panels)
target_link_libraries(hanoi_view PUBLIC hanoi_lesson)
target_sources(hanoi_view PRIVATE narrow_slide.c small_screen.c panels/touch_bar.c) # for the web page
