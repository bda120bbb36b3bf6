#include "files.h"

#include "list_header.h"
#include "raster.h"
#include "safe_file.h"
#include "scenes.h"
#include "view.h"

#include <errno.h>
#include <string.h>

static bool save_moves(const Lesson *lesson, SafeFile *file, HanoiError *error)
{
    const Playhead *head = &lesson->lanes[YOUR_LANE].head;
    return safe_file_create(file, "txt", error) &&
           safe_file_finish(
               file, hanoi_list_write(file->stream, &lesson->puzzle, head->plan, head->target),
               error);
}

static bool save_picture(const Lesson *lesson, Typeface *typeface, Point size, SafeFile *file,
                         HanoiError *error)
{
    Raster raster;
    if (!raster_open(&raster, (int)size.x, (int)size.y, typeface, error))
        return false;
    Frame frame = {typeface_measure(typeface)};
    view_draw(&frame, lesson, size.x, size.y);
    raster_paint(&raster, &frame);
    const bool saved = safe_file_create(file, "png", error) &&
                       safe_file_finish(file, raster_write_png(&raster, file->stream), error);
    frame_free(&frame);
    raster_close(&raster);
    return saved;
}

void files_save(Lesson *lesson, Typeface *typeface, Point size)
{
    SafeFile file;
    HanoiError error;
    lesson->notice.text[0] = '\0';
    const bool saved = lesson->hands_on.on ? save_moves(lesson, &file, &error)
                                           : save_picture(lesson, typeface, size, &file, &error);
    const HanoiText message =
        saved ? hanoi_text("Saved %s", hanoi_printable(file.path.text, 300).text)
              : hanoi_sentence(error.text);
    lesson_notify(lesson, message.text);
    fprintf(stderr, "%s\n", message.text); /* where it can still be read, and copied, later */
}

void files_open(Lesson *lesson, const char *path)
{
    lesson->blank = false;
    lesson->notice.text[0] = '\0';
    FILE *file = platform_open(path, "rb");
    if (!file) {
        const char *cause = strerror(errno);
        lesson_notify(
            lesson, hanoi_text("Cannot read %s: %s.", hanoi_printable(path, 200).text, cause).text);
        return;
    }
    scenes_open_list(lesson, file, path);
    fclose(file);
    lesson_advance(lesson, 0);
}
