#include "blocks.h"

#include "base/allocation.h"
#include "base/plain.h"
#include "base/styled.h"
#include "html.h"
#include "source.h"

#include <stdlib.h>
#include <string.h>

static const char program[] = "hanoi-trees";

typedef struct {
    Blocks blocks;
    size_t capacity;
    size_t text_length, text_capacity; /* of the last block */
    BlockKind heading;                 /* the last one */
    Warnings *warnings;
    const char *at;        /* the beginning of the next line */
    const char *end;       /* of the text */
    int line;              /* the next line's number */
    char *visible;         /* the line before it, without what is hidden */
    const char *fence_end; /* of a fence that was passed over */
    bool is_open;          /* the last block may go on */
    int margin;            /* of the text of the step that the line may belong to, or 0 */
    int rows;              /* of the table so far, with its rule */
    bool is_in_notes, is_lenient;
} Scanner;

static const char *past_blanks(const char *text)
{
    return text + strspn(text, " \r");
}

static bool is_at_end(const char *text)
{
    return *past_blanks(text) == '\n' || *past_blanks(text) == '\0';
}

static bool is_one_line(const char *text, const char *end)
{
    return !memchr(text, '\n', (size_t)(end - text));
}

static const char *next_line(const char *text)
{
    text += strcspn(text, "\n");
    return text + (*text == '\n');
}

static bool line_has(const char *line, const char *part)
{
    for (; *line && *line != '\n'; line++)
        if (strncmp(line, part, strlen(part)) == 0)
            return true;
    return false;
}

/* How often the sign is on a line that has nothing else but spaces. */
static int count_alone(const char *line, char sign)
{
    int count = 0;
    for (; *line == sign || *line == ' '; line++)
        count += *line == sign;
    return is_at_end(line) ? count : 0;
}

static void go_to(Scanner *scanner, const char *text)
{
    for (; scanner->at < text; scanner->at++)
        scanner->line += *scanner->at == '\n';
}

/* Adds to the text of the last block. */
static void extend(Scanner *scanner, const char *more, size_t length)
{
    char **text = &scanner->blocks.items[scanner->blocks.count - 1].text;
    *text = hanoi_reserve(*text, &scanner->text_capacity, scanner->text_length + length + 1, 1);
    memcpy(*text + scanner->text_length, more, length);
    (*text)[scanner->text_length += length] = '\0';
}

static void add(Scanner *scanner, Block block, const char *text, size_t length)
{
    Blocks *blocks = &scanner->blocks;
    if (scanner->is_in_notes && block.kind > BLOCK_SLIDE)
        block.kind = BLOCK_NOTE;
    scanner->is_in_notes &= block.kind == BLOCK_NOTE;
    block.is_lenient |= scanner->is_lenient || scanner->is_in_notes;
    scanner->is_lenient = false;
    scanner->heading = block.kind <= BLOCK_SLIDE ? block.kind : scanner->heading;
    blocks->items =
        hanoi_reserve(blocks->items, &scanner->capacity, blocks->count + 1, sizeof block);
    blocks->items[blocks->count++] = block;
    scanner->text_length = scanner->text_capacity = 0;
    extend(scanner, text, length);
}

/* A comment in mid-line that is not closed before the next one is plain text. One that begins a
 * line hides all the rest, unless that would leave no slide. */
static const char *past_comment(Scanner *scanner, bool begins_line)
{
    const char *end = html_find_end(scanner->at + 2, "<!--", "-->");
    const char *next = strstr(scanner->at + 2, "<!--");
    if (!end || (next && next < end))
        warnings_add(scanner->warnings, scanner->line,
                     end ? "the comment lacks its closing --> before the next one"
                         : "the comment lacks its closing -->");
    if (end && (begins_line || !next || next > end || is_one_line(scanner->at, end)))
        return end + strlen("-->");
    for (size_t i = 0; begins_line && i < scanner->blocks.count; i++)
        if (scanner->blocks.items[i].kind == BLOCK_SLIDE)
            return scanner->end - 1;
    return begins_line ? next_line(scanner->at) - 1 : NULL;
}

/* Writes what stands for the hidden text up to `end`, and returns where that ends. */
static char *leave_out(Scanner *scanner, const char *end, char *out)
{
    *out = '\0';
    if (!is_at_end(scanner->visible) && (strchr("*_~", out[-1]) || strchr("*_~", *end)))
        out += hanoi_utf8_put(out, HTML_INVISIBLE); /* or the marks would read otherwise */
    for (const char *at = scanner->at; at < end; at++) {
        /* What is left may have relied on a heading, a scene or a cue that is hidden. */
        scanner->is_lenient |= *at == '`' || *at == '#' || html_begins(at, program);
        if (*at == '\n')
            *out++ = '\r';
    }
    return out;
}

/* Copies the next line to `visible`. Where something hidden runs on, so does the line. */
static void take_line(Scanner *scanner)
{
    char *out = scanner->visible;
    const char *const first = past_blanks(scanner->at);
    for (const char *at; *(at = scanner->at) != '\n';) {
        const bool is_comment = strncmp(at, "<!--", 4) == 0;
        const char *end = is_comment ? past_comment(scanner, at == first) : html_past_hidden(at);
        if (end && !is_comment)
            warnings_add(scanner->warnings, scanner->line,
                         "a preview hides or folds this HTML, so it is left out");
        if (end) {
            out = leave_out(scanner, end, out);
            scanner->is_lenient |= at == first && !is_at_end(end);
        } else {
            const char *code = *at == '`' ? spans_past_code(at) : NULL;
            const size_t plain = *at == '`' ? strspn(at, "`") : 1U + (*at == '\\' && at[1] != '\n');
            end = code && is_one_line(at, code) ? code : at + plain;
            out = (char *)memcpy(out, at, (size_t)(end - at)) + (end - at);
        }
        go_to(scanner, end);
    }
    *out = '\0';
    go_to(scanner, scanner->at + 1);
}

/* Tells a scene, "hanoi-trees -s f", from a sentence that begins with the program's name. Gives
 * its options, or NULL. */
static const char *past_program(const char *line)
{
    const size_t ticks = strspn(line, "`");
    if (strncmp(line + ticks, program, strlen(program)) != 0)
        return NULL;
    const char *options = line + ticks + strlen(program);
    const bool has_option = hanoi_next_plain(&(const char *){past_blanks(options)}) == '-';
    return !hanoi_is_letter(*options) && (ticks > 0 || has_option || is_at_end(options)) ? options
                                                                                         : NULL;
}

/* A fence around a scene, or around the whole lecture, is passed over. So is a stray one: it is
 * never closed, or it names no language and runs far, over the heading of a slide. */
static bool read_fence(Scanner *scanner)
{
    enum { FAR = 60 }; /* bytes */
    const char *fence = past_blanks(scanner->at);
    const size_t length = strspn(fence, *fence == '~' ? "~" : "`");
    if (length < 3 || (*fence == '`' && line_has(fence + length, "`")))
        return false;
    const char *const first = next_line(fence);
    const char *last = first;
    bool is_code = scanner->at != scanner->fence_end;
    bool has_slide = false;
    for (int others = 0; *last && (size_t)count_alone(last, *fence) < length;
         last = others > 2 * MOST_INSIDE ? scanner->end : next_line(last)) {
        others += strspn(past_blanks(last), "`~") >= 3;
        is_code &= !past_program(past_blanks(last)) && !line_has(last, FORMAT_KEY);
        has_slide |= strspn(past_blanks(last), "#") == 3;
    }
    const bool is_stray = !*last || (has_slide && is_at_end(fence + length) && last - first > FAR);
    if (is_code && !is_stray)
        add(scanner, (Block){BLOCK_CODE, scanner->line, .style = HANOI_CODE, .is_lenient = true},
            first, (size_t)(last - first));
    else if (is_code)
        warnings_add(scanner->warnings, scanner->line, "this fence lacks its end, and is ignored");
    else if (scanner->at != scanner->fence_end)
        scanner->fence_end = last;
    go_to(scanner, is_code && !is_stray ? next_line(last) : first);
    scanner->is_open = false;
    return true;
}

/* "[label]: address", which is also how some write comments. */
static bool read_definition(Scanner *scanner)
{
    const char *label = past_blanks(scanner->at);
    const char *colon = *label == '[' ? label + 2 + strcspn(label + 1, "[]\n") : label;
    if (colon < label + 3 || colon[-1] != ']' || *colon != ':')
        return false;
    const bool is_footnote = label[1] == '^';
    const char *end = is_footnote ? next_line(colon) - 1 : spans_past_address(colon + 1);
    const char *address = colon + 1 + strspn(colon + 1, " \n");
    if (end && !is_at_end(end) && next_line(address) < end) /* the next line was no title */
        end = address + strcspn(address, " \n");
    if (!is_footnote && (!end || !is_at_end(end) || address > past_blanks(next_line(colon)) ||
                         (scanner->is_open && *address != '#' && *address != '<')))
        return false;
    LinkLabels *labels = &scanner->blocks.labels;
    labels->items =
        hanoi_reserve(labels->items, &labels->capacity, labels->count + 1, sizeof label);
    labels->items[labels->count++] = label;
    if (is_footnote) {
        warnings_add(scanner->warnings, scanner->line, "a footnote is not shown, but is a note");
        add(scanner, (Block){BLOCK_NOTE, scanner->line, .is_lenient = true}, colon + 1,
            (size_t)(end - colon - 1));
    }
    scanner->is_open = is_footnote;
    go_to(scanner, next_line(end));
    return true;
}

/* The settings of other tools, between two lines of --- before all else. */
static bool read_front_matter(Scanner *scanner)
{
    const char *line = next_line(scanner->at);
    if (scanner->blocks.count > 0 || count_alone(scanner->at, '-') != 3)
        return false;
    bool has_key = false;
    for (; *line && count_alone(line, '-') != 3 && count_alone(line, '.') != 3;
         line = next_line(line)) {
        if (strncmp(line, "### ", 4) == 0)
            return false;
        has_key |= hanoi_is_letter(*line) && line[strcspn(line, ": \n")] == ':';
    }
    if (has_key && *line)
        go_to(scanner, next_line(line));
    return has_key && *line;
}

/* What follows a list's bullet or number, or NULL. */
static const char *past_bullet(const char *text)
{
    const size_t digits = strspn(text, "0123456789");
    const char *after = text + digits;
    const uint32_t mark = hanoi_next_plain(&after);
    const bool is_mark =
        digits > 0 ? mark == '.' || mark == ')' : mark == '-' || mark == '*' || mark == '+';
    const bool is_minus = strncmp(text, "−", strlen("−")) == 0; /* a wrapped formula, no bullet */
    return is_mark && !is_minus && digits < 10 && (*after == ' ' || *after == '\0') ? after : NULL;
}

/* A wrapped sentence may have "21." or "+ 1" at the start of a line. */
static bool goes_on_with_sentence(const Block *open, const char *line, bool is_inside)
{
    const char *words = past_blanks(past_bullet(line));
    const bool is_first_item = open->kind == BLOCK_WORDS || (is_inside && open->kind == BLOCK_STEP);
    if (*line == '+' && (hanoi_is_digit(*words) || *words == '{' || *words == '('))
        return true;
    return !*words || (is_first_item && strtol(line, NULL, 10) > 1 && *words != '`');
}

static void add_item(Scanner *scanner, Block block, const char *line, bool is_inside)
{
    const char *words = past_blanks(past_bullet(line));
    block.kind = is_inside ? BLOCK_POINT : BLOCK_STEP;
    block.number = hanoi_is_digit(*line) ? (int)strtol(line, NULL, 10) : -1;
    block.is_lenient = *line == '+' || !*past_bullet(line);
    if (!is_inside)
        scanner->margin = (int)(past_bullet(line) + 1 - scanner->visible);
    const bool is_done = html_begins(words, "[x] ");
    const char *box = is_done ? "✓" : html_begins(words, "[ ] ") ? "○" : "";
    words += *box ? strlen("[x]") : 0;
    add(scanner, block, box, strlen(box));
    extend(scanner, words, strlen(words));
}

static void add_heading(Scanner *scanner, Block block, const char *line)
{
    static const BlockKind kinds[] = {BLOCK_TITLE, BLOCK_CHAPTER, BLOCK_SLIDE};
    const size_t level = strspn(line, "#");
    const char *text = line + level;
    const char *end = strchr(text, '\0');
    for (const char *c = end; c > text && strchr("# ", c[-1]); c--)
        end = c[-1] == ' ' ? c - 1 : end;
    const char *brace = strrchr(text, '{');
    if (brace && end[-1] == '}' && brace[-1] == ' ' && (brace[1] == '#' || brace[1] == '.')) {
        warnings_add(scanner->warnings, block.line, "the heading's settings in braces are ignored");
        end = brace;
    }
    block.kind = level <= 3 ? kinds[level - 1] : BLOCK_WORDS;
    block.style = level <= 3 ? 0 : HANOI_STRONG;
    add(scanner, block, text, (size_t)(end - text));
}

static bool is_table_rule(const char *line)
{
    return is_at_end(line + strspn(line, "|-: ")) && line_has(line, "|");
}

/* A row need not begin with | if the table has its rule. */
static bool read_row(Scanner *scanner, Block block, const char *line, int rows)
{
    const bool is_marked = *line == '|';
    if (!is_marked && (!strchr(line, '|') ||
                       (rows == 0 && !(is_table_rule(scanner->at) && line_has(scanner->at, "-")))))
        return false;
    const bool is_blank = is_table_rule(line);
    block.kind = BLOCK_ROW;
    block.is_lenient = !is_marked || is_blank;
    if (!is_blank || (rows > 1 && strchr(line, '-') && !strstr(line, "--")))
        add(scanner, block, line + is_marked, strlen(line + is_marked));
    scanner->rows = rows + 1;
    return true;
}

/* A line of a quote goes on with the note, and an item in it begins a line of the note. */
static void add_note(Scanner *scanner, Block block, const char *line, const Block *open)
{
    line += strspn(line, "> ");
    line += strspn(line, "#") > 0 && line[strspn(line, "#")] == ' ' ? strspn(line, "#") : 0;
    const bool is_item = past_bullet(line) && !hanoi_is_digit(*line) && *line != '+';
    block.kind = BLOCK_NOTE;
    if (open && open->kind == BLOCK_NOTE && !is_item && !is_at_end(open->text) && *line)
        extend(scanner, "\n", 1);
    else
        add(scanner, block, "•", is_item ? strlen("•") : 0);
    line = is_item ? past_bullet(line) : line;
    extend(scanner, line, strlen(line));
}

/* Lines that only shape others: empty ones, rules, underlinings and pandoc's ::: */
static bool read_divider(Scanner *scanner, const char *line, Block *open, int number)
{
    const bool is_underlining = (*line == '=' || *line == '-') && count_alone(line, *line) &&
                                is_at_end(line + strspn(line, "=-"));
    if (is_underlining && open && open->kind == BLOCK_WORDS && !scanner->margin &&
        *open->text != '`') {
        open->kind = *line == '=' ? BLOCK_TITLE : BLOCK_CHAPTER;
        open->is_underlined = open->is_lenient = true;
    } else if (strncmp(line, ":::", 3) == 0) {
        scanner->is_in_notes = strstr(line, "notes") != NULL;
        if (!scanner->is_in_notes && !count_alone(line, ':'))
            warnings_add(scanner->warnings, number, "this ::: is ignored, and its text is shown");
    } else if (*line && (!strchr("-*_", *line) || count_alone(line, *line) < 3)) {
        return false;
    }
    return true;
}

/* In reveal.js and remark these begin the notes. A preview shows them, and so does a slide. */
static void doubt_notes_mark(const Scanner *scanner, const char *line, int number)
{
    const bool is_mark = html_begins(line, "note:") || html_begins(line, "notes:") ||
                         (html_begins(line, "???") && is_at_end(line + 3));
    if (is_mark && scanner->heading == BLOCK_SLIDE && !scanner->is_in_notes)
        warnings_add(scanner->warnings, number,
                     "the class will see this and what follows: begin each line of notes with >");
}

/* Returns whether the next line may go on with this one. */
static bool read_line(Scanner *scanner, int rows)
{
    Block block = {BLOCK_WORDS, scanner->line};
    Block *open = scanner->is_open ? &scanner->blocks.items[scanner->blocks.count - 1] : NULL;
    take_line(scanner);
    const char *line = past_blanks(scanner->visible);
    const bool is_inside = scanner->margin > 0 && line - scanner->visible >= scanner->margin;
    const size_t hashes = strspn(line, "#");
    if (read_divider(scanner, line, open, block.line))
        return false;
    if (!open || open->kind != BLOCK_NOTE)
        doubt_notes_mark(scanner, line, block.line);
    if (past_bullet(line) && !(open && goes_on_with_sentence(open, line, is_inside))) {
        add_item(scanner, block, line, is_inside);
        return true;
    }
    /* "#1 is the root" is a sentence, but a heading's space may have been forgotten. */
    const bool is_heading = hashes > 0 && hashes <= 6 &&
                            (is_at_end(line + hashes) || line[hashes] == ' ' || hashes == 2 ||
                             hashes == 3 || (hashes == 1 && scanner->blocks.count == 0));
    const char *options = past_program(line);
    scanner->margin *= is_inside || (open && !is_heading && !options && *line != '>');
    scanner->is_lenient |= !is_heading && hashes == 1;
    if (is_heading) {
        add_heading(scanner, block, line);
    } else if (options) {
        add(scanner, (Block){BLOCK_SCENE, block.line}, options, strlen(options));
        return *line == '`' && !strchr(options, '`');
    } else if (*line == '>') {
        add_note(scanner, block, line, open);
    } else if (read_row(scanner, block, line, rows)) {
        return false;
    } else if (open) {
        open->is_lenient |= scanner->is_lenient || past_bullet(line);
        extend(scanner, "\n", 1);
        extend(scanner, line, strlen(line));
        return open->kind != BLOCK_SCENE || !strchr(line, '`');
    } else {
        add(scanner, block, line, strlen(line));
    }
    return !is_heading;
}

Blocks blocks_read(const char *text, Warnings *warnings)
{
    Scanner scanner = {.warnings = warnings,
                       .at = text,
                       .end = strchr(text, '\0'),
                       .line = 1,
                       .visible = hanoi_allocate(strlen(text) + 1, 1)};
    while (*scanner.at) {
        const int rows = scanner.rows;
        scanner.rows = 0;
        if (!read_front_matter(&scanner) && !read_fence(&scanner) && !read_definition(&scanner))
            scanner.is_open = read_line(&scanner, rows);
    }
    free(scanner.visible);
    const LinkLabels *labels = &scanner.blocks.labels;
    if (labels->count > 0)
        qsort(labels->items, labels->count, sizeof *labels->items, spans_compare_labels);
    return scanner.blocks;
}

void blocks_free(Blocks *blocks)
{
    for (size_t i = 0; i < blocks->count; i++)
        free(blocks->items[i].text);
    free(blocks->items);
    free(blocks->labels.items);
}
