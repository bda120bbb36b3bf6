/* A lesson on a touch screen, used with a finger. */
#ifndef TEST_PHONE_H
#define TEST_PHONE_H

#include "screen.h"

#include "view/pointer.h"

enum { FINGER = 44, LEGIBLE = 14 };

/* The canvas on small and large phones, and on a tablet. */
static const Point phone_sizes[] = {{390, 800}, {844, 346}, {360, 560}, {667, 290}, {820, 1130}};

typedef struct {
    Screen screen;
    Lesson *lesson;
    Point size;
    Pointer pointer;
} Phone;

Phone phone_open(void);

/* Opens a lesson with these options. The keys stand for how the user came further. */
void phone_show(Phone *phone, const char *options, const char *keys);

/* Fails if a check has found a fault. */
void phone_close(Phone *phone);

const Frame *phone_draw(Phone *phone);

/* The middle of the first hotspot that does this at a position such as "1RL"; (0, 0) if none does.
 */
Point phone_spot(Phone *phone, ActionKind kind, const char *position);

/* A part of a gesture: pointer_press, pointer_move or pointer_release. */
Request phone_point(Phone *phone, Action (*part)(Pointer *, const Frame *, Point), Point at);

/* Each of these waits until nothing moves. */
Request phone_drag(Phone *phone, Point from, Point to);
Request phone_tap(Phone *phone, Point point);
Request phone_tap_words(Phone *phone, const char *words);

/* Whether it takes, puts down, prunes or grows a node. */
bool is_on_node(Action action);

#endif
