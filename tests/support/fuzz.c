#include "fuzz.h"

static void splice(Sample *sample, size_t at, size_t removed, const char *added, size_t count)
{
    removed = HANOI_MIN(removed, sample->length - at);
    if (sample->length - removed + count >= sizeof sample->bytes)
        return;
    memmove(sample->bytes + at + count, sample->bytes + at + removed,
            sample->length - at - removed + 1);
    memcpy(sample->bytes + at, added, count);
    sample->length += count - removed;
}

static Sample mutant_of(const char *const texts[], size_t count, uint64_t *seed)
{
    static const char *const pieces[] = {"1",
                                         "4",
                                         "0",
                                         "L",
                                         "R",
                                         "U",
                                         "M",
                                         ":",
                                         ",",
                                         " ",
                                         "\n",
                                         "\r",
                                         "#",
                                         "(",
                                         ")",
                                         ".",
                                         "-",
                                         "=",
                                         "→",
                                         "\xFF\xFE",
                                         "\xE2\x80",
                                         "\033[2J",
                                         "%s%n",
                                         "99999999999999999999",
                                         "LLLLLLLLLLLLLLLLLLLLLLLLLLLLLLLLL",
                                         "\xE2\x80\x8B"};
    Sample sample = {"", 0};
    const char *text = texts[hanoi_random(seed) % count];
    splice(&sample, 0, 0, text, strlen(text));
    for (int changes = random_below(seed, 5); changes > 0; changes--) {
        const size_t at = hanoi_random(seed) % (sample.length + 1);
        const char *piece = pieces[hanoi_random(seed) % HANOI_LENGTH(pieces)];
        const char byte = (char)hanoi_random(seed);
        const bool is_byte = random_below(seed, 5) == 0;
        splice(&sample, at, (size_t)random_below(seed, 3), is_byte ? &byte : piece,
               is_byte ? 1 : strlen(piece));
    }
    return sample;
}

void assert_clean_message(const HanoiError *error)
{
    assert_true(error->text[0] != '\0');
    assert_string_equal(error->text, hanoi_printable(error->text, SIZE_MAX).text);
}

void fuzz(bool (*try_sample)(Sample), const char *const texts[], size_t count)
{
    uint64_t seed = number_from_environment("FUZZ_SEED", 1);
    const uint64_t rounds = number_from_environment("FUZZ_ROUNDS", is_quick() ? 2000 : 10000);
    uint64_t accepted = 0;
    for (uint64_t round = 0; round < rounds; round++)
        accepted += try_sample(mutant_of(texts, count, &seed));
    assert_in_range(accepted, rounds / 20, rounds - rounds / 20);
}
