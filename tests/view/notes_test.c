/* The lecturer's screen, and the pointer on a slide. */
#include "support/screen.h"

#include "base/arithmetic.h"
#include "lesson/notes.h"
#include "slides/lecture_reader.h"
#include "view/notes_view.h"
#include "view/pointer.h"

typedef struct {
    Screen projector;
    Lesson *lesson;
    Notes notes;
    NotesDescription said;
    NotesView view;
    Point size;
} Desk;

static void draw(Desk *desk)
{
    settle(desk->lesson);
    notes_describe(&desk->notes, desk->lesson, 9 * 60 + 5, &desk->said);
    settle(desk->notes.ahead);
    notes_describe(&desk->notes, desk->lesson, 9 * 60 + 5, &desk->said);
    draw_lesson(&desk->projector.frame, desk->lesson, 1920, 1080);
    notes_view_draw(&desk->view, &desk->said, &desk->projector.frame, desk->size);
}

static int open_desk(void **state)
{
    Desk *desk = *state = hanoi_allocate(1, sizeof *desk);
    desk->projector = screen_open();
    desk->lesson = lesson_with("-n 2");
    desk->view.frame.measure = desk->projector.frame.measure;
    desk->size = (Point){1366, 768};
    return !notes_open(&desk->notes, desk->lesson, system_threads());
}

static int close_desk(void **state)
{
    Desk *desk = *state;
    notes_close(&desk->notes);
    notes_view_free(&desk->view);
    lesson_free(desk->lesson);
    screen_close(&desk->projector);
    free(desk);
    return 0;
}

/* Three slides. The notes of the first are the words w1, w2 and so on. */
static void give_lecture(Desk *desk, int words)
{
    FILE *file = tmpfile();
    fputs("<!-- hanoi-trees lecture format: 1 -->\n# Talk\n\n## Part\n\n### First\n\n"
          "`hanoi-trees -s f -n 2`\n\n1. `step` Aside.\n2. `play`\n\n>",
          file);
    for (int word = 1; word <= words; word++)
        fprintf(file, " w%d%s", word, word % 50 || word == words ? "" : "\n>\n>");
    fputs("\n\n### Second\n\n`hanoi-trees -n 2`\n\n> Ask them.\n\n### Third\n\n1. End.\n", file);
    rewind(file);
    Lecture *lecture = lecture_read(file, (Opener){0}, NULL);
    fclose(file);
    assert_non_null(lecture);
    lesson_give_lecture(desk->lesson, lecture);
    draw(desk);
}

static const Shape *find(const Desk *desk, const char *words)
{
    return screen_find(&(Screen){.frame = desk->view.frame}, words);
}

static Request act(Desk *desk, Action action)
{
    const Request request = lesson_act(desk->lesson, notes_act(&desk->notes, action));
    draw(desk);
    return request;
}

static Request drag(Desk *desk, Point from, Point to)
{
    Pointer pointer;
    const Request request = act(desk, pointer_press(&pointer, &desk->view.frame, from));
    act(desk, pointer_move(&pointer, &desk->view.frame, to));
    act(desk, pointer_release(&pointer, &desk->view.frame, to));
    return request;
}

static Request click(Desk *desk, Box box)
{
    return drag(desk, box_centre(box), box_centre(box));
}

/* All that can be seen of a frame, as one number. */
static uint64_t digest_of(const Frame *frame)
{
    uint64_t digest = frame->background.r;
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++) {
        const HanoiText seen = hanoi_text(
            "%d %d %.1f %.1f %.1f %s", shape->kind, shape->colour.g, shape->box.x, shape->box.y,
            shape->box.w, shape->kind == SHAPE_TEXT ? frame_text_of(frame, shape) : "");
        for (const char *c = seen.text; *c; c++)
            digest = 31 * digest + (unsigned char)*c;
    }
    return digest;
}

static void assert_key_brings_next(Desk *desk, const char *key)
{
    view_draw(&desk->projector.frame, &desk->said.next, 1920, 1080);
    const uint64_t foretold = digest_of(&desk->projector.frame);
    press(desk->lesson, key);
    rest(desk->lesson);
    draw(desk);
    if (digest_of(&desk->projector.frame) != foretold)
        fail_msg("%s was foretold wrongly", lesson_title(desk->lesson).text);
}

static void the_next_picture_is_what_the_next_press_brings(void **state)
{
    Desk *desk = *state;
    press(desk->lesson, "d");
    draw(desk);
    assert_non_null(find(desk, "Tab begins the lecture with"));
    assert_key_brings_next(desk, "Tab");
    int steps = 0;
    for (; desk->said.has_next; steps++)
        assert_key_brings_next(desk, "Right");
    assert_true(steps > 100);
    assert_non_null(find(desk, "This is the end of the lecture."));
}

static void it_follows_free_use_the_theme_and_another_lecture(void **state)
{
    Desk *desk = *state;
    press(desk->lesson, "Tab");
    draw(desk);
    give_lecture(desk, 2);
    assert_string_equal(desk->said.next_words, "Aside.");
    assert_non_null(find(desk, "w1 w2"));
    press(desk->lesson, "Right Tab 4 d");
    draw(desk);
    assert_non_null(find(desk, "Tab returns to"));
    assert_non_null(find(desk, "free use"));
    assert_key_brings_next(desk, "Tab");
    assert_non_null(find(desk, "slide 1 of 3  ·  step 2 of 3"));
    press(desk->lesson, "Right");
    draw(desk);
    assert_non_null(find(desk, "Next slide"));
    assert_key_brings_next(desk, "Right");
    assert_non_null(find(desk, "Ask them."));
}

/* The pictures are tested where they are full size, and the next words may be an excerpt. So these
 * three count as nodes, which nothing else may touch. */
static void check_own_parts(Desk *desk)
{
    const NotesLayout *layout = &desk->view.layout;
    const Box parts[] = {layout->now, layout->next, layout->next_words};
    Screen own = {.frame = desk->view.frame, .smallest_text = layout->unit};
    own.frame.shape_count = 0;
    for (size_t i = 0; i < desk->view.frame.shape_count; i++) {
        const Point centre = box_centre(own.frame.shapes[i].box);
        if (!box_holds(parts[0], centre) && !box_holds(parts[1], centre) &&
            !box_holds(parts[2], centre))
            own.frame.shapes[own.frame.shape_count++] = own.frame.shapes[i];
    }
    for (size_t i = 0; i < HANOI_LENGTH(parts); i++)
        own.frame.shapes[own.frame.shape_count++] = (Shape){SHAPE_NODE, .box = parts[i]};
    own.where = lesson_title(desk->lesson);
    screen_check(&own, false);
    assert_int_equal(own.faults, 0);
}

static const Point sizes[] = {{800, 600}, {1024, 768}, {1366, 768}, {1920, 1080}, {900, 1400}};

static void nothing_overlaps_or_is_cut_at_any_step(void **state)
{
    Desk *desk = *state;
    desk->notes.can_swap = true;
    desk->notes.spent = 10 * 3600;
    press(desk->lesson, "Tab b");
    for (size_t step = 0; step == 0 || desk->said.has_next; step++) {
        assert_true(step < 1000);
        desk->size = sizes[step % HANOI_LENGTH(sizes)];
        draw(desk);
        check_own_parts(desk);
        press(desk->lesson, "Right");
    }
}

/* Reads on from the word with that number, and returns the number that is due next. */
static long read_page(const Desk *desk, long due)
{
    const Frame *frame = &desk->view.frame;
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++)
        if (shape->kind == SHAPE_TEXT && box_holds(desk->view.layout.panel, box_centre(shape->box)))
            for (const char *word = frame_text_of(frame, shape); (word = strchr(word, 'w'));)
                assert_int_equal(strtol(++word, NULL, 10), due++);
    return due;
}

static void the_longest_notes_can_be_read_whole(void **state)
{
    enum { WORDS = 1450 }; /* nearly 8,000 bytes */
    Desk *desk = *state;
    for (size_t i = 0; i < HANOI_LENGTH(sizes); i++) {
        desk->size = sizes[i];
        give_lecture(desk, WORDS);
        act(desk, (Action){ACTION_NOTES_PAGE, .value = 0});
        long due = read_page(desk, 1);
        while (find(desk, "↓")) {
            click(desk, find(desk, "↓")->box);
            due = read_page(desk, due);
        }
        assert_int_equal(due, WORDS + 1);
        check_own_parts(desk);
    }
    const int last = desk->view.layout.page;
    const Point middle = box_centre(desk->view.layout.panel);
    notes_view_point(&desk->view, &middle);
    act(desk, notes_view_wheel(&desk->view, true));
    act(desk, notes_view_wheel(&desk->view, false));
    assert_int_equal(desk->view.layout.page, last - 1);
    assert_title(desk->lesson, "slide 1/3, step 1/3");
    act(desk, (Action){ACTION_LEAP});
    act(desk, notes_view_wheel(&desk->view, false)); /* short notes, so it steps */
    assert_true(read_page(desk, 1) > 1);
}

static void short_notes_are_larger_than_long_ones(void **state)
{
    Desk *desk = *state;
    give_lecture(desk, 2);
    assert_true((float)find(desk, "w1 w2")->text.size > desk->size.y / 22);
    give_lecture(desk, 110);
    assert_int_equal(read_page(desk, 1), 111);
}

static void b_blanks_the_projector_alone(void **state)
{
    Desk *desk = *state;
    give_lecture(desk, 2);
    const size_t shapes = desk->view.frame.shape_count;
    click(desk, find(desk, "blank")->box);
    assert_int_equal(desk->projector.frame.shape_count, 0);
    assert_int_equal(desk->view.frame.shape_count, shapes);
    assert_contains(desk->said.heading, "blank");
    assert_int_equal(click(desk, find(desk, "close")->box), REQUEST_TOGGLE_NOTES);
    click(desk, find(desk, "restart clock")->box);
    assert_int_equal(desk->projector.frame.shape_count, 0);
    click(desk, desk->view.layout.now);
    assert_true(desk->projector.frame.shape_count > 0);
    assert_title(desk->lesson, "slide 1/3, step 1/3");
}

static void the_pointer_is_a_laser_dot_over_the_picture_only(void **state)
{
    Desk *desk = *state;
    give_lecture(desk, 2);
    Frame *frame = &desk->projector.frame;
    const size_t shapes = frame->shape_count;
    const Box now = desk->view.layout.now;
    assert_false(notes_view_point(&desk->view, &(Point){now.x + now.w + 5, now.y}));
    notes_view_add_laser(&desk->view, frame);
    assert_int_equal(frame->shape_count, shapes);
    assert_true(notes_view_point(&desk->view, &(Point){now.x + now.w / 4, now.y + now.h / 2}));
    notes_view_add_laser(&desk->view, frame);
    const Point dot = box_centre(frame->shapes[frame->shape_count - 1].box);
    assert_true(point_distance(dot, (Point){480, 540}) < 1);
    assert_true(notes_view_point(&desk->view, NULL));
}

static Point spot_of(const Desk *desk, ActionKind kind, const char *position)
{
    const Frame *frame = &desk->view.frame;
    for (const Hotspot *spot = frame->hotspots; spot < frame->hotspots + frame->hotspot_count;
         spot++)
        if (spot->action.kind == kind &&
            hanoi_same_position(spot->action.position, position_of(position, 2)))
            return box_centre(spot->box);
    fail_msg("there is no spot at %s", position);
    return (Point){0};
}

static void a_node_is_dragged_through_the_small_picture(void **state)
{
    Desk *desk = *state;
    press(desk->lesson, "p");
    draw(desk);
    const Frame *frame = &desk->view.frame;
    Pointer pointer;
    act(desk, pointer_press(&pointer, frame, spot_of(desk, ACTION_GRAB, "1L")));
    act(desk, pointer_move(&pointer, frame, box_centre(desk->view.layout.now)));
    const Hand hand = desk->said.now.boards[0].hand;
    assert_true(hand.dragging && fabsf(hand.x - 0.5f) < 0.001f && fabsf(hand.y - 0.5f) < 0.001f);
    act(desk, pointer_release(&pointer, frame, spot_of(desk, ACTION_DROP, "4")));
    assert_says(desk->lesson, "1L → 4");
}

static void a_click_goes_on_and_a_swipe_goes_either_way(void **state)
{
    Desk *desk = *state;
    draw(desk);
    const Box now = desk->view.layout.now;
    const Point left = {now.x + 0.3f * now.w, now.y + 5};
    const Point right = {now.x + 0.6f * now.w, now.y + 25};
    drag(desk, left, left);
    drag(desk, right, left);
    assert_title(desk->lesson, "t 0/5, f 0/5");
    give_lecture(desk, 2);
    screen_click_at(&desk->projector, desk->lesson, (Point){900, 300});
    drag(desk, left, (Point){left.x + 8, left.y}); /* a shaky click */
    drag(desk, right, left);
    assert_title(desk->lesson, "slide 2/3, step 1/1");
    drag(desk, left, right);
    drag(desk, left, box_centre((Box){left.x, now.y, 0, now.h})); /* downwards */
    click(desk, desk->view.layout.panel);
    assert_title(desk->lesson, "slide 1/3, step 3/3");
    const Point hint = box_centre(screen_find(&desk->projector, "chapters")->box);
    const float scale = now.w / desk->projector.frame.width;
    click(desk, (Box){now.x + scale * hint.x, now.y + scale * hint.y});
    assert_int_equal(desk->said.now.page, PAGE_CHAPTERS);
    drag(desk, left, left);
    assert_title(desk->lesson, "slide 1/3, step 3/3");
    click(desk, desk->view.layout.next);
    assert_title(desk->lesson, "slide 2/3, step 1/1");
}

static void the_click_that_brings_the_focus_makes_no_step_and_says_so(void **state)
{
    Desk *desk = *state;
    give_lecture(desk, 2);
    notes_focus(&desk->notes);
    click(desk, desk->view.layout.now);
    assert_title(desk->lesson, "slide 1/3, step 1/3");
    assert_non_null(find(desk, "That click only chose this window"));
    check_own_parts(desk);
    draw(desk);
    click(desk, desk->view.layout.now);
    notes_focus(&desk->notes);
    notes_advance(&desk->notes, desk->lesson, 1);
    click(desk, desk->view.layout.now);
    notes_focus(&desk->notes);
    click(desk, find(desk, "go on")->box);
    assert_title(desk->lesson, "slide 2/3, step 1/1");
}

static void a_tall_window_has_large_pictures(void **state)
{
    Desk *desk = *state;
    desk->size = (Point){900, 1400};
    give_lecture(desk, 2);
    assert_true(desk->view.layout.now.w > 850 && desk->view.layout.next.w > 450);
    assert_true(desk->view.layout.panel.h > 350);
}

static void the_clock_can_be_paused(void **state)
{
    Desk *desk = *state;
    notes_advance(&desk->notes, desk->lesson, 61);
    draw(desk);
    click(desk, find(desk, "pause")->box);
    assert_true(notes_advance(&desk->notes, desk->lesson, 100)); /* for the time of day */
    click(desk, find(desk, "resume")->box);
    notes_advance(&desk->notes, desk->lesson, 2);
    draw(desk);
    assert_non_null(find(desk, "1:03"));
}

static void the_clock_runs_from_the_start_of_the_lecture(void **state)
{
    Desk *desk = *state;
    Notes closed = {0};
    notes_advance(&closed, desk->lesson, 100);
    assert_true(notes_quiet_time(&closed, -1) < 0);
    give_lecture(desk, 2);
    notes_advance(&closed, desk->lesson, 402);
    assert_true(closed.spent == 402);
    assert_true(notes_advance(&desk->notes, desk->lesson, 3725));
    assert_false(notes_advance(&desk->notes, desk->lesson, 0.25)); /* within the same second */
    assert_true(notes_quiet_time(&desk->notes, -1) == 0.75);
    draw(desk);
    assert_true(find(desk, "1:02:05") && find(desk, "9:05"));
    click(desk, find(desk, "restart clock")->box);
    assert_non_null(find(desk, "0:00"));
}

static void a_window_of_any_size_can_be_drawn_and_clicked(void **state)
{
    static const Point odd[] = {{1, 1}, {1, 700}, {900, 1}, {161, 121}, {4000, 130}, {170, 3000}};
    Desk *desk = *state;
    for (size_t i = 0; i < HANOI_LENGTH(odd); i++) {
        desk->size = odd[i];
        give_lecture(desk, 300);
        click(desk, desk->view.layout.now);
        assert_title(desk->lesson, "slide 1/3, step 2/3");
    }
}

#define AT_DESK(test) cmocka_unit_test_setup_teardown(test, open_desk, close_desk)

int main(void)
{
    const struct CMUnitTest tests[] = {
        AT_DESK(the_next_picture_is_what_the_next_press_brings),
        AT_DESK(it_follows_free_use_the_theme_and_another_lecture),
        AT_DESK(nothing_overlaps_or_is_cut_at_any_step),
        AT_DESK(the_longest_notes_can_be_read_whole),
        AT_DESK(short_notes_are_larger_than_long_ones),
        AT_DESK(b_blanks_the_projector_alone),
        AT_DESK(the_pointer_is_a_laser_dot_over_the_picture_only),
        AT_DESK(a_node_is_dragged_through_the_small_picture),
        AT_DESK(a_click_goes_on_and_a_swipe_goes_either_way),
        AT_DESK(the_click_that_brings_the_focus_makes_no_step_and_says_so),
        AT_DESK(a_tall_window_has_large_pictures),
        AT_DESK(the_clock_can_be_paused),
        AT_DESK(the_clock_runs_from_the_start_of_the_lecture),
        AT_DESK(a_window_of_any_size_can_be_drawn_and_clicked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
