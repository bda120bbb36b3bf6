#include "syntax.h"

/* How tightly the operators bind. */
enum { LEVEL_OR, LEVEL_AND, LEVEL_COMPARISON, LEVEL_BITS, LEVEL_SUM, LEVEL_PRODUCT, LEVEL_UNARY };

bool hanoi_accept(HanoiParser *parser, const char *spellings)
{
    const bool is_there = !hanoi_is_refused(parser->refusal) && hanoi_is(parser->at, spellings);
    parser->at += is_there;
    return is_there;
}

void hanoi_expect(HanoiParser *parser, const char *spelling)
{
    if (!hanoi_accept(parser, spelling))
        hanoi_expected(parser->refusal, parser->at,
                       hanoi_is(parser->at, "= ===") ? "a comparison, such as =="
                                                     : hanoi_text("'%s'", spelling).text);
}

bool hanoi_nest(HanoiParser *parser)
{
    /* A block and a bracket are each two levels of the grammar, at most. */
    if (++parser->depth > 2 * HANOI_DEEPEST)
        hanoi_beyond_limit(parser->refusal, parser->at, HANOI_DEEPEST, "things inside one another");
    return !hanoi_is_refused(parser->refusal);
}

HanoiTerm *hanoi_term(HanoiParser *parser, HanoiTermKind kind, const HanoiLexeme *first,
                      const HanoiLexeme *sign)
{
    HanoiTerm *term = hanoi_keep(parser->functions, 1, sizeof *term);
    *term = (HanoiTerm){kind, first, parser->at - 1, sign};
    return term;
}

HanoiTerm *hanoi_add_part(const HanoiParser *parser, HanoiTerm *term, HanoiTerm *part)
{
    if (part) {
        *(term->last_part ? &term->last_part->next : &term->part) = part;
        term->last_part = part;
    }
    term->last = parser->at - 1;
    return term;
}

static HanoiTerm *empty(HanoiParser *parser)
{
    return hanoi_term(parser, HANOI_TERM_EMPTY, parser->at, parser->at);
}

/* A term that begins with its first part. */
static HanoiTerm *around(HanoiParser *parser, HanoiTermKind kind, HanoiTerm *part,
                         const HanoiLexeme *sign)
{
    return hanoi_add_part(parser, hanoi_term(parser, kind, part->first, sign), part);
}

static const HanoiLexeme *after_angles(const HanoiLexeme *open)
{
    const HanoiLexeme *at = open;
    for (int depth = 0; hanoi_is(open, "<"); at++) {
        depth += hanoi_is(at, "<") - hanoi_is(at, ">");
        if (depth == 0)
            return at + 1;
        if (at->kind > HANOI_LEXEME_NUMBER && !hanoi_is(at, "< > , :: . * ? [ ]"))
            break;
    }
    return open + hanoi_is(open, "<>");
}

const HanoiLexeme *hanoi_after_type(const HanoiLexeme *at)
{
    while (at->kind == HANOI_LEXEME_NAME) {
        at = after_angles(at + 1);
        if (!hanoi_is(at, ":: ."))
            break;
        at++;
    }
    return at;
}

static HanoiTerm *parse_level(HanoiParser *parser, int level);

HanoiTerm *hanoi_parse_for(HanoiParser *parser)
{
    const HanoiLexeme *keyword = parser->at++;
    HanoiTerm *names = hanoi_term(parser, HANOI_TERM_LIST, parser->at, keyword);
    do
        hanoi_add_part(parser, names, parse_level(parser, LEVEL_UNARY));
    while (hanoi_accept(parser, ","));
    hanoi_expect(parser, "in");
    HanoiTerm *loop = hanoi_term(parser, HANOI_TERM_LOOP, keyword, keyword);
    hanoi_add_part(parser, loop, names->part != names->last_part ? names : names->part);
    return hanoi_add_part(parser, loop, parse_level(parser, LEVEL_OR));
}

static HanoiTerm *parse_item(HanoiParser *parser, const HanoiLexeme *open)
{
    const HanoiLexeme *first = parser->at;
    const bool is_python = parser->language == HANOI_PYTHON;
    if (hanoi_accept(parser, is_python ? "*" : "..."))
        return hanoi_add_part(parser, hanoi_term(parser, HANOI_TERM_SPREAD, first, first),
                              hanoi_parse_expression(parser));
    const bool is_record = hanoi_is(open, "{") && !(parser->language & HANOI_TYPED);
    const bool has_label =
        is_record ? hanoi_is(first + 1, ":") : is_python && hanoi_is(first + 1, "=");
    parser->at += has_label ? 2 : 0;
    HanoiTerm *item = hanoi_parse_expression(parser);
    /* JavaScript's {from, to} has its names for keys. */
    item->label = has_label || (is_record && !is_python) ? first : NULL;
    if (!is_python || !hanoi_is(parser->at, "for") || hanoi_is_refused(parser->refusal))
        return item;
    HanoiTerm *term = hanoi_parse_for(parser);
    if (hanoi_accept(parser, "if"))
        item = hanoi_add_part(parser, around(parser, HANOI_TERM_BLOCK, item, first),
                              parse_level(parser, LEVEL_OR));
    return hanoi_add_part(parser, term, item);
}

HanoiTerm *hanoi_parse_items(HanoiParser *parser, HanoiTerm *term)
{
    const HanoiLexeme *open = parser->at++;
    if (open->span == 0)
        hanoi_mistake(parser->refusal, open, "this bracket has no partner");
    while (parser->at < open + open->span && !hanoi_is_refused(parser->refusal)) {
        hanoi_add_part(parser, term, parse_item(parser, open));
        if (parser->at != open + open->span && !hanoi_accept(parser, ","))
            hanoi_expected(parser->refusal, parser->at,
                           parser->language == HANOI_PSEUDOCODE && hanoi_is(parser->at, ".")
                               ? "a leg to be spelt as in aL"
                           : hanoi_is(parser->at, "=")
                               ? "a comparison, such as =="
                               : hanoi_text("',' or '%s'", open[open->span].spelling.text).text);
    }
    parser->at = hanoi_after(open);
    return hanoi_add_part(parser, term, NULL);
}

static HanoiTerm *parse_brackets(HanoiParser *parser)
{
    const HanoiLexeme *open = parser->at;
    if (hanoi_is(hanoi_after(open), "=> ->") && parser->language != HANOI_C)
        hanoi_decline(parser->refusal, open, "a function inside this one cannot be followed");
    HanoiTerm *list = hanoi_parse_items(parser, hanoi_term(parser, HANOI_TERM_LIST, open, open));
    if (!hanoi_is(open, "("))
        return list;
    if (list->part && !list->part->next && !hanoi_is(list->last - 1, ",")) {
        list->part->first = open;
        list->part->last = list->last;
        return list->part;
    }
    if (parser->language != HANOI_PYTHON)
        hanoi_decline(parser->refusal, open, "a comma inside these brackets cannot be followed");
    return list;
}

/* Strings that follow each other are one. */
static HanoiTerm *parse_strings(HanoiParser *parser)
{
    HanoiTerm *all = hanoi_term(parser, HANOI_TERM_JOIN, parser->at, parser->at);
    for (bool has_more = true; has_more && !hanoi_is_refused(parser->refusal);) {
        const HanoiLexeme *string = parser->at++;
        hanoi_add_part(parser, all, hanoi_term(parser, HANOI_TERM_ATOM, string, string));
        if (string->opens_hole)
            hanoi_add_part(parser, all, hanoi_parse_expression(parser));
        if (string->opens_hole && !parser->at->closes_hole)
            hanoi_expected(parser->refusal, parser->at, "'}'");
        has_more = string->opens_hole || (parser->at->inside && !parser->at->closes_hole &&
                                          (parser->language & (HANOI_PYTHON | HANOI_C)));
    }
    return all;
}

/* `new T(...)`, or an array with its items. */
static HanoiTerm *parse_new(HanoiParser *parser)
{
    const HanoiLexeme *first = parser->at - 1;
    const HanoiLexeme *type = parser->at;
    while (type->kind == HANOI_LEXEME_NAME && hanoi_is(type + 1, ". ::"))
        type += 2;
    for (parser->at = hanoi_after_type(parser->at); hanoi_is(parser->at, "[");)
        parser->at = hanoi_after(parser->at);
    if (hanoi_is(parser->at, "{"))
        return parse_brackets(parser);
    HanoiTerm *term = hanoi_term(parser, HANOI_TERM_NEW, first, type);
    return hanoi_is(parser->at, "(") ? hanoi_parse_items(parser, term) : term;
}

static HanoiTerm *parse_atom(HanoiParser *parser)
{
    const HanoiLexeme *at = parser->at;
    if (hanoi_is(at, "( [ {"))
        return parse_brackets(parser);
    if (at->inside && !at->closes_hole && !hanoi_is(at, "/"))
        return parse_strings(parser);
    if ((parser->language & HANOI_BRACED) && hanoi_accept(parser, "new"))
        return parse_new(parser);
    if (parser->language != HANOI_PSEUDOCODE &&
        (hanoi_is(at, "lambda function") || hanoi_is(at + 1, "=>")))
        hanoi_decline(parser->refusal, at, "a function inside this one cannot be followed");
    if (at->kind > HANOI_LEXEME_NUMBER) {
        hanoi_expected(parser->refusal, at, "a value");
        return empty(parser);
    }
    parser->at++;
    return hanoi_term(parser, HANOI_TERM_ATOM, at, at);
}

/* A slice has an empty index, as it is no one item. */
static HanoiTerm *parse_index(HanoiParser *parser, HanoiTerm *owner)
{
    const HanoiLexeme *open = parser->at++;
    HanoiTerm *term = around(parser, HANOI_TERM_INDEX, owner, open);
    HanoiTerm *index = hanoi_is(parser->at, ": ::") ? NULL : hanoi_parse_expression(parser);
    for (; hanoi_accept(parser, ": ::"); index = NULL)
        if (!hanoi_is(parser->at, ": ]"))
            hanoi_parse_expression(parser);
    hanoi_expect(parser, "]");
    return hanoi_add_part(parser, term, index ? index : empty(parser));
}

static HanoiTerm *parse_postfix(HanoiParser *parser)
{
    HanoiTerm *term = parse_atom(parser);
    while (parser->language != HANOI_PSEUDOCODE && !hanoi_is_refused(parser->refusal)) {
        if (parser->language == HANOI_C && hanoi_is(after_angles(parser->at), "( {"))
            parser->at = after_angles(parser->at);
        const HanoiLexeme *at = parser->at;
        if (hanoi_is(at, ". :: ->") && at[1].kind == HANOI_LEXEME_NAME) {
            parser->at += 2;
            term = around(parser, HANOI_TERM_MEMBER, term, at + 1);
        } else if (hanoi_is(at, parser->language == HANOI_C ? "( {" : "(")) {
            term = hanoi_parse_items(parser, around(parser, HANOI_TERM_CALL, term, at));
        } else if (hanoi_is(at, "[")) {
            term = parse_index(parser, term);
        } else if ((parser->language & HANOI_BRACED) && !at->starts_line &&
                   hanoi_accept(parser, "++ --")) {
            term = around(parser, HANOI_TERM_ASSIGN, term, at);
        } else {
            break;
        }
    }
    return term;
}

static HanoiTerm *parse_unary(HanoiParser *parser)
{
    const HanoiLexeme *first = parser->at;
    const bool is_braced = parser->language & HANOI_BRACED;
    const bool is_cast =
        (parser->language & HANOI_TYPED) && hanoi_is(first, "(") &&
        hanoi_after_type(first + 1) == first + first->span &&
        (hanoi_is(first + 1, "int long char void String string") || hanoi_is(first + 2, "<"));
    if (!is_cast && !hanoi_is(first, is_braced                          ? "- + ! * & ++ --"
                                     : parser->language == HANOI_PYTHON ? "-"
                                                                        : "- !"))
        return parse_postfix(parser);
    parser->at = hanoi_after(first);
    HanoiTerm *term =
        hanoi_term(parser, hanoi_is(first, "++ --") ? HANOI_TERM_ASSIGN : HANOI_TERM_UNARY, first,
                   first + is_cast);
    hanoi_add_part(parser, term, hanoi_nest(parser) ? parse_unary(parser) : empty(parser));
    parser->depth--;
    return term;
}

static const char *operators_at(HanoiLanguage language, int level)
{
    static const char *const braced[] = {"||", "&&", "== != < <= > >=", "<< & | ^", "+ -", "* / %"};
    if (level == LEVEL_COMPARISON && !(language & HANOI_TYPED))
        return language == HANOI_PSEUDOCODE ? "== != < <= > >= = <> ≠ ≤ ≥"
               : language == HANOI_PYTHON   ? "== != < <= > >= is in not"
                                            : "== != < <= > >= === !==";
    if (level < LEVEL_COMPARISON && !(language & HANOI_BRACED))
        return level == LEVEL_OR ? "or" : "and";
    return braced[level];
}

static HanoiTerm *parse_level(HanoiParser *parser, int level)
{
    const HanoiLexeme *sign = parser->at;
    if (level == LEVEL_UNARY)
        return parse_unary(parser);
    if (level == LEVEL_COMPARISON && parser->language == HANOI_PYTHON &&
        hanoi_accept(parser, "not")) {
        HanoiTerm *operand = hanoi_nest(parser) ? parse_level(parser, level) : empty(parser);
        parser->depth--;
        return hanoi_add_part(parser, hanoi_term(parser, HANOI_TERM_UNARY, sign, sign), operand);
    }
    HanoiTerm *term = parse_level(parser, level + 1);
    for (int count = 0; hanoi_accept(parser, operators_at(parser->language, level)); count++) {
        sign = parser->at - 1;
        /* The languages differ on what a < b < c means. */
        if (level == LEVEL_COMPARISON && count > 0)
            hanoi_decline(parser->refusal, sign, "two comparisons in a row cannot be followed");
        if (parser->language == HANOI_PYTHON) /* is not, not in, ** and // */
            hanoi_accept(parser, hanoi_is(sign, "is not") ? "not in"
                                 : hanoi_is(sign, "* /")  ? "* /"
                                                          : "");
        term = around(parser, HANOI_TERM_BINARY, term, sign);
        hanoi_add_part(parser, term, parse_level(parser, level + 1));
    }
    return term;
}

static HanoiTerm *parse_choice(HanoiParser *parser)
{
    HanoiTerm *first = parse_level(parser, LEVEL_OR);
    const bool is_python = parser->language == HANOI_PYTHON;
    if (!hanoi_accept(parser, is_python ? "if" : "?"))
        return first;
    HanoiTerm *choice = hanoi_term(parser, HANOI_TERM_CHOICE, first->first, parser->at - 1);
    HanoiTerm *second = is_python ? parse_level(parser, LEVEL_OR) : hanoi_parse_expression(parser);
    hanoi_expect(parser, is_python ? "else" : ":");
    hanoi_add_part(parser, choice, is_python ? second : first);
    hanoi_add_part(parser, choice, is_python ? first : second);
    return hanoi_add_part(parser, choice, hanoi_parse_expression(parser));
}

HanoiTerm *hanoi_parse_expression(HanoiParser *parser)
{
    HanoiTerm *term = hanoi_nest(parser) ? parse_choice(parser) : empty(parser);
    parser->depth--;
    return term;
}

HanoiTerm *hanoi_parse_expressions(HanoiParser *parser)
{
    HanoiTerm *term = hanoi_parse_expression(parser);
    if (parser->language != HANOI_PYTHON || !hanoi_is(parser->at, ","))
        return term;
    term = around(parser, HANOI_TERM_LIST, term, parser->at);
    while (hanoi_accept(parser, ",") && !hanoi_is(parser->at, "\n ; ="))
        hanoi_add_part(parser, term, hanoi_parse_expression(parser));
    return term;
}
