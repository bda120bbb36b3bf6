/* From the command line to the command that it names. */
#include "apps/cli/common/commands.h"

#include "base/platform.h"

#include <SDL.h> /* on Windows it renames main, which src/packaging/windows/entry.c then calls */
#include <errno.h>
#include <string.h>

static const char usage[] =
    "hanoi-trees: Joost Engelfriet's Trees of Hanoi, for teaching recursion\n"
    "\n"
    "Usage:\n"
    "  hanoi-trees [OPTIONS]         the window; press ? in it for the keys\n"
    "  hanoi-trees lecture [FILE]    the whole lecture, or your own; -o writes it out\n"
    "  hanoi-trees moves             one move a line\n"
    "  hanoi-trees board --at K      the board after K moves\n"
    "  hanoi-trees count             a table of t, f, g, h up to -n; with -s, one number\n"
    "  hanoi-trees check FILE...     judge lists of moves, or a class's folder\n"
    "  hanoi-trees prove FILE...     prove procedures right, or find where they fail\n"
    "  hanoi-trees solve             the best solution from --board or --tree\n"
    "  hanoi-trees search            the fewest moves, by exhaustive search\n"
    "  hanoi-trees export -o FILE    what the window would show, with no display\n"
    "\n"
    "Options:\n";

static const char examples[] =
    "\n"
    "Examples:\n"
    "  hanoi-trees -n 4 -s f --code --fullscreen\n"
    "  hanoi-trees moves -s t -n 3\n"
    "  hanoi-trees moves -n 30 --at 1000000000 --limit 5\n"
    "  hanoi-trees count -m 3 -n 5\n"
    "  hanoi-trees solve --board \"1:3 1R:2 1RL:1 2:2 2L:1 2R:1 4:1\"\n"
    "  hanoi-trees solve --tree LL,LR,R\n"
    "  hanoi-trees check -n 3 --format csv homework\n"
    "  hanoi-trees --procedure mine.txt\n"
    "  hanoi-trees export -s f --to 9 --every 3 --storyboard -o sheet.tex\n"
    "\n"
    "Exit status: 0 for success, 1 for \"no\" or a failure, 2 for a wrong call or bad input.\n";

/* After a command, only that command's options. */
static void print_help(const Options *options)
{
    fputs(usage, stdout);
    for (Option option = 0; option < OPTIONS; option++) {
        const OptionSpec *spec = option_spec(option);
        const unsigned listed =
            options->command == COMMAND_WINDOW ? ~(1U << COMMAND_SLIDE) : 1U << options->command;
        if (!(spec->commands & listed))
            continue;
        const HanoiText letter =
            spec->letter ? hanoi_text("-%s,", spec->letter) : hanoi_text("   ");
        printf("  %s %-28s %s\n", letter.text,
               hanoi_text("--%s %s", spec->name, spec->value ? spec->value : "").text, spec->help);
    }
    fputs(examples, stdout);
}

static Status run(const Options *options, HanoiError *error)
{
    static Status (*const commands[COMMANDS])(const Options *, HanoiError *) = {
        [COMMAND_WINDOW] = command_window,   [COMMAND_MOVES] = command_moves,
        [COMMAND_BOARD] = command_board,     [COMMAND_COUNT] = command_count,
        [COMMAND_CHECK] = command_check,     [COMMAND_SOLVE] = command_solve,
        [COMMAND_SEARCH] = command_search,   [COMMAND_EXPORT] = command_export,
        [COMMAND_LECTURE] = command_lecture, [COMMAND_PROVE] = command_prove};
    if (options->text[OPTION_HELP])
        print_help(options);
    else if (options->text[OPTION_VERSION])
        puts("hanoi-trees " HANOI_VERSION);
    else
        return commands[options->command](options, error);
    return STATUS_SUCCESS;
}

static void report(const HanoiError *error)
{
    if (platform_has_error_stream())
        fprintf(stderr, "hanoi-trees: %s\n", error->text);
    else
        SDL_ShowSimpleMessageBox(SDL_MESSAGEBOX_ERROR, "Trees of Hanoi",
                                 hanoi_sentence(error->text).text, NULL);
}

int main(int argc, char *argv[])
{
    platform_binary_streams();
    platform_survive_failed_writes();
    HanoiError error = {""};
    Options options;
    Status status = options_parse(&options, argc - 1, (const char *const *)argv + 1, &error)
                        ? run(&options, &error)
                        : STATUS_WRONG_CALL;
    options_free(&options);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        status = STATUS_FAILURE;
        if (!platform_reader_has_left(stdout))
            hanoi_fail(&error, "cannot write the output: %s", strerror(errno));
    }
    if (status != STATUS_SUCCESS && error.text[0])
        report(&error);
    return (int)status;
}
