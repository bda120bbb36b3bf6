/* The fonts, built into the program by embed_fonts.cmake. */
#ifndef FONT_FILES_H
#define FONT_FILES_H

#include "shape.h"

typedef struct {
    const unsigned char *bytes;
    size_t size;
} FontFile;

extern const FontFile font_files[FONTS];

#endif
