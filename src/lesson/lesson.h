/* A lesson is a scene, a mode and what the user has made. Actions go in, and a description comes
 * out. It draws nothing and reads no clock: it is told how much time has passed. */
#ifndef LESSON_H
#define LESSON_H

#include "lesson/description/description.h"
#include "lesson/work/worksheet.h"
#include "opening.h"

/* What an action asks of the window. */
typedef enum {
    REQUEST_NONE,
    REQUEST_SAVE,
    REQUEST_PASTE,
    REQUEST_OPEN,
    REQUEST_READ_PAPER,
    REQUEST_TOGGLE_FULLSCREEN,
    REQUEST_LEAVE_FULLSCREEN,
    REQUEST_TOGGLE_NOTES,
    REQUEST_SWAP_DISPLAYS,
    REQUEST_QUIT
} Request;

/* Takes the scene over. NULL if its threads cannot be started. */
Lesson *lesson_new(Scene scene, const Threads *threads);
void lesson_free(Lesson *lesson);

void lesson_use_device(Lesson *lesson, Device device);

/* What a key of key.h means just now. */
Action lesson_key(const Lesson *lesson, int key, bool repeated);
Request lesson_act(Lesson *lesson, Action action);

/* Takes the file over, and shows its list, procedure or lecture once that is read, or says why not.
 * The path of a paste is empty. */
void lesson_open_file(Lesson *lesson, FILE *file, const char *path, Proofreader proofreader);

/* Lets a lecture that is opened so reach the procedures that its slides name. */
void lesson_use_files(Lesson *lesson, Opener opener);

/* The file of the user's procedure, or an empty text. */
const char *lesson_followed_file(const Lesson *lesson);

/* Takes that file over, after it has been saved. False if another is being read, so that it has to
 * be given again. */
bool lesson_reread_file(Lesson *lesson, FILE *file);

/* Says what is wrong in a file of procedures, and follows it so that it can be put right. */
void lesson_follow_faulty_file(Lesson *lesson, const char *path, const HanoiError *mistake);

/* Says that the followed file has gone away. Its last good version stays. */
void lesson_miss_file(Lesson *lesson);

/* Takes the lecture over, in place of the built-in one, and opens its first slide. */
void lesson_give_lecture(Lesson *lesson, Lecture *lecture);

/* For a front end with a text area, when the student is at their text. That ends a run of it. */
Worksheet *lesson_worksheet(Lesson *lesson);

bool lesson_is_dark(const Lesson *lesson);
void lesson_make_dark(Lesson *lesson, bool is_dark);

/* Ends what is in the air, for users who have asked their system for no animation. */
void lesson_land(Lesson *lesson);

/* Shows a message for a few seconds. */
void lesson_notify(Lesson *lesson, const char *message);

/* Lets time pass and takes in what the threads have ready. */
void lesson_advance(Lesson *lesson, double seconds);

/* How long nothing will change by itself: 0 while something moves, negative for ever. */
double lesson_quiet_time(const Lesson *lesson);

bool lesson_is_playing(const Lesson *lesson);

/* Whether a thread still owes a move or an answer. */
bool lesson_is_waiting(const Lesson *lesson);

/* While it is led from the lecturer's screen, the lists of chapters and keys are for that alone. */
void lesson_lead_from_notes(Lesson *lesson, bool is_so);

void lesson_describe(const Lesson *lesson, Description *description);
void lesson_describe_for_notes(const Lesson *lesson, Description *description);

/* The one on the screen. It holds until the lesson changes. */
const HanoiPuzzle *lesson_puzzle(const Lesson *lesson);

/* The scene as it stands, for the caller to free. */
Scene lesson_scene(const Lesson *lesson);

/* In hands-on play, the moves that led to the board, for the caller to free; else NULL. */
HanoiPlan *lesson_own_moves(const Lesson *lesson);

#endif
