#include "words.h"

#include "game/large_moves.h"

static bool lies_on(HanoiPosition upper, HanoiPosition lower, int arity)
{
    return hanoi_same_position(hanoi_position_prefix(upper, lower.depth, arity), lower);
}

static bool is_in_the_way(HanoiMove smaller, HanoiMove wish, int arity)
{
    return lies_on(smaller.from, wish.from, arity) || lies_on(smaller.from, wish.to, arity);
}

/* "1LR", or in the Towers "disc 2". */
static HanoiText mover_of(const HanoiBoard *board, HanoiMove move)
{
    return board->arity == 1 ? hanoi_text("disc %d", hanoi_board_size_at(board, move.from))
                             : hanoi_text("%s", hanoi_position_name(move.from, board->arity).text);
}

/* A wish begins with "So" if it makes way for the larger one, and with "First" if it only happens
 * to come before it. */
static HanoiText subject_of(const HanoiBoard *board, HanoiMove wish, const HanoiMove *larger)
{
    const HanoiText name = mover_of(board, wish);
    if (larger)
        return hanoi_text("%s %s", is_in_the_way(wish, *larger, board->arity) ? "So" : "First,",
                          name.text);
    if (hanoi_board_size_at(board, wish.from) == board->height && hanoi_board_trees(board) == 1)
        return hanoi_text(board->arity == 1 ? "The largest disc" : "The root");
    return board->arity == 1 ? hanoi_text("Disc %d on peg %d",
                                          hanoi_board_size_at(board, wish.from), wish.from.place)
                             : hanoi_text("The node at %s", name.text);
}

static void add_obstacle(HanoiText *text, const HanoiBoard *board, HanoiMove wish,
                         const HanoiMove *smaller)
{
    const int arity = board->arity;
    const HanoiText target = arity == 1
                                 ? hanoi_text("peg %d", wish.to.place)
                                 : hanoi_text("%s", hanoi_position_name(wish.to, arity).text);
    if (!smaller) {
        hanoi_text_add(text, " goes to %s. Nothing is in its way.", target.text);
        return;
    }
    const HanoiText obstacle = mover_of(board, *smaller);
    hanoi_text_add(text, " is to go to %s", target.text);
    if (lies_on(smaller->from, wish.from, arity))
        hanoi_text_add(text, ", but carries %s.", obstacle.text);
    else if (lies_on(smaller->from, wish.to, arity))
        hanoi_text_add(text, arity == 1 ? ", but a smaller disc is there."
                                        : ", but that is not empty yet.");
    else
        hanoi_text_add(text, " later.");
}

Wishes wish_words(const HanoiPlan *plan, const HanoiBoard *board, uint64_t done, int most)
{
    HanoiMove chain[HANOI_MAX_HEIGHT];
    const int length = hanoi_plan_wishes(plan, board, done, chain);
    Wishes wishes = {0};
    for (int i = length - 1; i >= 0; i--) {
        /* A long chain keeps its first wish and its last few. */
        if (i < length - 1 && i >= most - 1)
            continue;
        const bool follows_gap = length > most && i == most - 2;
        Wish *wish = &wishes.items[wishes.count++];
        *wish = (Wish){{(char)('A' + length - 1 - i)}, chain[i]};
        wish->text = subject_of(board, chain[i], i + 1 < length ? &chain[i + 1] : NULL);
        if (follows_gap)
            wish->text =
                hanoi_text("%s on, %s", hanoi_counted((uint64_t)(length - most) + 1, "step").text,
                           mover_of(board, chain[i]).text);
        wish->brief = hanoi_text("%s %d: %s", board->arity == 1 ? "disc" : "size",
                                 hanoi_board_size_at(board, chain[i].from),
                                 code_move(chain[i], board->arity).text);
        add_obstacle(&wish->text, board, chain[i], i > 0 ? &chain[i - 1] : NULL);
    }
    return wishes;
}
