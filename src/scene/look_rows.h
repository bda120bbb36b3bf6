/* One row for each switch of the Look. A PANEL is a switch that also has room on the screen: the
 * one called `code` is drawn by code_panel, in view/panels. A row has, in this order:
 *
 * - its name in OPTION_..., ACTION_... and PANEL_...;
 * - its name in the Look, which is also its option and its part of a link;
 * - the commands that take the option, and its line in --help;
 * - when the footer offers it: OFFER_NEVER, OFFER_WHILE_ON, or OFFER_ALWAYS;
 * - the function and the fields of its action, as in lesson/description/action_rows.h.
 *
 * This file is included several times, each with its own meaning of SWITCH. */
#ifndef PANEL
#define PANEL SWITCH
#endif

/* clang-format off */
PANEL(CODE, code, SCENES | NOT_BARE, "show the code and the call stack", OFFER_ALWAYS,
      toggle_look, .keys = {'c'}, .after = 'e', .heading = "Explain", .does = "code and calls",
      .hint = look->code ? "hide code" : "code", .menu = 2, .applies = is_free && has_calls)
SWITCH(FAMILY, family, SCENES, "colour by family", OFFER_NEVER,
       toggle_look, .keys = {'k'}, .after = 'd', .does = "colour by size or family")
SWITCH(LABELS, labels, SCENES, "label the positions", OFFER_NEVER,
       toggle_look, .keys = {'l'}, .after = 'k', .does = "position labels",
       .name = look->labels ? "hide positions" : "name positions", .menu = 16,
       .applies = has_boards && start->height > 1 && start->arity > 1)
PANEL(CALLS, calls, SCENES | NOT_BARE, "show the call tree", OFFER_WHILE_ON,
      toggle_look, .keys = {'y'}, .after = WITH_SHIFT | 'u', .does = "the call tree",
      .hint = look->calls ? "hide calls" : "call tree", .menu = 3, .applies = is_free && has_calls)
SWITCH(FOLD, fold, SCENES, "draw the selected call's subtrees as triangles", OFFER_WHILE_ON,
       toggle_look, .keys = {'z'}, .after = 'y', .does = "subtrees as triangles", .hint = "unfold",
       .name = look->fold ? "no triangles" : "subtrees as triangles", .menu = 4,
       .applies = is_free && has_calls)
PANEL(WHY, why, SCENES, "show the wishes behind the next move", OFFER_WHILE_ON,
      toggle_look, .keys = {'w'}, .after = 'z', .does = "why this move",
      .hint = look->why ? "hide why" : "why this move", .menu = 5, .applies = is_free)
PANEL(MAP, map, SCENES | NOT_BARE, "show the map of all boards", OFFER_ALWAYS,
      toggle_look, .keys = {WITH_CTRL | 'g'}, .after = 'n', .does = "the map of all boards",
      .hint = look->map ? "hide map" : "map", .menu = 3,
      .excuse = lesson->mode == MODE_QUIZ      ? "The map would give the answers away."
                : lesson->mode == MODE_WRITING ? "There is no room for the map here." : NULL,
      .applies = has_boards && lesson->mode != MODE_LECTURE && lesson->mode != MODE_EDITING)
PANEL(BOUND, bound, SCENES | NOT_BARE, "show the terms of the proof's lower bound", OFFER_NEVER, NULL)
PANEL(VERDICT, verdict, SCENES, "show the verdict on a procedure in place of the boards", OFFER_NEVER,
      NULL, .keys = {WITH_CTRL | 'p'}, .after = WITH_CTRL | 'y',
      .hint = look->verdict ? "boards" : "verdict",
      .excuse = lesson->mode == MODE_WRITING ? NULL : for_watching)
SWITCH(BEFORE, before, SLIDE, "a slide: keep its first board on show", OFFER_NEVER, NULL)
PANEL(NUMBERS, numbers, PICTURES | NOT_BARE, "show the page of numbers", OFFER_NEVER,
      toggle_page, .keys = {'n'}, .after = 'w', .does = "the numbers", .keeps = KEEPS_PAGES,
      .menu = 19, .applies = is_plain)
/* clang-format on */

#undef SWITCH
#undef PANEL
