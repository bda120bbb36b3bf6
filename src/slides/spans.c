#include "spans.h"

#include "base/accents.h"
#include "base/allocation.h"
#include "base/styled.h"
#include "html.h"
#include "sums.h"

#include <stdlib.h>
#include <string.h>

#define BLANKS " \n\r"

enum { DEEPEST_LINK = 4, LONGEST_LABEL = 200 };

typedef struct {
    uint32_t character; /* 0 for a mark that has been used up */
    int style;
    size_t run;   /* for a mark that may still open emphasis: how many stood together */
    bool is_both; /* such a mark could have closed emphasis as well */
} Letter;

typedef struct {
    Markup markup;
    const char *counted; /* up to here, the ends of lines have been added to the markup's line */
    Letter *letters;
    size_t count, capacity;
    size_t floor; /* emphasis in a link's text cannot begin before this letter */
    int style;    /* that tags have set */
    int depth;
    const char *bad_sum;
} Spans;

static void warn(Spans *spans, const char *at, const char *what)
{
    for (; spans->counted < at; spans->counted++)
        spans->markup.line += *spans->counted == '\n' || *spans->counted == '\r';
    warnings_add(spans->markup.warnings, spans->markup.line, what);
}

static void put(Spans *spans, uint32_t character, int style)
{
    spans->letters =
        hanoi_reserve(spans->letters, &spans->capacity, spans->count + 1, sizeof(Letter));
    spans->letters[spans->count++] =
        (Letter){character == HTML_INVISIBLE ? 0 : character, style | spans->style};
}

static void put_text(Spans *spans, const char *text, int style)
{
    while (*text)
        put(spans, hanoi_utf8_next(&text), style);
}

/* Puts one character as it was typed, and steps past it. */
static void put_next(Spans *spans, const char **text, int style)
{
    const uint32_t c = hanoi_utf8_next(text);
    put(spans, c < ' ' ? ' ' : c, style);
}

static bool is_blank(uint32_t c)
{
    return c <= ' ';
}

static bool is_punctuation(uint32_t c)
{
    if (c < 0x80)
        return !is_blank(c) && !hanoi_is_letter((char)c) && !hanoi_is_digit((char)c);
    return c == HTML_INVISIBLE || c == U'¡' || c == U'§' || c == U'«' || c == U'·' || c == U'»' ||
           c == U'¿' || (c >= 0x2010 && c <= 0x205E);
}

static bool is_escape(const char *text)
{
    return text[0] == '\\' && (unsigned char)text[1] < 0x80 && is_punctuation((uint32_t)text[1]);
}

static bool put_sum(Spans *spans, const char **text, int style)
{
    HanoiText value;
    const bool is_sum = sums_read(text, &value);
    if (is_sum)
        put_text(spans, value.text, style);
    return is_sum;
}

/* Code and formulas keep their signs. Sums are still worked out, but braces that hold a bare
 * number, or follow a command, a ^ or a _, are the code's own. */
static void put_code(Spans *spans, const char *text, const char *end)
{
    for (char before = ' '; text < end; before = text[-1]) {
        const bool is_own = *text != '{' || hanoi_is_letter(before) || strchr("^_}", before) ||
                            text[1 + strspn(text + 1, "0123456789")] == '}';
        text += text[0] == '\\' && (text[1] == '{' || text[1] == '}');
        if (is_own || !put_sum(spans, &text, HANOI_CODE))
            put_next(spans, &text, HANOI_CODE);
    }
}

const char *spans_past_code(const char *text)
{
    const size_t ticks = strspn(text, "`");
    text += ticks;
    for (int others = 0; ticks > 0 && others < MOST_INSIDE && (text = strchr(text, '`'));
         others++) {
        const size_t run = strspn(text, "`");
        text += run;
        if (run == ticks)
            return text;
    }
    return NULL;
}

static const char *read_code(Spans *spans, const char *text)
{
    const size_t ticks = strspn(text, "`");
    const char *end = spans_past_code(text);
    for (size_t i = 0; !end && i < ticks; i++)
        put(spans, '`', 0);
    if (!end)
        return text + ticks;
    const size_t pad = ticks + (text[ticks] == ' ' && *(end - ticks - 1) == ' ');
    put_code(spans, text + pad, end - pad);
    return end;
}

/* "$5 or $6" is no formula: its dollars must hug it, and no digit may follow. */
static const char *read_formula(Spans *spans, const char *text)
{
    const size_t signs = text[1] == '$' ? 2 : 1;
    const char *end = strstr(text + signs, signs == 2 ? "$$" : "$");
    if (!end || (signs == 1 && (strchr(BLANKS, text[1]) || strchr(BLANKS "\\", end[-1]) ||
                                hanoi_is_digit(end[1]))))
        return NULL;
    warn(spans, text, "a formula in $ is shown as it was typed: use signs such as × ² √ instead");
    put_code(spans, text + signs, end);
    return end + signs;
}

/* The nearest mark that a closing one pairs with. The rule about threes is CommonMark's, and tells
 * the marks of *a**b**c* apart. */
static Letter *opener_for(const Spans *spans, Letter closer)
{
    int others = 0; /* of which each pair is up to four marks, used or not */
    for (size_t i = spans->count; i > spans->floor && others < 4 * MOST_INSIDE; i--) {
        Letter *mark = &spans->letters[i - 1];
        others += mark->character == 0 || mark->character == closer.character;
        const bool is_odd = (mark->is_both || closer.is_both) &&
                            (mark->run + closer.run) % 3 == 0 && closer.run % 3 != 0;
        if (mark->run > 0 && mark->character == closer.character &&
            (closer.character == '~' ? mark->run == closer.run : !is_odd))
            return mark;
    }
    return NULL;
}

/* Styles what follows the opener, and returns how many of the closing marks that takes. */
static size_t close_emphasis(Spans *spans, Letter *opener, size_t closers)
{
    const bool is_double = closers > 1 && opener > spans->letters + spans->floor &&
                           opener[-1].run > 0 && opener[-1].character == opener->character;
    const int emphasis = is_double ? HANOI_STRONG : HANOI_EMPHASIS;
    for (Letter *letter = opener + 1; letter < spans->letters + spans->count; letter++)
        *letter = (Letter){letter->character,
                           letter->style | (opener->character == '~' ? HANOI_STRUCK : emphasis)};
    opener[-(int)is_double] = *opener = (Letter){0};
    return 1 + (size_t)is_double;
}

static uint32_t character_before(const Spans *spans, const char *text)
{
    if (text == spans->markup.text)
        return ' ';
    do
        text--;
    while (text > spans->markup.text && !hanoi_starts_character(*text));
    return hanoi_utf8_next(&text);
}

/* Whether marks hold on to the character on one side of them, given that on the other. */
static bool clings(uint32_t to, uint32_t away)
{
    return !is_blank(to) && (!is_punctuation(to) || is_blank(away) || is_punctuation(away));
}

/* A run of *, _ or ~. */
static const char *read_marks(Spans *spans, const char *text)
{
    const size_t run = strspn(text, (char[]){*text, '\0'});
    const uint32_t before = character_before(spans, text);
    const uint32_t after = hanoi_utf8_next(&(const char *){text + run});
    const bool left = clings(after, before);
    const bool right = clings(before, after);
    /* A preview would turn 2*3*4 into 234, which is false. */
    const bool is_times = *text == '*' && run == 1 && before >= '0' && before <= '9' &&
                          (after == '(' || after == '{' || (left && right));
    const bool is_mark = !is_times && (*text != '~' || run <= 2);
    const bool opens = is_mark && left && (*text != '_' || !right || is_punctuation(before));
    const bool closes = is_mark && right && (*text != '_' || !left || is_punctuation(after));
    const Letter mark = {(uint32_t)*text, spans->style, run, opens && closes};
    size_t unused = run;
    for (Letter *opener; closes && unused > 0 && (opener = opener_for(spans, mark));)
        unused -= close_emphasis(spans, opener, unused);
    if (unused == 0 && run == 1 && mark.is_both && !is_punctuation(after) && *text == '*')
        warn(spans, text, "a * within a word is read as emphasis: write \\* or × for times");
    for (; unused > 0; unused--) {
        put(spans, mark.character, 0);
        if (opens)
            spans->letters[spans->count - 1] = mark;
    }
    return text + run;
}

/* The bracket that closes the one here, or NULL. */
static const char *closing(const char *text, char bracket)
{
    const char opening = *text;
    for (int depth = 0; *text && depth <= MOST_INSIDE; text++) {
        if (is_escape(text))
            text++;
        else if (bracket == ']' && *text == '`')
            text = (spans_past_code(text) ? spans_past_code(text) : text + strspn(text, "`")) - 1;
        else if (*text == bracket && depth > 0 && --depth == 0)
            return text;
        else
            depth += *text == opening;
    }
    return NULL;
}

const char *spans_past_address(const char *text)
{
    text += strspn(text, BLANKS);
    if (*text == '<')
        text = closing(text, '>') ? closing(text, '>') + 1 : NULL;
    else
        for (int depth = 0; *text && !strchr(BLANKS, *text) && (*text != ')' || depth > 0);
             text++) {
            depth += (*text == '(') - (*text == ')');
            if (depth > MOST_INSIDE)
                return NULL;
            text += is_escape(text);
        }
    const char *title = text ? text + strspn(text, BLANKS) : NULL;
    if (!title || title == text || !*title || !strchr("\"'(", *title))
        return text;
    const char *end = closing(title, (char)(*title == '(' ? ')' : *title));
    return end ? end + 1 : text;
}

int spans_compare_labels(const void *a, const void *b)
{
    const char *one = *(const char *const *)a;
    const char *other = *(const char *const *)b;
    for (; *one != ']' && hanoi_upper(*one) == hanoi_upper(*other); one++)
        other++;
    return hanoi_upper(*one) - hanoi_upper(*other);
}

static bool is_defined(const Spans *spans, const char *label, const char *end)
{
    const LinkLabels *labels = spans->markup.labels;
    return end - label < LONGEST_LABEL && strchr(label, ']') == end && labels->count > 0 &&
           bsearch(&label, labels->items, labels->count, sizeof label, spans_compare_labels);
}

/* Steps over the (address) or [label] after a link's text. NULL if the text is no link's. */
static const char *past_link(const Spans *spans, const char *text, const char *end)
{
    const char *after = end[1] == '(' ? spans_past_address(end + 2) : NULL;
    if (after && after[strspn(after, BLANKS)] == ')')
        return after + strspn(after, BLANKS) + 1;
    after = end[1] == '[' && text[1] != '^' ? closing(end + 1, ']') : NULL;
    if (after && after > end + 2)
        return is_defined(spans, end + 1, after) ? after + 1 : NULL;
    return is_defined(spans, text, end) ? (after ? after : end) + 1 : NULL;
}

static void read_up_to(Spans *spans, const char *text, const char *end);

static const char *read_link(Spans *spans, const char *text)
{
    const bool is_image = *text == '!';
    const char *end = text[is_image] == '[' ? closing(text + is_image, ']') : NULL;
    const char *after = end ? past_link(spans, text + is_image, end) : NULL;
    if (!after || spans->depth == DEEPEST_LINK || (is_image && text[2] == '^'))
        return NULL;
    if (is_image) {
        warn(spans, text, "a picture cannot be shown, and is left out");
    } else if (text[1] != '^') { /* a footnote has its warning where its text is */
        const size_t floor = spans->floor;
        spans->floor = spans->count;
        spans->depth++;
        read_up_to(spans, text + 1, end);
        spans->depth--;
        for (size_t i = spans->floor; i < spans->count; i++)
            spans->letters[i].run = 0;
        spans->floor = floor;
    }
    return after;
}

/* An address in angle brackets, or a bare one, in which _ and * are no marks. */
static const char *read_address(Spans *spans, const char *text)
{
    const bool is_bracketed = *text == '<';
    const char *begin = text + is_bracketed;
    const char *end = begin + strcspn(begin, BLANKS "<>");
    if (is_bracketed &&
        (*end != '>' || !hanoi_is_letter(*begin) || begin + strcspn(begin, ":@>") == end))
        return NULL;
    while (!is_bracketed && strchr("?!.,:*_~", end[-1]))
        end--;
    while (begin < end)
        put_next(spans, &begin, 0);
    return end + is_bracketed;
}

static const char *read_tag(Spans *spans, const char *text)
{
    Tag tag;
    if (!html_read_tag(text, &tag))
        return NULL;
    spans->style = tag.is_closing ? spans->style & ~tag.style : spans->style | tag.style;
    put_text(spans, tag.stand_in.text, 0);
    if (tag.is_lost)
        warn(spans, text,
             hanoi_text("the tag <%s> is left out: write \\< for a plain <", tag.name.text).text);
    return tag.end;
}

static const char *read_entity(Spans *spans, const char *text)
{
    uint32_t character;
    const char *end = html_read_entity(text, &character);
    if (end && character)
        put(spans, character, 0);
    else if (end)
        warn(spans, text, "this &name; is not known, and is shown as it was typed");
    return end && character ? end : NULL;
}

/* Steps over the markup that begins here. NULL if none does. */
static const char *read_markup(Spans *spans, const char *text)
{
    const char *after = NULL;
    switch (*text) {
    case '`':
        return read_code(spans, text);
    case '$':
        return read_formula(spans, text);
    case '*':
    case '_':
    case '~':
        return read_marks(spans, text);
    case '!':
    case '[':
        return read_link(spans, text);
    case '<':
        after = read_address(spans, text);
        return after ? after : read_tag(spans, text);
    case '&':
        return read_entity(spans, text);
    case '{':
        if (!put_sum(spans, &text, 0))
            spans->bad_sum = text;
        return text;
    default:
        return spans->depth == 0 && (html_begins(text, "http://") || html_begins(text, "https://"))
                   ? read_address(spans, text)
                   : NULL;
    }
}

static void read_up_to(Spans *spans, const char *text, const char *end)
{
    while (text < end && !spans->bad_sum && spans->count <= 2 * (size_t)MAX_TEXT) {
        const char *after = read_markup(spans, text);
        if (after) {
            text = after;
        } else if (strncmp(text, "\\\n", 2) == 0 || strncmp(text, "  \n", 3) == 0) {
            put(spans, '\n', 0);
            text = strchr(text, '\n') + 1;
        } else {
            text += is_escape(text);
            put_next(spans, &text, 0);
        }
    }
}

/* Drops used marks and needless blanks, and joins accents to their letters. */
static void tidy(Spans *spans)
{
    size_t kept = 0;
    for (size_t i = 0; i < spans->count; i++) {
        const Letter letter = spans->letters[i];
        Letter *last = kept > 0 ? &spans->letters[kept - 1] : &(Letter){' '};
        const uint32_t joined = hanoi_with_accent(last->character, letter.character);
        if (joined)
            last->character = joined;
        else if (letter.character == '\n' && is_blank(last->character))
            last->character = '\n';
        else if (letter.character && !(is_blank(letter.character) && is_blank(last->character)))
            spans->letters[kept++] = letter;
    }
    spans->count = kept - (kept > 0 && is_blank(spans->letters[kept - 1].character));
}

static char *styled(const Spans *spans)
{
    enum { PAST_LATIN = 0x17F }; /* the font for code lacks much of what follows */
    char *const text = hanoi_allocate(5 * spans->count + 2, 1);
    char *out = text;
    int style = 0;
    for (size_t i = 0, since = 0; i < spans->count; i++, since++) {
        const Letter letter = spans->letters[i];
        const int wanted = letter.style & ~(letter.character >= PAST_LATIN ? HANOI_CODE : 0);
        if (wanted != style ||
            (style && (since == HANOI_LONGEST_RUN || is_blank(spans->letters[i - 1].character)))) {
            *out++ = (char)(HANOI_PLAIN | (style = wanted));
            since = 0;
        }
        out += hanoi_utf8_put(out, letter.character);
    }
    *out = style ? HANOI_PLAIN : '\0';
    return text;
}

bool spans_read(Markup markup, Words *words, HanoiError *error)
{
    Spans spans = {markup, markup.text, .style = markup.style};
    if (markup.style & HANOI_CODE)
        put_code(&spans, markup.text, strchr(markup.text, '\0'));
    else
        read_up_to(&spans, markup.text, strchr(markup.text, '\0'));
    const bool is_whole = spans.count <= 2 * (size_t)MAX_TEXT;
    tidy(&spans);
    *words = (Words){is_whole && !spans.bad_sum ? styled(&spans) : NULL, markup.line};
    free(spans.letters);
    if (spans.bad_sum)
        return hanoi_fail(
            error, "'%s' is no sum such as {4*t(2)+1}: write \\{ for a plain brace",
            hanoi_printable(
                hanoi_text("%.*s", (int)strcspn(spans.bad_sum, "\n\r"), spans.bad_sum).text, 24)
                .text);
    return is_whole || hanoi_fail(error, "the text passes the limit of %d bytes", MAX_TEXT);
}
