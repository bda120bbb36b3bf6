/* All that the C asks of the browser. The scripts in script/ provide each of these under its name
 * without "host_". Texts are UTF-8, and colours are 0xRRGGBB. */
#ifndef HOST_H
#define HOST_H

#include <stdbool.h>
#include <stddef.h>

#define FROM_HOST(name) __attribute__((import_module("host"), import_name(#name)))

/* Marks a C function that the scripts call. script/module.js lists them all. */
#define FOR_HOST(name) __attribute__((export_name(#name)))

FROM_HOST(seconds) double host_seconds(void);

/* Asks for one call of page_frame after this long, in place of any that was asked for before. */
FROM_HOST(wake) void host_wake(double seconds);

/* Painting, in the canvas's own pixels. First host_open names each rectangle to repaint. Then
 * host_begin fills those with a colour, and clips all drawing to them until host_end. A box with a
 * stroke of 0 is filled. */
FROM_HOST(open) void host_open(bool in_notes, int x, int y, int w, int h);
FROM_HOST(begin) void host_begin(int colour);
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

/* Where the user is now: the fields of a Whereabouts, whose file was given to host_keep_file.
 * host_jump follows a link, as a new entry of the history, once the C has finished its turn. */
FROM_HOST(whereabouts)
void host_whereabouts(const char *section, const char *link, const char *memo, const char *file,
                      bool is_playing);
FROM_HOST(jump) void host_jump(const char *link);
FROM_HOST(keep_file) void host_keep_file(const char *name, const char *bytes, size_t size);

/* The colours of the HTML around the canvas. */
FROM_HOST(look) void host_look(bool is_dark, bool is_blank);

/* Write. host_text fills the text area, which answers with page_put_cursor. The titles of the
 * exercises are a line each. host_verdict gets the fields of a WorksheetDescription, and
 * host_code_key those of a CodeKey. */
FROM_HOST(text)
void host_text(const char *text, size_t cursor, const char *key, const char *task,
               bool is_borrowed);
FROM_HOST(progress)
void host_progress(const char *titles, int exercise, const char *again, const char *origin);
FROM_HOST(verdict)
void host_verdict(int tone, const char *headline, const char *text, const char *button,
                  const char *calls, int faulty_line, int running_line, bool is_running,
                  bool is_done);
FROM_HOST(code_key)
void host_code_key(int row, const char *label, const char *does, bool is_idle, size_t begin,
                   size_t end, const char *replacement, size_t cursor);
FROM_HOST(notice) void host_notice(const char *notice);
FROM_HOST(share) void host_share(const char *link);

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

/* The rest of a TextStore. If storing fails, these tell the student themselves. */
FROM_HOST(store_text) void host_store_text(const char *key, const char *text);
FROM_HOST(store_list) void host_store_list(const char *key, char *const texts[], int count);
FROM_HOST(fetch_item) char *host_fetch_item(const char *key, int index);

/* Runs a worker's job. With `in_worker` that happens in a Worker, on a copy of the memory, and
 * otherwise on the page's thread between two frames. */
FROM_HOST(start_job) void host_start_job(void *worker, bool in_worker);
FROM_HOST(stop_job) void host_stop_job(void *worker);

/* Only code that runs in such a Worker calls these. */
FROM_HOST(job_progress) void host_job_progress(double boards, double at_least);
FROM_HOST(job_done) void host_job_done(const void *parcel, size_t size);

#endif
