#include "loop.h"

#include "lesson/actions.h"
#include "view/view.h"

void loop_init(Loop *loop, const FrontEnd *front_end, Lesson *lesson)
{
    *loop = (Loop){front_end, lesson, .slides = {loop, &loop->frame, .is_visible = true},
                   .notes = {loop, &loop->notes_view.frame}, .is_stale = true};
}

void loop_free(Loop *loop)
{
    notes_close(&loop->notes_state);
    notes_view_free(&loop->notes_view);
    frame_free(&loop->frame);
}

bool loop_open_notes(Loop *loop, Measure measure)
{
    loop->notes.frame->measure = measure;
    loop_wipe(&loop->notes);
    loop->notes.is_visible = notes_open(&loop->notes_state, loop->lesson, system_threads());
    return loop->notes.is_visible;
}

void loop_close_notes(Loop *loop)
{
    lesson_lead_from_notes(loop->lesson, false);
    notes_close(&loop->notes_state);
    loop_handle(&loop->notes, EVENT_LEAVE, (Point){0});
    loop->notes.is_visible = false;
}

void loop_advance(Loop *loop, double seconds)
{
    const double quiet = lesson_quiet_time(loop->lesson);
    /* After a stall, such as a closed lid or a hidden tab, play goes on from where it was. */
    lesson_advance(loop->lesson, quiet == 0 ? fmin(seconds, 0.25) : seconds);
    loop->is_stale |= quiet >= 0;
    loop->notes_are_stale |= notes_advance(&loop->notes_state, loop->lesson, seconds);
}

double loop_quiet_time(const Loop *loop)
{
    return notes_quiet_time(&loop->notes_state, lesson_quiet_time(loop->lesson));
}

static bool is_notes(const Viewport *viewport)
{
    return viewport == &viewport->loop->notes;
}

static void act(Viewport *viewport, Action action)
{
    Loop *loop = viewport->loop;
    if (action.kind == ACTION_NONE)
        return;
    loop->is_stale = true;
    lesson_lead_from_notes(loop->lesson, is_notes(viewport));
    if (is_notes(viewport))
        action = notes_act(&loop->notes_state, action);
    loop->front_end->carry_out(viewport, action, lesson_act(loop->lesson, action));
}

bool loop_key(Viewport *viewport, int key, bool repeated)
{
    const Lesson *lesson = viewport->loop->lesson;
    const bool has_meaning = lesson_key(lesson, key, false).kind != ACTION_NONE;
    act(viewport, lesson_key(lesson, key, repeated));
    return has_meaning;
}

bool loop_lay_out(Loop *loop)
{
    Description shown;
    if (loop->front_end->describe)
        loop->front_end->describe(loop, &shown);
    else
        lesson_describe(loop->lesson, &shown);
    loop->title = shown.title;
    view_draw(&loop->frame, &shown, loop->slides.size.x, loop->slides.size.y);
    return !shown.is_blank && !shown.has_private_page;
}

/* The slides are laid out first, as the notes' pictures take their proportions from that frame. */
static void lay_out_notes(Loop *loop)
{
    NotesDescription shown;
    notes_describe(&loop->notes_state, loop->lesson, loop->front_end->minute_of_day(), &shown);
    notes_view_draw(&loop->notes_view, &shown, &loop->frame, loop->notes.size);
}

/* Earlier events may have moved the hotspots since the last frame. */
static const Frame *lay_out_for_pointer(const Viewport *viewport)
{
    Frame *frame = viewport->frame;
    loop_lay_out(viewport->loop);
    if (is_notes(viewport))
        lay_out_notes(viewport->loop);
    for (size_t i = 0; i < frame->hotspot_count; i++)
        frame->hotspots[i].reach = fmaxf(frame->hotspots[i].reach, viewport->loop->reach);
    return frame;
}

/* A finger that shakes during a tap counts as still. */
static Point steadied(const Loop *loop, Point point)
{
    const Pointer *pointer = &loop->pointer;
    const bool only_shakes =
        !pointer->dragging && point_distance(point, pointer->start) < loop->reach;
    return only_shakes ? pointer->start : point;
}

static void press(Viewport *viewport, Point point)
{
    Loop *loop = viewport->loop;
    loop->is_pressed = true;
    const Action action = pointer_press(&loop->pointer, lay_out_for_pointer(viewport), point);
    const bool waits = loop->front_end->requests_on_release &&
                       action_row(loop->lesson, action).request != REQUEST_NONE;
    loop->at_release = waits ? action : (Action){ACTION_NONE};
    if (!waits)
        act(viewport, action);
}

static void release(Viewport *viewport, Point point)
{
    Loop *loop = viewport->loop;
    const Frame *frame = lay_out_for_pointer(viewport);
    act(viewport, pointer_release(&loop->pointer, frame, steadied(loop, point)));
    act(viewport, loop->at_release);
}

void loop_handle(Viewport *viewport, EventKind kind, Point point)
{
    Loop *loop = viewport->loop;
    const bool was_pressed = loop->is_pressed;
    loop->is_pressed &= kind != EVENT_RELEASE && kind != EVENT_CANCEL;
    const Point *hovering = kind == EVENT_MOVE ? &point : NULL;
    /* The laser dot follows the pointer over the notes. */
    if (kind == EVENT_MOVE || (kind == EVENT_LEAVE && is_notes(viewport)))
        loop->is_stale |= notes_view_point(&loop->notes_view, is_notes(viewport) ? hovering : NULL);
    if (kind == EVENT_PRESS)
        press(viewport, point);
    else if (kind == EVENT_MOVE && was_pressed)
        act(viewport, pointer_move(&loop->pointer, viewport->frame, steadied(loop, point)));
    else if (kind == EVENT_MOVE || kind == EVENT_LEAVE)
        act(viewport, pointer_hover(&loop->pointer, viewport->frame, hovering));
    else if (kind == EVENT_RELEASE && was_pressed)
        release(viewport, point);
    else if (kind == EVENT_CANCEL && was_pressed && loop->pointer.dragging)
        act(viewport, (Action){ACTION_RELEASE});
    else if (kind == EVENT_FOCUS && is_notes(viewport))
        notes_focus(&loop->notes_state);
    else if (kind == EVENT_BACK_BUTTON || kind == EVENT_FORWARD_BUTTON)
        act(viewport, (Action){kind == EVENT_BACK_BUTTON ? ACTION_BACK : ACTION_FORWARD});
    else if (kind == EVENT_WHEEL_BACK || kind == EVENT_WHEEL_FORWARD)
        act(viewport, notes_view_wheel(&loop->notes_view, kind == EVENT_WHEEL_FORWARD));
}

void loop_wipe(Viewport *viewport)
{
    viewport->changes = (Changes){0};
    viewport->loop->is_stale = true;
}

static void paint(Viewport *viewport)
{
    if (viewport->is_visible && changes_find(&viewport->changes, viewport->frame))
        viewport->loop->front_end->paint(viewport);
}

void loop_draw(Loop *loop)
{
    loop->is_stale = false;
    if (loop_lay_out(loop))
        notes_view_add_laser(&loop->notes_view, &loop->frame);
    paint(&loop->slides);
    loop_draw_notes(loop);
}

void loop_draw_notes(Loop *loop)
{
    loop->notes_are_stale = false;
    if (loop->notes.is_visible)
        lay_out_notes(loop);
    paint(&loop->notes);
}
