#include "driver.h"

#include "apps/cli/common/setup.h"
#include "scene/scene_options.h"

#include <SDL.h>

Lesson *lesson_on(const Threads *threads, const char *arguments)
{
    HanoiText words = hanoi_text("%s", arguments);
    const char *list[32];
    int count = 0;
    for (char *c = words.text; *c; c++) {
        if (c == words.text || c[-1] == '\0')
            list[count++] = c;
        if (*c == ' ' || *c == '_')
            *c = *c == ' ' ? '\0' : ' ';
    }
    Options options;
    HanoiError error;
    Lesson *lesson = options_parse(&options, count, list, &error)
                         ? setup_lesson(&options, threads, &error)
                         : NULL;
    options_free(&options);
    if (!lesson)
        fail_msg("%s: %s", arguments, error.text);
    return lesson;
}

Lesson *lesson_with(const char *arguments)
{
    Lesson *lesson = lesson_on(system_threads(), arguments);
    settle(lesson);
    return lesson;
}

static int key_named(const char *name)
{
    static const char *const names[] = {"Right",    "Left", "Up",  "Down",      "PageUp",
                                        "PageDown", "Home", "End", "Backspace", "Enter",
                                        "Esc",      "F1",   "F5",  "F11",       "Tab"};
    if (strncmp(name, "Shift+", 6) == 0)
        return WITH_SHIFT | key_named(name + 6);
    if (strncmp(name, "Ctrl+", 5) == 0)
        return WITH_CTRL | key_named(name + 5);
    if (strcmp(name, "Space") == 0)
        return ' ';
    for (int i = 0; i < (int)HANOI_LENGTH(names); i++)
        if (strcmp(name, names[i]) == 0)
            return KEY_RIGHT + i;
    assert_int_equal(strlen(name), 1);
    return name[0];
}

static Request press_each(Lesson *lesson, const char *keys, bool waits)
{
    Request request = REQUEST_NONE;
    while (*keys) {
        const size_t length = strcspn(keys, " ");
        request = lesson_act(
            lesson,
            lesson_key(lesson, key_named(hanoi_text("%.*s", (int)length, keys).text), false));
        keys += length + (keys[length] == ' ');
        if (waits)
            settle(lesson);
    }
    return request;
}

Request press_at_once(Lesson *lesson, const char *keys)
{
    return press_each(lesson, keys, false);
}

Request press(Lesson *lesson, const char *keys)
{
    return press_each(lesson, keys, true);
}

void type_moves(Lesson *lesson, const char *moves)
{
    for (const char *c = moves; *c; c++) {
        if (*c == ',')
            press(lesson, "Enter");
        else if (c == moves || c[-1] != ',')
            lesson_act(lesson, (Action){ACTION_TYPE, .value = (uint64_t)*c});
    }
    press(lesson, "Enter");
}

void play_script(Lesson *lesson, const char *script)
{
    for (; *script; script += strspn(script, "] ")) {
        const bool is_moves = *script == '[';
        script += is_moves;
        const size_t length = strcspn(script, is_moves ? "]" : " ");
        const HanoiText part = hanoi_text("%.*s", (int)length, script);
        if (is_moves)
            type_moves(lesson, part.text);
        else
            press(lesson, part.text);
        rest(lesson);
        script += length;
    }
}

HanoiText credits_of(const Lesson *lesson)
{
    HanoiPlan *moves = lesson_own_moves(lesson);
    HanoiText letters = {""};
    for (uint64_t i = 0; i < moves->length; i++)
        hanoi_text_add(&letters, "%c", "?oh"[hanoi_credit_at(&moves->credits, i)]);
    hanoi_plan_free(moves);
    return letters;
}

HanoiText lesson_title(const Lesson *lesson)
{
    Description description;
    lesson_describe(lesson, &description);
    return description.title;
}

void draw_lesson(Frame *frame, const Lesson *lesson, float width, float height)
{
    Description shown;
    lesson_describe(lesson, &shown);
    view_draw(frame, &shown, width, height);
}

void drop_list(Lesson *lesson, const char *text)
{
    FILE *file = tmpfile();
    fputs(text, file);
    rewind(file);
    lesson_open_file(lesson, file, "folder/list.txt", (Proofreader){0});
}

static void add_hints(HanoiText *text, const Footer *footer)
{
    for (const KeyHint *hint = footer->hints; hint < footer->hints + footer->hint_count; hint++)
        hanoi_text_add(text, "[%s %s%s%s]", hint->first.key.text, hint->first.does,
                       hint->second.action ? " " : "", hint->second.key.text);
}

static void write_transcript(const Description *said, FILE *out)
{
    fprintf(out, "title: %s\n", said->title.text);
    for (int i = 0; i < said->board_count; i++) {
        const BoardDescription *board = &said->boards[i];
        fprintf(out, "heading %d: %s %s\nmove %d: %s\n", i, board->badge ? board->badge : "",
                board->heading.text, i, board->move.text);
        fprintf(out, "%s %d: %s\n", board->caption.alarming ? "alarm" : "caption", i,
                board->caption.text.text);
        fprintf(out, "%s %d: %s\n%s\n", board->result.is_beaten ? "beaten" : "result", i,
                board->result.headline.text, board->result.comparisons.text);
        for (const Wish *wish = board->wishes.items;
             wish < board->wishes.items + board->wishes.count; wish++)
            fprintf(out, "wish %d: %s\n", i, wish->text.text);
    }
    if (said->slide.is_on)
        fprintf(out, "slide: %s\n%s: %s\n", said->slide.heading,
                said->slide.is_question ? "asks" : "words", said->slide.words);
    for (int i = 0; i < said->slide.line_count; i++)
        fprintf(out, "line: %s\n", i < said->slide.lines_revealed ? said->slide.lines[i].text : "");
    fprintf(out, "question: %s\nscore: %s\n", said->quiz.question.text, said->quiz.score.text);
    for (const QuizOption *option = said->quiz.options;
         option < said->quiz.options + said->quiz.count; option++)
        fprintf(out, "option: %s %s\n", option->text.text, option->worth.text);
    HanoiText hints = {""};
    add_hints(&hints, &said->footer);
    fprintf(out, "status: %s\nmessage: %s\nhints: %s\n", said->footer.status.text,
            said->footer.message.text, hints.text);
}

const char *transcript(const Lesson *lesson)
{
    static char text[16384];
    Description said;
    lesson_describe(lesson, &said);
    FILE *out = fmemopen(text, sizeof text, "w");
    write_transcript(&said, out);
    fclose(out);
    return text;
}

void settle(Lesson *lesson)
{
    for (int tries = 0; lesson_is_waiting(lesson); tries++) {
        SDL_Delay(tries > 200);
        lesson_advance(lesson, 0);
    }
}

void rest(Lesson *lesson)
{
    for (settle(lesson); lesson_quiet_time(lesson) == 0; settle(lesson))
        lesson_advance(lesson, 0.1);
}

static void add_option(void *context, const char *name, const char *value)
{
    HanoiText *text = context;
    hanoi_text_add(text, "%s--%s%s", text->text[0] ? " " : "", name, value ? "=" : "");
    for (; value && *value; value++)
        hanoi_text_add(text, "%c", *value == ' ' ? '_' : *value);
}

HanoiText spelling_of(const Lesson *lesson)
{
    HanoiText text = {""};
    Scene scene = lesson_scene(lesson);
    scene_to_options(&scene, add_option, &text);
    scene_free(&scene);
    return text;
}
