/* A Markdown text as a list of blocks, without what a preview hides. A block begins with a mark or
 * after an empty line, and other lines continue it, so it does not matter where an editor has
 * wrapped them. */
#ifndef BLOCKS_H
#define BLOCKS_H

#include "spans.h"

typedef enum {
    BLOCK_TITLE,
    BLOCK_CHAPTER,
    BLOCK_SLIDE,
    BLOCK_SCENE,
    BLOCK_WORDS,
    BLOCK_CODE,
    BLOCK_STEP,
    BLOCK_POINT, /* an item of a list within a step */
    BLOCK_ROW,
    BLOCK_NOTE
} BlockKind;

typedef struct {
    BlockKind kind;
    int line;
    char *text; /* without its mark, as Markup in spans.h */
    int number; /* of a numbered item, or -1 */
    int style;
    bool is_underlined; /* a heading that is written so */
    /* Earlier releases read this as plain words, or not at all, and accepted the lecture. That must
     * still open, so a fault in this block is only a warning. */
    bool is_lenient;
} Block;

typedef struct {
    Block *items;
    size_t count;
    LinkLabels labels;
} Blocks;

/* Each line of the text ends in "\n", and it has no other control code. It must outlive the blocks.
 */
Blocks blocks_read(const char *text, Warnings *warnings);
void blocks_free(Blocks *blocks);

#endif
