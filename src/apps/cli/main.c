/* From the command line to the command that it names. */
#include "apps/cli/common/commands.h"

#include "base/platform.h"

#include <SDL.h> /* on Windows it renames main, which src/packaging/windows/entry.c then calls */
#include <errno.h>
#include <string.h>

static Status run(const Options *options, HanoiError *error)
{
    static Status (*const commands[COMMANDS])(const Options *, HanoiError *) = {
        [COMMAND_WINDOW] = command_window,   [COMMAND_MOVES] = command_moves,
        [COMMAND_BOARD] = command_board,     [COMMAND_COUNT] = command_count,
        [COMMAND_CHECK] = command_check,     [COMMAND_SOLVE] = command_solve,
        [COMMAND_SEARCH] = command_search,   [COMMAND_EXPORT] = command_export,
        [COMMAND_LECTURE] = command_lecture, [COMMAND_PROVE] = command_prove};
    if (options->text[OPTION_HELP])
        return command_help(options, error);
    if (!options->text[OPTION_VERSION])
        return commands[options->command](options, error);
    puts("hanoi-trees " HANOI_VERSION);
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
