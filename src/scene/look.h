/* The look of a scene: the choices that change the picture, but not where the nodes stand. */
#ifndef LOOK_H
#define LOOK_H

#include <stdbool.h>

typedef struct {
#define SWITCH(NAME, name, ...) bool name;
#include "look_rows.h"
    bool dark;
    bool columns;    /* two boards stand beside one another */
    bool is_picture; /* nobody can operate it, so nothing in it invites that */
} Look;

static inline bool look_shows_calls(const Look *look)
{
    return look->code || look->calls || look->fold;
}

#endif
