/* No test can cut the power, so this one stands in for the system's fsync and sees when it comes.
 */
#include "support/support.h"

#include "base/safe_file.h"

#include <errno.h>
#include <unistd.h>

static const char path[] = "safe_file_test.txt";
static const SafeFile *writing;
static int sync_failure;
static HanoiText at_sync; /* what the old file and the new one held */

static HanoiText contents_of(const char *name)
{
    char *text = read_file(name);
    const HanoiText copy = hanoi_text("%s", text);
    free(text);
    return copy;
}

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): each system has its own */
int fsync(int descriptor)
{
    assert_int_equal(descriptor, fileno(writing->stream));
    at_sync =
        hanoi_text("%s, %s", contents_of(path).text, contents_of(writing->temporary.text).text);
    errno = sync_failure;
    return sync_failure ? -1 : 0;
}

TEST(a_file_is_on_the_disk_before_it_replaces_the_old_one)
{
    static const struct {
        int failure;
        const char *after;
    } cases[] = {{0, "new"}, {EINVAL, "new"}, {ENOSPC, "old"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        FILE *old = fopen(path, "w");
        fputs("old", old);
        fclose(old);
        SafeFile file;
        writing = &file;
        sync_failure = cases[i].failure;
        at_sync = (HanoiText){""};
        assert_true(safe_file_replace(&file, path, NULL));
        fputs("new", file.stream);
        assert_int_equal(safe_file_finish(&file, true, NULL), sync_failure != ENOSPC);
        writing = NULL;
        assert_int_equal(file.cause, sync_failure == ENOSPC ? ENOSPC : 0);
        assert_string_equal(at_sync.text, "old, new");
        assert_string_equal(contents_of(path).text, cases[i].after);
        assert_int_not_equal(access(file.temporary.text, F_OK), 0);
    }
    remove(path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_is_on_the_disk_before_it_replaces_the_old_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
