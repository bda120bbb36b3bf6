#include "html.h"

#include "base/arithmetic.h"
#include "base/plain.h"
#include "base/styled.h"

#include <stdlib.h>
#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define DIGITS "0123456789"

/* Each name is followed by its character. */
static const char entities[] =
    " quot\" num# dollar$ amp& apos' lpar( rpar) ast* plus+ colon: lt< equals= gt> lbrack[ lsqb[ "
    "bsol\\ rbrack] rsqb] lowbar_ grave` lbrace{ lcub{ vert| rbrace} rcub} iexcl¡ cent¢ pound£ "
    "curren¤ yen¥ brvbar¦ sect§ uml¨ copy© ordfª laquo« not¬ reg® macr¯ deg° plusmn± sup2² sup3³ "
    "acute´ microµ para¶ middot· cedil¸ sup1¹ ordmº raquo» frac14¼ frac12½ half½ frac34¾ iquest¿ "
    "AgraveÀ AacuteÁ AcircÂ AtildeÃ AumlÄ AringÅ AEligÆ CcedilÇ EgraveÈ EacuteÉ EcircÊ EumlË "
    "IgraveÌ "
    "IacuteÍ IcircÎ IumlÏ ETHÐ NtildeÑ OgraveÒ OacuteÓ OcircÔ OtildeÕ OumlÖ times× OslashØ UgraveÙ "
    "UacuteÚ UcircÛ UumlÜ YacuteÝ THORNÞ szligß agraveà aacuteá acircâ atildeã aumlä aringå aeligæ "
    "ccedilç egraveè eacuteé ecircê eumlë igraveì iacuteí icircî iumlï ethð ntildeñ ograveò "
    "oacuteó "
    "ocircô otildeõ oumlö divide÷ oslashø ugraveù uacuteú ucircû uumlü yacuteý thornþ yumlÿ OEligŒ "
    "oeligœ ScaronŠ scaronš YumlŸ fnofƒ circˆ tilde˜ AlphaΑ BetaΒ GammaΓ DeltaΔ EpsilonΕ ZetaΖ "
    "EtaΗ "
    "ThetaΘ IotaΙ KappaΚ LambdaΛ MuΜ NuΝ XiΞ OmicronΟ PiΠ RhoΡ SigmaΣ TauΤ UpsilonΥ PhiΦ ChiΧ PsiΨ "
    "OmegaΩ alphaα betaβ gammaγ deltaδ epsilonε zetaζ etaη thetaθ iotaι kappaκ lambdaλ muμ nuν xiξ "
    "omicronο piπ rhoρ sigmafς sigmaσ tauτ upsilonυ phiφ chiχ psiψ omegaω thetasymϑ upsihϒ pivϖ "
    "ndash– mdash— lsquo‘ rsquo’ sbquo‚ ldquo“ rdquo” bdquo„ dagger† Dagger‡ bull• hellip… permil‰ "
    "prime′ Prime″ lsaquo‹ rsaquo› oline‾ frasl⁄ euro€ imageℑ weierp℘ realℜ trade™ alefsymℵ larr← "
    "leftarrow← uarr↑ rarr→ rightarrow→ darr↓ harr↔ crarr↵ lArr⇐ uArr⇑ rArr⇒ dArr⇓ hArr⇔ forall∀ "
    "part∂ exist∃ empty∅ nabla∇ isin∈ notin∉ ni∋ prod∏ sum∑ minus− lowast∗ radic√ prop∝ infin∞ "
    "ang∠ "
    "and∧ or∨ cap∩ cup∪ int∫ there4∴ sim∼ cong≅ asymp≈ approx≈ ne≠ equiv≡ le≤ leq≤ ge≥ geq≥ sub⊂ "
    "sup⊃"
    " nsub⊄ sube⊆ supe⊇ oplus⊕ otimes⊗ perp⊥ sdot⋅ lceil⌈ rceil⌉ lfloor⌊ rfloor⌋ loz◊ spades♠ "
    "clubs♣ "
    "hearts♥ diams♦ check✓ checkmark✓ cross✗ "
    "nbsp\u00A0 ensp\u00A0 emsp\u00A0 thinsp\u00A0 shy\u00AD zwnj\u00AD zwj\u00AD";

bool html_begins(const char *text, const char *start)
{
    for (; *start && hanoi_upper(*text) == hanoi_upper(*start); text++)
        start++;
    return *start == '\0';
}

const char *html_find_end(const char *text, const char *begin, const char *end)
{
    const char firsts[] = {*begin, *end, '\0'};
    for (int others = 0; others < MOST_INSIDE && (text = strpbrk(text, firsts)); text++) {
        if (html_begins(text, end))
            return text;
        others += html_begins(text, begin);
    }
    return NULL;
}

/* Each of the names is followed by a space. */
static bool is_among(const Tag *tag, const char *names)
{
    for (; *names; names = strchr(names, ' ') + 1)
        if (html_begins(names, tag->name.text) && names[strlen(tag->name.text)] == ' ')
            return true;
    return false;
}

/* Steps over the attributes, and sees whether one of them hides the element. */
static const char *past_attributes(const char *text, Tag *tag)
{
    for (const char *name; (name = text + strspn(text, " \n")) > text && hanoi_is_letter(*name);) {
        text = name + strspn(name, LETTERS DIGITS "_.:-");
        tag->hides |= html_begins(name, "hidden");
        if (text[strspn(text, " ")] != '=')
            continue;
        const char *value = text + strspn(text, " =");
        const bool is_quoted = (*value == '"' || *value == '\'') && strchr(value + 1, *value);
        text = is_quoted ? strchr(value + 1, *value) + 1 : value + strcspn(value, " \n\"'<>`");
        for (; value < text; value++)
            tag->hides |= html_begins(value, "display:none") ||
                          html_begins(value, "display: none") ||
                          html_begins(value, "visibility:hidden") ||
                          html_begins(value, "visibility: hidden") ||
                          (html_begins(name, "class") && html_begins(value + 1, "notes"));
    }
    return text + strspn(text, " \n");
}

/* 2<sup>n</sup> must not read as 2n. What has no small form is written 2^(x). */
static void raise_or_lower(Tag *tag, bool is_raised)
{
    static const char usual[] = DIGITS "+-()n";
    const uint32_t *small = is_raised ? U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ" : U"₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙ";
    const char *text = tag->end;
    for (uint32_t c; !tag->is_closing && *text != '<' && (c = hanoi_next_plain(&text)) &&
                     c < 0x80 && strchr(usual, (int)c);) {
        char character[5] = "";
        hanoi_utf8_put(character, small[strchr(usual, (int)c) - usual]);
        hanoi_text_add(&tag->stand_in, "%s", character);
        if (html_begins(text, is_raised ? "</sup>" : "</sub>")) {
            tag->end = text + strlen("</sup>");
            return;
        }
    }
    tag->stand_in = hanoi_text("%s", tag->is_closing ? ")" : is_raised ? "^(" : "_(");
}

/* Reads only the name, the end, and whether it closes or hides. */
static bool skim_tag(const char *text, Tag *tag)
{
    tag->is_closing = text[0] == '<' && text[1] == '/';
    const char *name = text + 1 + tag->is_closing;
    size_t length = 0;
    while (*text == '<' &&
           (hanoi_is_letter(name[length]) || hanoi_is_digit(name[length]) || name[length] == '-'))
        length++;
    if (length == 0 || length >= sizeof tag->name.text || !hanoi_is_letter(*name))
        return false;
    memcpy(tag->name.text, name, length);
    tag->name.text[length] = '\0';
    tag->hides = is_among(tag, "details script style template ");
    text = past_attributes(name + length, tag);
    tag->hides &= !tag->is_closing;
    tag->end = text + (*text == '/') + 1;
    return tag->end[-1] == '>';
}

bool html_read_tag(const char *text, Tag *tag)
{
    static const struct {
        const char *names;
        int style;
    } styles[] = {{"i em var cite ", HANOI_EMPHASIS},
                  {"b strong mark u ins ", HANOI_STRONG},
                  {"code kbd tt samp ", HANOI_CODE},
                  {"s del strike ", HANOI_STRUCK}};
    *tag = (Tag){0};
    if (!skim_tag(text, tag))
        return false;
    for (size_t i = 0; i < HANOI_LENGTH(styles); i++)
        tag->style |= is_among(tag, styles[i].names) ? styles[i].style : 0;
    if (is_among(tag, "sup sub "))
        raise_or_lower(tag, is_among(tag, "sup "));
    else if (is_among(tag, "br p div li td th h1 h2 h3 h4 "))
        tag->stand_in = hanoi_text(is_among(tag, "br ") ? "\n" : " ");
    /* One that words follow, and no closing tag, was likely meant as text: "from <a> to b". */
    const bool is_paired = html_find_end(tag->end, "<", "</") || !strpbrk(tag->end, LETTERS DIGITS);
    const bool is_known = tag->style || is_among(tag, "a ");
    tag->is_lost = !tag->is_closing && !(is_known && is_paired) && !is_among(tag, "br p sup sub ");
    return true;
}

const char *html_past_hidden(const char *text)
{
    Tag hidden;
    if (html_begins(text, "<?xml") || html_begins(text, "<!doctype")) {
        const char *end = html_find_end(text, "<", ">");
        return end ? end + 1 : NULL;
    }
    if (*text != '<' || !skim_tag(text, &hidden) || !hidden.hides)
        return NULL;
    const HanoiText name = hanoi_text("%s ", hidden.name.text);
    Tag tag;
    for (int depth = 0, others = 0; others <= MOST_INSIDE && (text = strchr(text, '<')); text++) {
        if (!skim_tag(text, &tag))
            continue;
        if (is_among(&tag, name.text) && (depth += tag.is_closing ? -1 : 1) == 0)
            return tag.end;
        others += tag.hides;
    }
    return NULL;
}

/* Spaces of other kinds become plain ones, and no control code gets in. */
static uint32_t fit_to_show(unsigned long number)
{
    char character[5] = "";
    hanoi_utf8_put(character, number > 0 && number <= 0x10FFFF ? (uint32_t)number : '?');
    const uint32_t look = hanoi_next_plain(&(const char *){character});
    if (look == 0)
        return HTML_INVISIBLE;
    return look == ' ' || look == '\t' || look == '\n'
               ? ' '
               : hanoi_utf8_next(&(const char *){hanoi_printable(character, 1).text});
}

const char *html_read_entity(const char *text, uint32_t *character)
{
    const bool is_number = text[1] == '#';
    const bool is_hex = is_number && hanoi_upper(text[2]) == 'X';
    const char *name = text + 1 + is_number + is_hex;
    const size_t length =
        strspn(name, is_number ? (is_hex ? DIGITS "abcdefABCDEF" : DIGITS) : LETTERS DIGITS);
    if (length == 0 || length > 30 || name[length] != ';')
        return NULL;
    *character = is_number ? fit_to_show(strtoul(name, NULL, is_hex ? 16 : 10)) : 0;
    for (const char *known = entities; !is_number && (known = strchr(known, ' '));)
        if (strncmp(++known, name, length) == 0 && strspn(known, LETTERS DIGITS) == length)
            *character = fit_to_show(hanoi_utf8_next(&(const char *){known + length}));
    return name + length + 1;
}
