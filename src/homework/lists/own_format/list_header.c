#include "list_header.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "base/plain.h"
#include "base/text.h"
#include "game/task.h"
#include "game/tree.h"
#include "move_printer.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { FORMAT = 1, LARGEST_NUMBER = 9999 };

static const char credit_key[] = "whose moves";

/* The settings. The first four are numbers. */
static const char *const keys[] = {"hanoi-trees move list format",
                                   "arity",
                                   "height",
                                   "trees",
                                   "board",
                                   "tree",
                                   "rule",
                                   credit_key};

/* The line in lower-case ASCII, without what a spreadsheet adds. */
static char *plain_line(const char *line)
{
    char *text = hanoi_allocate(strlen(line) + 1, 1);
    size_t length = 0;
    for (uint32_t c; (c = hanoi_next_plain(&line)) != 0;) {
        const bool is_blank = c == ' ' || c == '\t' || c == ',' || c == ';';
        if (c != '"' && (length > 0 || !is_blank))
            text[length++] = (char)(c < 0x80 ? c + (c >= 'A' && c <= 'Z' ? 'a' - 'A' : 0) : '?');
    }
    while (length > 0 && strchr(" \t,;", text[length - 1]))
        text[--length] = '\0';
    return text;
}

/* What follows "key:", or NULL. */
static const char *value_of(const char *comment, const char *key)
{
    const size_t length = strlen(key);
    if (strncmp(comment, key, length) != 0)
        return NULL;
    const char *value = comment + length + strspn(comment + length, " ");
    return *value == ':' ? value + 1 + strspn(value + 1, " \t,;") : NULL;
}

static bool read_number(const char *value, int *number)
{
    uint64_t read;
    if (*value == '0' || !hanoi_read_number(&value, &read) || *value || read > LARGEST_NUMBER)
        return false;
    *number = (int)read;
    return true;
}

static bool read_text(const char *value, const char *alphabet, char **text)
{
    if (*value == '\0' || value[strspn(value, alphabet)] != '\0')
        return false;
    free(*text);
    *text = hanoi_duplicate(value, strlen(value) + 1, 1);
    for (char *c = *text; (c = strpbrk(c, ";\t")) != NULL;)
        *c = ',';
    return true;
}

static const char *const credit_words[] = {
    [HANOI_CREDIT_OWN] = "own", [HANOI_CREDIT_HELPED] = "helped"};

/* Steps past the word, and any gap around it. */
static bool take(const char **text, const char *word)
{
    static const char gaps[] = " \t,;";
    *text += strspn(*text, gaps);
    if (strncmp(*text, word, strlen(word)) != 0)
        return false;
    *text += strlen(word);
    *text += strspn(*text, gaps);
    return true;
}

static bool read_run(const char **text, HanoiCredits *credits)
{
    uint64_t first;
    if (!hanoi_read_number(text, &first) || first == 0)
        return false;
    uint64_t last = first;
    if (take(text, "-") && !hanoi_read_number(text, &last))
        return false;
    const bool is_own = take(text, credit_words[HANOI_CREDIT_OWN]);
    hanoi_credits_extend(credits, first - 1, HANOI_CREDIT_UNKNOWN);
    hanoi_credits_extend(credits, last, is_own ? HANOI_CREDIT_OWN : HANOI_CREDIT_HELPED);
    return is_own || take(text, credit_words[HANOI_CREDIT_HELPED]);
}

/* "1-5 helped, 6-8 own, 12 helped". Of a text that cannot be read to its end, nothing is believed.
 */
static HanoiCredits read_credits(const char *text)
{
    HanoiCredits credits = {0};
    while (*text)
        if (!read_run(&text, &credits)) {
            hanoi_credits_free(&credits);
            break;
        }
    return credits;
}

static bool read_setting(HanoiHeader *header, const char *comment)
{
    int *const numbers[] = {&header->format, &header->arity, &header->height, &header->trees};
    for (size_t i = 0; i < HANOI_LENGTH(numbers); i++)
        if (value_of(comment, keys[i]))
            return read_number(value_of(comment, keys[i]), numbers[i]);
    if (value_of(comment, "board"))
        return read_text(value_of(comment, "board"), "0123456789:abcdefghlmru \t,;",
                         &header->board);
    if (value_of(comment, "tree"))
        return read_text(value_of(comment, "tree"), "lr. \t,;", &header->tree);
    if (header->format && value_of(comment, credit_key)) {
        hanoi_credits_free(&header->credits);
        header->credits = read_credits(value_of(comment, credit_key));
    }
    if (!value_of(comment, "rule"))
        return true;
    header->ancestor_rule = strcmp(value_of(comment, "rule"), "ancestors") == 0;
    return header->ancestor_rule;
}

bool hanoi_is_header_line(const char *line)
{
    char *text = plain_line(line);
    bool found = false;
    for (size_t i = 0; i < HANOI_LENGTH(keys); i++)
        found |= value_of(text + strspn(text, "# \t,;"), keys[i]) != NULL;
    free(text);
    return found;
}

bool hanoi_header_read(HanoiHeader *header, const char *line, HanoiError *error)
{
    char *text = plain_line(line);
    /* Only height and arity may go without a #. "Tree: L" could as well be a title. */
    const char *setting = *text == '#' ? text + 1 + strspn(text + 1, " \t,;") : text;
    const bool is_setting = *text == '#' || value_of(text, "height") || value_of(text, "arity");
    const bool understood = !is_setting || read_setting(header, setting);
    free(text);
    if (header->format > FORMAT)
        return hanoi_fail(error, "this is list format %d, and this version reads format %d",
                          header->format, FORMAT);
    if (header->arity && !hanoi_check_arity(header->arity, error))
        return false;
    return understood || !header->format ||
           hanoi_fail(error, "the puzzle in '%s' cannot be read", hanoi_printable(line, 40).text);
}

static HanoiPuzzle stated_puzzle(const HanoiHeader *header, const HanoiPuzzle *assumed,
                                 HanoiError *error)
{
    if (header->tree)
        return hanoi_puzzle_of_tree(hanoi_tree_parse(header->tree, error));
    if (!header->board && !header->arity && !header->height && !header->trees)
        return hanoi_puzzle_copy(assumed);
    HanoiTask task = {HANOI_F, header->arity ? header->arity : assumed->start->arity,
                      header->height ? header->height : assumed->start->height};
    const int trees = header->trees ? header->trees : 1;
    while (task.strategy < HANOI_H && hanoi_strategy_trees(task.strategy, task.arity) != trees)
        task.strategy++;
    if (hanoi_strategy_trees(task.strategy, task.arity) != trees) {
        hanoi_fail(error, "a game of arity %d has 1, %d or %d trees, not %d", task.arity,
                   task.arity, task.arity + 1, trees);
        return (HanoiPuzzle){0};
    }
    return hanoi_puzzle_of_board(
        header->board ? hanoi_board_parse_trees(header->board, header->arity, trees, error)
                      : hanoi_task_board(task, error));
}

HanoiPuzzle hanoi_header_puzzle(const HanoiHeader *header, const HanoiPuzzle *assumed,
                                HanoiError *error)
{
    HanoiPuzzle puzzle = stated_puzzle(header, assumed, error);
    if (!puzzle.start)
        return puzzle;
    uint64_t count;
    bool good = hanoi_count((HanoiTask){hanoi_shortest_strategy(puzzle.start), puzzle.start->arity,
                                        puzzle.start->height},
                            &count, error);
    if (header->height && header->height != puzzle.start->height)
        good = hanoi_fail(error, "it gives height %d, but a starting board of height %d",
                          header->height, puzzle.start->height);
    if (header->ancestor_rule && puzzle.kind != HANOI_PUZZLE_FULL)
        good = hanoi_fail(error, "the ancestor rule needs a full tree to start from");
    puzzle.start->ancestor_rule = header->ancestor_rule;
    if (!good)
        hanoi_puzzle_free(&puzzle);
    return puzzle;
}

void hanoi_header_free(HanoiHeader *header)
{
    free(header->board);
    free(header->tree);
    hanoi_credits_free(&header->credits);
}

HanoiText hanoi_puzzle_description(const HanoiPuzzle *puzzle)
{
    const HanoiBoard *start = puzzle->start;
    HanoiText words = hanoi_text("height %d, arity %d", start->height, start->arity);
    if (hanoi_board_trees(start) > 1)
        hanoi_text_add(&words, ", %d trees", hanoi_board_trees(start));
    if (puzzle->kind != HANOI_PUZZLE_FULL) {
        const bool is_tree = puzzle->kind == HANOI_PUZZLE_TREE;
        char *text = is_tree ? hanoi_tree_text(start) : hanoi_board_text(start);
        hanoi_text_add(&words, ", %s %s", is_tree ? "tree" : "board",
                       hanoi_printable(text, 60).text);
        free(text);
    }
    if (start->ancestor_rule)
        hanoi_text_add(&words, ", the ancestor rule");
    return words;
}

HanoiText hanoi_helped_moves(const HanoiCredits *credits, uint64_t count)
{
    const uint64_t helped = hanoi_credits_count(credits, count, HANOI_CREDIT_HELPED);
    const bool knows_all = helped + hanoi_credits_count(credits, count, HANOI_CREDIT_OWN) == count;
    if (helped == 0)
        return (HanoiText){""};
    return hanoi_text("%s%s of %s", knows_all ? "" : "at least ", hanoi_grouped(helped).text,
                      hanoi_counted(count, "move").text);
}

static void write_credits(FILE *out, const HanoiCredits *credits, uint64_t count)
{
    const HanoiText helped = hanoi_helped_moves(credits, count);
    if (helped.text[0])
        fprintf(out, "# hanoi-trees made or hinted %s.\n", helped.text);
    else if (hanoi_credits_count(credits, count, HANOI_CREDIT_OWN) == 0)
        return;
    fprintf(out, "# %s:", credit_key);
    const char *gap = " ";
    uint64_t first = 1;
    for (size_t i = 0; i < credits->count && first <= count; i++) {
        const HanoiCreditRun *run = &credits->runs[i];
        const uint64_t last = HANOI_MIN(run->end, count);
        if (run->credit != HANOI_CREDIT_UNKNOWN) {
            fprintf(out, "%s%" PRIu64, gap, first);
            if (last > first)
                fprintf(out, "-%" PRIu64, last);
            fprintf(out, " %s", credit_words[run->credit]);
            gap = ", ";
        }
        first = last + 1;
    }
    fputc('\n', out);
}

bool hanoi_list_write(FILE *out, const HanoiPuzzle *puzzle, const HanoiPlan *plan, uint64_t count)
{
    const HanoiBoard *start = plan->start;
    fprintf(out, "# hanoi-trees move list format: %d\n# arity: %d\n# height: %d\n", FORMAT,
            start->arity, start->height);
    if (hanoi_board_trees(start) > 1)
        fprintf(out, "# trees: %d\n", hanoi_board_trees(start));
    if (start->ancestor_rule)
        fputs("# rule: ancestors\n", out);
    const bool is_tree = puzzle->kind == HANOI_PUZZLE_TREE;
    char *text = is_tree ? hanoi_tree_text(start) : hanoi_board_text(start);
    fprintf(out, "# %s: %s\n", is_tree ? "tree" : "board", text);
    free(text);
    write_credits(out, &plan->credits, count);
    return hanoi_print_plan(out, plan, count) && !ferror(out);
}
