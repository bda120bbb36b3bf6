#include "phone.h"

Phone phone_open(void)
{
    Phone phone = {screen_open(), .size = phone_sizes[0]};
    phone.screen.frame.legible = LEGIBLE;
    phone.screen.frame.finger = FINGER;
    return phone;
}

void phone_show(Phone *phone, const char *options, const char *keys)
{
    lesson_free(phone->lesson);
    phone->lesson = lesson_with(options);
    lesson_use_device(phone->lesson,
                      (Device){.has_touch = true, .cannot_quit = true, .opens_links = true});
    press(phone->lesson, keys);
    rest(phone->lesson);
    phone->screen.where = hanoi_text("\"%s\" after \"%s\"", options, keys);
}

void phone_close(Phone *phone)
{
    lesson_free(phone->lesson);
    screen_close(&phone->screen);
}

const Frame *phone_draw(Phone *phone)
{
    draw_lesson(&phone->screen.frame, phone->lesson, phone->size.x, phone->size.y);
    return &phone->screen.frame;
}

Point phone_spot(Phone *phone, ActionKind kind, const char *position)
{
    const Frame *frame = phone_draw(phone);
    for (const Hotspot *spot = frame->hotspots; spot < frame->hotspots + frame->hotspot_count;
         spot++)
        if (spot->action.kind == kind &&
            hanoi_same_position(spot->action.position, position_of(position, 2)))
            return box_centre(spot->box);
    return (Point){0};
}

Request phone_point(Phone *phone, Action (*part)(Pointer *, const Frame *, Point), Point at)
{
    return lesson_act(phone->lesson, part(&phone->pointer, phone_draw(phone), at));
}

Request phone_drag(Phone *phone, Point from, Point to)
{
    const Request request = phone_point(phone, pointer_press, from);
    phone_point(phone, pointer_move, to);
    phone_point(phone, pointer_release, to);
    rest(phone->lesson);
    return request;
}

Request phone_tap(Phone *phone, Point point)
{
    return phone_drag(phone, point, point);
}

Request phone_tap_words(Phone *phone, const char *words)
{
    phone_draw(phone);
    const Shape *text = screen_find(&phone->screen, words);
    if (text)
        return phone_tap(phone, box_centre(text->box));
    fail_msg("%s: the screen does not show \"%s\"", phone->screen.where.text, words);
    return REQUEST_NONE;
}

bool is_on_node(Action action)
{
    return action.kind == ACTION_GRAB || action.kind == ACTION_DROP ||
           action.kind == ACTION_RELEASE || action.kind == ACTION_TOGGLE_NODE;
}
