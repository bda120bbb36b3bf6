/* A file on its way into the lesson. It is read on a thread and, if it is a lecture, proofread a
 * few slides a frame. A file of procedures is then followed: it is read again after each save.
 * lesson.h has the functions by which a front end hands files in. */
#ifndef OPENING_H
#define OPENING_H

#include "playback/worker.h"
#include "scene/scene_options.h"
#include "slides/lecture.h"

typedef struct Lesson Lesson;

/* Whether a slide's words fit and can be drawn, which takes fonts to tell. */
typedef struct {
    bool (*check)(void *context, const Lecture *lecture, int slide, HanoiFault *fault);
    void *context;
} Proofreader;

typedef struct {
    Worker *worker;
    Proofreader proofreader; /* it may be all zeros */
    Opener opener;           /* and so may this */
    HanoiText name;
    bool is_again;    /* the followed file is being read again, after it was saved */
    Lecture *lecture; /* while it is proofread */
    int slides_checked;
    HanoiText lecture_name; /* of the last lecture that came in as a file; or empty */
} Opening;

void opening_cancel(Opening *opening);
bool opening_is_busy(const Opening *opening);
HanoiText opening_progress(const Opening *opening, const char *way_out);

/* Shows the file once it has been read, or says why not. */
void opening_advance(Lesson *lesson);

#endif
