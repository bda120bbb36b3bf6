/* Colours. Every text colour has a contrast of 7:1 on paper, panel and highlight. */
#ifndef THEME_H
#define THEME_H

#include "lesson/description/description.h"
#include "shape.h"

enum { NODE_COLOURS = 6 };

typedef struct {
    Colour paper, panel, highlight, rule; /* backgrounds, and thin lines */
    Colour ink, muted, good, bad;         /* text */
    Colour tag;                           /* a patch for paper-coloured text, unlike any node */
    Colour base, goal, alert;
    Colour g_tint, h_tint;      /* behind the calls of g and of h, wherever they stand */
    Colour nodes[NODE_COLOURS]; /* from the root down; neighbours differ for the colour-blind */
} Theme;

const Theme *theme_of(bool dark);

/* The root's colour is not used again further down. */
Colour theme_node_colour(const Theme *theme, int depth);

/* The patch behind a call of the procedure with this name. */
Colour theme_tint(const Theme *theme, const char *procedure);

/* Of text. */
Colour theme_tone(const Theme *theme, Tone tone);

/* Behind what is pointed out: yellow, or pale red if it is wrong. */
Colour theme_patch(const Theme *theme, bool is_wrong);

/* t is grey and f green, in charts. */
Colour theme_series(const Theme *theme, int index);

/* A colour washed towards the paper; `strength` 1 leaves it as it is. */
Colour theme_faded(const Theme *theme, Colour colour, float strength);

#endif
