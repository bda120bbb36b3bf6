#include "pointer.h"

/* A click on a tick goes to just after its move. */
static Action seek_along(const Hotspot *timeline, Point point)
{
    const double share = clamp((point.x - timeline->box.x) / timeline->box.w, 0, 1);
    return (Action){ACTION_SEEK, .value = (uint64_t)ceil(share * (double)timeline->action.value)};
}

static Action point_into(const Hotspot *spot, Point point)
{
    return (Action){ACTION_POINT, .x = (point.x - spot->box.x) / spot->box.w,
                    .y = (point.y - spot->box.y) / spot->box.h};
}

/* On leaving, it points far beside the spot. */
Action pointer_hover(Pointer *pointer, const Frame *frame, const Point *point)
{
    const Hotspot *spot = point ? frame_hotspot_at(frame, GESTURE_HOVER, *point) : NULL;
    const bool was_hovering = pointer->is_hovering;
    pointer->is_hovering = spot != NULL;
    return spot ? point_into(spot, *point)
                : (Action){was_hovering ? ACTION_POINT : ACTION_NONE, .x = -1};
}

Action pointer_press(Pointer *pointer, const Frame *frame, Point point)
{
    const Hotspot *spot = frame_hotspot_at(frame, GESTURE_PRESS, point);
    *pointer = (Pointer){.start = point};
    if (spot)
        pointer->pressed = *spot;
    else if (box_holds(frame->picture, point))
        pointer->pressed.action.kind = ACTION_TAP;
    const Action action = pointer->pressed.action;
    if (action.kind == ACTION_TAP) /* or a swipe: the release will tell */
        return (Action){ACTION_NONE};
    if (action.kind == ACTION_POINT)
        return point_into(&pointer->pressed, point);
    return action.kind == ACTION_SEEK ? seek_along(&pointer->pressed, point) : action;
}

Action pointer_move(Pointer *pointer, const Frame *frame, Point point)
{
    if (pointer->pressed.action.kind == ACTION_SEEK)
        return seek_along(&pointer->pressed, point);
    if (pointer->pressed.action.kind == ACTION_POINT)
        return point_into(&pointer->pressed, point);
    /* A hand that shakes during a click is not dragging. */
    pointer->dragging |= point_distance(point, pointer->start) > frame->picture.h / 120;
    if (pointer->pressed.action.kind != ACTION_GRAB || !pointer->dragging)
        return (Action){ACTION_NONE};
    const Point share = frame_share(frame, point);
    return (Action){ACTION_DRAG, .position = pointer->pressed.action.position, .x = share.x,
                    .y = share.y};
}

/* One argument may be dragged onto another. */
static bool is_fellow_argument(Action first, Action second)
{
    return first.kind == ACTION_PICK && second.kind == ACTION_PICK && first.lane == second.lane &&
           first.statement == second.statement && first.value != second.value;
}

static ActionKind tap_or_swipe(const Frame *frame, Point from, Point to)
{
    if (point_distance(from, to) < fminf(frame->picture.w, frame->picture.h) / 16)
        return ACTION_TAP;
    if (fabsf(to.x - from.x) < fabsf(to.y - from.y))
        return ACTION_RELEASE;
    return to.x < from.x ? ACTION_SWIPE_LEFT : ACTION_SWIPE_RIGHT;
}

Action pointer_release(Pointer *pointer, const Frame *frame, Point point)
{
    const bool was_dragging = pointer_move(pointer, frame, point).kind == ACTION_DRAG;
    const Action first = pointer->pressed.action;
    const Hotspot *second =
        pointer->dragging ? frame_hotspot_at(frame, GESTURE_PRESS, point) : NULL;
    const Point start = pointer->start;
    *pointer = (Pointer){0};
    if (first.kind == ACTION_TAP)
        return (Action){tap_or_swipe(frame, start, point)};
    if (second && is_fellow_argument(first, second->action))
        return second->action;
    if (!was_dragging)
        return (Action){first.kind == ACTION_GRAB && first.value ? ACTION_RELEASE : ACTION_NONE};
    const Hotspot *spot = frame_hotspot_at(frame, GESTURE_RELEASE, point);
    return spot ? spot->action : (Action){ACTION_RELEASE};
}
