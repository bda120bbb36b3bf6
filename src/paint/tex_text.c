#include "vector.h"

#include "base/accents.h"
#include "base/arithmetic.h"
#include "base/styled.h"

#include <string.h>

/* Each sign is followed by its formula and a space. */
static const char formulas[] =
    "→\\rightarrow ←\\leftarrow ↑\\uparrow ↓\\downarrow ↔\\leftrightarrow ⇒\\Rightarrow "
    "⇐\\Leftarrow ⇔\\Leftrightarrow ↦\\mapsto ⟶\\longrightarrow ⟹\\Longrightarrow ↗\\nearrow "
    "↘\\searrow ↵\\hookleftarrow ·\\cdot ⋅\\cdot ⋮\\vdots ⋯\\cdots ×\\times ✗\\times ÷\\div ∓\\mp"
    " ≈\\approx ≡\\equiv ∼\\sim ≥\\geq ≤\\leq ≠\\neq ≪\\ll ≫\\gg √\\surd ∞\\infty ∑\\Sigma ∏\\Pi "
    "∆\\Delta ∫\\smallint ∂\\partial ∈\\in ∉\\notin ⊂\\subset ⊆\\subseteq ∪\\cup ∩\\cap "
    "∅\\emptyset ∀\\forall ∃\\exists ∧\\wedge ∨\\vee ∘\\circ ○\\circ ★\\star ⌊\\lfloor ⌋\\rfloor "
    "⌈\\lceil ⌉\\rceil ⟨\\langle ⟩\\rangle ℓ\\ell α\\alpha β\\beta γ\\gamma δ\\delta "
    "ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi π\\pi "
    "ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi χ\\chi ψ\\psi ω\\omega Γ\\Gamma "
    "Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega −- ′{}' "
    "″{}'' οo ⁰^0 ¹^1 ²^2 ³^3 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ⁺^+ ⁻^- ⁽^( ⁾^) ⁿ^n ⁱ^i ᵏ^k ᵐ^m ₀_0 ₁_1 ₂_2"
    " ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9 ₊_+ ₋_- ₍_( ₎_) ₙ_n ᵢ_i ₖ_k ₘ_m ⅓\\frac13 ⅔\\frac23 ⅛\\frac18 ";

static bool spell_letter(uint32_t c, HanoiText *tex);

/* TeX can put an accent on any letter that it has. */
static bool spell_with_accent(uint32_t c, HanoiText *tex)
{
    static const uint32_t accents[] = {0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x307,
                                       0x308, 0x30A, 0x30B, 0x30C, 0x323, 0x327, 0x331};
    static const char commands[] = "`'^~=u.\"rHvdcb";
    for (size_t i = 0; i < HANOI_LENGTH(accents); i++) {
        const uint32_t letter = hanoi_without_accent(c, accents[i]);
        const bool is_below = accents[i] >= 0x323;
        /* It cannot stack two accents above a letter. */
        if (letter && (letter < 0x80 || is_below) && spell_letter(letter, tex)) {
            *tex =
                hanoi_text("\\%c{%s}", commands[i], letter == 'i' && !is_below ? "\\i" : tex->text);
            return true;
        }
    }
    return false;
}

static bool spell_letter(uint32_t c, HanoiText *tex)
{
    char utf8[5] = "";
    hanoi_utf8_put(utf8, c);
    /* A picture may be put in a document with TeX's old encoding, which lacks these. */
    const bool needs_t1 = c >= 0x80 && strstr("ÐðÞþĄąĐđĘęĮįŊŋŲųǪǫ«»‹›„‚", utf8);
    *tex = hanoi_text(needs_t1 ? "{\\fontencoding{T1}\\selectfont %s}" : "%s", utf8);
    return c < 0x80 || needs_t1 || strstr("ȘșȚț•†‡‰€™№", utf8) ||
           (c > 0xA0 && c < 0x17F && !strstr("ĦħĸĿŀŉŦŧ", utf8)) || spell_with_accent(c, tex);
}

static bool spell(uint32_t c, HanoiText *tex)
{
    /* The braces keep TeX from joining two signs into another. */
    static const char *const signs[][2] = {{" ", "\\ "},
                                           {"\t", "\\ "},
                                           {"\n", "\\newline{}"},
                                           {"-", "-{}"},
                                           {"‐", "-{}"},
                                           {"‑", "-{}"},
                                           {"–", "--{}"},
                                           {"—", "---{}"},
                                           {"…", "\\dots{}"},
                                           {"‘", "{}`{}"},
                                           {"’", "'{}"},
                                           {"'", "'{}"},
                                           {"“", "{}``{}"},
                                           {"”", "''{}"},
                                           {"✓", "{\\usefont{U}{msa}{m}{n}\\char88}"},
                                           {"✔", "{\\usefont{U}{msa}{m}{n}\\char88}"},
                                           {"□", "{\\usefont{U}{msa}{m}{n}\\char3}"},
                                           {"∎", "{\\usefont{U}{msa}{m}{n}\\char4}"}};
    char utf8[5] = "";
    hanoi_utf8_put(utf8, c);
    for (size_t i = 0; i < HANOI_LENGTH(signs); i++)
        if (strcmp(signs[i][0], utf8) == 0) {
            *tex = hanoi_text("%s", signs[i][1]);
            return true;
        }
    const char *formula = c < 0x80 ? NULL : strstr(formulas, utf8);
    if (formula)
        *tex =
            hanoi_text("$%.*s$", (int)strcspn(formula + strlen(utf8), " "), formula + strlen(utf8));
    /* The typewriter font has every ASCII sign at its own code, so none can act as a command. */
    else if (c < 0x80 && strchr("\\{}$&#^_%~<>|\"`", (int)c))
        *tex = hanoi_text("{\\ttfamily\\mdseries\\char%u}", (unsigned)c);
    else
        return c >= ' ' && c != 0x7F && spell_letter(c, tex);
    return true;
}

bool tex_can_print(uint32_t character)
{
    return hanoi_is_style((char)HANOI_MIN(character, 0x7F)) || spell(character, &(HanoiText){""});
}

static void write_characters(const char *text, const char *end, FILE *out)
{
    while (text < end) {
        HanoiText tex;
        const uint32_t c = hanoi_utf8_next(&text);
        fputs(spell(c, &tex) ? tex.text : hanoi_text("[U+%04X]", (unsigned)c).text, out);
        if (c == ',' && *text == ',') /* or they would be a low quote */
            fputs("{}", out);
    }
}

static void write_run(const char *text, const char *end, int style, bool is_bold, FILE *out)
{
    fprintf(out, "{%s%s%s", style & HANOI_EMPHASIS ? "\\slshape " : "",
            style & HANOI_STRONG ? "\\bfseries " : "", style & HANOI_CODE ? "\\ttfamily " : "");
    if (style & HANOI_STRUCK || (is_bold && style & HANOI_STRONG)) {
        const bool ends_line = end[-1] == '\n';
        fputs("\\leavevmode\\setbox2\\hbox{", out);
        write_characters(text, end - ends_line, out);
        fprintf(out, "}\\rlap{\\rule[%s]{\\wd2}{.07em}}\\box2\\%s",
                style & HANOI_STRUCK ? ".45ex" : "-.6ex", ends_line ? "newline" : "allowbreak");
    } else {
        write_characters(text, end, out);
    }
    fputc('}', out);
}

void tex_write_text(const char *text, bool is_bold, FILE *out)
{
    int style = 0;
    size_t length;
    for (const char *end = strchr(text, '\0'); (length = hanoi_next_run(&text, end, &style));
         text += length)
        if (style)
            write_run(text, text + length, style, is_bold, out);
        else
            write_characters(text, text + length, out);
}
