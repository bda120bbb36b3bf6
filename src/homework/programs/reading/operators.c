/* What the operators, dots and indices make of values. */
#include "machine.h"

#include <stdlib.h>

static HanoiValue with_facet(HanoiValue position, const void *way, int number)
{
    position.mention.facet =
        (position.mention.facet * 31 + (unsigned)(uintptr_t)way + (unsigned)number) * 16777619U + 1;
    return position;
}

HanoiValue hanoi_size(const HanoiMachine *machine, HanoiValue peg)
{
    return (HanoiValue){peg.kind == HANOI_VALUE_POSITION ? HANOI_VALUE_SIZE : HANOI_VALUE_OTHER,
                        HANOI_TYPE_NUMBER, .moment = machine->moment, .mention = peg.mention};
}

HanoiValue hanoi_member(const HanoiMachine *machine, HanoiValue owner, const HanoiLexeme *name)
{
    if (owner.kind == HANOI_VALUE_POSITION && hanoi_is(name, "length"))
        return hanoi_size(machine, owner);
    if (owner.kind != HANOI_VALUE_POSITION && owner.kind != HANOI_VALUE_SHARED)
        return HANOI_OTHER;
    owner.mention.origin = hanoi_word(machine->functions, name->spelling.text);
    owner.type = HANOI_TYPE_UNKNOWN;
    owner.is_handed_on = false;
    return with_facet(owner, owner.mention.origin, 0);
}

HanoiEnd hanoi_end_at(const HanoiMachine *machine, HanoiValue peg, HanoiValue index)
{
    if (index.kind == HANOI_VALUE_SIZE)
        return index.constant == -1 && index.moment == machine->moment &&
                       hanoi_is_same_peg(index, peg)
                   ? HANOI_BACK
                   : HANOI_NO_END;
    if (hanoi_is_constant(index) && index.constant == 0)
        return HANOI_FRONT;
    return hanoi_is_constant(index) && index.constant == -1 && machine->language == HANOI_PYTHON
               ? HANOI_BACK
               : HANOI_NO_END;
}

static bool has_word(const HanoiMachine *machine, const char *text)
{
    return hanoi_word(machine->functions, text)->text != NULL;
}

HanoiValue hanoi_index(HanoiMachine *machine, HanoiValue owner, HanoiValue index)
{
    const bool is_table = owner.kind == HANOI_VALUE_SHARED ||
                          (owner.row && !hanoi_has_scrap(owner, HANOI_SCRAP_POSITION));
    if (is_table && index.kind == HANOI_VALUE_POSITION) {
        index.is_copy = owner.is_copy || owner.row;
        index.type = HANOI_TYPE_UNKNOWN;
        index.mention.origin = owner.mention.origin;
        return with_facet(index, owner.mention.origin, (int)owner.mention.facet);
    }
    if (owner.kind == HANOI_VALUE_SHARED && index.kind == HANOI_VALUE_NUMBER && !index.heights)
        return with_facet(owner, NULL, index.constant);
    if (owner.kind != HANOI_VALUE_POSITION)
        return HANOI_OTHER;
    /* a[0] is a disc where discs come in at the front. Elsewhere it is a part of a peg's record. */
    const HanoiEnd end = hanoi_end_at(machine, owner, index);
    if (end == HANOI_BACK || (end && (has_word(machine, "insert") || has_word(machine, "unshift") ||
                                      has_word(machine, "appendleft"))))
        return hanoi_peek(machine, owner, end);
    owner.type = HANOI_TYPE_UNKNOWN;
    if (index.kind == HANOI_VALUE_TEXT && index.row->count == 1 && index.row->scraps->begin)
        for (const char *at = index.row->scraps->begin; at < index.row->scraps->end; at++)
            owner = with_facet(owner, NULL, *at);
    else if (!hanoi_is_constant(index))
        return HANOI_OTHER;
    return with_facet(owner, NULL, index.constant);
}

static bool holds(const HanoiLexeme *relation, int difference)
{
    if (hanoi_is(relation, "== === = is"))
        return (difference == 0) != hanoi_is(relation + 1, "not");
    if (hanoi_is(relation, "< <= ≤ > >= ≥"))
        return difference == 0 ? !hanoi_is(relation, "< >")
                               : (difference < 0) == hanoi_is(relation, "< <= ≤");
    return difference != 0;
}

/* The number is the difference of the two sides. All heights above the base cases must get one
 * answer, and so must all below 0. */
static bool is_decided(HanoiMachine *machine, const HanoiTerm *term, HanoiValue number)
{
    const int bound = -number.constant * number.heights;
    if (number.pegs[0] || number.pegs[1] || abs(number.heights) > 1)
        return false;
    return (bound >= 0 && bound <= HANOI_MAX_BASE) ||
           hanoi_decline(machine->refusal, term->first,
                         "only a base case at a height from 0 to %d can be followed",
                         HANOI_MAX_BASE);
}

HanoiTruth hanoi_truth(HanoiMachine *machine, const HanoiTerm *term, HanoiValue value)
{
    if (machine->frame->doubts > 0) /* in a loop, even a known value may be another next time */
        return HANOI_UNDECIDED;
    if (value.kind == HANOI_VALUE_NUMBER && is_decided(machine, term, value))
        return value.constant + value.heights * machine->height != 0;
    if ((value.kind != HANOI_VALUE_SIZE || value.constant != 0) &&
        (value.kind != HANOI_VALUE_POSITION || machine->language != HANOI_PYTHON))
        return HANOI_UNDECIDED;
    machine->assumption = term->first;
    hanoi_assume_filled(machine, value);
    return HANOI_TRUE;
}

static HanoiValue add_numbers(HanoiValue left, HanoiValue right, int sign)
{
    enum { LARGEST = 1000000 };
    left.type = HANOI_TYPE_NUMBER;
    left.constant += sign * right.constant;
    left.heights += sign * right.heights;
    left.pegs[0] += sign * right.pegs[0];
    left.pegs[1] += sign * right.pegs[1];
    const int size = abs(left.constant) + abs(left.heights) + abs(left.pegs[0]) + abs(left.pegs[1]);
    return size < LARGEST ? left : HANOI_OTHER;
}

static HanoiValue compare(HanoiMachine *machine, const HanoiTerm *term, HanoiValue left,
                          HanoiValue right)
{
    const HanoiLexeme *relation = term->sign;
    const bool is_equality = !hanoi_is(relation, "< <= ≤ > >= ≥");
    /* Strictly, no number is true or false. */
    const bool is_strict =
        hanoi_is(relation, "=== !== is") && (hanoi_is(term->first, "true false True False") ||
                                             hanoi_is(term->last, "true false True False"));
    if (machine->frame->doubts > 0 || hanoi_is(relation, "in not") || is_strict)
        return HANOI_OTHER;
    /* Without a sign, n - 1 at height 0 is a great number. */
    if (machine->language == HANOI_C &&
        ((left.heights && left.constant < 0) || (right.heights && right.constant < 0)) &&
        !is_equality &&
        (has_word(machine, "unsigned") || has_word(machine, "size_t") ||
         has_word(machine, "uint32_t") || has_word(machine, "uint64_t")))
        return HANOI_OTHER;
    const HanoiValue difference = add_numbers(left, right, -1);
    if (left.kind == HANOI_VALUE_NUMBER && right.kind == left.kind &&
        difference.kind == left.kind && is_decided(machine, term, difference))
        return hanoi_number(
            holds(relation, difference.constant + difference.heights * machine->height));
    if (left.kind == HANOI_VALUE_SIZE && hanoi_is_constant(right) && difference.constant >= -1 &&
        holds(relation, difference.constant + 1) == holds(relation, 1)) {
        machine->assumption = term->first;
        hanoi_assume_filled(machine, left);
        return hanoi_number(holds(relation, 1));
    }
    /* A list that is handed on is there, as `if moves is None` at the first call sees to. */
    if (is_equality && left.is_handed_on && right.kind == HANOI_VALUE_NOTHING)
        return hanoi_number(holds(relation, 1));
    if (!is_equality || left.kind != HANOI_VALUE_POSITION || right.kind != left.kind ||
        left.mention.facet || right.mention.facet || machine->ends)
        return HANOI_OTHER;
    machine->assumption = term->first;
    return hanoi_number(holds(relation, left.mention.parameter - right.mention.parameter));
}

/* Where a procedure works out its spare peg, the two that it is given are numbers. */
static HanoiValue as_number(const HanoiMachine *machine, HanoiValue value)
{
    if (value.kind != HANOI_VALUE_POSITION || value.mention.facet || !machine->functions->peg_sum ||
        value.mention.parameter > 1)
        return value;
    HanoiValue number = hanoi_number(0);
    number.pegs[value.mention.parameter] = 1;
    return number;
}

static HanoiValue add(HanoiMachine *machine, const HanoiTerm *term, HanoiValue left,
                      HanoiValue right, int sign)
{
    const bool is_letter = right.type == HANOI_TYPE_CHARACTER && right.row;
    if (sign > 0 && right.kind == HANOI_VALUE_POSITION && left.kind != right.kind &&
        !left.pegs[0] && !left.pegs[1])
        return add(machine, term, right, left, sign);
    if (left.kind == HANOI_VALUE_POSITION && (hanoi_is_constant(right) || is_letter)) {
        left.type = HANOI_TYPE_NUMBER;
        return with_facet(left, NULL,
                          sign * (is_letter && right.row->count > 0 && right.row->scraps->begin
                                      ? *right.row->scraps->begin
                                      : right.constant));
    }
    left = as_number(machine, left);
    right = as_number(machine, right);
    if (left.kind == HANOI_VALUE_POSITION || right.kind == HANOI_VALUE_POSITION)
        return hanoi_cannot_follow(machine, term,
                                   sign > 0 ? "a + that is not known to join two strings"
                                            : "this calculation with a peg");
    if (left.kind == HANOI_VALUE_SIZE ? !hanoi_is_constant(right)
                                      : left.kind != HANOI_VALUE_NUMBER || right.kind != left.kind)
        return HANOI_OTHER;
    const HanoiValue sum = add_numbers(left, right, sign);
    if (sum.pegs[0] == -1 && sum.pegs[1] == -1 && !sum.heights &&
        sum.constant == machine->functions->peg_sum)
        return (HanoiValue){HANOI_VALUE_POSITION, HANOI_TYPE_NUMBER, .mention = {2, .term = term}};
    return sum;
}

/* Whether + joins two texts, and neither adds numbers nor is an error. */
static bool joins(HanoiLanguage language, HanoiType left, HanoiType right)
{
    const unsigned both = left | right;
    if (language == HANOI_C)
        return !(both & HANOI_TYPE_NUMBER) && ((both & HANOI_TYPE_STRING) || !left || !right) &&
               both;
    return (both & HANOI_TYPE_TEXT) && !(language == HANOI_PYTHON && (both & HANOI_TYPE_NUMBER));
}

/* Python adds no number to a string, and discs, stacks and counters are hardly strings. */
static HanoiValue as_in_python(HanoiMachine *machine, const HanoiTerm *term, HanoiValue value)
{
    const bool is_counter = value.kind == HANOI_VALUE_SHARED && value.mention.origin &&
                            value.mention.origin->is_counter;
    const bool is_stack = value.kind == HANOI_VALUE_POSITION &&
                          machine->target.kind == value.kind &&
                          value.mention.facet == machine->target.mention.facet;
    if (is_counter || is_stack || value.kind == HANOI_VALUE_DISC)
        value.type = HANOI_TYPE_NUMBER;
    return hanoi_use(machine, term, value);
}

static HanoiValue plus(HanoiMachine *machine, const HanoiTerm *term, HanoiValue left,
                       HanoiValue right)
{
    const bool is_python = machine->language == HANOI_PYTHON;
    if (is_python) {
        left = as_in_python(machine, term, left);
        right = as_in_python(machine, term, right);
    }
    const bool has_list = left.kind == HANOI_VALUE_LIST || right.kind == HANOI_VALUE_LIST;
    const bool is_wild = left.is_wild || right.is_wild;
    const bool are_rows = left.row && right.row && left.kind != HANOI_VALUE_NOTHING &&
                          right.kind != HANOI_VALUE_NOTHING;
    if (is_wild    ? are_rows
        : has_list ? is_python && left.kind == right.kind && left.is_fixed == right.is_fixed &&
                         !left.is_lazy && !right.is_lazy
                   : joins(machine->language, left.type, right.type)) {
        const HanoiValueKind kind =
            has_list && left.kind == right.kind ? HANOI_VALUE_LIST : HANOI_VALUE_TEXT;
        HanoiValue sum = hanoi_new_row(machine, kind, "");
        left.is_spread = right.is_spread = true;
        hanoi_add_value(machine, sum.row, left);
        hanoi_add_value(machine, sum.row, right);
        sum.is_fixed = left.is_fixed || right.is_fixed;
        sum.is_wild = left.is_wild && right.is_wild;
        return sum;
    }
    if (hanoi_has_scrap(left, HANOI_SCRAP_POSITION) || hanoi_has_scrap(right, HANOI_SCRAP_POSITION))
        machine->loss = term;
    const unsigned both = left.type | right.type;
    if (is_python && !is_wild && (left.row || right.row) &&
        (are_rows || (both & HANOI_TYPE_NUMBER)))
        hanoi_mistake(machine->refusal, term->sign,
                      "these two seem to be of different kinds, which Python cannot add");
    else if (!is_wild && !has_list && (both & HANOI_TYPE_TEXT))
        hanoi_cannot_follow(machine, term, "a + that is not known to join two strings");
    return is_wild ? HANOI_OTHER : add(machine, term, left, right, 1);
}

HanoiValue hanoi_operate(HanoiMachine *machine, const HanoiTerm *term, HanoiValue left,
                         HanoiValue right)
{
    if (hanoi_is(term->sign, "+ += ++"))
        return plus(machine, term, left, right);
    if (machine->language == HANOI_PYTHON && !hanoi_is(term->sign, "== != is")) {
        left = hanoi_use(machine, term, left);
        right = hanoi_use(machine, term, right);
    }
    if (hanoi_is(term->sign, "- -= --"))
        return add(machine, term, left, right, -1);
    if (!hanoi_is(term->sign, "* *= / % & | ^ <<"))
        return compare(machine, term, left, right);
    if (left.kind == HANOI_VALUE_LIST || right.kind == HANOI_VALUE_LIST) { /* as in [0] * n */
        const HanoiValue list = hanoi_new_row(machine, HANOI_VALUE_LIST, "");
        hanoi_add_value(machine, list.row, HANOI_OTHER);
        return list;
    }
    const HanoiType text = (left.type | right.type) & HANOI_TYPE_TEXT; /* as in " " * n */
    return (HanoiValue){HANOI_VALUE_OTHER, left.type == right.type ? left.type : text};
}
