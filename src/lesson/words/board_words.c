#include "words.h"

#include "game/rules.h"
#include "game/tree.h"
#include "homework/lists/own_format/list_header.h"
#include "homework/lists/places/places.h"
#include "lesson/boards/transport.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static HanoiText heading_of(const Boards *boards, const Lane *lane)
{
    const HanoiBoard *board = lane->head.board;
    if (lane->role == ROLE_G || lane->role == ROLE_H)
        return code_trees(hanoi_board_trees(board), board->arity);
    if (lane->role == ROLE_LIST)
        return boards->scene.list.name;
    if (lane->role == ROLE_PROGRAM)
        return loaded_program_name(&boards->scene.loaded);
    const bool is_unproven = lane->role == ROLE_BEST && !lane->proven;
    return hanoi_text("%s", is_unproven ? "best found" : lane_traits(lane)->heading);
}

static const char *badge_of(const Boards *boards, const Lane *lane)
{
    if (lane->role == ROLE_PROGRAM && boards->scene.loaded.is_built_in)
        return hanoi_program_entry(lane->code.program)->name.text;
    return lane->role == ROLE_BEST && !lane->proven ? "?" : lane_traits(lane)->badge;
}

static bool is_undoing(const Lane *lane)
{
    return lane->motion.kind == MOTION_BACK && lane_is_moving(lane);
}

/* Whether one move led to the board, and there is time to see it. */
static bool shows_last_move(const Boards *boards, const Lane *lane)
{
    return lane->head.done > 0 && lane->motion.kind != MOTION_GLIDE &&
           !transport_is_rushing(boards);
}

static HanoiText move_of(const Boards *boards, const Lane *lane)
{
    const int arity = lane->head.board->arity;
    if (is_undoing(lane))
        return code_move(lane->motion.move, arity);
    return shows_last_move(boards, lane) ? code_move(lane->head.last, arity) : (HanoiText){""};
}

static bool last_was_foreign(const Boards *boards, const Lane *lane)
{
    const Playhead *head = &lane->head;
    return boards_show_families(boards) && shows_last_move(boards, lane) && !is_undoing(lane) &&
           hanoi_is_foreign(head->board, hanoi_board_node(head->board, head->last.to),
                            hanoi_board_slot(head->board, head->last.to));
}

static bool list_has_failed(const Boards *boards, const Lane *lane)
{
    return lane->role == ROLE_LIST && playhead_at_end(&lane->head) &&
           (boards->scene.list.illegal.text[0] || !boards_is_solved(boards, lane));
}

static HanoiText list_failure(const Scene *scene)
{
    if (scene->list.illegal.text[0])
        return hanoi_sentence(scene->list.illegal.text);
    const int place = hanoi_only_place(scene->list.plan->end);
    const char *noun = scene->puzzle.start->arity == 1 ? "peg" : "place";
    if (place > HANOI_USUAL_GOAL && scene->list_goal == 0)
        return hanoi_text(
            "The list ends on %s %d, but the goal is %s 2. Starting with --goal %d changes that.",
            noun, place, noun, place);
    return hanoi_text("The list ends here, short of the goal.");
}

static Caption list_caption(const MoveList *list)
{
    if (!list->reading.text[0])
        return (Caption){list->name};
    return (Caption){hanoi_text("%s: %s.", list->name.text, list->reading.text), list->name};
}

static HanoiText family_text(const Boards *boards, const Lane *lane)
{
    if (lane->head.board->arity == 1)
        return hanoi_text("A tower has one family only. A tree of arity 2 has two.");
    if (!boards_show_families(boards))
        return hanoi_text("A board from mid-game does not tell where its nodes came from.");
    if (last_was_foreign(boards, lane))
        return hanoi_text("Move %s puts a node on one that is not its ancestor. t never does.",
                          hanoi_grouped(lane->head.done).text);
    if (!lane->bins.knows_foreign && lane->head.plan->length > 0)
        return hanoi_text("Looking for nodes that leave their ancestors: %s seen.",
                          hanoi_counted(worker_progress(lane->worker).boards, "move").text);
    if (lane->bins.foreign_moves == 0)
        return hanoi_text("Every node stays on its own ancestors.");
    return hanoi_text("A node goes on one that is not its ancestor in %s, marked on its timeline.",
                      hanoi_counted(lane->bins.foreign_moves, "move").text);
}

static HanoiText search_text(const Lane *lane)
{
    const JobProgress progress = worker_progress(lane->worker);
    if (lane->role == ROLE_RULE || lane->role == ROLE_PROGRAM)
        return hanoi_text("Following the %s: %s made.", lane_traits(lane)->name,
                          hanoi_counted(progress.boards, "move").text);
    return hanoi_text("Searching: %s boards seen, at least %s.",
                      hanoi_grouped(progress.boards).text,
                      hanoi_counted(progress.at_least, "move").text);
}

static Caption call_caption(const Lane *lane)
{
    CallStack stack;
    lane_stack(lane, &stack);
    const HanoiCall *call = &stack.walk.levels[stack.selected];
    return (Caption){code_sentence(lane->code.program, call, true),
                     code_sentence(lane->code.program, call, false)};
}

static HanoiText rules_text(const HanoiBoard *board)
{
    if (hanoi_board_trees(board) > 1)
        return hanoi_text("Bring the %s from the old places to the new ones.",
                          code_trees(hanoi_board_trees(board), board->arity).text);
    if (board->arity == 1)
        return hanoi_text(
            "Bring the tower to peg 2, one disc at a time, never onto a smaller one.");
    return hanoi_text("Bring the tree to place 2, one leaf at a time. A node may only stand on a "
                      "larger one.");
}

HanoiText board_words_proof(const Lane *lane)
{
    if (lane->role != ROLE_BEST)
        return (HanoiText){""};
    return hanoi_text("%s, %s. ", hanoi_counted(lane->head.plan->length, "move").text,
                      lane->proven ? "proven shortest" : "not proven shortest");
}

static bool explains_calls(const Boards *boards, const Lane *lane)
{
    return look_shows_calls(&boards->scene.look) && lane_has_calls(lane);
}

/* Then the code panel is the program's alone, so nothing else speaks of this lane's calls. */
static bool is_beside_program(const Boards *boards, const Lane *lane)
{
    return lane != boards->lanes && boards->lanes->role == ROLE_PROGRAM;
}

bool board_words_caption_is_free(const Boards *boards, const Lane *lane)
{
    return !list_has_failed(boards, lane) && !lane->searching && !explains_calls(boards, lane) &&
           !boards->scene.look.family;
}

static Caption caption_of(const Boards *boards, const Lane *lane)
{
    if (list_has_failed(boards, lane))
        return (Caption){list_failure(&boards->scene), .alarming = true};
    if (lane->searching)
        return (Caption){search_text(lane)};
    if (boards->scene.look.code && is_beside_program(boards, lane))
        return (Caption){{"A shortest solution, to compare with."}};
    if (explains_calls(boards, lane))
        return transport_is_rushing(boards) ? (Caption){{""}} : call_caption(lane);
    if (boards->scene.look.family)
        return (Caption){family_text(boards, lane)};
    if (boards->scene.look.calls && lane->role != ROLE_BEST)
        return (Caption){{"These moves have no calls to show."}};
    if (lane->role == ROLE_LIST)
        return list_caption(&boards->scene.list);
    const bool opens = lane == boards->lanes && lane->head.target == 0 && lane->role != ROLE_BEST;
    return (Caption){opens ? rules_text(lane->head.board) : board_words_proof(lane)};
}

/* The selected call's subtrees. Moves that have no calls are folded as if one call on all the
 * places made them. */
static Fold fold_of(const Lane *lane)
{
    const HanoiBoard *board = lane->head.board;
    Fold fold = {board->height - 1, board->places};
    for (int i = 0; i < fold.count; i++)
        fold.positions[i] = hanoi_place(i + 1);
    if (!lane_has_calls(lane))
        return fold;
    CallStack stack;
    lane_stack(lane, &stack);
    const HanoiCall *call = &stack.walk.levels[stack.selected];
    fold = (Fold){call->height - 1, hanoi_call_arguments(call, board->arity)};
    memcpy(fold.positions, call->arguments, (size_t)fold.count * sizeof *fold.positions);
    return fold;
}

static void add_views(const Description *description, const Lane *lane, BoardDescription *board)
{
    const Look *look = &description->look;
    const Playhead *head = &lane->head;
    if (look->bound)
        board->bound = code_words_bound(lane);
    if (description->is_rushing)
        return;
    if (look->fold)
        board->fold = fold_of(lane);
    if (look->why || (look->code && lane->role == ROLE_RULE))
        board->wishes = wish_words(head->plan, head->board, head->done, description->most_wishes);
    /* The wishes draw arrows and ghosts of their own. */
    board->marks_last_move &= !look->why;
    board->shows_goal &= !look->why && !look->fold;
}

static HanoiText moment_of(const Boards *boards, const Lane *lane)
{
    HanoiText moment =
        boards->visible.count > 1 ? hanoi_text("%s  ", lane_traits(lane)->name) : (HanoiText){""};
    if (lane->head.done == 0)
        hanoi_text_add(&moment, "start");
    else
        hanoi_text_add(&moment, "%s:  %s", hanoi_grouped(lane->head.done).text,
                       code_move(lane->head.last, lane->head.board->arity).text);
    return moment;
}

static void compare(Result *result, uint64_t moves, uint64_t other, const char *name)
{
    HanoiText *text = &result->comparisons;
    result->is_beaten |= moves > other;
    const char *gap = text->text[0] ? "\n" : "";
    if (moves == other)
        hanoi_text_add(text, "%sthe same as %s", gap, name);
    else if (moves > other)
        hanoi_text_add(text, "%s%s more than %s", gap, hanoi_grouped(moves - other).text, name);
    else
        hanoi_text_add(text, "%s%s fewer than %s", gap, hanoi_grouped(other - moves).text, name);
}

static void compare_with_t(const HanoiPuzzle *puzzle, const Lane *lane, Result *result)
{
    const bool has_t = puzzle->kind != HANOI_PUZZLE_BOARD && hanoi_board_trees(puzzle->start) == 1;
    if (!has_t || lane->role == ROLE_T || lane->role == ROLE_PRUNED || lane->role == ROLE_G)
        return;
    const uint64_t moves = lane->head.done;
    const uint64_t naive = hanoi_pruned_count(puzzle->start);
    compare(result, moves, naive, "t");
    if (!lane_traits(lane)->is_users && moves < naive)
        hanoi_text_add(&result->comparisons, "\n%.0f%% saved",
                       floor(100 * (double)(naive - moves) / (double)naive + 0.5));
}

static void compare_with_best(const Boards *boards, const Lane *lane, Result *result)
{
    const HanoiPuzzle *puzzle = &boards->scene.puzzle;
    const Lane *best = &boards->lanes[boards_main_lane(boards)];
    if (puzzle->kind != HANOI_PUZZLE_BOARD && hanoi_puzzle_has_formula(puzzle, puzzle->start)) {
        const HanoiStrategy strategy = hanoi_shortest_strategy(puzzle->start);
        compare(result, lane->head.done,
                lane->head.plan->recursion.counts[strategy][puzzle->start->height],
                hanoi_text("%c", hanoi_strategy_letter(strategy)).text);
    } else if ((best->role == ROLE_BEST || best->role == ROLE_SHORTEST) && !best->searching) {
        compare(result, lane->head.done, best->head.plan->length,
                best->proven ? "the shortest" : "the best found");
    }
}

/* The summing-up of a solved game. */
static Result result_of(const Boards *boards, const Lane *lane)
{
    Result result = {{"✓ solved"}};
    const HanoiText helped = hanoi_helped_moves(&lane->head.plan->credits, lane->head.done);
    if (helped.text[0])
        result =
            (Result){{"solved with help"}, hanoi_text("on %s", helped.text), .was_helped = true};
    else
        compare_with_t(&boards->scene.puzzle, lane, &result);
    if (lane_traits(lane)->is_users)
        compare_with_best(boards, lane, &result);
    return result;
}

void board_words_hide_total(BoardDescription *board)
{
    board->tells_total = false;
    board->after_count = hanoi_text("%s", board->done == 1 ? "move" : "moves");
}

static void describe_board(const Boards *boards, int index, BoardDescription *board)
{
    const Lane *lane = &boards->lanes[index];
    const Playhead *head = &lane->head;
    const HanoiPuzzleKind kind = boards->scene.puzzle.kind;
    const bool is_over = head->done > 0 && !lane_is_moving(lane) &&
                         boards_is_solved(boards, lane) &&
                         (lane->role == ROLE_YOU || playhead_at_end(head));
    *board = (BoardDescription){
        .lane = index,
        .nodes = head->board,
        .start = head->plan->start,
        .done = head->done,
        .length = head->plan->length,
        .last = head->last,
        .motion = lane->motion,
        .is_moving = lane_is_moving(lane),
        .is_behind = playhead_is_behind(head),
        .bins = &lane->bins,
        .name = lane_traits(lane)->name,
        .badge = badge_of(boards, lane),
        .heading = heading_of(boards, lane),
        .after_count =
            hanoi_text("of %s", lane->searching ? "?" : hanoi_grouped(head->plan->length).text),
        .tells_total = true,
        .moment = moment_of(boards, lane),
        .move = move_of(boards, lane),
        .caption_need = lane_traits(&boards->lanes[boards->visible.first])->is_users
                            ? CAPTION_NEEDED
                            : CAPTION_WELCOME,
        .caption = caption_of(boards, lane),
        .has_timeline = true,
        .is_at_rest = !lane_is_moving(lane) && !playhead_is_behind(head) && !boards->playing,
        .marks_last_move = !is_over,
        .last_was_foreign = !is_over && last_was_foreign(boards, lane),
        .shows_goal = kind == HANOI_PUZZLE_TREE || (kind == HANOI_PUZZLE_FULL && head->target == 0),
        .tags_parameters = boards->scene.look.code && lane_has_calls(lane) &&
                           !transport_is_rushing(boards) && !is_over && !playhead_is_behind(head)};
    board->tags_parameters &= !is_beside_program(boards, lane);
    /* The count of its legal moves would contradict its calls, which count all that they ask for.
     */
    if (lane->role == ROLE_PROGRAM && !lane->searching &&
        (lane->run.ending == HANOI_RUN_ILLEGAL || lane->run.ending == HANOI_RUN_ENDLESS))
        board_words_hide_total(board);
    if (is_over && lane->run.ending == HANOI_RUN_SOLVED)
        board->result = result_of(boards, lane);
    verdict_words_show_failure(lane, board);
    if (look_shows_calls(&boards->scene.look))
        code_words_describe(&boards->scene, lane, board);
}

static void add_to_title(const Boards *boards, const Lane *lane, HanoiText *title)
{
    hanoi_text_add(title, " %s ", lane_traits(lane)->name);
    if (lane->role == ROLE_YOU)
        hanoi_text_add(title, "%" PRIu64 "%s", lane->head.done,
                       boards_is_solved(boards, lane) ? ", solved" : "");
    else if (lane->searching)
        hanoi_text_add(title, "searching");
    else
        hanoi_text_add(title, "%" PRIu64 "/%" PRIu64, lane->head.done, lane->head.plan->length);
}

static int longest_move(const HanoiBoard *start)
{
    const HanoiPosition deepest = {0, (uint8_t)start->places, (uint8_t)(start->height - 1)};
    return (int)(strlen(code_move((HanoiMove){deepest, deepest}, start->arity).text) -
                 strlen("→")) +
           1;
}

/* "2 fewer", on the shorter of two lanes that both reach the goal. Once that lane has finished, its
 * result says so instead. */
static void tell_saving(const Boards *boards, Description *description)
{
    const HanoiBoard *goal = boards->scene.puzzle.goal;
    const HanoiPlan *one = boards->lanes[0].head.plan;
    const HanoiPlan *other = boards->lanes[1].head.plan;
    BoardDescription *shorter = &description->boards[other->length < one->length];
    const uint64_t saved = description->length - shorter->length;
    if (saved > 0 && !shorter->result.headline.text[0] && hanoi_board_same(one->end, goal) &&
        hanoi_board_same(other->end, goal))
        shorter->saving = hanoi_text("%s fewer", hanoi_grouped(saved).text);
}

/* The Towers have only one shortest solution, so a program that is as short makes the same moves.
 */
static bool second_board_repeats(const Boards *boards)
{
    const Lane *lanes = boards->lanes;
    return boards->visible.count == 2 && lanes->role == ROLE_PROGRAM && !lanes->searching &&
           lanes->head.board->arity == 1 && lanes->run.ending == HANOI_RUN_SOLVED &&
           lanes[0].head.plan->length == lanes[1].head.plan->length;
}

void board_words_describe(const Boards *boards, Description *description)
{
    static const Labels labels = {
        .goal = "goal",
        .old_places = "old",
        .new_places = "new",
        .spare_place = "via",
        .subtree = "n−1",
        .refused = "✗ refused",
        .foreign = "not its ancestor",
        .wishes = "Wishes for the next move",
        .call = "call",
        .line = "line",
        .many = "many",
        .within = "within",
        .of = "of ",
        .moves = "moves",
        .chapters = "Chapters",
        .citation = "After Joost Engelfriet, The Trees of Hanoi, arXiv:1710.04551."};
    const Lane *first = &boards->lanes[boards->visible.first];
    const int board_count = second_board_repeats(boards) ? 1 : boards->visible.count;
    *description = (Description){.title = {"Trees of Hanoi:"},
                                 .labels = &labels,
                                 .is_playing = boards->playing,
                                 .shows_users_moves = lane_traits(first)->is_users,
                                 .first_board_leads = first->role == ROLE_PROGRAM,
                                 .nodes_are_targets = first->role == ROLE_YOU,
                                 .root_stays_near = !lane_traits(first)->is_users &&
                                                    boards->scene.lineup != LINEUP_STORY &&
                                                    boards->scene.puzzle.kind != HANOI_PUZZLE_BOARD,
                                 .puzzle = &boards->scene.puzzle,
                                 .look = boards->scene.look,
                                 .is_rushing = transport_is_rushing(boards),
                                 .shows_families = boards_show_families(boards),
                                 .length = boards_length(boards),
                                 .longest_move = longest_move(first->head.board),
                                 .has_arrows = boards->scene.look.why,
                                 .is_proof = boards->scene.look.bound || boards->scene.look.before,
                                 .has_timelines = true,
                                 .most_call_rows = board_count > 1 ? 4 : 6,
                                 .most_wishes = board_count > 1 ? MAX_WISHES - 1 : MAX_WISHES,
                                 .board_count = board_count};
    description->look.calls &= boards_have_calls(boards);
    description->look.bound &= boards_have_calls(boards);
    description->look.verdict &= first->role == ROLE_PROGRAM;
    description->look.map &= !description->look.verdict;
    for (int i = 0; i < boards->visible.count; i++) {
        describe_board(boards, boards->visible.first + i, &description->boards[i]);
        add_views(description, &first[i], &description->boards[i]);
        hanoi_text_add(&description->title, "%s", i > 0 ? "," : "");
        add_to_title(boards, &first[i], &description->title);
    }
    if (description->board_count == 2)
        tell_saving(boards, description);
    if (description->look.map)
        map_words_describe(boards, description);
    if (first->role == ROLE_PROGRAM)
        description->verdict = verdict_words(first);
}
