/* What the words around two positions say of the way that a move goes. One word never settles it,
 * as Spanish "de" is both "from" and "of". Only a whole pattern does, such as from ... to .... */
#include "draft.h"

#include "base/plain.h"

#include <stdlib.h>
#include <string.h>

/* Bits. A sure word needs no partner before the other position. A neutral one may stand between
 * such a word and its position, as "peg" does, and a verb may not. */
enum {
    FROM = 1,
    TO = 2,
    SURE = 4,
    ARROW = 8,
    VIA = 16,
    NEUTRAL = 32,
    DISC = 64,
    VERB = 128,
    GETS = 256,
    TRACE = 512
};

static const struct {
    unsigned meaning;
    const char *words;
} vocabulary[] = {
    {FROM | SURE, " from von vom desde depuis från fra из 从 從 "},
    {TO | SURE, " to onto into nach auf zu zum zur vers hacia para naar till til на 到 至 "},
    {FROM | SURE | ARROW, " < ← ⇐ ⟵ ⟸ ⬅ ↤ ⇦ ⇽ ⭠ ◀ ◄ 👈 🡐 🡠 "},
    {TO | SURE | ARROW,
     " > → ⇒ ⟶ ⟹ ➡ ↦ ⇨ ⇾ ⭢ ⮕ ▶ ► ➔ ➜ ➝ ➞ ➤ 👉 🡒 🡢 "},
    {FROM,
     " source src start origin origen origem quelle de du del da do dal dalla van с со откуда "},
    {TO,
     " target destination dest dst end finish goal ziel destino on en sur à au al ao alla куда "},
    {VIA, " using via with through über usando "},
    {VERB, " move moves moved moving put take taken step is goes 移 动 動 "},
    {VERB | GETS, " gets takes receives needs recibe recebe reçoit erhält "},
    {NEUTRAL | DISC,
     " disk disc ring plate node size number no scheibe disque disco schijf диск 盘 "},
    {NEUTRAL | DISC | TRACE, " disks discs "},
    {NEUTRAL,
     " the a an of top over place peg rod tower pole stack post pillar la le el die stab turm "
     "tige tour torre poste pino стержень стержня 柱 子 = "},
    {TRACE, " hanoi solve solving call calling called enter entering leaving debug trace recursion "
            "recursive depth level "}};

/* What stands before a position, or after the last. */
typedef struct {
    /* In small letters, with a space on each side of each. $ is the height, and # something else.
     */
    HanoiText words;
    unsigned all;  /* their meanings */
    unsigned last; /* that of the last word that is not neutral */
    bool has_own;  /* a word that does not stand before the other position too */
    bool has_unknown;
} Gap;

enum { GAPS = 4 };

/* Steps past one character of a string, which may be spelt as \n or \u2192, or past a colour code.
 */
static uint32_t next_character(const char **at, const char *end)
{
    const char *own = *at;
    if (*own != '\\' || own + 1 == end) {
        const uint32_t c = hanoi_utf8_next(at);
        return c == 0xFE0F || hanoi_next_plain(&own) <= ' ' ? ' ' : c;
    }
    const char *code = own + 1 + strspn(own + 1, "013ebBux");
    const char *last = *code == '[' ? code + 1 + strspn(code + 1, "0123456789;") : end;
    *at = last < end ? last + 1 : own + 1 + (own[1] > 0);
    if (last >= end && own[1] == 'u' && end - *at >= 4)
        return (uint32_t)strtoul(hanoi_text("%.4s", (*at += 4) - 4).text, NULL, 16);
    return last < end || strchr("ntr\\'\"\n", own[1]) ? ' '
                                                      : '0'; /* no disc is 0, so that is no move */
}

static void add_number(HanoiWording *wording, int number)
{
    wording->number = wording->has_number && (wording->number == 0 || number <= 0)
                          ? 0
                          : HANOI_MAX(HANOI_MAX(wording->number, number), 0);
    wording->has_number = true;
}

static bool is_upper_case(uint32_t c)
{
    return (c >= 'A' && c <= 'Z') || (c >= U'À' && c <= U'Ö') || (c >= U'А' && c <= U'Я');
}

/* fromPeg is two words, and each sign and each Chinese character is one. */
static void add_words(HanoiWording *wording, Gap *gap, const char *at, const char *end)
{
    for (uint32_t before = ' '; at < end;) {
        const uint32_t c = next_character(&at, end);
        const bool is_capital = is_upper_case(c);
        char bytes[5] = "";
        hanoi_utf8_put(bytes, is_capital ? c - 'A' + 'a' : c);
        if (c >= '0' && c <= '9' && !(c == '1' && strncmp(at, " dis", 4) == 0)) /* "move 1 disc" */
            add_number(wording, before >= '0' && before <= '9' ? 0 : (int)c - '0');
        if (hanoi_is_letter(*bytes) || (c >= 0xC0 && c < 0x2000))
            hanoi_text_add(&gap->words, "%s%s", is_capital && before >= 'a' ? " " : "", bytes);
        else
            hanoi_text_add(&gap->words, " %s ",
                           c >= 0x80 || c == '<' || c == '>' || c == '=' ? bytes : "");
        before = c;
    }
}

static unsigned meaning_of(const char *word)
{
    for (size_t i = 0; i < HANOI_LENGTH(vocabulary); i++)
        if (strstr(vocabulary[i].words, word))
            return vocabulary[i].meaning;
    return 0;
}

/* A word that stands before both positions, as the word for a peg does, says nothing. An arrow only
 * counts between them. */
static void understand(HanoiWording *wording, Gap *gap, const Gap *other, bool is_between)
{
    unsigned before = 0;
    gap->has_unknown = strlen(gap->words.text) + 8 > sizeof gap->words.text;
    for (const char *at = gap->words.text; *(at += strspn(at, " ")); at += strcspn(at, " ")) {
        const HanoiText word = hanoi_text(" %.*s ", (int)strcspn(at, " "), at);
        const bool is_shared = *at != '#' && strstr(other->words.text, word.text);
        unsigned meaning = meaning_of(word.text);
        if (*at == '$' && (gap->last & (SURE | ARROW)) == SURE && !(before & DISC))
            add_number(wording, 0); /* "to 3" takes the height for a peg */
        if (*at == '$' || (!meaning && is_shared) ||
            (!is_between && ((meaning & ARROW) || *at == '#')))
            meaning = NEUTRAL;
        /* Spanish and Italian "a" is "to": after a "from", or right before the first position. */
        if (strcmp(word.text, " a ") == 0 &&
            (is_between ? (other->last & FROM) && !gap->all : !at[1 + strspn(at + 1, " ")]))
            meaning = TO;
        gap->all |= before = meaning;
        gap->last = meaning & NEUTRAL ? gap->last : meaning;
        gap->has_own |= !is_shared && *at != '$';
        gap->has_unknown |= !meaning || meaning == TRACE;
        for (const char *c = word.text; *c && *at != '$'; c++)
            wording->hash = wording->hash * 31 + (unsigned char)*c;
    }
}

static HanoiSaying saying_of(const Gap *before, const Gap *between, const Gap *after)
{
    const unsigned ways = FROM | TO;
    const unsigned first = before->last & ways;
    const unsigned second = between->last & ways;
    const bool is_sure = (between->last & SURE) || (second == FROM && (between->all & GETS));
    /* In "A (source) C (target)" the words come after their positions. */
    if ((between->all & ways) == ways || (after->all & ways & ~second))
        return HANOI_SAYS_UNKNOWN;
    if (first == FROM && second == TO)
        return HANOI_SAYS_FORWARD;
    if (first == TO && second == FROM && (is_sure || !between->has_unknown))
        return HANOI_SAYS_BACKWARD;
    if (between->has_unknown || (between->all & VIA))
        return HANOI_SAYS_UNKNOWN;
    if (!first && is_sure)
        return second == TO ? HANOI_SAYS_FORWARD : HANOI_SAYS_BACKWARD;
    const bool is_plain = !before->has_unknown && !after->has_unknown &&
                          !((before->all | between->all) & ways) &&
                          !(strchr(before->words.text, '$') && strpbrk(before->words.text, "<>"));
    return !second && !between->has_own && (first == FROM || is_plain) ? HANOI_SAYS_FORWARD
                                                                       : HANOI_SAYS_UNKNOWN;
}

/* A capital on its own, right after a position. */
static bool is_leg(const HanoiScrap *scrap)
{
    return scrap->kind == HANOI_SCRAP_WORDS && scrap->begin < scrap->end && *scrap->begin >= 'A' &&
           *scrap->begin <= 'Z' &&
           (scrap->begin + 1 == scrap->end ||
            (!hanoi_is_letter(scrap->begin[1]) && scrap->begin[1] > 0));
}

/* Gathers the positions with their legs, and the words of each gap. */
static void gather(HanoiWording *wording, HanoiMention *mentions, Gap *gaps,
                   const HanoiScrap *scraps, size_t count)
{
    for (const HanoiScrap *scrap = scraps; scrap < scraps + count; scrap++) {
        const int own = HANOI_MIN(wording->count, GAPS - 1);
        const bool has_leg = own > 0 && scrap[-1].kind == HANOI_SCRAP_POSITION && is_leg(scrap);
        if (has_leg)
            mentions[own - 1].leg = *scrap->begin;
        if (scrap->kind == HANOI_SCRAP_WORDS)
            add_words(wording, &gaps[own], scrap->begin + has_leg, scrap->end);
        else
            hanoi_text_add(&gaps[own].words, "%s",
                           scrap->kind == HANOI_SCRAP_OTHER    ? " # "
                           : scrap->kind == HANOI_SCRAP_HEIGHT ? " $ "
                                                               : " ");
        if (scrap->kind == HANOI_SCRAP_NUMBER)
            add_number(wording, scrap->number);
        if (scrap->kind == HANOI_SCRAP_POSITION)
            mentions[own] = scrap->mention;
        wording->count += scrap->kind == HANOI_SCRAP_POSITION;
        wording->has_other |= scrap->kind == HANOI_SCRAP_OTHER;
        wording->hash |= scrap->kind == HANOI_SCRAP_HEIGHT || wording->has_number;
    }
}

HanoiWording hanoi_wording(const HanoiScrap *scraps, size_t count)
{
    HanoiWording wording = {0};
    HanoiMention mentions[GAPS] = {{0}};
    Gap gaps[GAPS] = {{{" "}}, {{" "}}, {{" "}}, {{" "}}};
    gather(&wording, mentions, gaps, scraps, count);
    int kept = 0;
    for (int i = 0; i < GAPS; i++) {
        understand(&wording, &gaps[i], &gaps[i == 0],
                   i == 1 || wording.count < 2 || (i == 2 && (gaps[1].last & VIA)));
        wording.hash = wording.hash * 31 + 1;
        wording.is_like_trace |= (gaps[i].all & TRACE) != 0;
        wording.has_direction |= (gaps[i].all & (TO | SURE)) == (TO | SURE);
    }
    /* Of three positions, the one after "via" is left out. */
    for (int i = 0; i < GAPS; i++) {
        if (wording.count == 3 && kept == i && i < 3 && (gaps[i].last & VIA))
            continue;
        mentions[kept] = mentions[i];
        gaps[kept++] = gaps[i];
    }
    wording.count -= GAPS - kept;
    memcpy(wording.mentions, mentions, sizeof wording.mentions);
    wording.saying = saying_of(&gaps[0], &gaps[1], &gaps[2]);
    return wording;
}
