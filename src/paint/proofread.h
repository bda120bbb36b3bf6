/* Finds, before a class does, the words of a lecture that cannot be shown. */
#ifndef PROOFREAD_H
#define PROOFREAD_H

#include "slides/lecture.h"
#include "view/frame/frame.h"

typedef struct {
    Measure measure;
    bool (*has_character)(void *context, uint32_t character);
    void *context;
} Fonts;

/* `fonts` points to a Fonts, as a lesson's Proofreader passes it. What is wrong on a lenient slide
 * only becomes one of the lecture's warnings. */
bool proofread_slide(void *fonts, const Lecture *lecture, int slide, HanoiFault *fault);

bool proofread_lecture(Fonts *fonts, const Lecture *lecture, HanoiFault *fault);

#endif
