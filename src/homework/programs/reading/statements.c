#include "syntax.h"

static HanoiTerm *parse_statement(HanoiParser *parser);

/* A term that begins with its sign, which is the lexeme that has just been read. */
static HanoiTerm *keyword_term(HanoiParser *parser, HanoiTermKind kind)
{
    return hanoi_term(parser, kind, parser->at - 1, parser->at - 1);
}

static void set_aside(HanoiParser *parser)
{
    HanoiLexeme *all = parser->functions->source->lexemes;
    all[parser->at++ - all].is_aside = true;
}

static bool is_parameter(const HanoiParser *parser, const HanoiLexeme *at)
{
    return hanoi_parameter_named(parser->function, at->spelling.text) != HANOI_NONE;
}

/* A paste from the paper brings along page numbers, and the labels of the pictures beside the
 * code, which are the parameters. */
static bool is_debris(const HanoiParser *parser)
{
    const HanoiLexeme *at = parser->at;
    if (parser->language != HANOI_PSEUDOCODE)
        return false;
    if (at->kind == HANOI_LEXEME_NUMBER)
        return at[-1].line < at->line && (at[1].line > at->line || at[1].kind == HANOI_LEXEME_END);
    return parser->open_blocks > 0 && !hanoi_is(at + 1, "(") && !hanoi_is(at, "begin end") &&
           is_parameter(parser, at);
}

static void skip_debris(HanoiParser *parser)
{
    while (is_debris(parser))
        set_aside(parser);
}

static void skip_separators(HanoiParser *parser)
{
    do
        skip_debris(parser);
    while (hanoi_accept(parser, parser->language == HANOI_PYTHON ? "\n" : ";"));
}

static bool is_keyword(const HanoiParser *parser, const char *keywords)
{
    return hanoi_is(parser->at, keywords) && !hanoi_callee(parser->functions, parser->at);
}

static bool is_at_close(const HanoiParser *parser)
{
    return parser->at >= parser->function->end || hanoi_is_refused(parser->refusal) ||
           is_keyword(parser, parser->language == HANOI_PSEUDOCODE ? "end" : "}");
}

/* Up to the end of the block that the parser is in. */
static HanoiTerm *parse_rest(HanoiParser *parser)
{
    HanoiTerm *block = keyword_term(parser, HANOI_TERM_BLOCK);
    for (skip_separators(parser); !is_at_close(parser); skip_separators(parser))
        hanoi_add_part(parser, block, parse_statement(parser));
    return block;
}

/* The rest of this line or, at the start of one, all lines that are indented beyond `outer`. */
static HanoiTerm *parse_lines(HanoiParser *parser, int outer)
{
    HanoiTerm *block = keyword_term(parser, HANOI_TERM_BLOCK);
    skip_separators(parser);
    const HanoiLexeme *first = parser->at;
    if (is_at_close(parser) || (first->starts_line && first->indent <= outer))
        hanoi_expected(parser->refusal, first, "an indented move or call");
    while (!is_at_close(parser) &&
           (parser->at->starts_line ? first->starts_line && parser->at->indent > outer
                                    : !hanoi_is(parser->at, "else"))) {
        if (parser->at->starts_line && parser->at->indent != first->indent)
            hanoi_mistake(parser->refusal, parser->at, "this line is not indented as line %d is",
                          first->line);
        hanoi_add_part(parser, block, parse_statement(parser));
        skip_separators(parser);
    }
    return block;
}

static bool goes_by_indent(const HanoiParser *parser)
{
    return !(parser->language & HANOI_BRACED) && parser->open_blocks == 0;
}

/* What an `if`, an `else` or a `for` governs. */
static HanoiTerm *parse_branch(HanoiParser *parser, const HanoiLexeme *keyword)
{
    if (parser->language == HANOI_PYTHON)
        hanoi_expect(parser, ":");
    skip_debris(parser);
    return goes_by_indent(parser) &&
                   !is_keyword(parser, parser->language == HANOI_PSEUDOCODE ? "begin" : "")
               ? parse_lines(parser, keyword->indent)
               : parse_statement(parser);
}

/* In pseudocode, an `if n>0` that is a body's only condition governs all that follows it, however
 * that is laid out. */
static bool is_guard(const HanoiParser *parser, const HanoiLexeme *keyword, const HanoiTerm *test)
{
    const HanoiFunction *function = parser->function;
    if (parser->language != HANOI_PSEUDOCODE || test->kind != HANOI_TERM_BINARY)
        return false;
    for (const HanoiLexeme *at = function->body; at < function->end; at = hanoi_after(at))
        if (at != keyword && hanoi_is(at, "if else") && !is_parameter(parser, at))
            return false;
    const HanoiLexeme *bound = test->sign + (hanoi_is(test->sign, "< <= ≤") ? -1 : 1);
    return hanoi_is(bound, hanoi_is(test->sign, "< >")         ? "0"
                           : hanoi_is(test->sign, "<= ≤ >= ≥") ? "1"
                                                               : "");
}

static HanoiTerm *parse_guarded(HanoiParser *parser, const HanoiLexeme *keyword)
{
    skip_separators(parser);
    const HanoiLexeme *first = parser->at;
    if (is_keyword(parser, "begin"))
        return parse_statement(parser);
    HanoiTerm *block = parse_rest(parser);
    for (const HanoiLexeme *at = first; at < parser->at; at = hanoi_after(at))
        if (parser->open_blocks > 0 ||
            (at->starts_line && at->indent <= keyword->indent && first->indent > keyword->indent))
            parser->function->loose_guard = keyword;
    return block;
}

/* NULL if the `if` has none. */
static HanoiTerm *parse_else(HanoiParser *parser, const HanoiLexeme *keyword)
{
    const HanoiLexeme *own = parser->at;
    if (own->starts_line && own->indent != keyword->indent && goes_by_indent(parser) &&
        keyword->line != parser->function->name->line && !hanoi_is(own - 1, "end"))
        return NULL;
    if (parser->language == HANOI_PYTHON && hanoi_is(own, "elif"))
        return parse_statement(parser);
    if (!hanoi_accept(parser, "else"))
        return NULL;
    if (parser->language == HANOI_PSEUDOCODE)
        hanoi_accept(parser, ":");
    return parse_branch(parser, own);
}

static HanoiTerm *parse_if(HanoiParser *parser)
{
    const HanoiLexeme *keyword = parser->at++;
    HanoiTerm *choice = keyword_term(parser, HANOI_TERM_CHOICE);
    if (parser->language & HANOI_BRACED)
        hanoi_expect(parser, "(");
    HanoiTerm *test = hanoi_parse_expression(parser);
    if (parser->language & HANOI_BRACED)
        hanoi_expect(parser, ")");
    if (parser->language == HANOI_PSEUDOCODE)
        hanoi_accept(parser, "then :");
    hanoi_add_part(parser, choice, test);
    hanoi_add_part(parser, choice,
                   is_guard(parser, keyword, test) ? parse_guarded(parser, keyword)
                                                   : parse_branch(parser, keyword));
    return hanoi_add_part(parser, choice, parse_else(parser, keyword));
}

static bool is_at_stop(const HanoiParser *parser)
{
    return hanoi_is(parser->at, "; \n") || parser->language == HANOI_PSEUDOCODE ||
           (parser->language == HANOI_JAVASCRIPT &&
            (parser->at->starts_line || is_at_close(parser)));
}

/* The name that the type or the keyword here declares, or NULL. */
static const HanoiLexeme *declared_name(const HanoiParser *parser)
{
    const HanoiLexeme *at = parser->at;
    if (!(parser->language & HANOI_TYPED))
        return parser->language == HANOI_JAVASCRIPT && hanoi_is(at, "let const var") ? at + 1
                                                                                     : NULL;
    const HanoiLexeme *name = NULL;
    for (at = hanoi_after_type(at); at > parser->at; at = hanoi_after_type(at)) {
        while (hanoi_is(at, "* &") || (hanoi_is(at, "[") && at->span == 1))
            at = hanoi_after(at);
        if (at->kind != HANOI_LEXEME_NAME)
            break;
        name = at;
    }
    return name;
}

static HanoiTerm *parse_declarations(HanoiParser *parser, const HanoiLexeme *name)
{
    const HanoiLexeme *first = parser->at;
    HanoiDeclared declared = hanoi_declared(parser->language, first, name);
    HanoiTerm *all = hanoi_term(parser, HANOI_TERM_BLOCK, first, first);
    parser->at = name;
    do {
        if ((name = parser->at)->kind != HANOI_LEXEME_NAME) {
            hanoi_decline(parser->refusal, name,
                          "this way to declare variables cannot be followed");
            break;
        }
        for (parser->at++; hanoi_is(parser->at, "[");)
            parser->at = hanoi_after(parser->at);
        HanoiTerm *one = hanoi_term(parser, HANOI_TERM_DECLARE, first, name);
        one->declared = declared;
        if (hanoi_is(parser->at, "(") && parser->language == HANOI_C)
            hanoi_add_part(
                parser, one,
                hanoi_parse_items(parser, hanoi_term(parser, HANOI_TERM_NEW, first, first)));
        else if (hanoi_accept(parser, "=") || hanoi_is(parser->at, "{"))
            hanoi_add_part(parser, one, hanoi_parse_expression(parser));
        hanoi_add_part(parser, all, one);
        declared.is_copy = parser->language == HANOI_C; /* a & or a * belongs to one name */
    } while (hanoi_accept(parser, ","));
    return all;
}

static HanoiTerm *parse_assignment(HanoiParser *parser)
{
    const HanoiLexeme *name = declared_name(parser);
    if (name)
        return parse_declarations(parser, name);
    HanoiTerm *target = hanoi_parse_expressions(parser);
    if (parser->language == HANOI_PYTHON && hanoi_accept(parser, ":"))
        while (!hanoi_is(parser->at, "= \n") && !is_at_close(parser)) /* its type */
            parser->at = hanoi_after(parser->at);
    if (!hanoi_accept(parser, "= += -= *="))
        return target;
    HanoiTerm *term = hanoi_term(parser, HANOI_TERM_ASSIGN, target->first, parser->at - 1);
    hanoi_add_part(parser, term, target);
    return hanoi_add_part(parser, term, hanoi_parse_expressions(parser));
}

/* The three parts of `for (a; b; c)` are run like the first lines of its body. */
static HanoiTerm *parse_loop(HanoiParser *parser)
{
    const HanoiLexeme *keyword = parser->at;
    if (parser->language == HANOI_PYTHON) {
        HanoiTerm *loop = hanoi_parse_for(parser);
        return hanoi_add_part(parser, loop, parse_branch(parser, keyword));
    }
    parser->at++;
    HanoiTerm *loop = keyword_term(parser, HANOI_TERM_LOOP);
    HanoiTerm *body = keyword_term(parser, HANOI_TERM_BLOCK);
    hanoi_expect(parser, "(");
    hanoi_add_part(parser, loop,
                   hanoi_is(parser->at, ";") ? keyword_term(parser, HANOI_TERM_EMPTY)
                                             : parse_assignment(parser));
    if (hanoi_accept(parser, ": of")) {
        hanoi_add_part(parser, loop, hanoi_parse_expression(parser));
    } else {
        hanoi_add_part(parser, loop, keyword_term(parser, HANOI_TERM_EMPTY));
        while (hanoi_accept(parser, "; ,"))
            hanoi_add_part(parser, body, parse_assignment(parser));
    }
    hanoi_expect(parser, ")");
    hanoi_add_part(parser, body, parse_branch(parser, keyword));
    return hanoi_add_part(parser, loop, body);
}

/* Pseudocode has only calls, of which `move` is one. */
static HanoiTerm *parse_pseudocode(HanoiParser *parser)
{
    const HanoiLexeme *name = parser->at;
    if (hanoi_accept(parser, is_keyword(parser, "return exit") ? "return exit" : "")) {
        if (!parser->at->starts_line && !hanoi_is(parser->at, "; end else"))
            hanoi_expected(parser->refusal, parser->at, "nothing after 'return'");
        return keyword_term(parser, HANOI_TERM_RETURN);
    }
    if (hanoi_is(name, ";") || hanoi_accept(parser, "null"))
        return NULL;
    if (name->kind != HANOI_LEXEME_NAME || !hanoi_is(name + 1, "(")) {
        hanoi_expected(parser->refusal, name, "a call, or a move such as move(a, b)");
        return NULL;
    }
    parser->at++;
    HanoiTerm *call = keyword_term(parser, HANOI_TERM_CALL);
    return hanoi_parse_items(parser,
                             hanoi_add_part(parser, call, keyword_term(parser, HANOI_TERM_ATOM)));
}

/* `yield from x` and `yield* x` yield the items of x. */
static HanoiTerm *parse_yield(HanoiParser *parser)
{
    HanoiTerm *term = keyword_term(parser, HANOI_TERM_UNARY);
    HanoiTerm *spread =
        hanoi_accept(parser, "from *") ? keyword_term(parser, HANOI_TERM_SPREAD) : NULL;
    if (is_at_stop(parser))
        hanoi_expected(parser->refusal, parser->at, "a value in the line of its 'yield'");
    HanoiTerm *value = hanoi_parse_expressions(parser);
    parser->function->yields = true;
    return hanoi_add_part(parser, term, spread ? hanoi_add_part(parser, spread, value) : value);
}

/* `global a, b`, and Python 2's `print a, b`. The first part is the keyword. */
static HanoiTerm *parse_names_or_print(HanoiParser *parser)
{
    HanoiTerm *term =
        keyword_term(parser, hanoi_is(parser->at++, "print") ? HANOI_TERM_CALL : HANOI_TERM_GLOBAL);
    hanoi_add_part(parser, term, keyword_term(parser, HANOI_TERM_ATOM));
    for (bool has_more = true; has_more && !is_at_stop(parser);
         has_more = hanoi_accept(parser, ","))
        hanoi_add_part(parser, term, hanoi_parse_expression(parser));
    return term;
}

/* A statement with no other inside it. NULL if it does nothing. */
static HanoiTerm *parse_simple(HanoiParser *parser)
{
    const HanoiLexeme *first = parser->at;
    const bool is_python = parser->language == HANOI_PYTHON;
    HanoiTerm *term = NULL;
    if (hanoi_accept(parser, "return")) {
        term = keyword_term(parser, HANOI_TERM_RETURN);
        hanoi_add_part(parser, term, is_at_stop(parser) ? NULL : hanoi_parse_expressions(parser));
    } else if (hanoi_accept(parser, is_python ? "raise" : "throw")) {
        term = keyword_term(parser, HANOI_TERM_RAISE);
        while (!is_at_stop(parser) && !is_at_close(parser))
            parser->at = hanoi_after(parser->at);
    } else if (hanoi_accept(parser, "assert")) {
        term = keyword_term(parser, HANOI_TERM_UNARY);
        do /* the condition, and its message */
            hanoi_add_part(parser, term, hanoi_parse_expression(parser));
        while (hanoi_accept(parser, ", :"));
    } else if (!(parser->language & HANOI_TYPED) && hanoi_accept(parser, "yield")) {
        term = parse_yield(parser);
    } else if (is_python && (hanoi_is(first, "global nonlocal") ||
                             (hanoi_is(first, "print") && !hanoi_is(first + 1, "( =")))) {
        term = parse_names_or_print(parser);
    } else if (first->inside && !first->opens_hole && hanoi_is(first + 1, "\n ;")) {
        set_aside(parser);
    } else if (!hanoi_is(first, ";") && !hanoi_accept(parser, "pass break continue")) {
        term = parse_assignment(parser);
    }
    if (!is_at_stop(parser))
        hanoi_expected(parser->refusal, parser->at, is_python ? "the end of the line" : "';'");
    hanoi_accept(parser, ";");
    return term;
}

static HanoiTerm *parse_block(HanoiParser *parser)
{
    parser->at++;
    parser->open_blocks++;
    HanoiTerm *block = parse_rest(parser);
    hanoi_expect(parser, parser->language == HANOI_PSEUDOCODE ? "end" : "}");
    parser->open_blocks--;
    return block;
}

/* Nothing that is followed throws in a right program, so the handlers never run. */
static HanoiTerm *parse_try(HanoiParser *parser)
{
    parser->function->catches = parser->at++;
    HanoiTerm *block = parse_block(parser);
    while (hanoi_accept(parser, "catch"))
        parser->at = hanoi_after(hanoi_is(parser->at, "(") ? hanoi_after(parser->at) : parser->at);
    return block;
}

static HanoiTerm *parse_any(HanoiParser *parser)
{
    const HanoiLexeme *at = parser->at;
    const bool is_python = parser->language == HANOI_PYTHON;
    const bool is_pseudocode = parser->language == HANOI_PSEUDOCODE;
    if (is_python ? hanoi_is(at, "if elif") && at->starts_line : is_keyword(parser, "if"))
        return parse_if(parser);
    if (!is_python && is_keyword(parser, is_pseudocode ? "begin" : "{"))
        return parse_block(parser);
    if (hanoi_is(at, "try") && hanoi_is(at + 1, "{") && !is_python)
        return parse_try(parser);
    if (is_keyword(parser, is_pseudocode ? "for while do repeat" : "while do"))
        hanoi_decline(parser->refusal, at, "this is a loop, which cannot be followed");
    else if (is_keyword(
                 parser,
                 "switch match try finally with def function class goto del delete await import"))
        hanoi_decline(parser->refusal, at, "this '%s' cannot be followed", at->spelling.text);
    else if (is_keyword(parser, "else elif"))
        hanoi_mistake(parser->refusal, at, "this '%s' belongs to no 'if'", at->spelling.text);
    else if (is_pseudocode)
        return parse_pseudocode(parser);
    else
        return hanoi_is(at, "for") ? parse_loop(parser) : parse_simple(parser);
    return NULL;
}

static HanoiTerm *parse_statement(HanoiParser *parser)
{
    HanoiTerm *term = hanoi_nest(parser) ? parse_any(parser) : NULL;
    parser->depth--;
    return term ? term : keyword_term(parser, HANOI_TERM_EMPTY);
}

void hanoi_parse(HanoiFunctions *functions, HanoiFunction *function)
{
    if (function->tree)
        return;
    hanoi_check_names(functions, function);
    HanoiParser parser = {functions, function, &function->refusal, functions->source->language,
                          function->body};
    HanoiTerm *body = keyword_term(&parser, HANOI_TERM_BLOCK);
    function->tree = body;
    if (parser.language == HANOI_PSEUDOCODE) {
        hanoi_accept(&parser, ":");
        do
            hanoi_add_part(&parser, body, parse_lines(&parser, -1));
        while (parser.at < function->end && !hanoi_is_refused(parser.refusal));
    } else if (hanoi_is(parser.at - 1, "=>") && !hanoi_is(parser.at, "{")) {
        body->kind = HANOI_TERM_RETURN;
        hanoi_add_part(&parser, body, parse_assignment(&parser));
    } else {
        hanoi_add_part(&parser, body, parse_branch(&parser, function->name));
    }
    if (parser.at < function->end)
        hanoi_expected(parser.refusal, parser.at, "the end of the function");
}
