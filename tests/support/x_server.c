#include "x_server.h"

#include <signal.h>

/* Repeats a command until it prints something, for half a minute at most. */
static Outcome await(const char *command)
{
    return shell("for try in $(seq 600); do out=$(%s); [ -n \"$out\" ] && break; sleep 0.05; done; "
                 "printf %%s \"$out\"",
                 command);
}

pid_t x_server_start(void)
{
    return x_server_start_with("");
}

pid_t x_server_start_with(const char *options)
{
    remove("display");
    const pid_t server = shell_start(hanoi_text("Xvfb -displayfd 3 -screen 0 1920x1080x24 -noreset "
                                                "-nolisten tcp %s 3>display 2>/dev/null",
                                                options)
                                         .text);
    const Outcome number = await("cat display");
    assert_true(number.out[0] != '\0');
    setenv("DISPLAY", hanoi_text(":%s", number.out).text, 1);
    setenv("SDL_VIDEODRIVER", "x11", 1);
    return server;
}

int stop_process(pid_t process)
{
    kill(process, SIGTERM);
    return shell_wait(process);
}

pid_t x_window_start(const char *arguments)
{
    const pid_t program = shell_start(hanoi_text("\"$H\" %s", arguments).text);
    const Outcome window = await("xdotool search --onlyvisible --name '^Trees of Hanoi:'");
    assert_true(window.out[0] != '\0');
    setenv("W", window.out, 1);
    assert_int_equal(shell("xdotool windowfocus --sync $W mousemove --window $W 1 1").status, 0);
    return program;
}

void x_expect_title(const char *state)
{
    const HanoiText title = hanoi_text("Trees of Hanoi: %s", state);
    if (await(hanoi_text("xdotool getwindowname $W | grep -Fx '%s'", title.text).text).out[0] ==
        '\0')
        fail_msg("expected \"%s\", not %s", title.text, shell("xdotool getwindowname $W").out);
}
