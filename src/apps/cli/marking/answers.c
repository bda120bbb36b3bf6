/* Which of a student's files is the answer. That is told by names and by what a file is about,
 * and never by its verdict: to prefer a right file would let anybody's reference pass. */
#include "marker.h"

#include "base/arithmetic.h"
#include "base/platform.h"

#include <string.h>

/* Whether the word, in upper or lower case, is one of those that stand between spaces. */
static bool is_among(const char *word, size_t length, const char *words)
{
    HanoiText spaced = hanoi_text(" %.*s ", (int)length, word);
    for (char *c = spaced.text; *c; c++)
        *c = hanoi_lower(*c);
    return strstr(words, spaced.text) != NULL;
}

bool ends_in(const char *path, const char *endings)
{
    const char *dot = strrchr(path, '.');
    return dot && is_among(dot + 1, strlen(dot + 1), endings);
}

bool is_source_file(const char *path)
{
    return ends_in(path, " py ipynb java c h cc cpp cxx hpp js mjs pas ");
}

static const char *other_language(const char *path)
{
    static const char *const languages[][2] = {{" cs ", "C#"},
                                               {" ts ", "TypeScript"},
                                               {" rs ", "Rust"},
                                               {" go ", "Go"},
                                               {" hs lhs ", "Haskell"},
                                               {" ml ", "OCaml"},
                                               {" pl pro ", "Prolog or Perl"},
                                               {" rkt scm lisp clj ", "a Lisp"},
                                               {" kt ", "Kotlin"},
                                               {" scala ", "Scala"},
                                               {" swift ", "Swift"},
                                               {" rb ", "Ruby"},
                                               {" php ", "PHP"},
                                               {" r ", "R"},
                                               {" m ", "MATLAB or Objective-C"},
                                               {" jl ", "Julia"},
                                               {" lua ", "Lua"},
                                               {" asm s ", "assembly language"}};
    for (size_t i = 0; i < HANOI_LENGTH(languages); i++)
        if (ends_in(path, languages[i][0]))
            return languages[i][1];
    return NULL;
}

HanoiText answer_out_of_reach(const char *path, const Marker *marker)
{
    if (ends_in(path, " zip gz tgz bz2 xz tar rar 7z "))
        return hanoi_text("it is an archive: unpack it, and then mark the folder");
    if (marker->wants_programs && other_language(path))
        return hanoi_text("it is in %s, which is not read; `check` can judge a program's output",
                          other_language(path));
    return (HanoiText){""};
}

/* Why no file with this ending is marked, or NULL. */
static const char *reason_in_ending(const char *path, const Marker *marker)
{
    const bool is_built = ends_in(path, " class jar o exe pyc sh bat ps1 ");
    if (!marker->wants_programs && (is_built || is_source_file(path) || other_language(path)))
        return "it is a program, not its output";
    if (ends_in(path, " pdf doc docx odt rtf pages xls xlsx ods ppt pptx png jpg jpeg gif svg "))
        return "it is not plain text";
    return is_built ? "it is a compiled program or a shell script" : NULL;
}

bool answers_are_never_in(const char *name)
{
    return is_among(name, strlen(name),
                    " tests __tests__ fixtures examples samples reference venv node_modules"
                    " site-packages vendor third_party __pycache__ cmakefiles ");
}

/* A capital after a small letter starts a new word, as in HanoiTest. */
static size_t word_length(const char *word)
{
    size_t length = 1;
    while (hanoi_is_letter(*word) && hanoi_is_letter(word[length]) &&
           (word[length] >= 'a' || word[length - 1] < 'a'))
        length++;
    return length;
}

/* Adds the doubts of the words in its path. Returns the one that weighs most, if there is any. */
static HanoiText weigh_path(HandedFile *file)
{
    static const struct {
        Doubt doubt;
        const char *words;
    } signs[] = {
        {DOUBT_SLIGHT,
         " starter template skeleton driver demo helper helpers util utils copy draft "},
        {DOUBT_STRONG, " test tests tester spec example sample input old backup bak orig lib libs"
                       " library build dist target bundle min html md tex xml "},
        {DOUBT_DECISIVE, " readme license expected reference requirements cmake lock "},
    };
    const char *own = file->path + file->own;
    HanoiText worst = {""};
    for (size_t i = 0; i < HANOI_LENGTH(signs); i++)
        for (const char *word = own; *word; word += word_length(word)) {
            /* org/example is the package that Java's tools give to every new project. */
            const bool is_package = word - own >= 4 && is_among(word - 4, 4, " org/ com/ ");
            if (is_package || !is_among(word, word_length(word), signs[i].words))
                continue;
            file->doubt += (int)signs[i].doubt;
            worst = hanoi_text("%.*s", (int)word_length(word), word);
        }
    return worst;
}

static uint64_t fingerprint_of(const char *name, FILE *stream)
{
    uint64_t hash = 1;
    rewind(stream);
    for (int byte; (byte = *name ? *name++ : getc(stream)) != EOF;)
        hash = (hash ^ (uint64_t)byte) * 1099511628211U; /* FNV's prime */
    return hash;
}

/* A file that cannot be opened is not doubted for that, since marking it tells the cause. */
static Doubt weigh_content(HandedFile *file, const Marker *marker)
{
    FILE *stream = platform_open(file->path, "rb");
    if (!stream)
        return DOUBT_NONE;
    const Doubt doubt = marker->doubt_of(marker->context, file->path, stream);
    /* All right lists may well be the same, so that alone says nothing against one. */
    if (doubt != DOUBT_DECISIVE && (marker->wants_programs || file->doubt > 0))
        file->fingerprint = fingerprint_of(file->path + file->own, stream);
    fclose(stream);
    return doubt;
}

static HanoiText rule_out(HandedFile *file, const char *reason)
{
    file->doubt = DOUBT_DECISIVE;
    return hanoi_text("%s", reason);
}

/* Sets its doubt, and returns the reason to give if it is skipped. */
static HanoiText weigh(HandedFile *file, const Marker *marker)
{
    const char *ending = reason_in_ending(file->path, marker);
    const HanoiText word = weigh_path(file);
    if (ending || is_among(word.text, strlen(word.text), " readme "))
        return rule_out(file, ending ? ending : "it is a README");
    const HanoiText unread = answer_out_of_reach(file->path, marker);
    const Doubt content = unread.text[0] ? DOUBT_CONTENT : weigh_content(file, marker);
    file->doubt += (int)content;
    if (content == DOUBT_DECISIVE)
        return hanoi_text("it does not look like a %s",
                          marker->wants_programs ? "procedure" : "list of moves");
    if (unread.text[0])
        return unread;
    return word.text[0]
               ? hanoi_text("it is not taken for the answer, as its path says '%s'", word.text)
               : hanoi_text("another file looks more like the answer");
}

/* The name without the number that Canvas adds to one that was used before, as in hanoi-2.py. */
static HanoiText first_name_of(const HandedFile *file)
{
    const char *name = file->path + file->own;
    const char *dash = strrchr(name, '-');
    const char *rest = dash ? dash + 1 + strspn(dash + 1, "0123456789") : NULL;
    return rest && *rest == '.' ? hanoi_text("%.*s%s", (int)(dash - name), name, rest)
                                : hanoi_text("%s", name);
}

static bool is_sent_again(const Class *class, const HandedFile *file)
{
    for (const HandedFile *other = class->files; other < class->files + class->file_count; other++)
        if (other->hand_in == file->hand_in && other->upload > file->upload &&
            strcmp(first_name_of(other).text, first_name_of(file).text) == 0)
            return true;
    return false;
}

/* A file was handed out if most students have it beside an answer that fewer have. Sameness alone
 * would not show that, as students copy, and a short program has few forms. */
static void rule_out_handouts(Class *class)
{
    HandedFile *const end = class->files + class->file_count;
    size_t students = 0;
    for (size_t i = 0; i < class->count; i++)
        students += class->hand_ins[i].name[0] != '\0';
    for (HandedFile *file = class->files; file < end; file++)
        for (const HandedFile *other = class->files; file->fingerprint && other < end; other++)
            file->copies += other->fingerprint == file->fingerprint;
    for (HandedFile *file = class->files; file < end; file++)
        for (const HandedFile *other = class->files; file->copies > 1 && other < end; other++)
            file->is_beside_rarer |= other->hand_in == file->hand_in &&
                                     other->doubt == DOUBT_NONE && other->copies < file->copies;
    for (HandedFile *file = class->files; file < end; file++) {
        size_t witnesses = 0;
        for (const HandedFile *other = class->files; file->copies > 1 && other < end; other++)
            witnesses += other->fingerprint == file->fingerprint && other->is_beside_rarer;
        if (2 * witnesses > students)
            file->skipped =
                rule_out(file, "it is taken for a handout, as most students have this very file");
    }
}

void answers_choose(Class *class, const Marker *marker)
{
    HandedFile *const end = class->files + class->file_count;
    for (HandedFile *file = class->files; file < end; file++)
        if (file->upload > 0 && is_sent_again(class, file))
            file->skipped = rule_out(file, "a later upload has the same name");
        else if (!file->is_insisted && !file->skipped.text[0])
            file->skipped = weigh(file, marker);
    rule_out_handouts(class);
    for (HandedFile *file = class->files; file < end; file++) {
        int least = DOUBT_DECISIVE - 1;
        for (const HandedFile *other = class->files; other < end; other++)
            least = other->hand_in == file->hand_in ? HANOI_MIN(least, other->doubt) : least;
        if (file->doubt <= least && !answer_out_of_reach(file->path, marker).text[0])
            file->skipped.text[0] = '\0';
    }
}
