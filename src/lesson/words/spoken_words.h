/* A description as one text, for those who cannot see the screen. */
#ifndef SPOKEN_WORDS_H
#define SPOKEN_WORDS_H

#include "lesson/description/description.h"

#include <stdio.h>

/* Writes a line for each thing that there is to say. */
void spoken_words_write(const Description *said, FILE *out);

#endif
