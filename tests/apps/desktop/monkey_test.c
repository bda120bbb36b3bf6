/* Random events through the real window's code, on SDL's dummy driver, with threads that are held
 * back at seeded moments. For a longer run: MONKEY_EVENTS=1000000 MONKEY_SEED=2 monkey_test, best
 * in a build with sanitizers. */
#include "keepsakes.h"
#include "pixels.h"
#include "support/shell.h"

#include "apps/desktop/window.h"
#include "game/rules.h"
#include "slides/lecture_reader.h"

typedef struct {
    Window window;
    HeldThreads threads;
    Keepsakes kept;
    uint64_t seed, draws;
    SDL_Point mouse;
    bool is_in_notes;       /* its mouse is on the lecturer's screen */
    int in_notes;           /* how many events it has sent there */
    const char *characters; /* its taste in keys for the moment */
} Monkey;

static int roll(Monkey *monkey, int bound)
{
    return random_below(&monkey->seed, bound);
}

static bool has_notes(const Monkey *monkey)
{
    return notes_are_open(&monkey->window.loop.notes_state);
}

static void send(Monkey *monkey, SDL_Event event)
{
    const Lesson *lesson = monkey->window.loop.lesson;
    const ActionKind held = monkey->window.loop.pointer.pressed.action.kind;
    const bool is_mouse = event.type >= SDL_MOUSEMOTION && event.type <= SDL_MOUSEWHEEL;
    if (is_mouse && monkey->is_in_notes && has_notes(monkey)) {
        event.motion.windowID = SDL_GetWindowID(monkey->window.notes.window);
        monkey->in_notes++;
    }
    window_handle(&monkey->window, &event);
    const ActionKind pressed = event.type == SDL_MOUSEBUTTONDOWN
                                   ? monkey->window.loop.pointer.pressed.action.kind
                                   : ACTION_NONE;
    const SDL_Keycode key = event.type == SDL_KEYDOWN ? event.key.keysym.sym : SDLK_UNKNOWN;
    if (pressed == ACTION_TOGGLE_NODE || pressed == ACTION_UNDO ||
        (key == SDLK_z && event.key.keysym.mod & KMOD_CTRL))
        keepsakes_note_tree(&monkey->kept, lesson);
    if (key == SDLK_RETURN || pressed == ACTION_DROP || pressed == ACTION_ENTER ||
        (event.type == SDL_MOUSEBUTTONUP && held == ACTION_GRAB))
        keepsakes_note_moves(&monkey->kept, lesson);
    keepsakes_assert_kept(&monkey->kept, lesson);
    monkey->window.quit &= pressed != ACTION_QUIT; /* it only asked */
}

static void type(Monkey *monkey, char c)
{
    const SDL_Keysym key = {SDL_GetScancodeFromKey(c), c,
                            roll(monkey, 10) ? KMOD_NONE : KMOD_LSHIFT};
    send(monkey, (SDL_Event){.key = {SDL_KEYDOWN, .repeat = roll(monkey, 30) == 0, .keysym = key}});
    send(monkey, (SDL_Event){.text = {SDL_TEXTINPUT, .text = {c}}});
}

static void press_key(Monkey *monkey)
{
    static const SDL_Keycode named[] = {SDLK_RIGHT,  SDLK_RIGHT,  SDLK_RIGHT,   SDLK_RIGHT,
                                        SDLK_LEFT,   SDLK_LEFT,   SDLK_HOME,    SDLK_END,
                                        SDLK_RETURN, SDLK_RETURN, SDLK_ESCAPE,  SDLK_BACKSPACE,
                                        SDLK_F11,    SDLK_F5,     SDLK_KP_PLUS, SDLK_TAB};
    static const SDL_Keycode controls[] = {SDLK_g, SDLK_s, SDLK_z,      SDLK_z, SDLK_z,
                                           SDLK_x, SDLK_x, SDLK_x,      SDLK_p, SDLK_y,
                                           SDLK_v, SDLK_b, SDLK_EQUALS, SDLK_0};
    SDL_Keysym key = {.sym = named[roll(monkey, HANOI_LENGTH(named))],
                      .mod = roll(monkey, 6) ? KMOD_NONE : KMOD_RSHIFT};
    /* Or it would spend half of its time in the lecture, where it can make nothing. */
    if (key.sym == SDLK_TAB && monkey->window.loop.lesson->mode != MODE_LECTURE && roll(monkey, 12))
        key.sym = SDLK_RIGHT;
    /* The lecturer's screen is slow to draw, so it is closed sooner than it is opened. */
    if (roll(monkey, has_notes(monkey) ? 15 : 150) == 0)
        key.sym = SDLK_F2;
    if (roll(monkey, 20) == 0)
        key =
            (SDL_Keysym){.sym = controls[roll(monkey, HANOI_LENGTH(controls))], .mod = KMOD_LCTRL};
    if (roll(monkey, 2))
        type(monkey, monkey->characters[roll(monkey, (int)strlen(monkey->characters))]);
    else
        send(monkey, (SDL_Event){.key = {SDL_KEYDOWN, .keysym = key}});
}

/* Mostly to something that answers to the mouse, or the deeper states would never be reached. */
static void move_mouse(Monkey *monkey)
{
    monkey->is_in_notes = has_notes(monkey) && roll(monkey, 2);
    const Frame *frame =
        monkey->is_in_notes ? &monkey->window.loop.notes_view.frame : &monkey->window.loop.frame;
    monkey->mouse = (SDL_Point){roll(monkey, 1400) - 100, roll(monkey, 1000) - 100};
    if (frame->hotspot_count > 0 && roll(monkey, 4)) {
        const Point centre =
            box_centre(frame->hotspots[roll(monkey, (int)frame->hotspot_count)].box);
        monkey->mouse = (SDL_Point){(int)centre.x, (int)centre.y};
    }
    send(monkey,
         (SDL_Event){.motion = {SDL_MOUSEMOTION, .x = monkey->mouse.x, .y = monkey->mouse.y}});
}

static void use_mouse(Monkey *monkey)
{
    if (roll(monkey, 4))
        move_mouse(monkey);
    send(monkey,
         (SDL_Event){.button = {roll(monkey, 5) < 3 ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP,
                                .button = SDL_BUTTON_LEFT, .x = monkey->mouse.x,
                                .y = monkey->mouse.y}});
    if (roll(monkey, 2))
        move_mouse(monkey);
}

static void resize(Monkey *monkey)
{
    static const SDL_Point sizes[] = {{1, 1},     {1, 700},    {900, 1},
                                      {161, 121}, {1200, 130}, {170, 800}};
    SDL_Point size = {300 + roll(monkey, 900), 200 + roll(monkey, 600)};
    if (roll(monkey, 4) == 0)
        size = sizes[roll(monkey, HANOI_LENGTH(sizes))];
    SDL_SetWindowSize(monkey->window.slides.window, size.x, size.y);
}

static void drop_file(Monkey *monkey)
{
    static const char *const names[] = {"good",
                                        "illegal",
                                        "faulty",
                                        "tree",
                                        "board",
                                        "ruled",
                                        "empty",
                                        "wide",
                                        "lecture",
                                        "long-plans.md",
                                        "mine",
                                        "towers.txt",
                                        "unproved.txt",
                                        "missing",
                                        ".",
                                        "hanoi-trees-001.txt",
                                        "hanoi-trees-001.png"};
    SDL_Event event = {SDL_DROPFILE};
    event.drop.file = SDL_strdup(names[roll(monkey, HANOI_LENGTH(names))]);
    SDL_PushEvent(&event); /* the window frees the name */
}

/* Saves a procedure of random statements, most of them wrong, and copies it to the clipboard. */
static void edit_procedure(Monkey *monkey)
{
    static const char *const arguments[] = {"a", "b", "c", "d", "aL", "aR", "bL", "cR"};
    HanoiText text = {"t(n, a,b,c,d): if n>0\n"};
    for (int lines = roll(monkey, 6); lines > 0; lines--) {
        const bool is_move = roll(monkey, 3) == 0;
        hanoi_text_add(&text, is_move ? "move(" : "t(n-1, ");
        for (int left = is_move ? 2 : 4; left > 0; left--)
            hanoi_text_add(&text, "%s%s", arguments[roll(monkey, HANOI_LENGTH(arguments))],
                           left > 1 ? "," : ")\n");
    }
    FILE *file = fopen("mine", "w");
    fputs(text.text, file);
    fclose(file);
    SDL_SetClipboardText(text.text);
}

static void do_something(Monkey *monkey)
{
    /* With all keys equally likely, it would leave every mode before doing much there. */
    static const char *const tastes[] = {"abcdefghijklmnopqrstuvwxyz1234567890 +-[].?",
                                         "p1112234lllrrr iivarw", "qc11223344 ",
                                         "coouukl]mtfghxyzw", "e]"};
    if (!monkey->characters || roll(monkey, 60) == 0)
        monkey->characters = tastes[roll(monkey, HANOI_LENGTH(tastes))];
    const int choice = roll(monkey, 200);
    if (choice < 120)
        press_key(monkey);
    else if (choice < 123)
        send(monkey, (SDL_Event){.wheel = {SDL_MOUSEWHEEL, .y = roll(monkey, 3) - 1}});
    else if (choice < 193)
        use_mouse(monkey);
    else if (choice < 194)
        edit_procedure(monkey);
    else if (choice < 196)
        resize(monkey);
    else if (choice < 198)
        drop_file(monkey);
    else
        send(monkey,
             (SDL_Event){.type = choice % 2 ? SDL_RENDER_DEVICE_RESET : SDL_RENDER_TARGETS_RESET});
    for (SDL_Event event; SDL_PollEvent(&event);)
        send(monkey, event);
}

static void assert_boards_are_right(const Lesson *lesson)
{
    const LaneRange shown = lesson->room.boards.visible;
    for (int i = shown.first; i < shown.first + shown.count; i++) {
        const Playhead *head = &lane_at(lesson, i)->head;
        assert_legal_board(head->board);
        assert_true(head->done <= head->target && head->target <= head->plan->length);
        assert_true(hanoi_board_same(head->plan->start, room_scene(&lesson->room)->puzzle.start));
        HanoiBoard *expected = hanoi_plan_board_at(head->plan, head->done);
        assert_identical_boards(head->board, expected);
        hanoi_board_free(expected);
    }
}

/* A hint must be a legal move on the board that it is drawn on. */
static unsigned check_description(const Lesson *lesson)
{
    Description said;
    lesson_describe(lesson, &said);
    const BoardDescription *board = said.boards;
    if (board->has_hint)
        assert_int_equal(hanoi_board_judge(board->nodes, board->hint, NULL), HANOI_LEGAL);
    const bool states[] = {lesson_is_playing(lesson),
                           board->hand.dragging,
                           board->has_hint,
                           said.quiz.count > 0 && !said.quiz.is_open,
                           said.look.code,
                           lane_at(lesson, board->lane)->role == ROLE_LIST,
                           said.page == PAGE_NUMBERS,
                           said.puzzle->kind == HANOI_PUZZLE_BOARD,
                           board->is_behind,
                           said.slide.is_on,
                           said.look.calls,
                           board->pointing.is_refused &&
                               lane_is_at_stop(lane_at(lesson, board->lane)),
                           board->code.pick.has_first,
                           said.look.verdict,
                           room_scene(&lesson->room)->loaded.exchange_count > 0};
    unsigned bits = 0;
    for (size_t i = 0; i < HANOI_LENGTH(states); i++)
        bits |= (unsigned)states[i] << i;
    return bits;
}

/* Only what has changed is painted. A pixel that this misses stays wrong for a while, so it is
 * enough to look now and then. */
static void draw(Monkey *monkey)
{
    Window *window = &monkey->window;
    window_draw(window);
    if (monkey->draws++ % number_from_environment("MONKEY_DRAWS_A_LOOK", 8) != 0)
        return;
    assert_as_if_painted_whole(&window->slides, window->loop.slides.frame);
    if (has_notes(monkey))
        assert_as_if_painted_whole(&window->notes, window->loop.notes.frame);
}

static bool has_been_everywhere(const Monkey *monkey, unsigned states)
{
    const Keepsakes *kept = &monkey->kept;
    return states == 0x7FFF && kept->tree.start && kept->moves && kept->reached > 0 &&
           monkey->in_notes > 0;
}

static uint64_t least_events(void)
{
    return number_from_environment("MONKEY_EVENTS", is_quick() ? 3000 : 12000);
}

TEST(no_run_of_events_breaks_the_window)
{
    shell(
        "\"$H\" moves >good; printf '1LL 4\\n1 2\\n' >illegal; echo 1LX 4 >faulty; : >empty; "
        "printf '# tree: LL,LRR,R\\n1R 3\\n' >tree; printf '# board: 1:2 3:1 4:1\\n1 2\\n' >board; "
        "printf '# height: 2\\n# rule: ancestors\\n1L 3\\n' >ruled; printf '# arity: 8\\n# height: "
        "2\\n' >wide");
    shell("cp '" TEST_DATA "/lecture-format-1.md' lecture; cp '" TEST_DATA
          "/procedures'/* '" TEST_DATA "/lectures/long-plans.md' .");
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_RENDER_DRIVER", "software", 1);
    Monkey monkey = {.seed = number_from_environment("MONKEY_SEED", 1)};
    held_threads_init(&monkey.threads);
    Lesson *lesson = lesson_on(&monkey.threads.threads, "");
    assert_int_equal(window_open(&monkey.window, lesson, (DisplayOptions){800, 600}, NULL),
                     DISPLAY_OPEN);
    unsigned modes = 0;
    const uint64_t least = least_events();
    /* Where it gets to depends on the threads' timing, so it goes on until it has been all over. */
    for (uint64_t done = 0; done < least || !has_been_everywhere(&monkey, modes); done++) {
        assert_true(done < least + 200000);
        if (roll(&monkey, 12) == 0)
            held_threads_hold(&monkey.threads,
                              roll(&monkey, 2) ? 0 : (unsigned)hanoi_random(&monkey.seed));
        if (roll(&monkey, 500) == 0)
            keepsakes_reach(&monkey.kept, lesson);
        do_something(&monkey);
        if (roll(&monkey, 3) == 0)
            window_advance(&monkey.window, 0.001 * roll(&monkey, 250));
        if (roll(&monkey, 3) == 0)
            draw(&monkey);
        assert_boards_are_right(lesson);
        assert_false(monkey.window.quit);
        keepsakes_assert_kept(&monkey.kept, lesson);
        modes |= check_description(lesson);
    }
    window_close(&monkey.window);
    lesson_free(lesson);
    keepsakes_free(&monkey.kept);
}

enum { MOST_SLIDES = 8, MOST_STEPS = 8 };

/* How many moves each of the slide's lanes has made. */
static uint64_t moves_made(const Lesson *lesson)
{
    const Boards *boards = &lesson->room.boards;
    return boards->lanes[0].head.done << 32 | boards->lanes[boards_main_lane(boards)].head.done;
}

TEST(a_slide_rests_on_the_same_board_after_any_presses)
{
    static const SDL_Keycode keys[] = {SDLK_RIGHT,    SDLK_RIGHT, SDLK_RIGHT,
                                       SDLK_PAGEDOWN, SDLK_LEFT,  SDLK_LEFT,
                                       SDLK_PAGEUP,   SDLK_HOME,  SDLK_END};
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    Monkey monkey = {.seed = number_from_environment("MONKEY_SEED", 1)};
    held_threads_init(&monkey.threads);
    Lesson *lesson = lesson_on(&monkey.threads.threads, "");
    assert_int_equal(window_open(&monkey.window, lesson, (DisplayOptions){800, 600}, NULL),
                     DISPLAY_OPEN);
    FILE *file = fopen(TEST_DATA "/lectures/long-plans.md", "rb");
    lesson_give_lecture(lesson, lecture_read(file, (Opener){0}, NULL));
    fclose(file);
    const Bookmark *at = &lesson->room.bookmark;
    uint64_t expected[MOST_SLIDES][MOST_STEPS];
    for (; !lesson->room.notice.text[0]; press(lesson, "Right")) {
        rest(lesson);
        expected[at->slide][at->step] = moves_made(lesson);
    }
    for (uint64_t left = least_events() / 30; left > 0; left--) {
        if (roll(&monkey, 3) == 0)
            held_threads_hold(&monkey.threads, (unsigned)hanoi_random(&monkey.seed));
        send(&monkey, (SDL_Event){.key = {SDL_KEYDOWN,
                                          .keysym.sym = keys[roll(&monkey, HANOI_LENGTH(keys))]}});
        if (roll(&monkey, 2))
            window_advance(&monkey.window, 0.001 * roll(&monkey, 250));
        assert_boards_are_right(lesson);
        if (roll(&monkey, 6) == 0) {
            held_threads_hold(&monkey.threads, 0);
            rest(lesson);
            assert_int_equal(moves_made(lesson), expected[at->slide][at->step]);
        }
    }
    held_threads_hold(&monkey.threads, 0);
    window_close(&monkey.window);
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_run_of_events_breaks_the_window),
        cmocka_unit_test(a_slide_rests_on_the_same_board_after_any_presses),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
