/* The two windows under a real Wayland compositor, where no window can place itself. */
#include "support/driver.h"
#include "support/x_server.h"

#include "apps/desktop/window.h"

#include <unistd.h>

typedef struct {
    pid_t compositor;
    Window window;
} Session;

/* It begins with one screen. It does not run as root, so root starts it as an ordinary user. */
static void start_sway(Session *session)
{
    const char *as_user =
        geteuid() == 0 ? "setpriv --reuid=nobody --regid=nogroup --clear-groups" : "";
    shell("chmod a+x . && mkdir -m 700 run && { [ $(id -u) != 0 ] || chown nobody run; }");
    shell("printf '%%s\\n' 'xwayland disable' 'swaybg_command -' >sway.conf "
          "'output HEADLESS-1 mode 1024x768 pos 0 0' 'output HEADLESS-2 mode 800x600 pos 1024 0' "
          "'for_window [title=Trees] floating enable' && chmod a+r sway.conf");
    setenv("XDG_RUNTIME_DIR", shell("printf %%s \"$PWD/run\"").out, 1);
    unsetenv("SWAYSOCK");
    session->compositor =
        shell_start(hanoi_text("env WLR_BACKENDS=headless WLR_RENDERER=pixman "
                               "WLR_LIBINPUT_NO_DEVICES=1 %s sway -c sway.conf 2>sway.log",
                               as_user)
                        .text);
    const Outcome socket = shell_await("set -- \"$PWD\"/run/sway-ipc*; swaymsg -q -s \"$1\" nop && "
                                       "printf %s \"$1\"");
    if (socket.status)
        fail_msg("%s", shell("cat sway.log").out);
    setenv("SWAYSOCK", socket.out, 1);
    setenv("WAYLAND_DISPLAY", "wayland-1", 1);
    setenv("SDL_VIDEODRIVER", "wayland", 1);
}

/* "notes 1, slides 2 full": for each window its screen, and whether it fills that. */
static Outcome seen_by_sway(void)
{
    return shell("swaymsg -r -t get_tree | jq -j '[.nodes[] | "
                 ".name as $screen | .. | objects | select(.pid) | "
                 "(if .name | endswith(\"notes\") then \"notes \" else \"slides \" end) + "
                 "$screen[-1:] + (if .fullscreen_mode > 0 then \" full\" else \"\" end)] | "
                 "sort | join(\", \")'");
}

/* Whether a window that is to fill a screen is drawn at that screen's width. */
static bool has_width(const Frame *frame, const char *places, const char *name)
{
    if (strstr(places, hanoi_text("%s 1 full", name).text))
        return frame->width == 1024;
    return !strstr(places, hanoi_text("%s 2 full", name).text) || frame->width == 800;
}

/* Runs the loop until sway has the windows so, and they stay so. */
static void expect(Window *window, const char *places)
{
    for (int turn = 0, stable = 0; stable < 3; turn++) {
        for (SDL_Event event; SDL_PollEvent(&event);)
            window_handle(window, &event);
        window_advance(window, 1);
        window_draw(window);
        const bool is_so = strcmp(seen_by_sway().out, places) == 0 &&
                           has_width(window->loop.slides.frame, places, "slides") &&
                           has_width(window->loop.notes.frame, places, "notes");
        stable = is_so ? stable + 1 : 0;
        if (turn == 100)
            fail_msg("expected %s, not %s, drawn %.0f and %.0f wide", places, seen_by_sway().out,
                     window->loop.notes.frame->width, window->loop.slides.frame->width);
    }
}

static void swap(Window *window)
{
    const Frame *frame = window->loop.notes.frame;
    for (size_t i = 0; i < frame->hotspot_count; i++)
        if (frame->hotspots[i].action.kind == ACTION_SWAP_DISPLAYS) {
            const Point point = box_centre(frame->hotspots[i].box);
            loop_handle(&window->loop.notes, EVENT_PRESS, point);
            loop_handle(&window->loop.notes, EVENT_RELEASE, point);
            return;
        }
    fail_msg("there is no button to swap the displays");
}

static void a_late_projector_gets_the_slides_and_never_the_notes(void **state)
{
    require_tool("sway");
    require_tool("jq");
    Session *session = *state;
    Window *window = &session->window;
    start_sway(session);
    Lesson *lesson = lesson_with("");
    press(lesson, "Tab Right");
    const HanoiText place = lesson_title(lesson);
    assert_int_equal(window_open(window, lesson, (DisplayOptions){640, 480}, NULL), DISPLAY_OPEN);
    window_toggle_notes(window);
    expect(window, "notes 1, slides 1");
    shell("swaymsg create_output");
    expect(window, "notes 1 full, slides 2 full");
    swap(window);
    expect(window, "notes 2 full, slides 1 full");
    swap(window);
    expect(window, "notes 1 full, slides 2 full");

    window_toggle_notes(window);
    shell("swaymsg focus output HEADLESS-2"); /* where sway would put a new window */
    window_toggle_notes(window);
    expect(window, "notes 1 full, slides 2 full");

    shell("swaymsg output HEADLESS-2 pos 0 0");
    expect(window, "slides 2 full");
    shell("swaymsg output HEADLESS-2 pos 1024 0");
    expect(window, "notes 1 full, slides 2 full");

    loop_key(&window->loop.notes, KEY_F11, false);
    expect(window, "notes 1, slides 2 full");
    loop_key(&window->loop.notes, KEY_F11, false);
    expect(window, "notes 1, slides 2");
    assert_string_equal(lesson_title(lesson).text, place.text);
    window_close(window);
    lesson_free(lesson);
}

static int prepare(void **state)
{
    *state = hanoi_allocate(1, sizeof(Session));
    return 0;
}

static int clear_up(void **state)
{
    Session *session = *state;
    if (session->compositor)
        stop_process(session->compositor);
    free(session);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_late_projector_gets_the_slides_and_never_the_notes,
                                        prepare, clear_up),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
