/* The table of modes. */
#ifndef MODE_TABLE_H
#define MODE_TABLE_H

#include "mode.h"

const Mode *mode_of(ModeKind kind);

/* The mode that a scene is in until the user asks for another. */
ModeKind mode_at_rest(const Scene *scene);

#endif
