/* Random events through the real window's code, on SDL's dummy driver. For a longer run:
 * MONKEY_EVENTS=100000 MONKEY_SEED=2 monkey_test, best in a build with sanitizers. */
#include "driver.h"
#include "shell.h"

#include "window.h"

typedef struct {
    Window window;
    uint64_t seed;
    SDL_Point mouse;
    const char *characters; /* its taste in keys for the moment */
} Monkey;

static int roll(Monkey *monkey, int bound)
{
    return random_below(&monkey->seed, bound);
}

static void send(Monkey *monkey, SDL_Event event)
{
    window_handle(&monkey->window, &event);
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
    static const SDL_Keycode named[] = {SDLK_RIGHT,  SDLK_RIGHT,  SDLK_RIGHT,  SDLK_RIGHT,
                                        SDLK_LEFT,   SDLK_LEFT,   SDLK_HOME,   SDLK_END,
                                        SDLK_RETURN, SDLK_RETURN, SDLK_ESCAPE, SDLK_BACKSPACE,
                                        SDLK_F11,    SDLK_F5,     SDLK_KP_PLUS};
    static const SDL_Keycode controls[] = {SDLK_s, SDLK_z, SDLK_z, SDLK_z, SDLK_x};
    SDL_Keysym key = {.sym = named[roll(monkey, HANOI_LENGTH(named))],
                      .mod = roll(monkey, 6) ? KMOD_NONE : KMOD_RSHIFT};
    if (roll(monkey, 100) == 0)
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
    const Frame *frame = &monkey->window.frame;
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
    SDL_SetWindowSize(monkey->window.display.window, size.x, size.y);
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
                                        "missing",
                                        ".",
                                        "hanoi-trees-001.txt",
                                        "hanoi-trees-001.png"};
    SDL_Event event = {SDL_DROPFILE};
    event.drop.file = SDL_strdup(names[roll(monkey, HANOI_LENGTH(names))]);
    SDL_PushEvent(&event); /* the window frees the name */
}

static void do_something(Monkey *monkey)
{
    /* With all keys equally likely, it would leave every mode before doing much there. */
    static const char *const tastes[] = {"abcdefghijklmnopqrstuvxz1234567890 +-[].?",
                                         "p1112234lllrrr iivar", "q1234 ", "coouukl]mtfgh", "e]"};
    if (!monkey->characters || roll(monkey, 60) == 0)
        monkey->characters = tastes[roll(monkey, HANOI_LENGTH(tastes))];
    const int choice = roll(monkey, 200);
    if (choice < 120)
        press_key(monkey);
    else if (choice < 194)
        use_mouse(monkey);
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
    const LaneRange shown = lesson_shown(lesson);
    for (int i = shown.first; i < shown.first + shown.count; i++) {
        const Playhead *head = &lesson->lanes[i].head;
        assert_legal_board(head->board);
        assert_true(head->done <= head->target && head->target <= head->plan->length);
        assert_true(hanoi_board_same(head->plan->start, lesson->puzzle.start));
        HanoiBoard *expected = hanoi_plan_board_at(head->plan, head->done);
        assert_identical_boards(head->board, expected);
        hanoi_board_free(expected);
    }
}

static unsigned modes_of(const Lesson *lesson)
{
    const bool modes[] = {lesson->playing,
                          lesson->hands_on.hand.dragging,
                          lesson->quiz.revealed,
                          lesson->look.code,
                          lesson->scene == SCENE_LIST,
                          lesson->page == PAGE_NUMBERS,
                          lesson->unedited.start != NULL,
                          lesson->puzzle.kind == HANOI_PUZZLE_BOARD};
    unsigned bits = 0;
    for (size_t i = 0; i < HANOI_LENGTH(modes); i++)
        bits |= (unsigned)modes[i] << i;
    return bits;
}

TEST(no_run_of_events_breaks_the_window)
{
    shell(
        "\"$H\" moves >good; printf '1LL 4\\n1 2\\n' >illegal; echo 1LX 4 >faulty; : >empty; "
        "printf '# tree: LL,LRR,R\\n1R 3\\n' >tree; printf '# board: 1:2 3:1 4:1\\n1 2\\n' >board; "
        "printf '# height: 2\\n# rule: ancestors\\n1L 3\\n' >ruled; printf '# arity: 8\\n# height: "
        "2\\n' >wide");
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_RENDER_DRIVER", "software", 1);
    Monkey monkey = {.seed = number_from_environment("MONKEY_SEED", 1)};
    Lesson *lesson = lesson_with("");
    assert_int_equal(window_open(&monkey.window, lesson, (DisplayOptions){800, 600}, NULL),
                     DISPLAY_OPEN);
    unsigned modes = 0;
    for (uint64_t left = number_from_environment("MONKEY_EVENTS", 8000); left > 0; left--) {
        do_something(&monkey);
        if (roll(&monkey, 3) == 0)
            lesson_advance(lesson, 0.001 * roll(&monkey, 250));
        if (roll(&monkey, 3) == 0)
            window_draw(&monkey.window);
        assert_boards_are_right(lesson);
        assert_false(monkey.window.quit);
        modes |= modes_of(lesson);
    }
    assert_int_equal(modes, 0xFF);
    lesson_free(lesson);
    window_close(&monkey.window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_run_of_events_breaks_the_window),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
