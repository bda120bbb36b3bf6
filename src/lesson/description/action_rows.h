/* One row for each action: its name in ACTION_..., its ActionGroup, the function in act.c that
 * carries it out, and further fields of an ActionRow (see lesson/actions.h). The mode has the first
 * say on every action, and a row without a function is for the modes or the front end alone.
 *
 * The fields are worked out whenever the row is asked for, so they may use the variables of
 * action_row in act.c. A comment beside a row says which fields of the Action it reads.
 *
 * The rows stand in the order of the page of keys. This file is included several times, each with
 * its own meaning of ROW. */

/* clang-format off */
ROW(NONE, OTHER, NULL, .keeps = KEEPS_ALL)

/* While a number or a move is being typed. These come first, so that they win Backspace. */
ROW(TYPE, OTHER, type_number, .keeps = KEEPS_ENTRY) /* value: a character */
ROW(ERASE, OTHER, type_number, .keys = {is_typing ? KEY_BACKSPACE : 0}, .repeats = true,
    .keeps = KEEPS_ENTRY)
ROW(ENTER, OTHER, type_number, .keys = {is_typing ? KEY_ENTER : 0}, .repeats = true,
    .keeps = KEEPS_ENTRY)

ROW(FORWARD, ALONG_MOVES, step, .heading = "Move", .does = "one move forward, back",
    .keys = {KEY_RIGHT}, .other_keys = {KEY_DOWN, KEY_PAGE_DOWN}, .repeats = true, .hint = "go on")
ROW(BACK, ALONG_MOVES, step, .keys = {KEY_LEFT}, .other_keys = {KEY_UP, KEY_PAGE_UP, KEY_BACKSPACE},
    .repeats = true, .hint = "back")
ROW(LEAP, ALONG_MOVES, step, .does = "next, previous large move", .keys = {WITH_SHIFT | KEY_RIGHT},
    .cursor_key = KEY_DOWN, .repeats = true)
ROW(LEAP_BACK, ALONG_MOVES, step, .keys = {WITH_SHIFT | KEY_LEFT}, .cursor_key = KEY_UP,
    .repeats = true)
ROW(PLAY, ALONG_MOVES, step, .does = "play or pause", .keys = {' '}, /* value: moves; 0 for all */
    .hint = room->boards.playing ? "pause" : "play", .widest = "pause")
ROW(START, OTHER, NULL, .other_keys = {KEY_F5}) /* play, from a remote: see lesson_act */
ROW(FASTER, OTHER, change_speed, .does = "faster, slower", .keys = {'+'}, .other_keys = {'='},
    .repeats = true, .name = "faster", .menu = 9,
    .applies = is_free && scene->speed < FASTEST_SPEED)
ROW(SLOWER, OTHER, change_speed, .keys = {'-'},
    .repeats = true, .name = "slower", .menu = 8,
    .applies = is_free && scene->speed > SLOWEST_SPEED)
ROW(HOME, ALONG_MOVES, step, .does = "start, end", .keys = {KEY_HOME},
    .name = "back to the start", .menu = 1,
    .applies = is_free && boards_position(&room->boards) > 0)
ROW(END, ALONG_MOVES, step, .keys = {KEY_END})
ROW(JUMP, OTHER, type_number, .does = "jump to a move, or a chapter", .keys = {'j'},
    .keeps = KEEPS_ENTRY)

ROW(HEIGHT, NEW_SCENE, resize, .heading = "Choose", .does = "height", /* value */
    .keys = {'1', '2', '3', '4', '5', '6', '7', '8', '9'}, .keeps = KEEPS_NUMBERS)
ROW(TALLER, NEW_SCENE, resize, .does = "taller, lower", .keys = {']'}, .keeps = KEEPS_NUMBERS,
    .name = "a taller tree", .menu = 7,
    .applies = may_resize && start->height < scene_tallest(start->arity))
ROW(LOWER, NEW_SCENE, resize, .keys = {'['}, .keeps = KEEPS_NUMBERS,
    .name = "a lower tree", .menu = 6, .applies = may_resize && start->height > 1)
ROW(ONLY_T, NEW_SCENE, line_up, .lineup = LINEUP_T, .does = "one procedure", .keys = {'t'},
    .name = "only t", .menu = 11, .applies = is_free && scene->lineup != LINEUP_T)
ROW(ONLY_F, NEW_SCENE, line_up, .lineup = LINEUP_F, .keys = {'f'},
    .name = "only f", .menu = 12, .applies = is_free && scene->lineup != LINEUP_F)
ROW(ONLY_G, NEW_SCENE, line_up, .lineup = LINEUP_G, .keys = {'g'})
ROW(ONLY_H, NEW_SCENE, line_up, .lineup = LINEUP_H, .keys = {'h'})
ROW(RULE, NEW_SCENE, line_up, .lineup = LINEUP_RULE, .does = "the rule without recursion",
    .keys = {'x'})
ROW(T_AND_F, NEW_SCENE, line_up, .lineup = LINEUP_BOTH, .does = "t and f; rows or columns",
    .keys = {'s'}, .name = "t and f", .menu = 10,
    .applies = is_free && scene->lineup != LINEUP_BOTH)
ROW(ARITY, NEW_SCENE, resize, .does = "arity 1, 2, 3", .keys = {'m'}, .keeps = KEEPS_NUMBERS,
    .hint = "arity", .name = "change the arity", .menu = 14,
    .applies = may_resize && !scene->loaded.program)
ROW(OTHER_TREES, NEW_SCENE, swap_trees, .does = "a tree of any shape", .keys = {'e'},
    .hint = scene->puzzle.kind == HANOI_PUZZLE_FULL ? "a tree of any shape" : "full trees",
    .menu = 15, .applies = is_plain)

ROW(OVER, ALONG_MOVES, step, .does = "step over, out of a call", .keys = {'o'}, .repeats = true,
    .hint = "over", .name = "step over a call")
ROW(OUT, ALONG_MOVES, step, .keys = {'u'}, .repeats = true,
    .hint = "out", .name = "step out of a call")
ROW(OVER_BACK, ALONG_MOVES, step, .does = "the same, backwards", .keys = {WITH_SHIFT | 'o'},
    .repeats = true)
ROW(OUT_BACK, ALONG_MOVES, step, .keys = {WITH_SHIFT | 'u'}, .repeats = true)

ROW(HINT, OTHER, NULL, .does = "hint", .keys = {'i'}, .excuse = for_hands_on)
ROW(HIDE_ADVICE, OTHER, NULL, .does = "hide the fewest moves", .keys = {'v'},
    .excuse = for_hands_on, .hint = room->hides_advice ? "show" : "hide", .widest = "show",
    .name = room->hides_advice ? "show the fewest moves" : "hide the fewest moves", .is_rare = true)
ROW(ANCESTOR_RULE, OTHER, NULL, .does = "ancestor rule", .keys = {'a'}, .excuse = for_hands_on,
    .hint = "ancestors", .is_rare = true,
    .name = room->boards.lanes[YOUR_LANE].head.plan->start->ancestor_rule ? "drop the ancestor rule"
                                                                          : "add the ancestor rule")
ROW(RESTART, OTHER, NULL, .does = "start afresh", .keys = {'r'},
    .excuse = lesson->mode == MODE_QUIZ ? NULL : for_hands_on)
ROW(EXCHANGE, OTHER, NULL, .does = "exchange two arguments", .keys = {WITH_CTRL | 'x'},
    .cursor_key = KEY_ENTER, .hint = "exchange", .name = "exchange two arguments",
    .excuse = for_watching)
ROW(PASTE, OTHER, NULL, .does = "paste a procedure or a list", .keys = {WITH_CTRL | 'v'},
    .request = REQUEST_PASTE)
ROW(OWN_PROCEDURE, OTHER, recall_procedure, .does = "your procedure, its verdict",
    .keys = {WITH_CTRL | 'y'}, .name = "your procedure", .menu = 13,
    .applies = is_free && !scene->loaded.program,
    .excuse = lesson->mode == MODE_LECTURE ? for_watching
              : room->work.loaded.program  ? NULL
                                           : "Drop a file with your procedure here, or paste it.")
ROW(UNDO, NEW_SCENE, undo_edit, .does = "undo a move or an edit", .keys = {WITH_CTRL | 'z'},
    .hint = "undo")

ROW(THEME, OTHER, toggle_look, .heading = "Screen", .does = "dark or light", .keys = {'d'},
    .keeps = KEEPS_PAGES, .name = look->dark ? "light colours" : "dark colours", .menu = 17,
    .applies = true)
ROW(LARGER_TEXT, OTHER, size_text, .does = "larger, smaller, usual text", .keys = {WITH_CTRL | '+'},
    .other_keys = {WITH_CTRL | '='})
ROW(SMALLER_TEXT, OTHER, size_text, .keys = {WITH_CTRL | '-'})
ROW(USUAL_TEXT, OTHER, size_text, .keys = {WITH_CTRL | '0'})
ROW(BLANK, OTHER, blank, .does = "blank", .keys = {'b'}, .other_keys = {'.'}, .keeps = KEEPS_PAGES,
    .hint = lesson->is_blank ? "show" : "blank")
ROW(NOTES, OTHER, NULL, .does = "the lecturer's notes", .keys = {KEY_F2}, .keeps = KEEPS_ALL,
    .request = REQUEST_TOGGLE_NOTES, .hint = "close")
ROW(FULLSCREEN, OTHER, NULL, .does = "full screen", .keys = {KEY_F11},
    .other_keys = {WITH_ALT | KEY_ENTER}, .keeps = KEEPS_PAGES,
    .request = REQUEST_TOGGLE_FULLSCREEN, .name = "full screen on/off", .menu = 18, .applies = true)
ROW(SAVE, OTHER, NULL, .does = "save a picture, or your moves", .keys = {WITH_CTRL | 's'},
    .keeps = KEEPS_NUMBERS, .request = REQUEST_SAVE, .hint = "save moves")
ROW(HELP, OTHER, toggle_page, .does = "all keys", .keys = {'?', KEY_F1}, .keeps = KEEPS_PAGES,
    .hint = room->device.has_touch ? "menu" : "all keys")
ROW(ESCAPE, OTHER, NULL, .does = "close, pause", .keys = {KEY_ESCAPE}, /* see escape in act.c */
    .keeps = KEEPS_PAGES | KEEPS_ENTRY, .hint = "close")
ROW(QUIT, OTHER, NULL, .does = "quit", .keys = {room->device.cannot_quit ? 0 : WITH_CTRL | 'q'},
    .keeps = KEEPS_ALL, .request = REQUEST_QUIT)
ROW(OPEN, OTHER, NULL, .does = "open a file",
    .keys = {room->device.cannot_quit ? WITH_CTRL | 'o' : 0},
    .request = REQUEST_OPEN, .menu = 20, .applies = is_plain)

/* The switches of the look, such as the code panel, have rows of their own. */
#define SWITCH(NAME, name, commands, help, offer, ...) ROW(NAME, OTHER, __VA_ARGS__)
#include "scene/look_rows.h"

/* value: the ModeKind to enter, or to leave if it is the present one */
ROW(MODE, OTHER, toggle_mode, .values = MODES, .heading = mode->heading, .does = mode->does,
    .keys = {mode->key}, .after = mode->after,
    .hint = action.value == lesson->mode ? mode->to_leave : mode->to_enter)

/* Only the pointer asks for the rest. */
ROW(SEEK, ALONG_MOVES, step)          /* value: moves done */
ROW(SELECT_CALL, OTHER, select_call)  /* lane, level */
ROW(SEEK_CALL, OTHER, seek_call)      /* lane; value: moves done; level: of the call to select */
ROW(PICK, OTHER, NULL)                /* lane, statement; value: which of its arguments */
ROW(TOGGLE_NODE, OTHER, NULL)         /* position */
ROW(GRAB, OTHER, take_leaf)           /* position; value: it is held, so a tap puts it back */
ROW(DRAG, OTHER, take_leaf)           /* x, y; position: where it began */
ROW(DROP, OTHER, NULL)                /* position */
ROW(RELEASE, OTHER, NULL, .keeps = KEEPS_PAGES)
ROW(ANSWER, OTHER, NULL)              /* value: which option, from 0 */
ROW(SLIDE, OTHER, go_to_slide)        /* value: which, from 0; step */
ROW(CHAPTER, NEW_SCENE, NULL)         /* value: which, from 0 */
ROW(POINT, OTHER, point_at_map, .keeps = KEEPS_ALL) /* x, y: as fractions of the map */
ROW(TAP, GESTURE, NULL)
ROW(SWIPE_LEFT, GESTURE, NULL)
ROW(SWIPE_RIGHT, GESTURE, NULL)
ROW(READ_PAPER, OTHER, NULL, .keeps = KEEPS_ALL, .request = REQUEST_READ_PAPER)

/* On the lecturer's screen. */
ROW(NOTES_PAGE, OTHER, NULL)          /* value: which, from 0 */
ROW(RESTART_CLOCK, OTHER, NULL, .hint = "restart clock")
ROW(PAUSE_CLOCK, OTHER, NULL)
ROW(SWAP_DISPLAYS, OTHER, NULL, .keeps = KEEPS_ALL, .request = REQUEST_SWAP_DISPLAYS,
    .hint = "swap displays")
/* clang-format on */
