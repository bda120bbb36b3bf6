/* A slide's scene, from a command line as a word processor may have left it. */
#ifndef SLIDE_SCENE_H
#define SLIDE_SCENE_H

#include "scene/scene_options.h"

/* `line` is what follows "hanoi-trees". Free the scene whatever this returns. */
bool slide_scene_read(Scene *scene, const char *line, Opener opener, HanoiError *error);

#endif
