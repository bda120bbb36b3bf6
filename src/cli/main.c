#include "platform.h"
#include "run_command.h"

#include <SDL.h> /* on Windows it supplies a main that passes the arguments on as UTF-8 */
#include <errno.h>
#include <string.h>

int main(int argc, char *argv[])
{
    platform_binary_streams();
    platform_survive_failed_writes();
    HanoiError error = {""};
    Status status = run_command(argc - 1, (const char *const *)argv + 1, &error);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        status = STATUS_FAILURE;
        if (errno != EPIPE) /* the reader has had enough, as with "| head" */
            hanoi_fail(&error, "cannot write the output: %s", strerror(errno));
    }
    if (status != STATUS_SUCCESS && error.text[0])
        fprintf(stderr, "hanoi-trees: %s\n", error.text);
    return (int)status;
}
