/* A file on its way into the lesson: read on a thread, and if it is a lecture, proofread a few
 * slides a frame. */
#ifndef OPENING_H
#define OPENING_H

#include "playback/worker.h"
#include "scene/scene_options.h"
#include "slides/lecture.h"

#include <stdio.h>

/* Whether a slide's words fit and can be drawn, which takes fonts to tell. */
typedef struct {
    bool (*check)(void *context, const Lecture *lecture, int slide, HanoiError *error);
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
    HanoiText
        warning; /* about the lecture that was just handed over; it comes next, as a failure */
} Opening;

/* What has come of it: one of these three, or nothing yet. The caller takes them over. */
typedef struct {
    Scene scene; /* with a list of moves, or with a program */
    Lecture *lecture;
    HanoiText failure;
    /* If procedures could not be read: their file, to be followed, and what is wrong in it. */
    HanoiText program_path;
    HanoiError mistake;
} Opened;

/* Takes the file over. A list is for the scene's puzzle, unless it says otherwise. A file
 * that is read again can only be procedures. */
void opening_begin(Opening *opening, FILE *file, const char *path, const Scene *scene,
                   bool is_again);
void opening_cancel(Opening *opening);
bool opening_is_busy(const Opening *opening);
HanoiText opening_progress(const Opening *opening, const char *way_out);
Opened opening_advance(Opening *opening);

#endif
