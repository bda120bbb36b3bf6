#include "proof_words.h"

#include "program_text.h"

#include <inttypes.h>
#include <string.h>

HanoiText hanoi_proof_headline(const HanoiProof *proof)
{
    if (proof->kind == HANOI_PROOF_RIGHT)
        return hanoi_text("right for every height");
    return proof->kind == HANOI_PROOF_FAILS
               ? hanoi_text("fails at height %d", proof->height)
               : hanoi_text("right up to height %d, not proved", proof->height);
}

/* Adds the entry's parameters that get the places from `first` on, one for each tree. */
static void add_role(HanoiText *text, const HanoiProgram *program, int first, bool with_places)
{
    const HanoiProcedure *entry = hanoi_program_entry(program);
    const char *separator = "";
    for (int i = 0; i < entry->parameter_count; i++) {
        const int place = hanoi_parameter_place(program, i);
        if (place < first || place >= first + hanoi_program_trees(program))
            continue;
        hanoi_text_add(text, "%s%s", separator, hanoi_name_shown(entry->parameters[i].text).text);
        if (with_places)
            hanoi_text_add(text, " (%s %d)", program->arity == 1 ? "peg" : "place", place);
        separator = ", ";
    }
}

/* A tower that ends on the peg named `spare` is likely a slip, even where all moves are legal. */
static bool is_named_spare(const char *name)
{
    static const char *const names[] = {"spare", "aux", "temp", "tmp",   "help",
                                        "via",   "buf", "Aux",  "Spare", "Temp"};
    for (size_t i = 0; i < HANOI_LENGTH(names); i++)
        if (strstr(name, names[i]))
            return true;
    return false;
}

/* "solve carries the tower from src to dst". A program that is wrong gets the numbers of the places
 * too, as its moves are told in those. */
static HanoiText roles_text(const HanoiProgram *program, bool is_right)
{
    const int trees = hanoi_program_trees(program);
    HanoiText text = hanoi_text("%s %s the %s%s from ", hanoi_program_entry(program)->name.text,
                                is_right ? "carries" : "is to carry",
                                program->arity == 1 ? "tower" : "tree", trees > 1 ? "s" : "");
    add_role(&text, program, 1, !is_right);
    hanoi_text_add(&text, " to ");
    add_role(&text, program, trees + 1, !is_right);
    const HanoiIdentifier *names = hanoi_program_entry(program)->parameters;
    for (int i = 0; is_right && program->has_pegs && i < HANOI_PEGS; i++)
        if (hanoi_parameter_place(program, i) == 2 && is_named_spare(names[i].text))
            hanoi_text_add(&text,
                           ", but %s is named like the spare peg: is that the goal that was meant?",
                           names[i].text);
    return text;
}

/* The paper's procedures get their places in order, which needs no telling. */
static bool has_own_roles(const HanoiProgram *program)
{
    return !program->has_given_roles && (program->places[0] != 0 || program->arity == 1);
}

static bool is_textbook(const HanoiProgram *program)
{
    return program->arity == 1 && hanoi_program_trees(program) == 1;
}

static HanoiText comparison(const HanoiProgram *program, const HanoiProof *proof)
{
    const char rival = hanoi_strategy_letter(hanoi_program_rival(program));
    const HanoiText fewest =
        is_textbook(program) ? hanoi_text("2^n - 1 moves") : hanoi_text("%c", rival);
    if (proof->height > 0)
        return hanoi_text("longer than %s, first at height %d", fewest.text, proof->height);
    return hanoi_text("shortest, with %s%s", is_textbook(program) ? "" : "as many moves as ",
                      fewest.text);
}

HanoiText hanoi_recurrence_text(const HanoiProgram *program, int procedure)
{
    const HanoiProcedure *own = &program->procedures[procedure];
    int calls[HANOI_MAX_PROCEDURES] = {0};
    int moves = 0;
    unsigned special = 0; /* the heights at which the body is another */
    for (int i = 0; i < own->statement_count; i++) {
        const HanoiStatement *statement = hanoi_program_statement(program, procedure, i);
        const bool runs = hanoi_statement_runs(statement, HANOI_USUAL_HEIGHT);
        special |= runs ? statement->skips : ~statement->skips;
        *(statement->callee == HANOI_NONE ? &moves : &calls[statement->callee]) += runs;
    }
    HanoiText text = hanoi_text("%s(n) =", own->name.text);
    for (int i = 0; i < program->procedure_count; i++) {
        if (calls[i] > 1)
            hanoi_text_add(&text, " %d", calls[i]);
        if (calls[i] > 0)
            hanoi_text_add(&text, " %s(n-1) +", program->procedures[i].name.text);
    }
    hanoi_text_add(&text, " %d", moves);
    int base = HANOI_MAX_BASE;
    while (base > 1 && !(special & hanoi_height_bit(base)))
        base--;
    if (base > 1 || own->counts[1] != (uint64_t)moves)
        hanoi_text_add(&text, ", for n > %d", base);
    return text;
}

/* Of a call that the run does not get past: whether it does come back, but with nothing. */
static bool is_error(const HanoiProgram *program, const HanoiStatement *call)
{
    return call->stops &&
           !(program->procedures[call->callee].is_endless && hanoi_statement_runs(call, 1));
}

HanoiText hanoi_run_text(const HanoiProgram *program, const HanoiRun *run)
{
    const HanoiName moves = hanoi_counted(run->moves, "move");
    switch (run->ending) {
    case HANOI_RUN_SOLVED:
        return hanoi_text("it reaches the goal in %s", moves.text);
    case HANOI_RUN_UNSOLVED:
        return hanoi_text("it ends after %s, but not at the goal", moves.text);
    case HANOI_RUN_CUT_OFF:
        return hanoi_text("it is stopped at the limit of %s", moves.text);
    case HANOI_RUN_ENDLESS:
        return hanoi_text(
            is_error(program, hanoi_program_statement(program, run->procedure, run->statement))
                ? "it stops with an error"
                : "it never stops");
    case HANOI_RUN_ILLEGAL:
        break;
    }
    return hanoi_text(
        "move %s (%s %s%s, line %d) is illegal: %s", hanoi_grouped(run->moves + 1).text,
        hanoi_position_shown(run->tried.from, program->arity).text, program->arity == 1 ? "→ " : "",
        hanoi_position_shown(run->tried.to, program->arity).text,
        hanoi_program_statement(program, run->procedure, run->statement)->line, run->why.text);
}

/* The words for a sketch's root and triangle, in short and in full. */
typedef struct {
    const char *root, *whole_root, *tree, *whole_tree, *at;
} Nouns;

static const Nouns *nouns_of(const HanoiProgram *program)
{
    static const Nouns discs = {"disc n", "disc n", "a tower", "a tower of n-1 discs", "on"};
    static const Nouns nodes = {"a root", "a root of size n", "a tree", "a tree of height n-1",
                                "at"};
    return program->arity == 1 ? &discs : &nodes;
}

static HanoiText what_is_there(const HanoiProgram *program, const HanoiFlaw *flaw)
{
    if (hanoi_sketch_has_triangle(&flaw->sketch, flaw->position))
        return hanoi_text("holds %s", nouns_of(program)->whole_tree);
    if (hanoi_sketch_has_root(&flaw->sketch, flaw->position))
        return hanoi_text("holds %s", nouns_of(program)->whole_root);
    return hanoi_text(program->arity == 1 && flaw->position.leg != HANOI_NONE ? "holds only disc n"
                                                                              : "is empty");
}

/* "g expects", "move expects", or at the end of the body "h must leave" */
static HanoiText who_asks(const HanoiProgram *program, const HanoiFlaw *flaw)
{
    if (flaw->statement == HANOI_NONE)
        return hanoi_text("%s must leave", program->procedures[flaw->procedure].name.text);
    const int callee = hanoi_program_statement(program, flaw->procedure, flaw->statement)->callee;
    return hanoi_text("%s expects",
                      callee == HANOI_NONE ? "move" : program->procedures[callee].name.text);
}

/* The entry's body is sound, but leaves its one tree elsewhere than the game asks. */
static bool ends_elsewhere(const HanoiProgram *program, const HanoiFlaw *flaw, HanoiText *text)
{
    const HanoiProcedure *entry = hanoi_program_entry(program);
    static const char *const ordinals[] = {"first", "second",  "third",  "fourth", "fifth",
                                           "sixth", "seventh", "eighth", "ninth",  "tenth"};
    if (flaw->statement != HANOI_NONE || flaw->procedure != program->entry ||
        hanoi_program_trees(program) > 1)
        return false;
    for (int i = 1; i < entry->parameter_count; i++)
        if (flaw->sketch.parameters[i].has_root) {
            *text = hanoi_text("%s ends on its %s position, %s, but the goal is its %s, %s",
                               entry->name.text, ordinals[i], entry->parameters[i].text,
                               ordinals[flaw->position.parameter],
                               entry->parameters[flaw->position.parameter].text);
            return true;
        }
    return false;
}

static HanoiText flaw_text(const HanoiProgram *program, const HanoiFlaw *flaw)
{
    const Nouns *nouns = nouns_of(program);
    const HanoiText who = who_asks(program, flaw);
    const HanoiName where = hanoi_argument_text(program, flaw->procedure, flaw->position);
    const char *parameter =
        program->procedures[flaw->procedure].parameters[flaw->position.parameter].text;
    const char *wanted = "nothing";
    HanoiText text;
    switch (flaw->kind) {
    case HANOI_FLAW_NO_FATHER:
        return program->arity == 1
                   ? hanoi_text("%s disc n on %s, as it names its leg, but it is not there",
                                who.text, parameter)
                   : hanoi_text("%s a position %s, but no root stands at %s", who.text, where.text,
                                parameter);
    case HANOI_FLAW_TWICE:
        return hanoi_text("%s different %s, but is given %s twice", who.text,
                          program->has_pegs ? "pegs" : "positions", where.text);
    case HANOI_FLAW_NO_TREE:
        if (hanoi_sketch_has_root(&flaw->sketch, flaw->position))
            return hanoi_text("%s %s %s %s, which holds %s: name a leg, such as %s%c", who.text,
                              nouns->whole_tree, nouns->at, where.text, nouns->whole_root,
                              where.text, *hanoi_leg_letters(program->arity));
        wanted = nouns->tree;
        break;
    case HANOI_FLAW_NO_ROOT:
        if (ends_elsewhere(program, flaw, &text))
            return text;
        wanted = nouns->root;
        break;
    case HANOI_FLAW_NOT_BARE:
        return program->arity == 1
                   ? hanoi_text(
                         "the move does not get disc n of %s, as the smaller discs are still on it",
                         parameter)
                   : hanoi_text("%s a bare root at %s, but %s still holds a tree", who.text,
                                parameter, where.text);
    case HANOI_FLAW_ON_LEG:
        return hanoi_text("%s %s to go from one parameter to another, but %s%s is a leg", who.text,
                          nouns->root, program->arity == 1 ? "what it names on " : "", where.text);
    case HANOI_FLAW_ENDLESS:
        return hanoi_text("the calls go on to %s = 0, -1, -2, and no base case stops them",
                          program->procedures[flaw->procedure].height.text);
    case HANOI_FLAW_NONE:
        return hanoi_text("every promise is kept");
    case HANOI_FLAW_NOT_EMPTY:
        break;
    }
    return hanoi_text("%s %s %s %s, which %s", who.text, wanted, nouns->at, where.text,
                      what_is_there(program, flaw).text);
}

/* The call that never comes back may itself be guarded. The fault is then in one of its callee's
 * that still runs at height 0. */
static int unguarded_call(const HanoiProgram *program, const HanoiFlaw *flaw)
{
    const int own = program->procedures[flaw->procedure].first + flaw->statement;
    const HanoiProcedure *callee = &program->procedures[program->statements[own].callee];
    for (int i = callee->first; i < callee->first + callee->statement_count; i++) {
        const HanoiStatement *call = &program->statements[i];
        if (hanoi_statement_is_endless(program, call, 1) && hanoi_statement_runs(call, 0))
            return i;
    }
    return own;
}

static int blamed_statement(const HanoiProgram *program, const HanoiProof *proof)
{
    const HanoiFlaw *flaw = &proof->flaw;
    const HanoiProcedure *own = &program->procedures[flaw->procedure];
    if (flaw->kind == HANOI_FLAW_ENDLESS && !proof->remedy.is_found && flaw->height == 1)
        return unguarded_call(program, flaw);
    if (proof->remedy.is_found || flaw->statement != HANOI_NONE)
        return own->first + (proof->remedy.is_found ? proof->remedy.statement : flaw->statement);
    int last = own->first + own->statement_count - 1;
    while (last > own->first && !hanoi_statement_runs(&program->statements[last], flaw->height))
        last--;
    return last;
}

/* The line of a `return` that is the likeliest cause, or 0. */
static int early_return(const HanoiProgram *program, const HanoiProof *proof)
{
    return proof->remedy.is_found ? 0
                                  : program->procedures[proof->flaw.procedure].early_return_line;
}

int hanoi_blamed_line(const HanoiProgram *program, const HanoiProof *proof)
{
    const HanoiStatement *blamed = &program->statements[blamed_statement(program, proof)];
    if (proof->flaw.kind == HANOI_FLAW_ENDLESS && is_error(program, blamed))
        return blamed->stop_line;
    return early_return(program, proof) ? early_return(program, proof) : blamed->line;
}

static HanoiText remedy_text(const HanoiProgram *program, const HanoiProof *proof)
{
    const HanoiIdentifier *names = program->procedures[proof->flaw.procedure].parameters;
    const HanoiStatement *own = &program->statements[blamed_statement(program, proof)];
    const HanoiArgument *pegs = proof->remedy.pegs;
    if (own->callee == HANOI_NONE)
        return hanoi_text(
            "the other lines need a move from %s to %s, but this one goes from %s to %s",
            hanoi_name_shown(names[pegs[0].parameter].text).text,
            hanoi_name_shown(names[pegs[1].parameter].text).text,
            hanoi_name_shown(names[own->arguments[0].parameter].text).text,
            hanoi_name_shown(names[own->arguments[1].parameter].text).text);
    HanoiText text = {""};
    for (int i = 0; i < own->argument_count; i++)
        for (int j = 0; j < i; j++)
            if (own->arguments[i].parameter == pegs[j].parameter &&
                own->arguments[j].parameter == pegs[i].parameter)
                text = hanoi_text("%s and %s are exchanged: ",
                                  hanoi_name_shown(names[pegs[i].parameter].text).text,
                                  hanoi_name_shown(names[pegs[j].parameter].text).text);
    hanoi_text_add(&text, "the call needs the pegs %s, %s, %s", names[pegs[0].parameter].text,
                   names[pegs[1].parameter].text, names[pegs[2].parameter].text);
    return text;
}

static HanoiText counts_text(const char *name, const uint64_t *counts, int heights)
{
    HanoiText text = hanoi_text("%s:", name);
    for (int height = 1; height <= heights; height++)
        hanoi_text_add(&text, " %" PRIu64 ",", counts[height]);
    hanoi_text_add(&text, " ...");
    return text;
}

HanoiText hanoi_proof_figures(const HanoiProgram *program, const char *separator)
{
    enum { HEIGHTS = 5, LONGEST_FIGURES = 850 /* so that a whole verdict fits a text */ };
    const HanoiProcedure *entry = hanoi_program_entry(program);
    const HanoiStrategy rival = hanoi_program_rival(program);
    HanoiRecursion recursion;
    hanoi_recursion_init(&recursion, program->arity);
    HanoiText text =
        hanoi_text("moves of %s", counts_text(entry->name.text, entry->counts, HEIGHTS).text);
    if (!is_textbook(program))
        hanoi_text_add(&text, "%sthe paper's %s", separator,
                       counts_text((char[]){hanoi_strategy_letter(rival), '\0'},
                                   recursion.counts[rival], HEIGHTS)
                           .text);
    int reached[HANOI_MAX_PROCEDURES];
    const int count = hanoi_program_reach(program, reached);
    for (int i = 0; i < count; i++) {
        const HanoiText recurrence = hanoi_recurrence_text(program, reached[i]);
        if (strlen(text.text) + strlen(recurrence.text) > LONGEST_FIGURES) {
            hanoi_text_add(&text, "%sand %s", separator,
                           hanoi_counted((uint64_t)(count - i), "more recurrence").text);
            break;
        }
        hanoi_text_add(&text, "%s%s", separator, recurrence.text);
    }
    return text;
}

static HanoiText cause_text(const HanoiProgram *program, const HanoiProof *proof)
{
    const HanoiFlaw *flaw = &proof->flaw;
    const HanoiProcedure *own = &program->procedures[flaw->procedure];
    const HanoiStatement *blamed = &program->statements[blamed_statement(program, proof)];
    if (proof->remedy.is_found)
        return hanoi_text("in line %d, %s", blamed->line, remedy_text(program, proof).text);
    if (flaw->kind == HANOI_FLAW_ENDLESS && is_error(program, blamed)) {
        int height = 1;
        while (!(blamed->stops & hanoi_height_bit(height)))
            height++;
        return hanoi_text("line %d uses what %s returns, but when %s is %d, it returns nothing",
                          blamed->stop_line, program->procedures[blamed->callee].name.text,
                          program->procedures[blamed->callee].height.text, height - 1);
    }
    if (early_return(program, proof))
        return hanoi_text(
            "the return in line %d always runs before the lines after it, and skips them",
            own->early_return_line);
    if (flaw->height == 1 && own->open_base_line > 0 && own->open_base_line < blamed->line &&
        hanoi_statement_runs(blamed, HANOI_USUAL_HEIGHT))
        return hanoi_text("the base case in line %d does not return, so line %d runs after it",
                          own->open_base_line, blamed->line);
    HanoiText text =
        hanoi_text("%s line %d, ", flaw->statement == HANOI_NONE ? "after" : "in", blamed->line);
    if (flaw->height < HANOI_USUAL_HEIGHT && flaw->kind != HANOI_FLAW_ENDLESS)
        text = hanoi_text("when %s is %d, %s", own->height.text, flaw->height,
                          hanoi_statement_runs(blamed, flaw->height) ? text.text
                                                                     : "no move is made, but ");
    /* A base case may rightly move smaller discs one by one. */
    const bool may_be_right =
        proof->kind == HANOI_PROOF_OPEN && program->has_pegs && flaw->height < HANOI_USUAL_HEIGHT;
    hanoi_text_add(&text, "%s",
                   may_be_right ? "the proof cannot follow single moves of smaller discs"
                                : flaw_text(program, flaw).text);
    return text;
}

HanoiText hanoi_proof_reason(const HanoiProgram *program, const HanoiProof *proof)
{
    const bool is_right = proof->kind == HANOI_PROOF_RIGHT;
    HanoiText text = is_right ? comparison(program, proof) : cause_text(program, proof);
    /* Moves that never run tell no roles. */
    if (has_own_roles(program) && (is_right || !early_return(program, proof)))
        hanoi_text_add(&text, "; %s", roles_text(program, is_right).text);
    hanoi_text_add(&text, "%s", program->remarks);
    return text;
}

HanoiText hanoi_proof_text(const HanoiProgram *program, const HanoiProof *proof)
{
    HanoiText text = hanoi_text("%s: ", hanoi_proof_headline(proof).text);
    if (proof->kind == HANOI_PROOF_FAILS)
        hanoi_text_add(&text, "%s; ", hanoi_run_text(program, &proof->run).text);
    hanoi_text_add(&text, "%s", hanoi_proof_reason(program, proof).text);
    return text;
}
