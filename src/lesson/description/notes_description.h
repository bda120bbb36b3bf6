/* All that the lecturer's screen shows. It holds until the lesson changes. */
#ifndef NOTES_DESCRIPTION_H
#define NOTES_DESCRIPTION_H

#include "description.h"

enum { MAX_NOTES_BUTTONS = 6 };

typedef struct {
    HanoiText spent, time_of_day;
    const char *spent_label, *time_of_day_label;
    Button pause;
} ClockDescription;

typedef struct {
    Description now; /* what the class sees, or would see if the projector were not blank */
    const char *heading;
    bool is_warning;    /* the heading is */
    HanoiText progress; /* "slide 12 of 47  ·  step 3 of 6" */

    bool has_next;
    Description next;
    const char *next_heading, *next_words;

    const char *notes; /* they may be longer than a HanoiText */
    bool has_notes;    /* if not, `notes` says so */
    int page;          /* of the notes, from 0; any beyond the last stands for the last */

    ClockDescription clock;
    Button buttons[MAX_NOTES_BUTTONS];
    int button_count;
} NotesDescription;

#endif
