#include "commands.h"
#include "platform.h"

#include <SDL.h> /* on Windows it supplies a main that passes the arguments on as UTF-8 */
#include <errno.h>
#include <string.h>

static Status run(const Options *options, HanoiError *error)
{
    static Status (*const commands[COMMANDS])(const Options *, HanoiError *) = {
        command_window, command_moves, command_board,  command_count,
        command_check,  command_solve, command_search, command_export};
    if (options->text[OPTION_HELP])
        return command_help(options, error);
    if (!options->text[OPTION_VERSION])
        return commands[options->command](options, error);
    puts("hanoi-trees " HANOI_VERSION);
    return STATUS_SUCCESS;
}

int main(int argc, char *argv[])
{
    platform_binary_streams();
    platform_survive_failed_writes();
    Options options;
    HanoiError error = {""};
    Status status = STATUS_WRONG_CALL;
    if (options_parse(&options, argc - 1, (const char *const *)argv + 1, &error))
        status = run(&options, &error);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        status = STATUS_FAILURE;
        if (errno != EPIPE) /* the reader has had enough, as with "| head" */
            hanoi_fail(&error, "cannot write the output: %s", strerror(errno));
    }
    if (status != STATUS_SUCCESS && error.text[0])
        fprintf(stderr, "hanoi-trees: %s\n", error.text);
    options_free(&options);
    return (int)status;
}
