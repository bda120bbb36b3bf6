#include "code_text.h"

char code_parameter(HanoiStrategy strategy, int arity, int index)
{
    /* No f, g, h, n or t, which are taken. As in the paper, h's targets end the alphabet. */
    static const char letters[HANOI_MAX_PLACES + 1] = "abcdeijkpqrsuvwxyz";
    if (strategy == HANOI_H && index > arity)
        index += HANOI_MAX_PLACES - hanoi_strategy_places(HANOI_H, arity);
    return letters[index];
}

/* With a caller, places stand for that procedure's parameters. */
static HanoiText argument_text(HanoiPosition position, int arity, const HanoiStrategy *caller)
{
    if (!caller)
        return hanoi_text("%s", hanoi_position_name(position, arity).text);
    const char letter = code_parameter(*caller, arity, position.place - 1);
    position.place = 1;
    return hanoi_text("%c%s", letter, hanoi_position_name(position, arity).text + 1);
}

static HanoiText call_text(const HanoiCall *call, int arity, const char *height,
                           const HanoiStrategy *caller)
{
    if (call->is_move)
        return hanoi_text("move(%s, %s)", argument_text(call->arguments[0], arity, caller).text,
                          argument_text(call->arguments[1], arity, caller).text);
    const int trees = hanoi_strategy_trees(call->strategy, arity);
    HanoiText text = hanoi_text("%c(%s", hanoi_strategy_letter(call->strategy), height);
    for (int i = 0; i < hanoi_strategy_places(call->strategy, arity); i++) {
        const bool starts_group = i == 0 || (trees > 1 && i % trees == 0); /* from, to, via */
        hanoi_text_add(&text, ",%s%s", starts_group ? " " : "",
                       argument_text(call->arguments[i], arity, caller).text);
    }
    hanoi_text_add(&text, ")");
    return text;
}

HanoiText code_signature(HanoiStrategy strategy, int arity)
{
    HanoiRecursion recursion;
    hanoi_recursion_init(&recursion, arity);
    const HanoiCall call = hanoi_outer_call(&recursion, strategy, 1);
    return call_text(&call, arity, "n", &strategy);
}

HanoiText code_statement(HanoiStrategy strategy, int arity, int index)
{
    HanoiRecursion recursion;
    hanoi_recursion_init(&recursion, arity);
    const HanoiCall call =
        hanoi_outer_call(&recursion, strategy, 2); /* the lowest with all lines */
    HanoiCall statement;
    for (hanoi_before_body(&call, &statement); hanoi_next_statement(&recursion, &call, &statement);)
        if (statement.statement == index)
            return call_text(&statement, arity, "n-1", &strategy);
    return (HanoiText){""};
}

HanoiText code_call(const HanoiCall *call, int arity)
{
    return call_text(call, arity, hanoi_text("%d", call->height).text, NULL);
}

HanoiText code_move(HanoiMove move, int arity)
{
    return hanoi_text("%s → %s", hanoi_position_name(move.from, arity).text,
                      hanoi_position_name(move.to, arity).text);
}

HanoiText code_bar(const HanoiCall *call, int detail, const HanoiCall *outermost)
{
    const bool is_full = detail == CODE_BAR_DETAILS - 1;
    HanoiText text = {""};
    if (outermost && is_full)
        text = hanoi_text("within %s: ", code_bar(outermost, 1, NULL).text);
    hanoi_text_add(&text, "%c", hanoi_strategy_letter(call->strategy));
    if (detail >= 1)
        hanoi_text_add(&text, "(%d)", call->height);
    if (detail >= 2)
        hanoi_text_add(&text, "%s%s", is_full ? " = " : "=", hanoi_grouped(call->length).text);
    return text;
}

const char *const *code_of_rule(void)
{
    /* clang-format off */
    static const char *const lines[] = {
        "until the tree is home:",
        " list = every place but 2",
        " for size = n down to 1:",
        "  if list holds that size:",
        "   a = the leftmost such node",
        "   b = the leftmost position",
        "       open to a, not in list",
        "   list = a's legs, and b",
        " move(a, b)",
        NULL};
    /* clang-format on */
    return lines;
}

HanoiText code_wish(HanoiMove wish, int size, int arity)
{
    return hanoi_text("size %d: %s", size, code_move(wish, arity).text);
}

HanoiText code_trees(int count, int arity)
{
    static const char *const words[] = {"one", "two",   "three", "four", "five",
                                        "six", "seven", "eight", "nine"};
    return hanoi_text("%s %s%s", words[count - 1], arity == 1 ? "tower" : "tree",
                      count > 1 ? "s" : "");
}

static void add_positions(HanoiText *text, const HanoiCall *call, int arity, bool real, int begin,
                          int end)
{
    for (int i = begin; i < end; i++) {
        if (i > begin)
            hanoi_text_add(text, i + 1 == end ? " and " : ", ");
        if (real)
            hanoi_text_add(text, "%s", hanoi_position_name(call->arguments[i], arity).text);
        else
            hanoi_text_add(text, "%c", code_parameter(call->strategy, arity, i));
    }
}

HanoiText code_sentence(const HanoiCall *call, int arity, bool real)
{
    const int trees = hanoi_strategy_trees(call->strategy, arity);
    const int places = hanoi_strategy_places(call->strategy, arity);
    HanoiText text =
        hanoi_text("%c carries %s of height %d from ", hanoi_strategy_letter(call->strategy),
                   code_trees(trees, arity).text, call->height);
    add_positions(&text, call, arity, real, 0, trees);
    hanoi_text_add(&text, " to ");
    add_positions(&text, call, arity, real, trees, 2 * trees);
    if (places > 2 * trees)
        hanoi_text_add(&text, ", via ");
    add_positions(&text, call, arity, real, 2 * trees, places);
    hanoi_text_add(&text, ".");
    return text;
}
