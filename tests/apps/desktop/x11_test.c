/* The real program on a real X server, with real key presses and a real mouse. */
#include "support/driver.h"
#include "support/x_server.h"

#include "paint/typeface.h"
#include "view/view.h"

typedef struct {
    pid_t server, manager, program;
} Session;

static Session *begin(void **state, const char *layout, const char *arguments)
{
    require_tool("Xvfb");
    require_tool("xdotool");
    require_tool("setxkbmap");
    Session *session = *state;
    session->server = x_server_start();
    /* The first synthetic key press resets the layout, so it has to come before. */
    assert_int_equal(shell("xdotool key Shift_L && setxkbmap %s", layout).status, 0);
    session->program = x_window_start(hanoi_text("--size 1280x720 %s", arguments).text);
    return session;
}

static int prepare(void **state)
{
    *state = hanoi_allocate(1, sizeof(Session));
    return 0;
}

/* Also after a failure, so that no process is left behind. */
static int clear_up(void **state)
{
    Session *session = *state;
    const int status = session->program ? stop_process(session->program) : 0;
    if (session->manager)
        stop_process(session->manager);
    if (session->server)
        stop_process(session->server);
    free(session);
    return status;
}

static void assert_has_quit(Session *session)
{
    const int status = shell_wait(session->program);
    session->program = 0;
    assert_int_equal(status, 0);
}

static void keys(const char *names, const char *title)
{
    assert_int_equal(shell("xdotool key --delay 4 %s", names).status, 0);
    x_expect_title(title);
}

static void a_lesson_is_stepped_by_key(void **state)
{
    Session *session = begin(state, "us", "");
    x_expect_title("t 0/21, f 0/19");
    keys("Right Next Down Right Right", "t 5/21, f 5/19");
    keys("End Left", "t 20/21, f 19/19");
    keys("5 j 1 0 0 Return", "t 100/341, f 100/231");
    keys("--repeat 60 Right Right Prior", "t 160/341, f 160/231");
    keys("4 f c o o", "f 34/67");
    keys("shift+o Escape Escape Escape s bracketleft", "t 0/21, f 0/19");
    keys("plus plus KP_Add plus plus space", "t 21/21, f 19/19");
    shell("xdotool key ctrl+s ctrl+q");
    assert_has_quit(session);
    assert_int_equal(shell("head -c 4 hanoi-trees-001.png | grep PNG").status, 0);
}

static void a_lecture_is_given_with_two_buttons(void **state)
{
    begin(state, "us", "lecture " TEST_DATA "/lecture-format-1.md");
    x_expect_title("slide 1/5, step 1/4");
    keys("Next Next", "slide 1/5, step 3/4");
    keys("Prior Next Next Next", "slide 2/5, step 1/4");
    keys("Prior Prior Tab", "f 3/5");
    keys("4 t Right Tab", "slide 1/5, step 3/4");
    keys("j 2", "slide 3/5, step 1/1");
}

/* These press keys by their codes, which are places on the keyboard. */
static void a_french_keyboard_works(void **state)
{
    begin(state, "fr", "");
    keys("13", "t 0/85, f 0/67");       /* ' under 4 */
    keys("Shift_L+11", "t 0/5, f 0/5"); /* 2 */
    keys("108+20", "t 0/21, f 0/19");   /* AltGr ] */
    keys("47", "t 0/43, f 0/35");       /* M */
    keys("108+14 38", "f 0/7");         /* AltGr [, then Q */
}

static void a_german_keyboard_works(void **state)
{
    begin(state, "de", "");
    keys("108+18", "t 0/85, f 0/67");           /* AltGr ] */
    keys("108+24 34 108+17", "t 0/21, f 0/19"); /* AltGr Q is @, and ü is no bracket; AltGr [ */
    keys("Shift_L+20 13", "t 0/85, f 0/67");    /* ?, then 4 */
    keys("35 35 35 35 35 35 space", "t 85/85, f 67/67"); /* + */
}

static void a_russian_keyboard_works(void **state)
{
    Session *session = begin(state, "ru", "");
    keys("41 35", "f 0/67");          /* where F and ] are */
    keys("60 Right Right", "f 1/67"); /* a remote's full stop blanks; a key brings it back */
    keys("33 Left 10 46 27 46 13 Return", "you 1"); /* P, and the move 1LRL 4 */
    shell("xdotool key Control_L+24");
    assert_has_quit(session);
}

static void a_belgian_keyboard_works(void **state)
{
    begin(state, "be", "");
    keys("17", "t 0/21845, f 0/9231"); /* ! under 8 */
    keys("15", "t 0/1365, f 0/791");   /* § under 6 */
}

static void the_keypad_the_wheel_and_the_side_buttons_step(void **state)
{
    begin(state, "us", "");
    keys("85 85 89 88 83", "t 3/21, f 3/19"); /* without Num Lock: right, page down, down, left */
    keys("87 81 80", "t 19/21, f 19/19");     /* end, page up, up */
    keys("79", "t 0/21, f 0/19");
    shell("xdotool click 5 click 5 click 5 click 4");
    x_expect_title("t 2/21, f 2/19");
    shell("xdotool click 9 click 9 click 8");
    x_expect_title("t 3/21, f 3/19");
    keys("Num_Lock 83", "t 0/85, f 0/67");
}

/* Saved one after the other, and in full although the program quits at once. */
static void control_and_plus_enlarge_the_text_and_keep_the_speed(void **state)
{
    Session *session = begin(state, "us", "");
    shell("rm -f *.png; xdotool key ctrl+s ctrl+plus ctrl+s ctrl+minus ctrl+s ctrl+equal ctrl+0 "
          "ctrl+s ctrl+q");
    assert_has_quit(session);
    assert_string_equal(
        shell("for n in 2 3 4; do cmp -s *-001.png *-00$n.png; echo $?; done; rm *.png").out,
        "1\n0\n0\n");
}

/* Repeats the command until it succeeds. */
static void expect(const char *command)
{
    if (shell_await(command).status)
        fail_msg("in vain: %s\n%s", command, shell("wmctrl -lG").out);
}

static void expect_width(const char *command, int width)
{
    shell("%s", command);
    expect(hanoi_text("xdotool getwindowgeometry $W | grep -q ' %dx' && sleep 0.5", width).text);
}

static void start_window_manager(Session *session)
{
    session->manager = shell_start("openbox --sm-disable >/dev/null 2>&1");
    expect("wmctrl -m");
}

static void full_screen_is_read_back_from_the_window_manager(void **state)
{
    require_tool("openbox");
    require_tool("wmctrl");
    Session *session = *state;
    session->server = x_server_start();
    start_window_manager(session);
    session->program = x_window_start("--size 1280x720");
    expect_width("wmctrl -ir $W -b add,fullscreen", 1920);
    expect_width("xdotool key Escape", 1280);
    expect_width("xdotool key F11", 1920);
    expect_width("wmctrl -ir $W -b remove,fullscreen", 1280);
    expect_width("xdotool key F11", 1920);
    expect_width("xdotool key F11", 1280);
}

/* Where the window has the hotspot, found from a twin of its lesson. */
static HanoiText spot_of(const Lesson *twin, ActionKind kind, const char *position, float across)
{
    Typeface *typeface = typeface_new(NULL);
    Frame frame = {typeface_measure(typeface)};
    draw_lesson(&frame, twin, 1280, 720);
    HanoiText words = {""};
    for (const Hotspot *spot = frame.hotspots; spot < frame.hotspots + frame.hotspot_count; spot++)
        if (spot->action.kind == kind &&
            (!position || hanoi_same_position(spot->action.position, position_of(position, 2))))
            words = hanoi_text("mousemove --window $W %.0f %.0f",
                               spot->box.x + across * spot->box.w, box_centre(spot->box).y);
    frame_free(&frame);
    typeface_free(typeface);
    assert_true(words.text[0] != '\0');
    return words;
}

static void carry(Lesson *twin, const char *from, const char *to, bool drags, const char *title)
{
    const HanoiText source = spot_of(twin, ACTION_GRAB, from, 0.5f);
    lesson_act(twin, (Action){ACTION_GRAB, .position = position_of(from, 2)});
    const HanoiText target =
        spot_of(twin, ACTION_DROP, to, drags ? 1.1f : 0.5f); /* near is enough */
    lesson_act(twin, (Action){ACTION_DROP, .position = position_of(to, 2)});
    rest(twin);
    shell("xdotool %s %s %s %s", source.text, drags ? "mousedown 1" : "click 1", target.text,
          drags ? "mouseup 1" : "click 1");
    x_expect_title(title);
}

static void the_mouse_plays_and_the_attempt_is_saved(void **state)
{
    begin(state, "us", "-n 2");
    Lesson *twin = lesson_with("-n 2");
    press(twin, "p");
    keys("p", "you 0");
    carry(twin, "1L", "3", true, "you 1");
    carry(twin, "1R", "3L", true, "you 1");
    carry(twin, "1R", "4", false, "you 2");
    carry(twin, "1", "2", true, "you 3");
    carry(twin, "3", "2R", false, "you 4");
    carry(twin, "4", "2L", true, "you 5, solved");
    shell("echo mine >hanoi-trees-001.txt");
    keys("ctrl+s p", "t 0/5, f 0/5");
    assert_string_equal(shell("cat hanoi-trees-001.txt; \"$H\" check hanoi-trees-002.txt").out,
                        "mine\nsolved in 5 moves, the fewest possible; the file chose its puzzle: "
                        "height 2, arity 2\n");
    lesson_free(twin);
}

static void a_drag_starts_play_and_the_attempt_outlasts_quitting(void **state)
{
    Session *session = begin(state, "us", "-n 4");
    Lesson *twin = lesson_with("-n 4");
    const HanoiText source = spot_of(twin, ACTION_GRAB, "1LRL", 0.5f);
    press(twin, "p");
    lesson_act(twin, (Action){ACTION_GRAB, .position = position_of("1LRL", 2)});
    shell("xdotool %s mousedown 1 %s mouseup 1", source.text,
          spot_of(twin, ACTION_DROP, "3", 0.5f).text);
    lesson_free(twin);
    x_expect_title("you 1");
    shell("xdotool key Right ctrl+q");
    assert_has_quit(session);
    session->program = x_window_start("-n 4");
    keys("p", "you 0");
    /* The store answers on a thread of its own, and until then R has nothing to bring back. */
    expect("xdotool key r sleep 0.2 getwindowname $W | grep -q 'you 2'");
}

static void the_mouse_scrubs_prunes_and_answers(void **state)
{
    begin(state, "us", "");
    Lesson *twin = lesson_with("");
    shell("xdotool %s mousedown 1", spot_of(twin, ACTION_SEEK, NULL, 0.5f).text);
    x_expect_title("t 11/21, f 11/19");
    shell("xdotool %s mouseup 1", spot_of(twin, ACTION_SEEK, NULL, 0.99f).text);
    x_expect_title("t 21/21, f 19/19");
    press(twin, "e");
    keys("e", "t 0/21, best 0/19");
    shell("xdotool %s click 1", spot_of(twin, ACTION_TOGGLE_NODE, "1L", 0.5f).text);
    x_expect_title("t 0/11, best 0/9");
    press(twin, "e q");
    keys("e q", "f 0/19");
    shell("xdotool %s click 1", spot_of(twin, ACTION_ANSWER, NULL, 0.5f).text);
    x_expect_title("f 1/19");
    lesson_free(twin);
}

/* Makes $N the window of the notes, and $W that of the slides, once both are managed. */
static void find_both_windows(void)
{
    expect("wmctrl -l | grep -q ': notes' && wmctrl -l | grep -q ': slide'");
    setenv("N", shell("wmctrl -l | awk '/: notes/ { printf $1 }'").out, 1);
    setenv("W", shell("wmctrl -l | awk '/: slide/ { printf $1 }'").out, 1);
}

/* In hundredths of the notes' width and height. */
static void point_in_notes(int x, int y, const char *then)
{
    assert_int_equal(shell("eval $(xdotool getwindowgeometry --shell $N); xdotool mousemove "
                           "--window $N $((WIDTH * %d / 100)) $((HEIGHT * %d / 100)) %s",
                           x, y, then)
                         .status,
                     0);
}

#define TALK "lecture " TEST_DATA "/lecture-format-1.md"

static void the_notes_come_and_go_and_the_lecture_stays(void **state)
{
    require_tool("openbox");
    require_tool("wmctrl");
    Session *session = *state;
    session->server = x_server_start();
    start_window_manager(session);
    session->program = shell_start("\"$H\" " TALK " --notes");
    find_both_windows();
    shell("xdotool windowactivate --sync $N");
    keys("Next", "slide 1/5, step 2/4");
    point_in_notes(30, 25, "click 1"); /* on the class's picture */
    x_expect_title("slide 1/5, step 3/4");
    shell("xdotool windowactivate --sync $W");
    keys("Prior", "slide 1/5, step 2/4");
    shell("wmctrl -ic $N");
    expect("! wmctrl -l | grep -q ': notes'");
    shell("xdotool windowactivate --sync $W");
    keys("Prior F2", "slide 1/5, step 1/4");
    find_both_windows();
    shell("wmctrl -ic $W");
    assert_has_quit(session);
}

/* SDL knows displays as outputs of RandR, and Xvfb has only one. */
static pid_t start_server_with_two_displays(void)
{
    require_tool("xrandr");
    require_tool("Xorg");
    shell("rm -f display; printf 'Section \"%%s\"\\n%%b\\nEndSection\\n' >dummy.conf "
          "ServerFlags 'Option \"AutoAddDevices\" \"no\"\\nOption \"AutoAddGPU\" \"no\"' "
          "Device 'Identifier \"dummy\"\\nDriver \"dummy\"\\nVideoRam 32768'");
    const pid_t server =
        shell_start("Xorg -displayfd 3 -config dummy.conf -logfile dummy.log "
                    "-noreset -nolisten tcp -novtswitch -sharevts 3>display 2>/dev/null");
    expect("test -s display");
    setenv("DISPLAY", shell("printf :$(cat display)").out, 1);
    setenv("SDL_VIDEODRIVER", "x11", 1);
    return server;
}

static void expect_slides_on(int display)
{
    expect(display == 0 ? "wmctrl -lG | grep -q ' 0  *0  *1024 768 .*: slide'"
                        : "wmctrl -lG | grep -q ' 1024  *0  *800  *600 .*: slide'");
    expect(hanoi_text("wmctrl -lG | awk '/: notes/ { exit ($3 >= 1024) == %d }'", display).text);
}

static void with_two_displays_each_window_has_its_own(void **state)
{
    require_tool("openbox");
    require_tool("wmctrl");
    Session *session = *state;
    session->server = start_server_with_two_displays();
    expect("xrandr --addmode DUMMY1 800x600 --output DUMMY0 --mode 1024x768 --primary && "
           "xrandr --output DUMMY1 --mode 800x600 --right-of DUMMY0 && "
           "xrandr | grep -q 'DUMMY1 connected'");
    start_window_manager(session);
    session->program = shell_start("\"$H\" " TALK " --notes");
    find_both_windows();
    expect_slides_on(1);
    point_in_notes(75, 96, "click 1"); /* on the button that swaps */
    expect_slides_on(0);
    assert_int_equal(shell("xrandr --output DUMMY1 --off").status, 0);
    keys("Next", "slide 1/5, step 2/4");
    shell("xrandr --output DUMMY1 --mode 800x600 --right-of DUMMY0; xdotool key ctrl+q");
    assert_has_quit(session);
    session->program = shell_start("\"$H\" " TALK " --notes --display 0");
    expect_slides_on(0);
}

static void change_displays(const char *options)
{
    assert_int_equal(shell("xrandr %s", options).status, 0);
}

static void start_with_one_display(Session *session)
{
    require_tool("openbox");
    require_tool("wmctrl");
    session->server = start_server_with_two_displays();
    expect("xrandr --addmode DUMMY1 800x600 --output DUMMY0 --mode 1024x768 --primary");
    start_window_manager(session);
    session->program = x_window_start(TALK " --size 700x500");
    keys("Next", "slide 1/5, step 2/4");
}

static void a_late_projector_is_followed_from_mirroring_to_extending_and_back(void **state)
{
    start_with_one_display(*state);
    change_displays("--output DUMMY1 --mode 800x600 --same-as DUMMY0");
    shell("xdotool key F2");
    find_both_windows();
    change_displays("--output DUMMY1 --right-of DUMMY0");
    expect_slides_on(1);
    change_displays("--output DUMMY1 --same-as DUMMY0");
    expect("! wmctrl -l | grep -q ': notes'");
    change_displays("--output DUMMY1 --right-of DUMMY0");
    find_both_windows();
    expect_slides_on(1);
    keys("Next", "slide 1/5, step 3/4");
}

static void full_screen_is_left_after_the_display_has_changed_its_size(void **state)
{
    start_with_one_display(*state);
    change_displays("--output DUMMY0 --mode 800x600");
    expect_width("xdotool key F11", 800);
    expect_width("xdotool key F11", 700);
    shell("xdotool key F2");
    find_both_windows();
    expect("eval $(xdotool getwindowgeometry --shell $N); [ $((X + WIDTH)) -le 800 ]");
}

static void on_one_display_the_notes_stand_beside_the_slides_or_where_they_were_left(void **state)
{
    start_with_one_display(*state);
    expect_width("xdotool key F2", 491);
    find_both_windows();
    expect(
        "wmctrl -lG | awk '/: slide/ { end = $3 + $5 } /: notes/ { x = $3 } END { exit x < end }'");
    shell("wmctrl -ir $N -e 0,30,40,600,400");
    expect("wmctrl -lG | grep ' 600  400 .*: notes' | cut -c11- | grep . >moved");
    expect_width("xdotool key F2", 700);
    shell("xdotool windowactivate --sync $W key F2");
    expect("wmctrl -lG | grep ': notes' | cut -c11- | cmp - moved");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_lesson_is_stepped_by_key, prepare, clear_up),
        cmocka_unit_test_setup_teardown(a_lecture_is_given_with_two_buttons, prepare, clear_up),
        cmocka_unit_test_setup_teardown(a_french_keyboard_works, prepare, clear_up),
        cmocka_unit_test_setup_teardown(a_german_keyboard_works, prepare, clear_up),
        cmocka_unit_test_setup_teardown(a_russian_keyboard_works, prepare, clear_up),
        cmocka_unit_test_setup_teardown(a_belgian_keyboard_works, prepare, clear_up),
        cmocka_unit_test_setup_teardown(the_keypad_the_wheel_and_the_side_buttons_step, prepare,
                                        clear_up),
        cmocka_unit_test_setup_teardown(control_and_plus_enlarge_the_text_and_keep_the_speed,
                                        prepare, clear_up),
        cmocka_unit_test_setup_teardown(full_screen_is_read_back_from_the_window_manager, prepare,
                                        clear_up),
        cmocka_unit_test_setup_teardown(the_mouse_plays_and_the_attempt_is_saved, prepare,
                                        clear_up),
        cmocka_unit_test_setup_teardown(a_drag_starts_play_and_the_attempt_outlasts_quitting,
                                        prepare, clear_up),
        cmocka_unit_test_setup_teardown(the_mouse_scrubs_prunes_and_answers, prepare, clear_up),
        cmocka_unit_test_setup_teardown(the_notes_come_and_go_and_the_lecture_stays, prepare,
                                        clear_up),
        cmocka_unit_test_setup_teardown(with_two_displays_each_window_has_its_own, prepare,
                                        clear_up),
        cmocka_unit_test_setup_teardown(
            a_late_projector_is_followed_from_mirroring_to_extending_and_back, prepare, clear_up),
        cmocka_unit_test_setup_teardown(full_screen_is_left_after_the_display_has_changed_its_size,
                                        prepare, clear_up),
        cmocka_unit_test_setup_teardown(
            on_one_display_the_notes_stand_beside_the_slides_or_where_they_were_left, prepare,
            clear_up),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
