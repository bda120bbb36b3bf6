/* All that the C asks of the browser. The scripts in script/ provide each of these under its name
 * without "host_". Texts are UTF-8, and colours are 0xRRGGBB. */
#ifndef HOST_H
#define HOST_H

#include "paint/changes.h"

#include <stdbool.h>
#include <stddef.h>

#define FROM_HOST(name) __attribute__((import_module("host"), import_name(#name)))

/* Marks a C function that the scripts call. script/module.js lists them all. */
#define FOR_HOST(name) __attribute__((export_name(#name)))

FROM_HOST(seconds) double host_seconds(void);

/* Asks for one call of page_frame after this long, in place of any that was asked for before. */
FROM_HOST(wake) void host_wake(double seconds);

/* Painting, in the canvas's own pixels. host_begin chooses the canvas, fills those parts of it with
 * a colour, and clips all drawing to them until host_end. A box with a stroke of 0 is filled. */
FROM_HOST(begin) void host_begin(bool of_notes, const Part *parts, int count, int colour);
FROM_HOST(end) void host_end(void);
FROM_HOST(box)
void host_box(float x, float y, float w, float h, float radius, float stroke, int colour);
FROM_HOST(triangle)
void host_triangle(float ax, float ay, float bx, float by, float cx, float cy, int colour,
                   float opacity);
FROM_HOST(segment) void host_segment(float from_x, float from_y, float to_x, float to_y);
FROM_HOST(stroke) void host_stroke(float width, int colour); /* the segments since the last one */
FROM_HOST(word) void host_word(const char *word, int font, int size, int x, int y, int colour);
FROM_HOST(measure) float host_measure(const char *word, int font, int size);

/* The rest of the page: its title, what screen readers say, and full screen. */
FROM_HOST(title) void host_title(const char *title);
FROM_HOST(open_tab) void host_open_tab(const char *address);
FROM_HOST(speak) void host_speak(const char *words);
FROM_HOST(is_fullscreen) bool host_is_fullscreen(void);
FROM_HOST(fullscreen) bool host_fullscreen(bool wanted); /* false if the browser has none */
FROM_HOST(stay_awake) void host_stay_awake(bool wanted); /* a full screen does so anyway */

/* Where the user is now; see place.h. A section is named by its mode's word in a link. `file` is
 * empty, or names one that was given to host_keep_file. */
FROM_HOST(place)
void host_place(const char *section, const char *link, const char *memo, const char *file,
                bool is_playing);
FROM_HOST(keep_file) void host_keep_file(const char *name, const char *bytes, size_t size);

/* What the HTML around the canvas has to show. The arguments of host_worksheet are the fields of a
 * WorksheetDescription, and host_borrow puts a file's text into the text area, unless there is a
 * refusal to show. */
FROM_HOST(look) void host_look(bool is_dark, bool is_blank);
FROM_HOST(worksheet)
void host_worksheet(int tone, const char *headline, const char *text, const char *button,
                    const char *calls, int faulty_line, int running_line, bool is_running,
                    bool is_done);
FROM_HOST(borrow) void host_borrow(const char *text, const char *refusal);

/* The window of the notes. Its coming and going are told through page_notes_resize and
 * page_notes_closed. host_arrange has the slides fill their display, after a swap or without. */
FROM_HOST(toggle_notes) void host_toggle_notes(void);
FROM_HOST(arrange) void host_arrange(bool swaps);
FROM_HOST(minute) int host_minute(void); /* of the day */

/* Files. A chosen one, or the clipboard's text, comes back through page_open. */
FROM_HOST(paste) void host_paste(void);
FROM_HOST(choose_file) void host_choose_file(void);
FROM_HOST(download) void host_download(const char *name, const char *bytes, size_t size);
FROM_HOST(download_canvas) void host_download_canvas(const char *name);
FROM_HOST(is_confined) bool host_is_confined(void); /* by a site that may forbid downloads */

/* The browser's storage, which survives a reload. Storing may fail. A fetched text is for the
 * caller to free, and NULL if there is none. */
FROM_HOST(store) bool host_store(const char *key, const char *text);
FROM_HOST(fetch) char *host_fetch(const char *key);

/* Runs a worker's job. With `in_worker` that happens in a Worker, on a copy of the memory, and
 * otherwise on the page's thread between two frames. */
FROM_HOST(start_job) void host_start_job(void *worker, bool in_worker);
FROM_HOST(stop_job) void host_stop_job(void *worker);

/* Only code that runs in such a Worker calls these. */
FROM_HOST(job_progress) void host_job_progress(double boards, double at_least);
FROM_HOST(job_done) void host_job_done(const void *parcel, size_t size);

#endif
