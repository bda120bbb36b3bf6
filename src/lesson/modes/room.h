/* The room is the part of a lesson that modes may read and change: the boards, the user's work, the
 * lecture and the messages. */
#ifndef ROOM_H
#define ROOM_H

#include "lesson/boards/boards.h"
#include "lesson/description/code.h"
#include "lesson/description/key.h"
#include "lesson/work/entry.h"
#include "lesson/work/work.h"
#include "slides/lecture.h"

#include <string.h>

/* Where the lecture is, or was left. */
typedef struct {
    bool has_begun;
    int slide, step;
} Bookmark;

typedef struct {
    Boards boards;
    Work work;
    Lecture *lecture; /* NULL until one is given, or the built-in one is needed */
    Bookmark bookmark;
    Worker *worker; /* the present mode's; its job is called off when the mode is left */
    Device device;
    Entry entry;
    Hand hand;
    bool hides_advice; /* in hands-on play */
    Pick pick;
    HanoiText notice;
    double notice_seconds;
} Room;

/* Shows a message for long enough to read it. */
static inline void room_notify(Room *room, const char *message)
{
    room->notice = hanoi_text("%s", message);
    room->notice_seconds = 3 + 0.05 * (double)strlen(message);
}

/* No key is named on a touch screen, so words that name one come with others that do not. */
static inline const char *room_words(const Room *room, const char *with_keys, const char *by_touch)
{
    return room->device.has_touch ? by_touch : with_keys;
}

static inline const Scene *room_scene(const Room *room)
{
    return &room->boards.scene;
}

#endif
