#include "window.h"

#include "base/platform.h"

#include <errno.h>
#include <string.h>
#include <time.h>

static Display *display_of(const Viewport *viewport)
{
    Window *window = (Window *)viewport->loop;
    return viewport == &window->loop.notes ? &window->notes : &window->slides;
}

static void measure(Viewport *viewport)
{
    const Display *display = display_of(viewport);
    viewport->is_visible = display_is_visible(display);
    if (display->window)
        viewport->size = display_size(display);
}

static bool notes_are_hidden(const Window *window)
{
    /* SDL may call a minimised window hidden too. */
    return window->notes.window &&
           (SDL_GetWindowFlags(window->notes.window) &
            (SDL_WINDOW_HIDDEN | SDL_WINDOW_MINIMIZED)) == SDL_WINDOW_HIDDEN;
}

static void arrange(Window *window, bool is_asked)
{
    Loop *loop = &window->loop;
    const Seating *seating = &window->seating;
    seating_arrange(&window->seating, is_asked);
    loop->notes_state.can_swap = seating->are_apart;
    loop_wipe(&loop->slides);
    loop_wipe(&loop->notes);
    if (notes_are_hidden(window) && !is_asked && !seating->are_apart)
        lesson_notify(loop->lesson, "The displays have changed. F2 shows the notes again.");
    else if (seating->screens.count > 1 && !seating->are_apart)
        notes_warn(&loop->notes_state, "The displays are mirrored: the class sees this");
}

static void close_notes(Window *window)
{
    loop_close_notes(&window->loop);
    display_destroy(&window->notes);
}

void window_toggle_notes(Window *window)
{
    Loop *loop = &window->loop;
    if (window->notes.window && !notes_are_hidden(window)) {
        seating_close_notes(&window->seating);
        close_notes(window);
    } else if (window->notes.window ||
               (display_open_second(&window->notes, "Trees of Hanoi: notes") &&
                loop_open_notes(loop, typeface_measure(window->notes.typeface)))) {
        seating_look(&window->seating);
        arrange(window, true);
    } else {
        lesson_notify(loop->lesson, hanoi_text("Cannot open the notes: %s.", SDL_GetError()).text);
        close_notes(window);
    }
}

static void swap_displays(Window *window)
{
    seating_look(&window->seating);
    seating_swap(&window->seating);
    arrange(window, true);
}

/* The key is for the slides, but it takes either window out of full screen. */
static void toggle_fullscreen(const Window *window, const Display *from)
{
    const Display *display = display_is_fullscreen(from) ? from : &window->slides;
    display_set_fullscreen(display, !display_is_fullscreen(display));
}

static void save(Window *window)
{
    Loop *loop = &window->loop;
    HanoiPlan *moves = lesson_own_moves(loop->lesson);
    if (moves) {
        saving_add_moves(&window->saving, lesson_puzzle(loop->lesson), moves);
    } else {
        loop_lay_out(loop);
        SDL_Surface *picture = display_capture(&window->slides, &loop->frame);
        loop_wipe(&loop->slides);
        if (!picture) {
            lesson_notify(loop->lesson,
                          hanoi_text("Cannot take a picture: %s.", SDL_GetError()).text);
            return;
        }
        saving_add_picture(&window->saving, picture);
    }
    lesson_notify(loop->lesson, "Saving…");
    saving_advance(&window->saving, loop->lesson);
}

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

/* The file is NULL if errno says why it could not be opened. */
static void open_file(Window *window, FILE *file, const char *path)
{
    if (!file) {
        lesson_notify(window->loop.lesson,
                      hanoi_text("Cannot read %s: %s.",
                                 hanoi_printable(path[0] ? path : "the text", 200).text,
                                 strerror(errno))
                          .text);
    } else {
        lesson_open_file(window->loop.lesson, file, path,
                         (Proofreader){proofread_slide, &window->fonts});
    }
    window->loop.is_stale = true;
}

/* Frees the text, which is SDL's. */
static void open_text(Window *window, char *text)
{
    if (text && text[0])
        open_file(window, platform_open_text(text), "");
    else
        lesson_notify(window->loop.lesson, "There is no text to paste.");
    SDL_free(text);
}

/* Returns whether it has given the lesson the file again, or told it that the file is gone. */
static bool follow_file(Following *following, Lesson *lesson, double seconds)
{
    const char *path = lesson_followed_file(lesson);
    if (strcmp(path, following->path.text) != 0)
        *following = (Following){hanoi_text("%s", path)};
    following->waited += seconds;
    if (!path[0] || following->waited < FOLLOWING_SECONDS)
        return false;
    following->waited = 0;
    /* An editor may empty the file, or take it away, before it writes it. So it has to stand still
     * for two looks. */
    const uint64_t before = following->seen;
    following->seen = platform_file_stamp(path);
    if (following->seen != before || following->seen == following->read)
        return false;
    FILE *file = following->seen ? platform_open(path, "rb") : NULL;
    if (following->seen == 0)
        lesson_miss_file(lesson);
    else if (!file || !lesson_reread_file(lesson, file))
        return false;
    following->read = following->seen;
    return true;
}

static void carry_out(Viewport *from, Action action, Request request)
{
    (void)action;
    Window *window = (Window *)from->loop;
    if (request == REQUEST_SAVE)
        save(window);
    else if (request == REQUEST_PASTE)
        open_text(window, SDL_GetClipboardText());
    else if (request == REQUEST_TOGGLE_FULLSCREEN)
        toggle_fullscreen(window, display_of(from));
    else if (request == REQUEST_LEAVE_FULLSCREEN)
        display_set_fullscreen(&window->slides, false);
    else if (request == REQUEST_TOGGLE_NOTES)
        window_toggle_notes(window);
    else if (request == REQUEST_SWAP_DISPLAYS)
        swap_displays(window);
    else if (request == REQUEST_QUIT)
        window->quit = true;
}

static void paint(Viewport *viewport)
{
    const Frame *frame = viewport->frame;
    display_show(display_of(viewport), frame, &viewport->changes);
    /* After a resize, sdl2-compat tells the new size only once a frame has been presented. */
    const Point size = display_size(display_of(viewport));
    if (size.x != frame->width || size.y != frame->height)
        loop_wipe(viewport);
}

static int minute_of_day(void)
{
    const time_t now = time(NULL);
    const struct tm *local = localtime(&now);
    return local ? 60 * local->tm_hour + local->tm_min : 0;
}

DisplayStatus window_open(Window *window, Lesson *lesson, DisplayOptions options, HanoiError *error)
{
    static const FrontEnd front_end = {NULL, carry_out, paint, minute_of_day};
    *window = (Window){
        .saving = {worker_new(system_threads())},
        .seating = {&window->slides, &window->notes, options.is_chosen ? options.display : -1}};
    loop_init(&window->loop, &front_end, lesson);
    window->keeper.worker = worker_new(system_threads());
    lesson_use_files(lesson, (Opener){open_plain_file});
    lesson_use_device(lesson, (Device){.has_mac_keys = keyboard_is_a_macs()});
    const DisplayStatus status = display_open(&window->slides, options, error);
    if (status == DISPLAY_OPEN) {
        window->fonts = typeface_fonts(window->slides.typeface);
        window->loop.frame.measure = window->fonts.measure;
    }
    return status;
}

void window_close(Window *window)
{
    Lesson *lesson = window->loop.lesson;
    saving_finish(&window->saving, lesson);
    while (keeper_is_busy(&window->keeper, lesson))
        if (!keeper_store(&window->keeper, lesson))
            SDL_Delay(1);
    worker_free(window->keeper.worker);
    loop_free(&window->loop);
    display_destroy(&window->notes);
    display_close(&window->slides);
}

static bool is_window(const Display *display, Uint32 id)
{
    return display->window && id == SDL_GetWindowID(display->window);
}

static Viewport *viewport_of(Window *window, Uint32 id)
{
    return is_window(&window->notes, id) ? &window->loop.notes : &window->loop.slides;
}

static void pass_on(Window *window, Uint32 id, EventKind kind, int mouse_x, int mouse_y)
{
    Viewport *viewport = viewport_of(window, id);
    loop_handle(viewport, kind, display_point(display_of(viewport), mouse_x, mouse_y));
}

static void handle_button(Window *window, const SDL_MouseButtonEvent *event)
{
    const bool is_down = event->type == SDL_MOUSEBUTTONDOWN;
    if (event->button == SDL_BUTTON_LEFT)
        pass_on(window, event->windowID, is_down ? EVENT_PRESS : EVENT_RELEASE, event->x, event->y);
    else if (is_down && event->button == SDL_BUTTON_X1)
        pass_on(window, event->windowID, EVENT_BACK_BUTTON, 0, 0);
    else if (is_down && event->button == SDL_BUTTON_X2)
        pass_on(window, event->windowID, EVENT_FORWARD_BUTTON, 0, 0);
}

static void drop_textures(Viewport *viewport)
{
    if (display_of(viewport)->painter)
        painter_forget(display_of(viewport)->painter);
    loop_wipe(viewport);
}

static void handle_window_change(Window *window, const SDL_WindowEvent *event)
{
    Viewport *viewport = viewport_of(window, event->windowID);
    switch (event->event) {
    case SDL_WINDOWEVENT_SIZE_CHANGED: /* no texture is of the right size any more */
        drop_textures(viewport);
        break;
    case SDL_WINDOWEVENT_EXPOSED:
    case SDL_WINDOWEVENT_SHOWN:
    case SDL_WINDOWEVENT_RESTORED:
        loop_wipe(viewport);
        break;
    case SDL_WINDOWEVENT_FOCUS_GAINED:
        loop_handle(viewport, EVENT_FOCUS, (Point){0});
        break;
    case SDL_WINDOWEVENT_LEAVE:
        loop_handle(viewport, EVENT_LEAVE, (Point){0});
        break;
    case SDL_WINDOWEVENT_CLOSE: /* SDL_QUIT comes only when the last window is closed */
        window->quit |= is_window(&window->slides, event->windowID);
        if (is_window(&window->notes, event->windowID))
            window_toggle_notes(window);
        break;
    default:
        break;
    }
}

void window_handle(Window *window, const SDL_Event *event)
{
    measure(&window->loop.slides);
    measure(&window->loop.notes);
    switch (event->type) {
    case SDL_QUIT:
        window->quit = true;
        break;
    case SDL_KEYDOWN:
    case SDL_TEXTINPUT: {
        const int key = keyboard_read(&window->keyboard, event);
        const Uint32 id = event->type == SDL_KEYDOWN ? event->key.windowID : event->text.windowID;
        loop_key(viewport_of(window, id), key, window->keyboard.repeated);
        break;
    }
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        handle_button(window, &event->button);
        break;
    case SDL_MOUSEWHEEL: /* towards the user is forward, as in slide shows */
        if (event->wheel.y != 0)
            pass_on(window, event->wheel.windowID,
                    event->wheel.y < 0 ? EVENT_WHEEL_FORWARD : EVENT_WHEEL_BACK, 0, 0);
        break;
    case SDL_MOUSEMOTION:
        pass_on(window, event->motion.windowID, EVENT_MOVE, event->motion.x, event->motion.y);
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
        drop_textures(&window->loop.slides);
        drop_textures(&window->loop.notes);
        break;
    default:
        break;
    }
}

void window_advance(Window *window, double seconds)
{
    Loop *loop = &window->loop;
    loop_advance(loop, seconds);
    loop->is_stale |= saving_advance(&window->saving, loop->lesson);
    if (!lesson_is_playing(loop->lesson))
        loop->is_stale |= keeper_store(&window->keeper, loop->lesson);
    loop->is_stale |= follow_file(&window->following, loop->lesson, seconds);
    /* No version of SDL has an event for every change of the screens. */
    if (window->notes.window && (window->since_look += seconds) >= 0.5) {
        window->since_look = 0;
        if (seating_look(&window->seating))
            arrange(window, false);
    }
}

void window_draw(Window *window)
{
    measure(&window->loop.slides);
    measure(&window->loop.notes);
    loop_draw(&window->loop);
}

/* It is never more than a second: SDL can sleep through a Ctrl+C that comes just as it lies down.
 */
static double time_to_sleep(const Window *window)
{
    const Lesson *lesson = window->loop.lesson;
    const double quiet = loop_quiet_time(&window->loop);
    double longest = 1;
    if (saving_is_busy(&window->saving) || keeper_is_busy(&window->keeper, lesson))
        longest = 0.02;
    else if (lesson_followed_file(lesson)[0])
        longest = FOLLOWING_SECONDS;
    return quiet < 0 ? longest : fmin(quiet, longest);
}

static double now(void)
{
    return (double)SDL_GetPerformanceCounter() / (double)SDL_GetPerformanceFrequency();
}

/* Returns whether there was anything left to prepare for the next picture. */
static bool prepare(const Viewport *viewport)
{
    return viewport->is_visible && painter_prepare(display_of(viewport)->painter, viewport->frame);
}

static bool is_behind(const Loop *loop)
{
    return loop->is_stale || loop->notes_are_stale;
}

static void wait_for_event(const Window *window, double next_frame)
{
    const Loop *loop = &window->loop;
    const bool is_at_rest = !is_behind(loop) && loop_quiet_time(loop) != 0;
    while (is_at_rest && (prepare(&loop->slides) || prepare(&loop->notes)) && !SDL_PollEvent(NULL))
        continue;
    /* The frames are timed here, as presenting need not wait for the screen. */
    const double seconds = is_at_rest ? time_to_sleep(window) : next_frame - now();
    if (seconds > 0)
        SDL_WaitEventTimeout(NULL, (int)ceil(1000 * seconds));
}

void window_run(Window *window)
{
    double advanced_at = now();
    double next_frame = 0;
    double next_title = 0;
    while (!window->quit) {
        wait_for_event(window, next_frame);
        const double time = now();
        window_advance(window, time - advanced_at);
        advanced_at = time;
        for (SDL_Event event; !window->quit && SDL_PollEvent(&event);)
            window_handle(window, &event);
        if (window->quit || !is_behind(&window->loop) || time < next_frame)
            continue;
        next_frame = time + display_frame_seconds(&window->slides) - 0.001;
        if (window->loop.is_stale)
            window_draw(window);
        else
            loop_draw_notes(&window->loop);
        if (!lesson_is_playing(window->loop.lesson) || time >= next_title) {
            if (strcmp(window->loop.title.text, SDL_GetWindowTitle(window->slides.window)) != 0)
                SDL_SetWindowTitle(window->slides.window, window->loop.title.text);
            next_title = time + 0.25;
        }
    }
}
