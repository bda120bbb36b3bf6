/* A tree of any shape: at move 0, a click prunes it or lets it grow. */
#include "mode.h"

#include "game/tree.h"
#include "lesson/words/words.h"

#include <assert.h>

static bool is_at_start(const Boards *boards)
{
    return boards->lanes[0].head.target == 0 &&
           boards->lanes[boards_main_lane(boards)].head.target == 0;
}

static bool act(Room *room, void *state, Action action)
{
    (void)state;
    const Scene *scene = room_scene(room);
    if (action.kind != ACTION_TOGGLE_NODE || !is_at_start(&room->boards))
        return false;
    assert(hanoi_puzzle_same(&scene->puzzle, work_puzzle(&room->work)));
    HanoiError error;
    HanoiBoard *edited = hanoi_tree_toggle(scene->puzzle.start, action.position, &error);
    if (!edited) {
        room_notify(room, hanoi_sentence(error.text).text);
        return true;
    }
    work_edit(&room->work, hanoi_puzzle_of_tree(edited));
    boards_show(&room->boards,
                scene_with(scene, hanoi_puzzle_copy(work_puzzle(&room->work)), scene->lineup));
    return true;
}

static const char *guidance(const Room *room)
{
    if (is_at_start(&room->boards))
        return room_words(room, "Click a node to prune it, or a + to grow one.",
                          "Tap a node to prune it, or a + to grow one.");
    return room_words(room, "Home goes back to prune or regrow the tree.",
                      "Tap “edit” to prune or regrow the tree.");
}

static void describe(const Room *room, const void *state, Description *description)
{
    (void)state;
    const Boards *boards = &room->boards;
    for (int i = 0; i < description->board_count; i++)
        if (is_at_start(boards) && !description->boards[i].is_moving)
            description->boards[i].handles = HANDLES_EDIT;
    if (board_words_caption_is_free(boards, boards->lanes))
        description->boards->caption.text =
            hanoi_text("%s%s", board_words_proof(boards->lanes).text, guidance(room));
    Footer *footer = &description->footer;
    footer_offer_stepping(footer, &boards->scene.look);
    if (!is_at_start(boards))
        footer_offer_as(footer, ACTION_HOME, "edit");
    else if (room->work.puzzles[room->work.current].unedited.start)
        footer_offer(footer, ACTION_UNDO);
    footer_offer(footer, ACTION_OTHER_TREES);
    footer_offer_mode(footer, MODE_HANDS_ON);
}

const Mode editing_mode = {.act = act, .describe = describe};
