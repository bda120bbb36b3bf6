#include "shell.h"

#include <spawn.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

static pid_t spawn_shell(HanoiText script)
{
    char name[] = "sh";
    char flag[] = "-c";
    char *const arguments[] = {name, flag, script.text, NULL};
    pid_t child = 0;
    assert_int_equal(posix_spawnp(&child, name, NULL, NULL, arguments, environ), 0);
    return child;
}

int scratch_enter(void **state)
{
    const char *root = getenv("TMPDIR");
    HanoiText *folder = hanoi_allocate(1, sizeof *folder);
    *folder = hanoi_text("%s/hanoi-test-XXXXXX", root ? root : "/tmp");
    *state = folder;
    setenv("H", PROGRAM, 1);
    setenv("SOURCE", SOURCE_FOLDER, 1);
    if (!mkdtemp(folder->text))
        return 1;
    /* A window must neither find nor replace the attempts of whoever runs the tests. */
    setenv("XDG_DATA_HOME", hanoi_text("%s/.data", folder->text).text, 1);
    return chdir(folder->text) != 0;
}

int scratch_leave(void **state)
{
    HanoiText *folder = *state;
    setenv("SCRATCH", folder->text, 1);
    free(folder);
    return chdir("/") != 0 || shell_wait(spawn_shell(hanoi_text("rm -rf \"$SCRATCH\""))) != 0;
}

pid_t shell_start(const char *command)
{
    return spawn_shell(hanoi_text("exec %s", command));
}

int shell_wait(pid_t child)
{
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static void take_file(const char *path, char *into, size_t size)
{
    char *text = read_file(path);
    snprintf(into, size, "%s", text);
    free(text);
    remove(path);
}

Outcome shell(const char *format, ...)
{
    char command[sizeof(HanoiText) - 64];
    va_list values;
    va_start(values, format);
    vsnprintf(command, sizeof command, format, values);
    va_end(values);
    Outcome outcome = {
        shell_wait(spawn_shell(hanoi_text("{ %s\n} >.out 2>.err </dev/null", command)))};
    take_file(".out", outcome.out, sizeof outcome.out);
    take_file(".err", outcome.err, sizeof outcome.err);
    return outcome;
}

Outcome shell_await(const char *command)
{
    const time_t deadline = time(NULL) + 60; /* which allows for a busy machine */
    /* The pauses grow, as asking all the time would slow down what is waited for. */
    for (long milliseconds = 10;; milliseconds = HANOI_MIN(2 * milliseconds, 160)) {
        const Outcome outcome = shell("%s", command);
        if (outcome.status == 0 || time(NULL) > deadline)
            return outcome;
        nanosleep(&(struct timespec){.tv_nsec = 1000000 * milliseconds}, NULL);
    }
}

void require_tool(const char *name)
{
    if (shell("command -v %s", name).status != 0)
        skip_because(hanoi_text("%s is not installed", name).text);
}
