/* The paper's picture of a procedure at one statement: its parameters, with roots and triangles on
 * them, and the position at which a promise is broken. */
#include "parts.h"

typedef struct {
    const Canvas *canvas;
    const Sketch *sketch;
    int arity;
    float first_x, gap, floor;
    float pitch, stroke; /* a triangle is as wide as the pitch of the legs allows */
    float root_rise, triangle_rise;
    bool is_labelled;
} Picture;

static Point foot_of(const Picture *picture, HanoiArgument position)
{
    const Point base = {picture->first_x + picture->gap * (float)position.parameter,
                        picture->floor};
    if (position.leg == HANOI_NONE || !picture->sketch->parameters[position.parameter].has_root)
        return base;
    return (Point){base.x +
                       picture->pitch * ((float)position.leg - (float)(picture->arity - 1) / 2),
                   base.y - picture->root_rise};
}

static float triangle_width(const Picture *picture)
{
    return (picture->arity == 1 ? 0.7f : 0.92f) * picture->pitch;
}

static void draw_triangle(const Picture *picture, Point foot, Colour edge, Colour fill)
{
    const float stroke = fmaxf(0.6f * picture->stroke, 1);
    const Box box = box_inset(box_on(foot, triangle_width(picture), picture->triangle_rise),
                              stroke / 2, stroke / 2);
    frame_subtree(picture->canvas->frame, box, foot.x, picture->arity == 1, stroke, edge, fill);
}

static Box root_box(const Picture *picture, Point foot)
{
    return box_on(foot,
                  picture->pitch * (picture->arity == 1 ? 0.9f : (float)picture->arity - 0.6f),
                  picture->root_rise);
}

/* Where it fits: "n−1" in the broad end of a triangle. */
static void label_triangle(const Picture *picture, Point foot)
{
    const Canvas *canvas = picture->canvas;
    const Style style = text_bold(canvas, 1);
    const float rise = (picture->arity == 1 ? 0 : picture->triangle_rise - 1.6f * canvas->unit);
    const Box box =
        box_on((Point){foot.x, foot.y - rise}, triangle_width(picture), 1.6f * canvas->unit);
    const Style fitted = {style.font, (int)fminf((float)style.size, 0.3f * box.w), style.colour};
    if ((float)fitted.size >= 0.75f * canvas->unit && picture->triangle_rise > 3.5f * canvas->unit)
        text_line(canvas, fitted, box, ALIGN_CENTRE, canvas->shown->labels->subtree);
}

/* Beside the outermost legs, which are all that a binary root has. */
static void label_legs(const Picture *picture, Point foot)
{
    const Canvas *canvas = picture->canvas;
    const float aside = 0.25f * (float)(picture->arity - 1) * picture->pitch + canvas->unit;
    for (int side = 0; side < 2; side++) {
        const Point at = {foot.x + (side ? aside : -aside), foot.y - picture->root_rise / 2};
        text_line(canvas, text_style(canvas, FONT_MONO_BOLD, 1, canvas->theme->muted),
                  box_around(at, canvas->unit, 1.3f * canvas->unit), ALIGN_CENTRE,
                  (char[]){hanoi_leg_letters(picture->arity)[side ? picture->arity - 1 : 0], '\0'});
    }
}

static void draw_parameter(const Picture *picture, int16_t index)
{
    const Theme *theme = picture->canvas->theme;
    Frame *frame = picture->canvas->frame;
    const Point foot = foot_of(picture, (HanoiArgument){index, HANOI_NONE});
    const Box root = root_box(picture, foot);
    const SketchParameter *parameter = &picture->sketch->parameters[index];
    frame_box(frame,
              (Box){foot.x - 0.4f * picture->gap, foot.y, 0.8f * picture->gap,
                    0.3f * picture->canvas->unit},
              picture->canvas->unit, parameter->is_goal ? theme->goal : theme->base);
    if (parameter->has_root && picture->arity == 1)
        frame_box(frame, root, 0.4f * root.h, theme->nodes[0]);
    else if (parameter->has_root)
        frame_add(frame,
                  (Shape){SHAPE_NODE, .colour = theme->nodes[0], .box = root,
                          .stroke = picture->stroke, .node = {picture->arity, 0, picture->pitch}});
    for (int leg = HANOI_NONE; leg < picture->arity; leg++) {
        const HanoiArgument position = {index, (int16_t)leg};
        if (!(leg == HANOI_NONE ? parameter->has_triangle : parameter->legs[leg]))
            continue;
        draw_triangle(picture, foot_of(picture, position), theme->nodes[1],
                      theme_faded(theme, theme->nodes[1], 0.2f));
        if (picture->is_labelled)
            label_triangle(picture, foot_of(picture, position));
    }
    if (picture->is_labelled && parameter->has_root && picture->arity > 1)
        label_legs(picture, foot);
}

/* Returns the top of the patch. */
static Point draw_patch(const Picture *picture)
{
    const Sketch *sketch = picture->sketch;
    const Canvas *canvas = picture->canvas;
    const Point foot = foot_of(picture, sketch->fault);
    Box box = box_on(foot, triangle_width(picture), picture->triangle_rise);
    if (sketch->fault_has_root)
        box = box_on(foot, (float)picture->arity * picture->pitch,
                     picture->root_rise + picture->triangle_rise);
    box = (Box){box.x - 0.15f * canvas->unit, box.y - 0.15f * canvas->unit,
                box.w + 0.3f * canvas->unit, box.h + 0.15f * canvas->unit};
    const Colour patch = theme_patch(canvas->theme, true);
    frame_box(canvas->frame, box, 0.3f * canvas->unit, patch);
    if (sketch->fault_lacks_tree && !sketch->fault_has_root)
        draw_triangle(picture, foot, theme_faded(canvas->theme, canvas->theme->alert, 0.6f), patch);
    return (Point){foot.x, box.y};
}

/* The name of a goal is followed by "goal", where there is room. */
static void draw_name(const Canvas *canvas, Style style, const SketchParameter *parameter, Box box)
{
    const Style small = text_muted(canvas, 1);
    const char *goal = canvas->shown->labels->goal;
    const float beside = text_width(canvas, small, goal) + 0.3f * canvas->unit;
    const float both = text_width(canvas, style, parameter->name) + beside;
    if (parameter->is_goal && both <= box.w) {
        box = box_around(box_centre(box), both + 1, box.h);
        text_line(canvas, small, cut_right(&box, beside), ALIGN_RIGHT, goal);
    }
    text_line(canvas, text_shrunk(canvas, style, parameter->name, box.w), box, ALIGN_CENTRE,
              parameter->name);
}

void sketch_draw(const Canvas *canvas, const Sketch *sketch, Box box, bool is_labelled)
{
    const Theme *theme = canvas->theme;
    const float count = (float)sketch->count;
    const float gap = fminf(box.w / count, (is_labelled ? 1.6f : 1.1f) * box.h);
    const Style name = text_style(
        canvas, FONT_MONO_BOLD,
        fminf(fminf(gap / 3, box.h / 7) / canvas->unit, is_labelled ? 1.3f : 1.8f), theme->ink);
    const float label_height = 1.25f * (float)name.size;
    const Box names = cut_bottom(&box, label_height);
    cut_bottom(&box, 0.3f * canvas->unit);
    const float rise =
        fminf(box.h - label_height - 0.3f * canvas->unit, (is_labelled ? 1.7f : 1.3f) * gap);
    const float pitch =
        fminf(0.94f * gap / (float)sketch->arity, (sketch->arity == 1 ? 1.3f : 0.6f) * rise);
    const float root_share = sketch->arity == 1 ? 0.2f : 0.48f;
    const Picture picture = {canvas,
                             sketch,
                             sketch->arity,
                             box_centre(box).x - gap * (count - 1) / 2,
                             gap,
                             box.y + box.h,
                             pitch,
                             clamp(0.11f * pitch, 1, 0.36f * canvas->unit),
                             root_share * rise,
                             (1 - root_share) * rise,
                             is_labelled};
    const bool has_fault = sketch->fault_text.text[0];
    const Point top = has_fault ? draw_patch(&picture) : (Point){0};
    for (int i = 0; i < sketch->count; i++) {
        const Box label = {picture.first_x + gap * ((float)i - 0.48f), names.y, 0.96f * gap,
                           names.h};
        draw_parameter(&picture, (int16_t)i);
        draw_name(canvas, name, &sketch->parameters[i], label);
    }
    if (!has_fault)
        return;
    const Style style = {FONT_SANS_BOLD, name.size, theme->paper};
    const float width =
        fminf(text_width(canvas, style, sketch->fault_text.text) + 0.6f * (float)style.size, box.w);
    canvas->frame->floating = true;
    text_badge(canvas, style,
               (Box){clamp(top.x - width / 2, box.x, box.x + box.w - width),
                     top.y - label_height - 0.1f * canvas->unit, width, label_height},
               theme->bad, sketch->fault_text.text);
    canvas->frame->floating = false;
}

/* A worksheet's stands in the middle, with its caption, and its triangles and legs named. */
static void draw(const Canvas *canvas, Box box)
{
    const Sketch *sketch = &canvas->shown->worksheet.sketch;
    const float unit = canvas->unit;
    const float most = 1.7f * box.w / (float)sketch->count + 10 * unit;
    box = box_inset(box, 0, fmaxf(box.h - most, 0) / 2);
    if (box.h > 8 * unit) /* a phone's keyboard may leave no room for it */
        text_paragraph(canvas, text_plain(canvas, 1),
                       cut_bottom(&box, (box.h > 16 * unit ? 2.8f : 1.7f) * unit), ALIGN_CENTRE,
                       sketch->caption.text);
    if (box.h > 5 * unit)
        sketch_draw(canvas, sketch, box, true);
}

const Panel sketch_panel = {SITE_SCREEN, .draw = draw};
