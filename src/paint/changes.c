#include "changes.h"

#include "base/arithmetic.h"
#include "base/styled.h"

#include <string.h>

typedef struct {
    int left, top, right, bottom; /* inclusive */
} Cells;

static int cell_at(float position, int cell_size)
{
    return (int)clamp(position / (float)cell_size, 0, CELLS_ACROSS - 1);
}

static bool is_styled(const char *text)
{
    while (*text && !hanoi_is_style(*text))
        text++;
    return *text != '\0';
}

static Cells cells_of(const Changes *changes, const Frame *frame, const Shape *shape)
{
    /* Smooth edges, and the accents and tails of letters, reach beyond a shape's box. */
    const bool is_text = shape->kind == SHAPE_TEXT;
    const float reach = 2 + (is_text ? 0.4f * (float)shape->text.size : 0);
    Box box = box_inset(shape->box, -reach, -reach);
    /* frame_insert measures a text in one font, so a styled one may be longer than its box. */
    if (is_text && is_styled(frame_text_of(frame, shape)))
        box.w = frame->width;
    return (Cells){cell_at(box.x, changes->cell_width), cell_at(box.y, changes->cell_height),
                   cell_at(box.x + box.w, changes->cell_width),
                   cell_at(box.y + box.h, changes->cell_height)};
}

static uint64_t mixed(uint64_t digest, uint64_t value)
{
    digest = (digest ^ value) * 0x9E3779B97F4A7C15U;
    return digest ^ digest >> 29;
}

static uint64_t mixed_lengths(uint64_t digest, float a, float b)
{
    uint64_t bits;
    memcpy(&bits, (float[]){a, b}, sizeof bits);
    return mixed(digest, bits);
}

static uint64_t digest_of(const Frame *frame, const Shape *shape)
{
    uint64_t digest = mixed((uint64_t)shape->kind << 24, (uint64_t)colour_packed(shape->colour));
    digest = mixed_lengths(digest, shape->box.x, shape->box.y);
    digest = mixed_lengths(digest, shape->box.w, shape->box.h);
    digest = mixed_lengths(digest, shape->stroke, shape->kind == SHAPE_BOX ? shape->radius : 0);
    if (shape->kind == SHAPE_TEXT) {
        digest = mixed_lengths(digest, (float)shape->text.font, (float)shape->text.size);
        for (const char *c = frame_text_of(frame, shape); *c; c++)
            digest = mixed(digest, (unsigned char)*c);
    } else if (shape->kind == SHAPE_NODE) {
        digest = mixed_lengths(digest, shape->node.pitch,
                               (float)(shape->node.arity << 8 | shape->node.marks));
    } else if (shape->kind != SHAPE_BOX) {
        for (int i = 0; i < (shape->kind == SHAPE_LINE ? 2 : 3); i++)
            digest = mixed_lengths(digest, shape->points[i].x, shape->points[i].y);
    }
    return digest;
}

uint64_t changes_digest(const Frame *frame, const Bundle *bundle)
{
    const Shape *first = frame->shapes + bundle->first;
    return mixed(mixed(digest_of(frame, first), bundle->count),
                 digest_of(frame, first + bundle->count - 1));
}

/* A run of cells joins the part above it, if that has the same columns. */
static void add_run(Changes *changes, Part run)
{
    for (Part *part = changes->parts; part < changes->parts + changes->part_count; part++)
        if (part->x == run.x && part->w == run.w && part->y + part->h == run.y) {
            part->h += run.h;
            return;
        }
    changes->parts[changes->part_count++] = run;
}

static void gather_parts(Changes *changes, int width, int height)
{
    const int w = changes->cell_width;
    const int h = changes->cell_height;
    changes->part_count = 0;
    for (int row = 0; row * h < height; row++)
        for (int first = 0, end = 0; first * w < width; first = ++end) {
            while (end < CELLS_ACROSS && changes->is_changed[row][end])
                end++;
            if (end > first)
                add_run(changes, (Part){first * w, row * h, HANOI_MIN(end * w, width) - first * w,
                                        HANOI_MIN(h, height - row * h)});
        }
    const Part *part = changes->parts;
    changes->is_whole = changes->part_count == 1 && part->w == width && part->h == height;
}

bool changes_find(Changes *changes, const Frame *frame)
{
    uint64_t digests[CELLS_ACROSS][CELLS_ACROSS] = {{0}};
    changes->cell_width = (int)ceilf(frame->width / CELLS_ACROSS);
    changes->cell_height = (int)ceilf(frame->height / CELLS_ACROSS);
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++) {
        const Bundle *bundle = frame_bundle_at(frame, shape);
        const Cells cells = cells_of(changes, frame, bundle ? &(Shape){.box = bundle->box} : shape);
        const uint64_t digest = bundle ? changes_digest(frame, bundle) : digest_of(frame, shape);
        shape += bundle ? bundle->count - 1 : 0;
        for (int row = cells.top; row <= cells.bottom; row++)
            for (int column = cells.left; column <= cells.right; column++)
                digests[row][column] = mixed(digests[row][column], digest);
    }
    /* Another background or size changes every cell. */
    const uint64_t paper = mixed_lengths(mixed(0, (uint64_t)colour_packed(frame->background)),
                                         frame->width, frame->height);
    for (int row = 0; row < CELLS_ACROSS; row++)
        for (int column = 0; column < CELLS_ACROSS; column++) {
            const uint64_t digest = mixed(digests[row][column], paper);
            changes->is_changed[row][column] = digest != changes->digests[row][column];
            changes->digests[row][column] = digest;
        }
    gather_parts(changes, (int)frame->width, (int)frame->height);
    return changes->part_count > 0;
}

bool changes_touch(const Changes *changes, const Frame *frame, const Shape *shape)
{
    const Cells cells = cells_of(changes, frame, shape);
    for (int row = cells.top; row <= cells.bottom; row++)
        for (int column = cells.left; column <= cells.right; column++)
            if (changes->is_changed[row][column])
                return true;
    return false;
}
