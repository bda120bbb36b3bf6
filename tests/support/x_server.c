#include "x_server.h"

#include <signal.h>

pid_t x_server_start(void)
{
    return x_server_start_with("");
}

pid_t x_server_start_with(const char *options)
{
    remove("display");
    /* Loading OpenGL, which no test uses, would take most of the time that it needs to start. */
    const pid_t server =
        shell_start(hanoi_text("Xvfb -displayfd 3 -screen 0 1920x1080x24 -noreset "
                               "-extension GLX -nolisten tcp %s 3>display 2>/dev/null",
                               options)
                        .text);
    const Outcome number = shell_await("read -r number <display && printf %s $number");
    assert_int_equal(number.status, 0);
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
    const Outcome window = shell_await(
        "id=$(xdotool search --onlyvisible --name '^Trees of Hanoi:') && printf %s \"$id\"");
    assert_int_equal(window.status, 0);
    setenv("W", window.out, 1);
    assert_int_equal(shell("xdotool windowfocus --sync $W mousemove --window $W 1 1").status, 0);
    return program;
}

void x_expect_title(const char *state)
{
    const HanoiText title = hanoi_text("Trees of Hanoi: %s", state);
    if (shell_await(hanoi_text("[ \"$(xdotool getwindowname $W)\" = '%s' ]", title.text).text)
            .status)
        fail_msg("expected \"%s\", not %s", title.text, shell("xdotool getwindowname $W").out);
}
