/* A scene, its puzzle and its program spelt as options, in both directions. A list of moves or a
 * user's procedure is a file of its own, and is not written back. */
#ifndef SCENE_OPTIONS_H
#define SCENE_OPTIONS_H

#include "options.h"

HanoiTask options_task(const Options *options);

/* Its start is NULL if the options are at fault. */
HanoiPuzzle options_puzzle(const Options *options, HanoiError *error);

/* Whether a puzzle that was read, from a file or from --board or --tree, agrees with those of
 * --height, --arity and --strategy that were given. `asked` is what options_puzzle made. */
bool options_agree(const Options *options, const HanoiPuzzle *asked, const HanoiPuzzle *found,
                   HanoiError *error);

/* How to open the files that options name. With all zeros, none can be opened. */
typedef struct {
    FILE *(*open)(const char *path, HanoiError *error);
    const char *beside; /* relative paths start in this file's folder; may be NULL */
} Opener;

/* Its program is NULL if neither option is given. Free it whatever this returns. */
bool loaded_program_from_options(LoadedProgram *loaded, const Options *options, Opener opener,
                                 HanoiError *error);

/* Free the scene whatever this returns. */
bool scene_from_options(Scene *scene, const Options *options, Opener opener, HanoiError *error);

/* Is called for each option, with its long name and its value, which is NULL for a switch. */
typedef void OptionWriter(void *context, const char *name, const char *value);

/* Writes the options that differ from their defaults. */
void scene_to_options(const Scene *scene, OptionWriter *write, void *context);

#endif
