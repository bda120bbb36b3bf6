#include "theme.h"

static const Theme light = {
    .paper = {251, 250, 246},
    .panel = {239, 237, 229},
    .highlight = {255, 227, 145},
    .rule = {208, 211, 216},
    .ink = {21, 30, 44},
    .muted = {62, 72, 88},
    .good = {8, 80, 50},
    .bad = {140, 18, 24},
    .tag = {88, 28, 170},
    .base = {84, 95, 114},
    .goal = {214, 150, 0},
    .alert = {204, 28, 48},
    .g_tint = {205, 225, 249},
    .h_tint = {251, 217, 194},
    .nodes =
        {{21, 30, 44}, {8, 98, 190}, {208, 80, 4}, {0, 128, 96}, {150, 52, 170}, {150, 110, 0}},
};

static const Theme dark_theme = {
    .paper = {15, 20, 29},
    .panel = {28, 35, 48},
    .highlight = {78, 61, 12},
    .rule = {58, 68, 85},
    .ink = {240, 243, 248},
    .muted = {206, 214, 226},
    .good = {140, 236, 186},
    .bad = {255, 200, 194},
    .tag = {214, 196, 255},
    .base = {134, 147, 168},
    .goal = {255, 200, 64},
    .alert = {255, 104, 112},
    .g_tint = {30, 64, 108},
    .h_tint = {104, 54, 30},
    .nodes = {{240, 243, 248},
              {92, 174, 255},
              {255, 146, 72},
              {52, 211, 160},
              {214, 146, 244},
              {236, 214, 84}},
};

const Theme *theme_of(bool dark)
{
    return dark ? &dark_theme : &light;
}

Colour theme_node_colour(const Theme *theme, int depth)
{
    return theme->nodes[depth == 0 ? 0 : 1 + (depth - 1) % (NODE_COLOURS - 1)];
}

Colour theme_tint(const Theme *theme, const char *procedure)
{
    if (procedure[0] == 'g' && !procedure[1])
        return theme->g_tint;
    return procedure[0] == 'h' && !procedure[1] ? theme->h_tint
                                                : colour_between(theme->panel, theme->rule, 0.45f);
}

Colour theme_tone(const Theme *theme, Tone tone)
{
    if (tone == TONE_NEUTRAL)
        return theme->ink;
    return tone == TONE_GOOD ? theme->good : theme->bad;
}

Colour theme_patch(const Theme *theme, bool is_wrong)
{
    return is_wrong ? theme_faded(theme, theme->alert, 0.25f) : theme->highlight;
}

Colour theme_series(const Theme *theme, int index)
{
    return index == 0 ? theme->base : theme->nodes[3];
}

Colour theme_faded(const Theme *theme, Colour colour, float strength)
{
    return colour_between(theme->paper, colour, strength);
}
