#include "functions.h"

#include "base/allocation.h"

#include <stdlib.h>
#include <string.h>

HanoiWord *hanoi_word(const HanoiFunctions *functions, const char *text)
{
    size_t slot = 0;
    for (const char *c = text; *c; c++)
        slot = (slot + (unsigned char)*c) * 16777619U;
    for (;; slot++) {
        HanoiWord *word = &functions->words[slot % functions->word_slots];
        if (!word->text || strcmp(word->text, text) == 0)
            return word;
    }
}

/* `leader` is the first lexeme of its line or its statement. */
static void note_word(const HanoiFunctions *functions, const HanoiLexeme *at,
                      const HanoiLexeme *leader)
{
    HanoiWord *word = hanoi_word(functions, at->spelling.text);
    const bool has_dot = hanoi_is(at - 1, ".");
    const bool is_assigned = hanoi_is(at + 1, "=");
    word->text = at->spelling.text;
    word->first = word->first ? word->first : at;
    word->last = at;
    word->assignments[has_dot] +=
        is_assigned && !(has_dot ? hanoi_is(at - 2, "exports") : hanoi_is(at - 1, "("));
    word->is_class |= hanoi_is(at - 1, "class struct");
    word->is_imported |= hanoi_is(at - 1, "import as del") ||
                         (hanoi_is(leader, "import from") && hanoi_is(at - 1, ","));
    word->is_static |= hanoi_is(leader, "static") || hanoi_is(leader + 1, "static")
                           ? hanoi_is(at + 1, "= ;")
                           : false;
    word->is_const |= hanoi_is(at - 1, "const");
    word->is_counter |= is_assigned && at[2].kind == HANOI_LEXEME_NUMBER;
    const bool is_other = is_assigned ? at[2].kind == HANOI_LEXEME_NUMBER || at[2].inside ||
                                            hanoi_is(at + 2, "{ ( None null")
                                      : hanoi_is(at - 1, "let var") && hanoi_is(at + 1, ";");
    word->is_given_other |= is_other && !(functions->source->language & HANOI_TYPED);
    word->is_given_list |= is_assigned && !is_other;
    /* A macro that only names a number or a string is as good as a variable. */
    const bool is_constant =
        (at[1].inside || at[1].kind == HANOI_LEXEME_NUMBER) && at[2].starts_line;
    word->is_macro |= at->is_directive && hanoi_is(at - 1, "define") && !is_constant;
}

void *hanoi_keep(HanoiFunctions *functions, size_t count, size_t size)
{
    functions->kept = hanoi_reserve(functions->kept, &functions->kept_capacity,
                                    functions->kept_count + 1, sizeof(void *));
    return functions->kept[functions->kept_count++] = hanoi_allocate(count, size);
}

static const HanoiLexeme *end_of_argument(const HanoiLexeme *at, const HanoiLexeme *open)
{
    while (at < open + open->span && !hanoi_is(at, ","))
        at = hanoi_after(at);
    return at;
}

static int count_arguments(const HanoiLexeme *open)
{
    int count = 0;
    for (const HanoiLexeme *at = open + 1; at < open + open->span;
         at = end_of_argument(at, open) + 1)
        count++;
    return count;
}

const HanoiLexeme *hanoi_argument(const HanoiFunctions *functions, const HanoiLexeme *open,
                                  int index, const char *keyword)
{
    for (const HanoiLexeme *at = open + 1; at < open + open->span;
         at = end_of_argument(at, open) + 1) {
        if (functions->source->language == HANOI_PYTHON && hanoi_is(at + 1, "=")) {
            if (hanoi_is(at, keyword))
                return at + 2;
            index = HANOI_NONE;
        } else if (index != HANOI_NONE && index-- == 0) {
            return at;
        }
    }
    return NULL;
}

int hanoi_parameter_named(const HanoiFunction *function, const char *name)
{
    for (int i = 0; i < function->parameter_count; i++)
        if (strcmp(function->parameters[i].name->spelling.text, name) == 0)
            return i;
    return HANOI_NONE;
}

HanoiDeclared hanoi_declared(HanoiLanguage language, const HanoiLexeme *at, const HanoiLexeme *end)
{
    HanoiDeclared declared = {.is_copy = language == HANOI_C};
    for (; (language & HANOI_TYPED) && at < end; at = hanoi_after(at)) {
        if (hanoi_is(at, "* [ String"))
            declared.type = HANOI_TYPE_TEXT;
        else if (hanoi_is(at, "char string"))
            declared.type = hanoi_is(at, "char") ? HANOI_TYPE_CHARACTER : HANOI_TYPE_STRING;
        else if (hanoi_is(at, "int long short unsigned size_t"))
            declared.type = HANOI_TYPE_NUMBER;
        declared.is_copy &= !hanoi_is(at, "& * [");
        declared.is_reference |= hanoi_is(at, "&");
        declared.is_bool |= hanoi_is(at, "bool _Bool");
    }
    return declared;
}

/* Its name is the last before any default or `: type`. Returns where it ends. */
static const HanoiLexeme *read_parameter(HanoiLanguage language, const HanoiLexeme *at,
                                         const HanoiLexeme *close, HanoiParameter *parameter)
{
    const HanoiLexeme *first = at;
    *parameter = (HanoiParameter){.position = HANOI_NONE};
    bool is_odd = false;
    for (int angles = 0; at < close && (angles > 0 || !hanoi_is(at, ", ; = :"));
         at = hanoi_after(at)) {
        angles += hanoi_is(at, "<") - hanoi_is(at, ">");
        is_odd |= language & HANOI_TYPED
                      ? hanoi_is(at, "( ...")
                      : at->kind != HANOI_LEXEME_NAME || (parameter->name && !at->ignores_case);
        if (at->kind == HANOI_LEXEME_NAME)
            parameter->name = at;
    }
    parameter->declared = hanoi_declared(language, first, at);
    parameter->name = is_odd ? NULL : parameter->name;
    for (; at < close && !hanoi_is(at, ", ;"); at = hanoi_after(at))
        parameter->has_default |= hanoi_is(at, "=");
    return at;
}

static bool read_parameters(HanoiLanguage language, HanoiFunction *function,
                            const HanoiLexeme *open)
{
    HanoiRefusal *refusal = &function->refusal;
    const HanoiLexeme *close = open + open->span;
    if (close == open)
        return hanoi_mistake(refusal, open, "this bracket has no partner");
    for (const HanoiLexeme *at = open + 1; at < close; at++) {
        const HanoiLexeme *start = at;
        HanoiParameter parameter;
        at = read_parameter(language, at, close, &parameter);
        if (!parameter.name)
            return hanoi_expected(refusal, start, "the name of a parameter");
        if (hanoi_parameter_named(function, parameter.name->spelling.text) != HANOI_NONE)
            return hanoi_expected(refusal, parameter.name, "a name that no other parameter has");
        if (function->parameter_count == HANOI_MAX_PARAMETERS)
            return hanoi_beyond_limit(refusal, start, HANOI_MAX_PLACES, "positions a procedure");
        if (language == HANOI_PYTHON && start == open + 1 && hanoi_is(start, "self cls"))
            function->is_method = true;
        else if (language != HANOI_C || !hanoi_is(parameter.name, "void"))
            function->parameters[function->parameter_count++] = parameter;
    }
    return true;
}

/* Each of the following finds where the body begins and ends, if a function is defined with this
 * name, and returns the bracket that opens its parameters. */

static const HanoiLexeme *define_in_python(HanoiFunction *function)
{
    const HanoiLexeme *def = function->name - 1;
    if (!hanoi_is(def, "def Def") || !hanoi_is(def + 2, "("))
        return NULL;
    if (hanoi_is(def, "Def"))
        hanoi_expected(&function->refusal, def, "'def', in small letters");
    const HanoiLexeme *at = def;
    while (!hanoi_is(at, ": \n") && at->kind != HANOI_LEXEME_END)
        at = hanoi_after(at);
    function->body = at;
    while (at->kind != HANOI_LEXEME_END && !(at->starts_line && at->indent <= def->indent))
        at++;
    function->end = at;
    for (at = def; at[-1].kind != HANOI_LEXEME_END;) {
        for (at--; !at->starts_line;)
            at--;
        if (!hanoi_is(at, "@ async"))
            break;
        if (!hanoi_is(at + 1, "staticmethod classmethod"))
            hanoi_decline(&function->refusal, at, "this may change what %s does",
                          def[1].spelling.text);
    }
    return def + 2;
}

static const HanoiLexeme *define_in_braces(HanoiLanguage language, HanoiFunction *function)
{
    const HanoiLexeme *name = function->name;
    const HanoiLexeme *open = name + 1;
    function->is_assigned = language == HANOI_JAVASCRIPT && hanoi_is(open, "=");
    if (function->is_assigned)
        open += 1 + hanoi_is(open + 1, "function");
    if (!hanoi_is(open, "(") || hanoi_is(name - 1, "new") ||
        hanoi_is(name, "if for while switch catch try synchronized function"))
        return NULL;
    const HanoiLexeme *at = hanoi_after(open);
    const bool is_arrow = function->is_assigned && hanoi_is(at, "=>");
    if (hanoi_is(at, "throws const noexcept"))
        while (at->kind == HANOI_LEXEME_NAME || hanoi_is(at, ", ."))
            at++;
    function->body = at + is_arrow;
    if (!is_arrow && !hanoi_is(at, "{"))
        return NULL;
    at = hanoi_after(function->body);
    while (!hanoi_is(function->body, "{") && at->kind != HANOI_LEXEME_END && !hanoi_is(at, ";") &&
           (!at->starts_line || hanoi_is(at, "? : . +") || hanoi_is(at - 1, "? : +")))
        at = hanoi_after(at);
    function->end = at;
    if (language != HANOI_JAVASCRIPT)
        return open;
    const HanoiLexeme *keyword = name - 1 - hanoi_is(name - 1, "*");
    if (hanoi_is(keyword - hanoi_is(keyword, "function"), "async"))
        hanoi_decline(&function->refusal, name, "an async function cannot be followed");
    function->is_method =
        function->is_assigned ? hanoi_is(keyword, ".") : !hanoi_is(keyword, "function");
    function->yields = hanoi_is(name - 1, "*");
    function->is_assigned |= hanoi_is(keyword, "function") && hanoi_is(keyword - 1, "=") &&
                             hanoi_is(keyword - 2, name->spelling.text);
    return open;
}

static bool has_name_first(const HanoiLexeme *at)
{
    return at->kind == HANOI_LEXEME_NAME && hanoi_is(at + 1, "(") &&
           at[2].kind == HANOI_LEXEME_NAME;
}

/* A heading looks like a call, up to its closing bracket. */
static bool is_heading(const HanoiLexeme *at)
{
    if (hanoi_is(at, "procedure"))
        return at[1].kind == HANOI_LEXEME_NAME && hanoi_is(at + 2, "(");
    if (!has_name_first(at) || hanoi_is(at + 3, "-") || hanoi_is(at, "if elif"))
        return false;
    const HanoiLexeme *next = hanoi_after(at + 1);
    return hanoi_is(next, ":") ||
           (hanoi_is(next, "if") &&
            hanoi_is(next + 1 + hanoi_is(next + 1, "("), at[2].spelling.text));
}

/* A last line such as t(3, 1,2,3,4). */
static bool is_first_call(const HanoiLexeme *at, const HanoiLexeme *heading)
{
    if (!at->starts_line || at->indent > heading->indent || !hanoi_is(at + 1, "(") ||
        at[2].kind != HANOI_LEXEME_NUMBER)
        return false;
    const HanoiLexeme *next = hanoi_after(at + 1);
    return !hanoi_is(at + 2, "1") && next[hanoi_is(next, ";")].kind == HANOI_LEXEME_END;
}

/* Prose may stand above the first procedure. As in Pascal, what follows `end.` is not read, unless
 * it is one more procedure. */
static const HanoiLexeme *define_in_pseudocode(const HanoiFunctions *functions,
                                               HanoiFunction *function)
{
    const HanoiLexeme *name = function->name;
    const HanoiLexeme *last =
        functions->count > 0 ? functions->all[functions->count - 1].end : NULL;
    const bool is_announced = hanoi_is(name - 1, "procedure") && hanoi_is(name + 1, "(");
    const bool is_next = last ? name == last && has_name_first(name)
                              : has_name_first(name) && hanoi_is(name + 3, ", : ;");
    if (!is_announced && !is_next)
        return NULL;
    const HanoiLexeme *at = function->body = hanoi_after(name + 1);
    for (bool has_end = false; at->kind != HANOI_LEXEME_END && !(has_end && hanoi_is(at, ".")) &&
                               !is_heading(at) && !is_first_call(at, name);
         at = hanoi_after(at))
        has_end |= hanoi_is(at, "end");
    function->end = at;
    return name + 1;
}

static bool find_definition(HanoiFunctions *functions, const HanoiLexeme *name,
                            HanoiRefusal *refusal)
{
    const HanoiLanguage language = functions->source->language;
    if (!hanoi_is(name + 1, "( ="))
        return true;
    HanoiFunction found = {name, .procedure = HANOI_NONE};
    const HanoiLexeme *open = language == HANOI_PYTHON ? define_in_python(&found)
                              : language == HANOI_PSEUDOCODE
                                  ? define_in_pseudocode(functions, &found)
                                  : define_in_braces(language, &found);
    if (!open)
        return true;
    if (functions->count == HANOI_MAX_FUNCTIONS)
        return hanoi_beyond_limit(refusal, name, HANOI_MAX_FUNCTIONS, "functions");
    read_parameters(language, &found, open);
    functions->all =
        hanoi_reserve(functions->all, &functions->capacity, functions->count + 1, sizeof found);
    functions->all[functions->count++] = found;
    return true;
}

/* Of several with one name, a call inside one means that one. C++ and Java tell the others apart by
 * their parameters, of which only the number counts here. Otherwise the last one stands. */
HanoiFunction *hanoi_callee(const HanoiFunctions *functions, const HanoiLexeme *name)
{
    if (name->kind != HANOI_LEXEME_NAME || !hanoi_is(name + 1, "("))
        return NULL;
    HanoiFunction *last = hanoi_word(functions, name->spelling.text)->function;
    for (size_t i = functions->count; !last && name->ignores_case && i-- > 0;)
        if (hanoi_is(name, functions->all[i].name->spelling.text))
            last = &functions->all[i];
    if (!last || !last->namesake)
        return last;
    const int count = count_arguments(name + 1);
    HanoiFunction *found = NULL;
    for (HanoiFunction *other = last; other; other = other->namesake) {
        const bool fits =
            other->parameter_count == count || !(functions->source->language & HANOI_TYPED);
        if (fits && (!found || (name >= other->name && name < other->end)))
            found = other;
    }
    return found ? found : last;
}

/* A later function of the same name replaces a plain one. In C++ and Java, and among methods, only
 * types could tell which of two a call means. */
static void join_namesakes(const HanoiFunctions *functions, HanoiFunction *function)
{
    const HanoiLanguage language = functions->source->language;
    HanoiWord *word = hanoi_word(functions, function->name->spelling.text);
    function->namesake = word->function;
    word->function = function;
    for (HanoiFunction *other = function->namesake; other; other = other->namesake)
        if (language == HANOI_PSEUDOCODE)
            hanoi_mistake(&function->refusal, function->name,
                          "expected a new name, but line %d has %s already", other->name->line,
                          word->text);
        else if (language & HANOI_TYPED ? other->parameter_count == function->parameter_count
                                        : other->is_method || function->is_method)
            other->has_twin = function->has_twin = true;
        else if (!(language & HANOI_TYPED))
            hanoi_decline(&other->refusal, function->name, "this replaces the %s of line %d",
                          word->text, other->name->line);
}

void hanoi_check_names(const HanoiFunctions *functions, HanoiFunction *function)
{
    const HanoiWord *own = hanoi_word(functions, function->name->spelling.text);
    if (functions->source->language == HANOI_PSEUDOCODE)
        return;
    if (own->assignments[true] + (function->is_method ? 0 : own->assignments[false]) >
            function->is_assigned ||
        own->is_imported)
        hanoi_decline(&function->refusal, function->name,
                      "the file gives the name %s to something else too", own->text);
    for (const HanoiLexeme *at = function->name; at < function->end; at++) {
        const bool is_type = at->kind == HANOI_LEXEME_NAME && at[1].kind == HANOI_LEXEME_NAME &&
                             (at < function->body || hanoi_is(at, "int ll"));
        if (at->is_directive)
            hanoi_decline(&function->refusal, at, "a line that begins with # cannot be followed");
        else if (hanoi_word(functions, at->spelling.text)->is_macro && !is_type)
            hanoi_decline(&function->refusal, at, "%s is a macro, which cannot be followed",
                          at->spelling.text);
    }
}

void hanoi_functions_find(HanoiSource *source, HanoiFunctions *functions, HanoiRefusal *refusal)
{
    *functions = (HanoiFunctions){source, .word_slots = 2 * source->count + 1};
    functions->words = hanoi_keep(functions, functions->word_slots, sizeof(HanoiWord));
    const HanoiLexeme *leader = source->lexemes;
    for (const HanoiLexeme *at = source->lexemes + 1; at->kind != HANOI_LEXEME_END; at++) {
        leader = at->starts_line || hanoi_is(at - 1, "; { }") ? at : leader;
        if (at->kind != HANOI_LEXEME_NAME || (at->is_directive && !hanoi_is(leader + 1, "define")))
            continue;
        note_word(functions, at, leader);
        if (!at->is_directive && !find_definition(functions, at, refusal))
            break;
    }
    for (size_t i = 0; i < functions->count; i++)
        join_namesakes(functions, &functions->all[i]);
}

void hanoi_functions_free(HanoiFunctions *functions)
{
    for (size_t i = 0; i < functions->kept_count; i++)
        free(functions->kept[i]);
    free(functions->kept);
    free(functions->all);
}
