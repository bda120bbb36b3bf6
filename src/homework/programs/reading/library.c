/* What the functions of each language's own library do. The table of their names is at the end, and
 * any that is not in it is refused. */
#include "machine.h"

#include <string.h>

/* One call of such a function. */
typedef struct {
    HanoiMachine *machine;
    const HanoiTerm *call;
    const HanoiLexeme *name;
    HanoiArguments given;
    bool is_method;
    HanoiValue owner;   /* the screen, unless it is a method */
    HanoiValue subject; /* a method's owner, and otherwise the first argument */
    HanoiEnd end;       /* from its row */
} Use;

static HanoiValue idle(Use *use)
{
    (void)use;
    return HANOI_OTHER;
}

/* A part of a web page, to which text may be added. */
static HanoiValue element(Use *use)
{
    return use->owner;
}

static HanoiValue leave(Use *use)
{
    hanoi_raise(use->machine, use->call);
    return HANOI_OTHER;
}

static HanoiValue keyword_argument(const Use *use, const char *keyword, HanoiValue otherwise)
{
    for (int i = 0; i < use->given.count; i++)
        if (use->given.terms[i]->label && hanoi_is(use->given.terms[i]->label, keyword))
            return use->given.values[i];
    return otherwise;
}

static HanoiValue words(const Use *use, const char *text)
{
    return hanoi_new_row(use->machine, HANOI_VALUE_TEXT, text);
}

/* Java's streams give themselves back, so that appends can be chained. */
static HanoiValue print_format(Use *use)
{
    const int first = hanoi_is(use->name, "fprintf");
    hanoi_write(use->machine, use->call, first ? use->subject : use->owner,
                hanoi_format(use->machine, use->given.values[first], '%', &use->given, first + 1));
    return use->machine->language == HANOI_JAVA ? use->owner : HANOI_OTHER;
}

static HanoiValue print_values(Use *use, const char *ending)
{
    HanoiMachine *machine = use->machine;
    const HanoiValue stream = hanoi_is(use->name, "fputs")
                                  ? use->given.values[1]
                                  : keyword_argument(use, "file", use->owner);
    for (int i = 0; i < use->given.count - hanoi_is(use->name, "fputs"); i++) {
        const HanoiLexeme *label = use->given.terms[i]->label;
        const HanoiValue value = use->given.values[i];
        if (label && !hanoi_is(label, "sep end file flush"))
            hanoi_expected(machine->refusal, label, "sep, end, file or flush");
        if (label)
            continue;
        if (i > 0 && (use->is_method || machine->language == HANOI_C))
            hanoi_cannot_follow(machine, use->call, "a print of several values");
        if (i > 0)
            hanoi_write(machine, use->call, stream, keyword_argument(use, "sep", words(use, " ")));
        /* Java prints an array as its address. */
        hanoi_write(machine, use->call, stream,
                    value.kind == HANOI_VALUE_LIST && machine->language == HANOI_JAVA ? HANOI_OTHER
                                                                                      : value);
    }
    hanoi_write(machine, use->call, stream, keyword_argument(use, "end", words(use, ending)));
    return machine->language == HANOI_JAVA ? use->owner
           : machine->language == HANOI_C  ? HANOI_OTHER
                                           : (HanoiValue){HANOI_VALUE_NOTHING};
}

static HanoiValue print_text(Use *use)
{
    return print_values(use, "");
}

/* JavaScript's console.log is a printf if its first argument has a %. */
static HanoiValue print_line(Use *use)
{
    const HanoiScrap *first =
        use->subject.kind == HANOI_VALUE_TEXT ? use->subject.row->scraps : NULL;
    if (use->machine->language == HANOI_JAVASCRIPT && use->given.count > 1 && first &&
        first->begin && memchr(first->begin, '%', (size_t)(first->end - first->begin))) {
        print_format(use);
        use->given.count = 0;
    }
    return print_values(use, "\\n");
}

static HanoiValue format(Use *use)
{
    return hanoi_format(use->machine, use->subject,
                        use->machine->language == HANOI_PYTHON ? '{' : '%', &use->given,
                        !use->is_method);
}

/* C++'s string(1, a) has a count first, and Java's StringBuilder(a) may be given a size. */
static HanoiValue as_text(Use *use)
{
    const HanoiValue text = words(use, "");
    HanoiValue value = use->subject;
    if (use->given.count > 1)
        value =
            hanoi_is_constant(value) && value.constant == 1 ? use->given.values[1] : HANOI_OTHER;
    if (use->call->kind == HANOI_TERM_NEW && value.type != HANOI_TYPE_TEXT)
        value = HANOI_OTHER;
    if (use->is_method || use->given.count > 0)
        hanoi_add_value(use->machine, text.row, value);
    return text;
}

static HanoiValue cast(Use *use)
{
    const HanoiLexeme *type = hanoi_is(use->name + 1, "<") ? use->name + 2 : use->name;
    use->subject.type = use->is_method || hanoi_is(type, "chr")
                            ? HANOI_TYPE_TEXT
                            : hanoi_declared(HANOI_C, type, type + 1).type;
    return use->subject;
}

/* A record of the student's own type has something else between its values, as it is not known
 * which of them is the source. */
static HanoiValue list_of(const Use *use, bool is_record)
{
    const HanoiValue list = hanoi_new_row(use->machine, HANOI_VALUE_LIST, "");
    for (int i = 0; i < use->given.count; i++) {
        const HanoiLexeme *key = use->given.terms[i]->label;
        if (is_record && i > 0)
            hanoi_add_value(use->machine, list.row, HANOI_OTHER);
        if (key)
            hanoi_add_scrap(use->machine, list.row,
                            (HanoiScrap){HANOI_SCRAP_WORDS, key->begin, key->end});
        hanoi_put(use->machine, use->call, list, HANOI_BACK, use->given.values[i]);
    }
    return list;
}

/* But vector(3, a) is three copies of a. */
static HanoiValue make_list(Use *use)
{
    HanoiValue list = list_of(use, false);
    list.is_fixed = use->machine->language == HANOI_JAVA;
    return hanoi_is(use->name, "vector") && hanoi_is(use->call->sign, "(") && use->given.count > 0
               ? HANOI_OTHER
               : list;
}

/* Its owner's items, and those of each argument that is a list. */
static HanoiValue concat(Use *use)
{
    HanoiValue list = hanoi_new_row(use->machine, HANOI_VALUE_LIST, "");
    hanoi_put(use->machine, use->call, list, HANOI_BACK,
              hanoi_spread(use->machine, use->call, use->subject));
    for (int i = !use->is_method; i < use->given.count; i++) {
        HanoiValue item = use->given.values[i];
        item.is_spread = item.kind == HANOI_VALUE_LIST;
        hanoi_put(use->machine, use->call, list, HANOI_BACK, item);
    }
    list.is_fixed = hanoi_is(use->name, "tuple");
    return list;
}

/* Java's lists may be given a size, which is no item. */
static HanoiValue copy_list(Use *use)
{
    return use->given.count == 0 || use->subject.type == HANOI_TYPE_NUMBER
               ? hanoi_new_row(use->machine, HANOI_VALUE_LIST, "")
               : concat(use);
}

static HanoiValue join(Use *use)
{
    const bool is_python = use->machine->language == HANOI_PYTHON;
    const HanoiValue list = is_python ? use->given.values[0] : use->owner;
    if (list.kind != HANOI_VALUE_LIST)
        return (HanoiValue){HANOI_VALUE_OTHER, HANOI_TYPE_TEXT};
    if (is_python && list.has_number)
        hanoi_mistake(use->machine->refusal, use->name,
                      "Python joins only strings, and this list has a number");
    const HanoiValue text = words(use, "");
    for (size_t i = 0; i < list.row->count; i++)
        if (list.row->scraps[i].kind != HANOI_SCRAP_END)
            hanoi_add_scrap(use->machine, text.row, list.row->scraps[i]);
        else if (i + 1 < list.row->count)
            hanoi_add_value(use->machine, text.row, is_python ? use->owner : use->given.values[0]);
    return text;
}

static HanoiValue put_at(const Use *use, HanoiEnd end, HanoiValue item)
{
    hanoi_put(use->machine, use->call, use->owner, end, item);
    return (HanoiValue){use->machine->language == HANOI_PYTHON ? HANOI_VALUE_NOTHING
                                                               : HANOI_VALUE_OTHER};
}

static HanoiValue extend(Use *use)
{
    return put_at(use, use->end, hanoi_spread(use->machine, use->call, use->given.values[0]));
}

/* C++'s begin() and end() are the list itself, marked with that end. */
static HanoiValue iterator(Use *use)
{
    use->owner.end = use->end;
    return use->owner.row ? use->owner : HANOI_OTHER;
}

static HanoiValue put(Use *use)
{
    const HanoiValue *values = use->given.values;
    const int count = use->given.count;
    if (use->machine->language == HANOI_JAVASCRIPT) {
        for (int i = 0; i < count; i++)
            put_at(use, use->end, values[i]);
        return HANOI_OTHER;
    }
    if (use->end && (count == 1 || hanoi_is(use->name, "emplace emplace_back")))
        return put_at(use, use->end, count == 1 ? values[0] : list_of(use, false));
    if (count == 2 && hanoi_is(use->name, "insert add") &&
        hanoi_end_at(use->machine, use->owner, values[0]) == HANOI_FRONT)
        return put_at(use, HANOI_FRONT, values[1]);
    /* all.insert(all.end(), more.begin(), more.end()) */
    if (count == 3 && use->owner.row && values[0].row == use->owner.row &&
        values[0].end == HANOI_BACK && values[1].end == HANOI_FRONT &&
        values[2].end == HANOI_BACK && values[1].row == values[2].row)
        return put_at(use, HANOI_BACK, hanoi_spread(use->machine, use->call, values[1]));
    return hanoi_cannot_follow(use->machine, use->call, "where this puts its value");
}

/* Python's `remove` is given the disc, and the others an index or nothing. */
static HanoiValue take(Use *use)
{
    HanoiMachine *machine = use->machine;
    const HanoiValue which = use->given.values[0];
    if (machine->language == HANOI_PYTHON && hanoi_is(use->name, "remove")) {
        const bool is_top = which.kind == HANOI_VALUE_DISC && which.moment == machine->moment &&
                            hanoi_is_same_peg(which, use->owner);
        if (is_top ||
            (which.kind == HANOI_VALUE_NUMBER && which.heights == 1 && which.constant == 0))
            return hanoi_take(machine, use->call, use->owner, which.end);
    } else if (use->given.count > 0 && machine->language != HANOI_JAVASCRIPT) {
        use->end = hanoi_end_at(machine, use->owner, which);
    }
    return use->end ? hanoi_take(machine, use->call, use->owner, use->end)
                    : hanoi_cannot_follow(machine, use->call, "which item this takes");
}

/* At its row's end, or else at an index. */
static HanoiValue peek(Use *use)
{
    const HanoiValue index = use->given.values[0];
    if (hanoi_is(use->name, "at") && hanoi_is_constant(index) && index.constant == -1)
        use->end = HANOI_BACK;
    if (!use->end && use->owner.kind != HANOI_VALUE_POSITION)
        return hanoi_index(use->machine, use->owner, index);
    return hanoi_peek(use->machine, use->owner,
                      use->end ? use->end : hanoi_end_at(use->machine, use->owner, index));
}

static HanoiValue size(Use *use)
{
    hanoi_spread(use->machine, use->call, use->subject); /* which checks that it may be a list */
    return hanoi_size(use->machine, use->subject);
}

static HanoiValue is_empty(Use *use)
{
    return hanoi_truth(use->machine, use->call, size(use)) == HANOI_TRUE ? hanoi_number(false)
                                                                         : HANOI_OTHER;
}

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
    uint64_t languages; /* a bit for each */
    const char *owners; /* the last name before the dot. "" is none, and "." is any */
    const char *names;
    HanoiValue (*effect)(Use *use);
    HanoiEnd end;
    const char *unless;
} rows[] = {
    {PY, "", "print", print_line},
    {JS, "", "alert", print_line},
    {C, "", "puts println", print_line},
    {JS, "console", "log info", print_line},
    {JS, "document", "writeln", print_line},
    {JS, "document", "write", print_text},
    {JAVA, ".", "println", print_line},
    {C, "", "putchar fputs", print_text},
    {PY | JAVA | JS, ".", "write", print_text},
    {JAVA, ".", "append print", print_text},
    {C, "", "printf printf_s fprintf", print_format},
    {JAVA, "String", "format", format},
    {JAVA, ".", "printf format", print_format},
    {PY | JAVA, ".", "format formatted", format},
    {PY, "", "str", as_text},
    {C | JS, "", "String to_string string", as_text},
    {JAVA, "String Integer Character", "valueOf toString", as_text},
    {ALL, ".", "toString str", as_text},
    {JAVA | C, "new", "StringBuilder StringBuffer String", as_text},
    {ALL, "", "int char chr Number static_cast", cast},
    {PY, ".", "upper", cast},
    {C | JAVA | JS, ".", "c_str toUpperCase", cast},
    {C, "", "make_pair make_tuple pair tuple vector", make_list},
    {JAVA, "Arrays List Collections Map", "asList of singletonList emptyList entry", make_list},
    {PY, "", "list tuple", copy_list},
    {JAVA, "new", "ArrayList LinkedList", copy_list},
    {JS, ".", "concat", concat},
    {PY | JS, ".", "join", join},
    {PY | JAVA, ".", "extend addAll", extend, HANOI_BACK, UNORDERED},
    {PY, ".", "append", put, HANOI_BACK},
    {PY | JS, ".", "appendleft unshift", put, HANOI_FRONT},
    {PY | C, ".", "insert", put, HANOI_NO_END, "set map unordered_set"},
    {JS, ".", "push", put, HANOI_BACK},
    {C, ".", "push_back emplace_back", put, HANOI_BACK},
    {C, ".", "push emplace", put, HANOI_TOP, "queue priority_queue"},
    {C, ".", "push emplace", put, HANOI_BACK, "stack priority_queue"},
    {JAVA, ".", "add addLast offer offerLast", put, HANOI_BACK, UNORDERED},
    {JAVA | C, ".", "addFirst offerFirst push_front", put, HANOI_FRONT},
    {JAVA, ".", "push", put, HANOI_BACK, DEQUES},
    {JAVA, ".", "push", put, HANOI_TOP},
    {PY | JS, ".", "pop", take, HANOI_BACK},
    {PY, ".", "remove", take},
    {C, ".", "pop", take, HANOI_TOP, "queue priority_queue"},
    {JAVA, ".", "pop", take, HANOI_BACK, DEQUES},
    {JAVA, ".", "pop", take, HANOI_TOP},
    {JAVA, ".", "remove", take, HANOI_NO_END, UNORDERED "Deque ArrayDeque Queue"},
    {ALL, ".", "pop_back removeLast pollLast", take, HANOI_BACK, UNORDERED},
    {ALL, ".", "popleft shift pop_front removeFirst pollFirst poll", take, HANOI_FRONT, UNORDERED},
    {C, ".", "top", peek, HANOI_TOP},
    {JAVA, ".", "peek", peek, HANOI_BACK, DEQUES},
    {JAVA, ".", "peek", peek, HANOI_TOP},
    {C | JAVA, ".", "back getLast peekLast lastElement", peek, HANOI_BACK},
    {C | JAVA, ".", "front getFirst peekFirst", peek, HANOI_FRONT},
    {C | JAVA | JS, ".", "get at", peek},
    {C, ".", "begin", iterator, HANOI_FRONT},
    {C, ".", "end", iterator, HANOI_BACK},
    {PY, "", "len", size},
    {C | JAVA, ".", "size", size},
    {C | JAVA, ".", "empty isEmpty", is_empty},
    {ALL, "", "exit quit", leave},
    {ALL, "sys System process", "exit", leave},
    {ALL, "",
     "range reversed sorted enumerate zip map max min sum abs pow repr input sleep usleep Sleep "
     "getchar getch fflush system setw",
     idle},
    {ALL, "time Thread Math math os", "sleep max min abs pow floor system", idle},
    {ALL, ".",
     "flush newLine repaint repeat center ljust rjust padStart padEnd copy items keys values "
     "length",
     idle},
    {JS, "document", "getElementById querySelector", element},
    {JAVA | JS, "Arrays JSON", "toString deepToString stringify", idle}};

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
                                      (!word->is_imported || rows[i].effect == idle);
        if (!(rows[i].languages & (uint64_t)machine->language) || !fits ||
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

bool hanoi_call_library(HanoiMachine *machine, const HanoiLexeme *name, const HanoiTerm *owner_term,
                        HanoiValue owner, const HanoiArguments *arguments, HanoiValue *result)
{
    const bool is_new = arguments->call->kind == HANOI_TERM_NEW;
    owner_term = owner_term && hanoi_is(owner_term->sign, "std") ? NULL : owner_term;
    Use use = {machine, arguments->call, name, *arguments};
    const int row = row_of(machine, name, owner_term, is_new);
    if (row == HANOI_NONE) {
        const HanoiWord *word = hanoi_word(machine->functions, name->spelling.text);
        const bool is_type =
            is_new || word->is_class || (word->first && hanoi_is(word->first + 2, "namedtuple"));
        *result = arguments->count > 1 && is_type ? list_of(&use, true) : HANOI_OTHER;
        return is_type && !owner_term &&
               !(word->function && word->function->procedure != HANOI_NONE);
    }
    use.is_method = owner_term && *rows[row].owners == '.';
    const bool is_screen = !use.is_method || (hanoi_is(owner_term->first, "System") &&
                                              hanoi_is(owner_term->sign, "out"));
    use.owner = is_screen ? (HanoiValue){HANOI_VALUE_SHARED} : owner;
    use.subject = use.is_method ? owner : arguments->values[0];
    use.end = rows[row].end;
    *result = rows[row].effect(&use);
    return true;
}
