#include "window.h"

#include "base/platform.h"
#include "view/view.h"

#include <errno.h>
#include <string.h>

/* A pipe or a terminal could keep the reader waiting for ever. */
static FILE *open_plain_file(const char *path, HanoiError *error)
{
    const bool is_plain = platform_file_stamp(path) != 0;
    FILE *file = is_plain ? platform_open(path, "rb") : NULL;
    if (!file)
        hanoi_fail(error, "cannot read it: %s",
                   is_plain ? strerror(errno) : "there is no such file");
    return file;
}

DisplayStatus window_open(Window *window, Lesson *lesson, DisplayOptions options, HanoiError *error)
{
    *window = (Window){.lesson = lesson, .saving = {worker_new(system_threads())}, .stale = true};
    window->keeper.worker = worker_new(system_threads());
    window->notes.chosen_screen = options.is_chosen ? options.display + 1 : 0;
    lesson_use_files(lesson, (Opener){open_plain_file});
    lesson_use_device(lesson, (Device){.has_mac_keys = keyboard_is_a_macs()});
    const DisplayStatus status = display_open(&window->display, options, error);
    if (status != DISPLAY_OPEN)
        return status;
    window->typeface = typeface_new(error);
    if (!window->typeface)
        return DISPLAY_FAILED;
    window->painter = painter_new(window->display.renderer, window->typeface);
    window->frame.measure = typeface_measure(window->typeface);
    return DISPLAY_OPEN;
}

void window_close(Window *window)
{
    saving_finish(&window->saving, window->lesson);
    while (keeper_is_busy(&window->keeper, window->lesson))
        if (!keeper_store(&window->keeper, window->lesson))
            SDL_Delay(1);
    worker_free(window->keeper.worker);
    notes_window_close(&window->notes);
    frame_free(&window->frame);
    painter_free(window->painter);
    coverage_close(&window->fonts);
    typeface_free(window->typeface);
    display_close(&window->display);
}

/* Returns whether there is a picture, and not a blank screen. */
static bool lay_out(Window *window)
{
    const Point size = display_size(&window->display);
    Description shown;
    lesson_describe(window->lesson, &shown);
    view_draw(&window->frame, &shown, size.x, size.y);
    return !shown.is_blank;
}

void window_draw(Window *window)
{
    if (lay_out(window))
        notes_view_add_laser(&window->notes.view, &window->frame);
    window->stale = !display_show(&window->display, window->painter, &window->frame);
}

void window_toggle_notes(Window *window)
{
    if (notes_are_open(&window->notes.state))
        notes_window_close(&window->notes);
    else
        notes_window_open(&window->notes, window->lesson, &window->display);
    window->stale = true;
}

static void save(Window *window)
{
    HanoiPlan *moves = lesson_own_moves(window->lesson);
    if (moves) {
        saving_add_moves(&window->saving, lesson_puzzle(window->lesson), moves);
    } else {
        lay_out(window);
        painter_paint(window->painter, &window->frame);
        SDL_Surface *picture = display_capture(&window->display);
        if (!picture) {
            lesson_notify(window->lesson,
                          hanoi_text("Cannot take a picture: %s.", SDL_GetError()).text);
            return;
        }
        saving_add_picture(&window->saving, picture);
    }
    lesson_notify(window->lesson, "Saving…");
    saving_advance(&window->saving, window->lesson);
}

/* The file is NULL if errno says why it could not be opened. */
static void open_file(Window *window, FILE *file, const char *path)
{
    if (!file) {
        lesson_notify(window->lesson,
                      hanoi_text("Cannot read %s: %s.",
                                 hanoi_printable(path[0] ? path : "the text", 200).text,
                                 strerror(errno))
                          .text);
    } else {
        if (!window->fonts.has_character)
            window->fonts = coverage_open(window->typeface);
        lesson_open_file(window->lesson, file, path,
                         (Proofreader){proofread_slide, &window->fonts});
    }
    window->stale = true;
}

/* Frees the text, which is SDL's. */
static void open_text(Window *window, char *text)
{
    if (text && text[0])
        open_file(window, platform_open_text(text), "");
    else
        lesson_notify(window->lesson, "There is no text to paste.");
    SDL_free(text);
}

static void act(Window *window, bool in_notes, Action action)
{
    window->notes.stale |= action.kind != ACTION_NONE;
    if (in_notes)
        action = notes_act(&window->notes.state, action);
    window->stale |= action.kind != ACTION_NONE;
    switch (lesson_act(window->lesson, action)) {
    case REQUEST_NONE:
    case REQUEST_OPEN:
    case REQUEST_READ_PAPER:
        break;
    case REQUEST_SAVE:
        save(window);
        break;
    case REQUEST_PASTE:
        open_text(window, SDL_GetClipboardText());
        break;
    case REQUEST_TOGGLE_FULLSCREEN:
        display_set_fullscreen(&window->display, !display_is_fullscreen(&window->display));
        break;
    case REQUEST_LEAVE_FULLSCREEN:
        display_set_fullscreen(&window->display, false);
        break;
    case REQUEST_TOGGLE_NOTES:
        window_toggle_notes(window);
        break;
    case REQUEST_SWAP_DISPLAYS:
        notes_window_swap(&window->notes, &window->display);
        break;
    case REQUEST_QUIT:
        window->quit = true;
        break;
    }
}

static bool is_window(const Display *display, Uint32 id)
{
    return display->window && id == SDL_GetWindowID(display->window);
}

static bool is_notes(const Window *window, Uint32 id)
{
    return is_window(&window->notes.display, id);
}

/* Towards the user is forward, as in slide shows. */
static void handle_wheel(Window *window, const SDL_MouseWheelEvent *wheel)
{
    const bool in_notes = is_notes(window, wheel->windowID);
    if (wheel->y != 0)
        act(window, in_notes, notes_view_wheel(&window->notes.view, wheel->y < 0));
}

static void handle_button(Window *window, const SDL_MouseButtonEvent *button)
{
    NotesWindow *notes = &window->notes;
    const bool in_notes = is_notes(window, button->windowID);
    const bool is_side = button->button == SDL_BUTTON_X1 || button->button == SDL_BUTTON_X2;
    if (is_side && button->type == SDL_MOUSEBUTTONDOWN)
        act(window, in_notes,
            (Action){button->button == SDL_BUTTON_X2 ? ACTION_FORWARD : ACTION_BACK});
    if (button->button != SDL_BUTTON_LEFT)
        return;
    lay_out(window); /* earlier events of this turn may have moved the hotspots */
    if (in_notes)
        notes_window_lay_out(notes, window->lesson, &window->frame);
    const Frame *frame = in_notes ? &notes->view.frame : &window->frame;
    const Point point =
        display_point(in_notes ? &notes->display : &window->display, button->x, button->y);
    act(window, in_notes,
        button->type == SDL_MOUSEBUTTONDOWN ? pointer_press(&window->pointer, frame, point)
                                            : pointer_release(&window->pointer, frame, point));
}

static void handle_motion(Window *window, const SDL_MouseMotionEvent *motion)
{
    NotesWindow *notes = &window->notes;
    const bool in_notes = is_notes(window, motion->windowID);
    const Point point =
        display_point(in_notes ? &notes->display : &window->display, motion->x, motion->y);
    window->stale |= notes_view_point(&notes->view, in_notes ? &point : NULL);
    act(window, in_notes,
        pointer_move(&window->pointer, in_notes ? &notes->view.frame : &window->frame, point));
}

static void handle_window_change(Window *window, const SDL_WindowEvent *event)
{
    NotesWindow *notes = &window->notes;
    const bool in_notes = is_notes(window, event->windowID);
    const Uint8 change = event->event;
    window->stale |= change == SDL_WINDOWEVENT_EXPOSED || change == SDL_WINDOWEVENT_SHOWN ||
                     change == SDL_WINDOWEVENT_RESTORED || change == SDL_WINDOWEVENT_SIZE_CHANGED;
    if (change == SDL_WINDOWEVENT_SIZE_CHANGED) /* no texture is of the right size any more */
        painter_forget(in_notes ? notes->painter : window->painter);
    /* SDL_QUIT comes only when the last window is closed. */
    window->quit |= change == SDL_WINDOWEVENT_CLOSE && is_window(&window->display, event->windowID);
    if (in_notes && change == SDL_WINDOWEVENT_CLOSE)
        window_toggle_notes(window);
    else if (in_notes && change == SDL_WINDOWEVENT_FOCUS_GAINED)
        notes_focus(&notes->state);
    else if (in_notes && change == SDL_WINDOWEVENT_LEAVE)
        window->stale |= notes_view_point(&notes->view, NULL);
}

void window_handle(Window *window, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT:
        window->quit = true;
        break;
    case SDL_KEYDOWN:
    case SDL_TEXTINPUT: {
        const int key = keyboard_read(&window->keyboard, event);
        act(window,
            is_notes(window,
                     event->type == SDL_KEYDOWN ? event->key.windowID : event->text.windowID),
            lesson_key(window->lesson, key, window->keyboard.repeated));
        break;
    }
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        handle_button(window, &event->button);
        break;
    case SDL_MOUSEWHEEL:
        handle_wheel(window, &event->wheel);
        break;
    case SDL_MOUSEMOTION:
        handle_motion(window, &event->motion);
        break;
    case SDL_DROPFILE:
        open_file(window, platform_open(event->drop.file, "rb"), event->drop.file);
        SDL_free(event->drop.file);
        break;
    case SDL_DROPTEXT:
        open_text(window, event->drop.file);
        break;
    case SDL_WINDOWEVENT:
        handle_window_change(window, &event->window);
        break;
    case SDL_RENDER_TARGETS_RESET:
    case SDL_RENDER_DEVICE_RESET:
        painter_forget(window->painter);
        if (notes_are_open(&window->notes.state))
            painter_forget(window->notes.painter);
        window->stale = true;
        break;
    default:
        break;
    }
}

void window_advance(Window *window, double seconds)
{
    lesson_advance(window->lesson, seconds);
    window->stale |= saving_advance(&window->saving, window->lesson);
    if (!lesson_is_playing(window->lesson))
        window->stale |= keeper_store(&window->keeper, window->lesson);
    window->stale |= following_advance(&window->following, window->lesson, seconds);
}

static double quiet_time(const Window *window)
{
    const double quiet = lesson_quiet_time(window->lesson);
    const bool is_writing =
        saving_is_busy(&window->saving) || keeper_is_busy(&window->keeper, window->lesson);
    return is_writing && quiet != 0 ? 0.02 : quiet;
}

static double now(void)
{
    return (double)SDL_GetPerformanceCounter() / (double)SDL_GetPerformanceFrequency();
}

/* Negative for no reason to wake. It still does each second: SDL can sleep through a Ctrl+C that
 * comes just as it lies down. */
static void wait_for_event(const Window *window, double seconds)
{
    if (lesson_followed_file(window->lesson)[0] && (seconds < 0 || seconds > FOLLOWING_SECONDS))
        seconds = FOLLOWING_SECONDS;
    seconds = notes_quiet_time(&window->notes.state, seconds);
    if (seconds != 0)
        SDL_WaitEventTimeout(NULL, seconds < 0 ? 1000 : (int)ceil(1000 * seconds));
}

static void show_title(const Window *window)
{
    const HanoiText title = lesson_title(window->lesson);
    if (strcmp(title.text, SDL_GetWindowTitle(window->display.window)) != 0)
        SDL_SetWindowTitle(window->display.window, title.text);
}

static bool is_behind(const Window *window)
{
    return window->stale || notes_window_is_behind(&window->notes);
}

/* The class's window goes first: whatever changes there also changes in the notes. */
static void catch_up(Window *window)
{
    window->notes.stale |= window->stale;
    if (window->stale && display_is_visible(&window->display)) {
        window_draw(window);
    } else if (window->stale) {
        lay_out(window); /* the notes need its size */
        window->stale = false;
    }
    if (notes_window_is_behind(&window->notes))
        notes_window_draw(&window->notes, window->lesson, &window->frame);
}

void window_run(Window *window)
{
    double advanced_at = now();
    double next_frame = 0;
    double next_title = 0;
    while (!window->quit) {
        const double quiet = quiet_time(window);
        while (quiet != 0 && !is_behind(window) &&
               painter_prepare(window->painter, &window->frame) && !SDL_PollEvent(NULL))
            continue;
        /* Presenting may not wait for the screen, and never does while the window is covered. */
        wait_for_event(window,
                       is_behind(window) || quiet == 0 ? fmax(next_frame - now(), 0) : quiet);
        const double time = now();
        /* After a stall, such as a closed lid, play goes on from where it was. */
        window_advance(window, quiet == 0 ? fmin(time - advanced_at, 0.25) : time - advanced_at);
        notes_window_advance(&window->notes, window->lesson, &window->display, time - advanced_at);
        advanced_at = time;
        window->stale |= quiet >= 0;
        for (SDL_Event event; !window->quit && SDL_PollEvent(&event);)
            window_handle(window, &event);
        if (window->quit || !is_behind(window) || time < next_frame)
            continue;
        next_frame = time + display_frame_seconds(&window->display) - 0.001;
        catch_up(window);
        if (!lesson_is_playing(window->lesson) || time >= next_title) {
            show_title(window);
            next_title = time + 0.25;
        }
    }
}
