/* What the functions of each language's own library do. Any that is not here is refused. */
#include "machine.h"

#include <string.h>

typedef enum {
    PRINT,    /* its arguments, as one line */
    WRITE,    /* its arguments, and no end of line */
    PRINTF,   /* a format and its values */
    FORMAT,   /* the same as a text */
    TEXT,     /* its owner or its argument as a text */
    SAME,     /* gives its owner or its argument */
    LIST,     /* of its arguments */
    COPY,     /* a list of the items of its argument, if it has one */
    CONCAT,   /* a list of its owner's items and its arguments' */
    JOIN,     /* a list's items as one text */
    EXTEND,   /* puts all items of its argument */
    PUT,      /* its argument, or the one after an index */
    TAKE,     /* at its end, or at an index */
    PEEK,     /* likewise */
    ITERATOR, /* C++'s begin() and end() */
    SIZE,
    IS_EMPTY,
    EXIT,
    IDLE /* changes nothing that matters here, and gives something else */
} Effect;

enum {
    PY = HANOI_PYTHON,
    C = HANOI_C,
    JAVA = HANOI_JAVA,
    JS = HANOI_JAVASCRIPT,
    ALL = PY | C | JAVA | JS
};

/* In Java and C++ it depends on the type where a push goes. Types are not followed, so a row only
 * holds in a file that names none of the types that would do otherwise. */
#define UNORDERED "Set HashSet TreeSet LinkedHashSet PriorityQueue "
#define DEQUES "Deque ArrayDeque LinkedList Queue "

static const struct {
    int languages;
    const char *owners; /* the last name before the dot. "" is none, and "." is any */
    const char *names;
    Effect effect;
    HanoiEnd end;
    const char *unless;
} rows[] = {
    {PY, "", "print", PRINT},
    {JS, "", "print alert", PRINT},
    {C, "", "puts println", PRINT},
    {JS, "console", "log info", PRINT},
    {JS, "document", "writeln", PRINT},
    {JS, "document", "write", WRITE},
    {JAVA, ".", "println", PRINT},
    {C, "", "putchar fputs", WRITE},
    {PY | JAVA | JS, ".", "write", WRITE},
    {JAVA, ".", "append print", WRITE},
    {C, "", "printf printf_s fprintf", PRINTF},
    {JAVA, "String", "format", FORMAT},
    {JAVA, ".", "printf format", PRINTF},
    {PY | JAVA, ".", "format formatted", FORMAT},
    {PY, "", "str", TEXT},
    {C | JS, "", "String to_string string", TEXT},
    {JAVA, "String Integer Character", "valueOf toString", TEXT},
    {ALL, ".", "toString str", TEXT},
    {JAVA | C, "new", "StringBuilder StringBuffer String", TEXT},
    {ALL, "", "int char chr Number static_cast", SAME},
    {ALL, ".", "c_str upper toUpperCase", SAME},
    {C, "", "make_pair make_tuple pair tuple vector", LIST},
    {JAVA, "Arrays List Collections Map", "asList of singletonList emptyList entry", LIST},
    {PY, "", "list tuple", COPY},
    {JAVA, "new", "ArrayList LinkedList", COPY},
    {JS, ".", "concat", CONCAT},
    {PY | JS, ".", "join", JOIN},
    {PY | JAVA, ".", "extend addAll", EXTEND, HANOI_BACK, UNORDERED},
    {PY, ".", "append", PUT, HANOI_BACK},
    {PY | JS, ".", "appendleft unshift", PUT, HANOI_FRONT},
    {PY | C, ".", "insert", PUT, HANOI_NO_END, "set map unordered_set"},
    {JS, ".", "push", PUT, HANOI_BACK},
    {C, ".", "push_back emplace_back", PUT, HANOI_BACK},
    {C, ".", "push emplace", PUT, HANOI_TOP, "queue priority_queue"},
    {C, ".", "push emplace", PUT, HANOI_BACK, "stack priority_queue"},
    {JAVA, ".", "add addLast offer offerLast", PUT, HANOI_BACK, UNORDERED},
    {JAVA | C, ".", "addFirst offerFirst push_front", PUT, HANOI_FRONT},
    {JAVA, ".", "push", PUT, HANOI_BACK, DEQUES},
    {JAVA, ".", "push", PUT, HANOI_TOP},
    {PY | JS, ".", "pop", TAKE, HANOI_BACK},
    {PY, ".", "remove", TAKE},
    {C, ".", "pop", TAKE, HANOI_TOP, "queue priority_queue"},
    {JAVA, ".", "pop", TAKE, HANOI_BACK, DEQUES},
    {JAVA, ".", "pop", TAKE, HANOI_TOP},
    {JAVA, ".", "remove", TAKE, HANOI_NO_END, UNORDERED "Deque ArrayDeque Queue"},
    {ALL, ".", "pop_back removeLast pollLast", TAKE, HANOI_BACK, UNORDERED},
    {ALL, ".", "popleft shift pop_front removeFirst pollFirst poll", TAKE, HANOI_FRONT, UNORDERED},
    {C, ".", "top", PEEK, HANOI_TOP},
    {JAVA, ".", "peek", PEEK, HANOI_BACK, DEQUES},
    {JAVA, ".", "peek", PEEK, HANOI_TOP},
    {C | JAVA, ".", "back getLast peekLast lastElement", PEEK, HANOI_BACK},
    {C | JAVA, ".", "front getFirst peekFirst", PEEK, HANOI_FRONT},
    {C | JAVA | JS, ".", "get at", PEEK},
    {C, ".", "begin", ITERATOR, HANOI_FRONT},
    {C, ".", "end", ITERATOR, HANOI_BACK},
    {PY, "", "len", SIZE},
    {C | JAVA, ".", "size", SIZE},
    {C | JAVA, ".", "empty isEmpty", IS_EMPTY},
    {ALL, "", "exit quit", EXIT},
    {ALL, "sys System process", "exit", EXIT},
    {ALL, "",
     "range reversed sorted enumerate zip map max min sum abs pow repr input sleep usleep Sleep "
     "getchar getch fflush system setw",
     IDLE},
    {ALL, "time Thread Math math os", "sleep max min abs pow floor system", IDLE},
    {ALL, ".",
     "flush newLine repaint repeat center ljust rjust padStart padEnd copy items keys values "
     "length getElementById querySelector",
     IDLE},
    {JAVA | JS, "Arrays JSON", "toString deepToString stringify", IDLE}};

/* The first of these names that the file has, or NULL. */
static const char *name_among(const HanoiMachine *machine, const char *names)
{
    const char *found = NULL;
    for (const char *at = names; at && *(at += strspn(at, " ")) && !found; at += strcspn(at, " "))
        found = hanoi_word(machine->functions, hanoi_text("%.*s", (int)strcspn(at, " "), at).text)
                    ->text;
    return found;
}

/* The row for a name that still means what the language says, or HANOI_NONE. */
static int row_of(const HanoiMachine *machine, const HanoiLexeme *name, const HanoiTerm *owner,
                  bool is_new)
{
    const HanoiWord *word = hanoi_word(machine->functions, name->spelling.text);
    if (word->assignments[owner != NULL] > 0 ||
        (!owner && (word->function || word->is_class || hanoi_variable(machine, name))))
        return HANOI_NONE;
    const char *type = NULL;
    for (int i = 0; i < (int)HANOI_LENGTH(rows); i++) {
        const char *owners = rows[i].owners;
        const bool fits = owner ? *owners == '.' || hanoi_is(owner->sign, owners)
                                : strcmp(owners, is_new ? "new" : "") == 0 &&
                                      (!word->is_imported || rows[i].effect == IDLE);
        if (!(rows[i].languages & (int)machine->language) || !fits ||
            !hanoi_is(name, rows[i].names))
            continue;
        type = name_among(machine, rows[i].unless);
        if (!type)
            return i;
    }
    if (type)
        hanoi_decline(
            machine->refusal, name,
            "this file has a %s, in which %s may not keep things in the order of a stack or a list",
            type, name->spelling.text);
    return HANOI_NONE;
}

/* The arguments that have no keyword, with Python's `sep` or a space between them. */
static HanoiValue joined(HanoiMachine *machine, const HanoiArguments *given)
{
    const HanoiValue text = hanoi_new_row(machine, HANOI_VALUE_TEXT, "");
    HanoiValue gap = hanoi_new_row(machine, HANOI_VALUE_TEXT, " ");
    for (int i = 0; i < given->count; i++)
        gap = given->terms[i]->label && hanoi_is(given->terms[i]->label, "sep") ? given->values[i]
                                                                                : gap;
    for (int i = 0; i < given->count && !given->terms[i]->label; i++) {
        if (i > 0)
            hanoi_add_value(machine, text.row, gap);
        hanoi_add_value(machine, text.row, given->values[i]);
    }
    return text;
}

static bool is_format(HanoiValue value)
{
    const HanoiScrap *first = value.kind == HANOI_VALUE_TEXT ? value.row->scraps : NULL;
    return first && first->begin && memchr(first->begin, '%', (size_t)(first->end - first->begin));
}

static void print(HanoiMachine *machine, Effect effect, const HanoiLexeme *name, HanoiValue stream,
                  HanoiArguments given)
{
    HanoiValue end = hanoi_new_row(machine, HANOI_VALUE_TEXT, effect == PRINT ? "\\n" : "");
    const int first = hanoi_is(name, "fprintf");
    if (given.count > 1 && hanoi_is(name, "fprintf fputs"))
        stream = given.values[first ? 0 : --given.count];
    for (int i = 0; i < given.count; i++) {
        const HanoiLexeme *label = given.terms[i]->label;
        end = label && hanoi_is(label, "end") ? given.values[i] : end;
        stream = label && hanoi_is(label, "file") ? given.values[i] : stream;
        if (label && !hanoi_is(label, "sep end file flush"))
            hanoi_expected(machine->refusal, label, "sep, end, file or flush");
        if (given.values[i].kind == HANOI_VALUE_LIST && machine->language == HANOI_JAVA)
            given.values[i] = HANOI_OTHER; /* an array prints as its address */
    }
    const bool has_format = effect == PRINTF || (machine->language == HANOI_JAVASCRIPT &&
                                                 given.count > 1 && is_format(given.values[0]));
    if (!has_format && given.count > 1 &&
        ((machine->language & HANOI_TYPED) ||
         (effect == WRITE && !hanoi_is(given.call->first, "document"))))
        hanoi_cannot_follow(machine, given.call, "a print of several values");
    hanoi_write(machine, given.call, stream,
                has_format ? hanoi_format(machine, given.values[first], '%', &given, first + 1)
                           : joined(machine, &given));
    hanoi_write(machine, given.call, stream, end);
}

/* A record of the student's own type has something else between its values, as it is not known
 * which of them is the source. */
static HanoiValue list_of(HanoiMachine *machine, const HanoiArguments *given, bool is_record)
{
    const HanoiValue list = hanoi_new_row(machine, HANOI_VALUE_LIST, "");
    for (int i = 0; i < given->count; i++) {
        const HanoiLexeme *key = given->terms[i]->label;
        if (is_record && i > 0)
            hanoi_add_value(machine, list.row, HANOI_OTHER);
        if (key)
            hanoi_add_scrap(machine, list.row,
                            (HanoiScrap){HANOI_SCRAP_WORDS, key->begin, key->end});
        hanoi_put(machine, given->call, list, HANOI_BACK, given->values[i]);
    }
    return list;
}

/* JavaScript's concat spreads those of its arguments that are lists. */
static HanoiValue concat(HanoiMachine *machine, HanoiValue owner, const HanoiArguments *given)
{
    const HanoiValue list = hanoi_new_row(machine, HANOI_VALUE_LIST, "");
    hanoi_put(machine, given->call, list, HANOI_BACK, hanoi_spread(machine, given->call, owner));
    for (int i = 0; i < given->count; i++) {
        HanoiValue item = given->values[i];
        item.is_spread = item.kind == HANOI_VALUE_LIST;
        hanoi_put(machine, given->call, list, HANOI_BACK, item);
    }
    return list;
}

static void put(HanoiMachine *machine, const HanoiLexeme *name, HanoiValue owner, HanoiEnd end,
                const HanoiArguments *given)
{
    const HanoiValue *values = given->values;
    const HanoiTerm *call = given->call;
    if (machine->language == HANOI_JAVASCRIPT)
        for (int i = 0; i < given->count; i++)
            hanoi_put(machine, call, owner, end, values[i]);
    else if (end && (given->count == 1 || hanoi_is(name, "emplace emplace_back")))
        hanoi_put(machine, call, owner, end,
                  given->count == 1 ? values[0] : list_of(machine, given, false));
    else if (given->count == 2 && hanoi_is(name, "insert add") &&
             hanoi_end_at(machine, owner, values[0]) == HANOI_FRONT)
        hanoi_put(machine, call, owner, HANOI_FRONT, values[1]);
    else if (given->count == 3 && owner.row && values[0].row == owner.row &&
             values[0].end == HANOI_BACK && values[1].end == HANOI_FRONT &&
             values[2].end == HANOI_BACK && values[1].row == values[2].row)
        hanoi_put(machine, call, owner, HANOI_BACK, hanoi_spread(machine, call, values[1]));
    else
        hanoi_cannot_follow(machine, call, "where this puts its value");
}

/* Python's `remove` is given the disc, and the others an index or nothing. */
static HanoiValue take(HanoiMachine *machine, const HanoiLexeme *name, HanoiValue owner,
                       HanoiEnd end, const HanoiArguments *given)
{
    const HanoiValue which = given->values[0];
    if (machine->language == HANOI_PYTHON && hanoi_is(name, "remove")) {
        const bool is_top = which.kind == HANOI_VALUE_DISC && which.moment == machine->moment &&
                            hanoi_is_same_peg(which, owner);
        if (is_top ||
            (which.kind == HANOI_VALUE_NUMBER && which.heights == 1 && which.constant == 0))
            return hanoi_take(machine, given->call, owner, which.end);
    } else if (given->count > 0 && machine->language != HANOI_JAVASCRIPT) {
        end = hanoi_end_at(machine, owner, which);
    }
    return end ? hanoi_take(machine, given->call, owner, end)
               : hanoi_cannot_follow(machine, given->call, "which item this takes");
}

static HanoiValue call_row(HanoiMachine *machine, int row, const HanoiLexeme *name, bool is_method,
                           HanoiValue owner, const HanoiArguments *given)
{
    const HanoiTerm *call = given->call;
    const HanoiEnd end = rows[row].end;
    HanoiValue subject = is_method ? owner : given->values[0];
    switch (rows[row].effect) {
    case PRINT:
    case WRITE:
    case PRINTF:
        print(machine, rows[row].effect, name, owner, *given);
        return machine->language == HANOI_JAVA ? owner
               : machine->language == HANOI_C  ? HANOI_OTHER
                                               : (HanoiValue){HANOI_VALUE_NOTHING};
    case FORMAT:
        return hanoi_format(machine, subject, machine->language == HANOI_PYTHON ? '{' : '%', given,
                            !is_method);
    case TEXT: {
        /* C++'s string(1, a) has a count first, and Java's StringBuilder(a) may be given a size. */
        const bool is_plain =
            call->kind == HANOI_TERM_NEW
                ? subject.type == HANOI_TYPE_TEXT
                : given->count <= 1 || (hanoi_is_constant(subject) && subject.constant == 1);
        const HanoiValue text = hanoi_new_row(machine, HANOI_VALUE_TEXT, "");
        if (is_method || given->count > 0)
            hanoi_add_value(machine, text.row,
                            !is_plain   ? HANOI_OTHER
                            : is_method ? owner
                                        : given->values[given->count - 1]);
        return text;
    }
    case SAME:
        subject.type =
            hanoi_is(name, "c_str chr upper toUpperCase")
                ? HANOI_TYPE_TEXT
                : hanoi_declared(HANOI_C, name, name + 1 + 2 * hanoi_is(name + 1, "<")).type;
        return subject;
    case LIST: /* but vector(3, a) is three copies */
        subject = list_of(machine, given, false);
        subject.is_fixed = machine->language == HANOI_JAVA;
        return hanoi_is(name, "vector") && hanoi_is(call->sign, "(") && given->count > 0
                   ? HANOI_OTHER
                   : subject;
    case COPY:
        subject = given->count > 0 ? hanoi_use(machine, call, subject)
                                   : hanoi_new_row(machine, HANOI_VALUE_LIST, "");
        subject.is_lazy = false;
        subject.is_fixed = hanoi_is(name, "tuple");
        return subject.kind == HANOI_VALUE_LIST ? hanoi_copy_row(machine, subject) : HANOI_OTHER;
    case CONCAT:
        return concat(machine, owner, given);
    case JOIN:
        subject = machine->language == HANOI_PYTHON ? given->values[0] : owner;
        if (subject.kind != HANOI_VALUE_LIST)
            return (HanoiValue){HANOI_VALUE_OTHER, HANOI_TYPE_TEXT};
        HanoiValue text = hanoi_new_row(machine, HANOI_VALUE_TEXT, "");
        const HanoiValue gap = machine->language == HANOI_PYTHON ? owner : given->values[0];
        for (size_t i = 0; i < subject.row->count; i++)
            if (subject.row->scraps[i].kind != HANOI_SCRAP_END)
                hanoi_add_scrap(machine, text.row, subject.row->scraps[i]);
            else if (i + 1 < subject.row->count)
                hanoi_add_value(machine, text.row, gap);
        return text;
    case EXTEND:
        hanoi_put(machine, call, owner, end, hanoi_spread(machine, call, given->values[0]));
        return (HanoiValue){machine->language == HANOI_PYTHON ? HANOI_VALUE_NOTHING
                                                              : HANOI_VALUE_OTHER};
    case PUT:
        put(machine, name, owner, end, given);
        return (HanoiValue){machine->language == HANOI_PYTHON ? HANOI_VALUE_NOTHING
                                                              : HANOI_VALUE_OTHER};
    case TAKE:
        return take(machine, name, owner, end, given);
    case PEEK:
        if (hanoi_is(name, "at") && hanoi_is_constant(given->values[0]) &&
            given->values[0].constant == -1)
            return hanoi_peek(machine, owner, HANOI_BACK);
        if (!end && owner.kind != HANOI_VALUE_POSITION)
            return hanoi_index(machine, owner, given->values[0]);
        return hanoi_peek(machine, owner,
                          end ? end : hanoi_end_at(machine, owner, given->values[0]));
    case ITERATOR:
        owner.end = end;
        return owner.row ? owner : HANOI_OTHER;
    case SIZE:
    case IS_EMPTY:
        hanoi_spread(machine, call, subject);
        if (subject.kind != HANOI_VALUE_POSITION)
            return (HanoiValue){HANOI_VALUE_OTHER, HANOI_TYPE_NUMBER};
        subject = (HanoiValue){HANOI_VALUE_SIZE, HANOI_TYPE_NUMBER, .moment = machine->moment,
                               .mention = subject.mention};
        if (rows[row].effect == SIZE)
            return subject;
        return hanoi_truth(machine, call, subject) == HANOI_TRUE ? hanoi_number(false)
                                                                 : HANOI_OTHER;
    case EXIT:
        hanoi_raise(machine, call);
        break;
    case IDLE:
        return (HanoiValue){hanoi_is(name, "getElementById querySelector") ? HANOI_VALUE_SHARED
                                                                           : HANOI_VALUE_OTHER};
    }
    return HANOI_OTHER;
}

bool hanoi_call_library(HanoiMachine *machine, const HanoiLexeme *name, const HanoiTerm *owner_term,
                        HanoiValue owner, const HanoiArguments *arguments, HanoiValue *result)
{
    const bool is_new = arguments->call->kind == HANOI_TERM_NEW;
    owner_term = owner_term && hanoi_is(owner_term->sign, "std") ? NULL : owner_term;
    const int row = row_of(machine, name, owner_term, is_new);
    if (row == HANOI_NONE) {
        const HanoiWord *word = hanoi_word(machine->functions, name->spelling.text);
        const bool is_record =
            !owner_term && !(word->function && word->function->procedure != HANOI_NONE) &&
            (is_new || word->is_class || (word->first && hanoi_is(word->first + 2, "namedtuple")));
        *result =
            is_record && arguments->count > 1 ? list_of(machine, arguments, true) : HANOI_OTHER;
        return is_record;
    }
    const bool is_method = owner_term && *rows[row].owners == '.';
    const bool is_screen =
        !is_method || (owner_term->kind == HANOI_TERM_MEMBER &&
                       hanoi_is(owner_term->first, "System") && hanoi_is(owner_term->sign, "out"));
    *result = call_row(machine, row, name, is_method,
                       is_screen ? (HanoiValue){HANOI_VALUE_SHARED} : owner, arguments);
    return true;
}
