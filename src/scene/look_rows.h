/* One row for each switch of the Look. This file is included several times, each with its own
 * meaning of SWITCH. A PANEL is a switch too, and also has room on the screen: the one called
 * `code` is drawn by code_panel, in view/panels.
 *
 * A row has the switch's name in OPTION_... and PANEL_...; its name in the Look, as an
 * option and in a link; the commands that take that option; and its line in --help. */
#ifndef PANEL
#define PANEL SWITCH
#endif

/* clang-format off */
PANEL(CODE, code, SCENES | NOT_BARE, "show the code and the call stack")
SWITCH(FAMILY, family, SCENES, "colour by family")
SWITCH(LABELS, labels, SCENES, "label the positions")
PANEL(CALLS, calls, SCENES | NOT_BARE, "show the call tree")
SWITCH(FOLD, fold, SCENES, "draw the selected call's subtrees as triangles")
PANEL(WHY, why, SCENES, "show the wishes behind the next move")
PANEL(BOUND, bound, SCENES | NOT_BARE, "show the terms of the proof's lower bound")
PANEL(VERDICT, verdict, SCENES, "show the verdict on a procedure in place of the boards")
SWITCH(BEFORE, before, SLIDE, "a slide: keep its first board on show")
PANEL(NUMBERS, numbers, PICTURES | NOT_BARE, "show the page of numbers")
/* clang-format on */

#undef SWITCH
#undef PANEL
