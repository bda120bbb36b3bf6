#include "wordings.h"

static const Wording sentences[] = {
    {"@a @b", true},
    {"@n: @a, @b", true},
    {"@a to @b", true},
    {"Move disk @n from @a to @b", true},
    {"to @b from @a", true},
    {"onto @b from @a", true},
    {"Take the top disc off rod @a and put it on rod @b", false},
    {"Put on @b the disc that is on @a", false},
    {"@b receives disc @n from @a", false},
    {"@b gets the top of @a", false},
    {"Disc @n leaves @a for @b", false},
    {"Move to the top of @b the top disc of @a", false},
    /* Labels, before and after the peg. */
    {"@a (source) @b (target)", false},
    {"@b (target) @a (source)", false},
    {"@a (from) @b (to)", false},
    {"@b (to) @a (from)", false},
    {"@a is the source, @b is the destination", false},
    {"@b is the destination, @a is the source", false},
    {"FROM: @a TO: @b", false},
    {"dst=@b src=@a", false},
    /* Spanish, French, Portuguese, Italian, Romanian */
    {"Mover disco @n del poste @a al poste de llegada @b", false},
    {"Mueve el disco de la torre de origen @a a la torre de destino @b", false},
    {"Mover a @b el disco de @a", false},
    {"Hacia @b desde @a", false},
    {"Déplacer le disque @n de la tour de départ @a vers la tour de fin @b", false},
    {"Poser sur @b le disque de @a", false},
    {"Mova o disco @n do pino @a para o pino de destino @b", false},
    {"Para @b, mova o disco de @a", false},
    {"Sposta il disco @n da @a a @b", false},
    {"Metti su @b il disco preso da @a", false},
    {"Mută discul @n de pe @a pe @b", false},
    {"Pune pe @b discul de pe @a", false},
    /* German, Dutch, Swedish, Polish, Czech, Russian, Greek */
    {"Bewege Scheibe @n von @a nach @b", true},
    {"nach @b von @a", true},
    {"Lege auf @b die oberste Scheibe von @a", false},
    {"Verplaats schijf @n van @a naar de top van @b", false},
    {"Naar @b van @a", false},
    {"Flytta skiva @n från @a till @b", false},
    {"Till @b från @a", false},
    {"Przenieś krążek @n z @a do @b", false},
    {"Na @b z @a", false},
    {"Přesuň to z @a na @b", false},
    {"Do @b přesuň disk z @a", false},
    {"Переместить диск @n с @a на @b", false},
    {"На @b со стержня @a", false},
    {"Μετακίνησε τον δίσκο @n από @a στο @b", false},
    {"Στο @b από @a", false},
    /* Indonesian, Vietnamese, Arabic, Chinese */
    {"Pindahkan cakram @n dari @a ke @b", false},
    {"Ke @b dari @a", false},
    {"Chuyển đĩa @n từ @a sang @b", false},
    {"Sang @b từ @a", false},
    {"انقل القرص @n من @a إلى @b", false},
    {"إلى @b من @a", false},
    {"把第@n个盘子从@a移到@b", false},
    {"移到@b，从@a", false},
    /* Turkish, Hungarian, Hindi, Japanese and Korean put the word after the peg. */
    {"Disk @n: @a çubuğundan @b çubuğuna", false},
    {"@b kulesine @a kulesinden", false},
    {"@a de duran diski @b ye koy", false},
    {"@b de dursun, @a dan al", false},
    {"A korong @a rúdról a @b rúdra", false},
    {"A @b rúdra a @a rúdról", false},
    {"डिस्क @n को @a से @b पर ले जाएं", false},
    {"@b par @a se", false},
    {"円盤@nを@aから@bへ移動", false},
    {"@bへ@aから移動", false},
    {"원반 @n: @a에서 @b로 이동", false},
    {"@b로 @a에서 이동", false},
};

static const Wording arrows[] = {
    {"@a -> @b", true},       {"@b <- @a", true},
    {"@a => @b", true},       {"@b <= @a", false},
    {"@a>@b", true},          {"@b<@a", false},
    {"@a ---> @b", true},     {"@b <--- @a", false},
    {"@a >> @b", false},      {"@b << @a", false},
    {"@a → @b", true},        {"@b ← @a", true},
    {"@a ➡ @b", false},       {"@b ⬅ @a", false},
    {"@a ⟶ @b", false},       {"@b ⟵ @a", false},
    {"@a ⇒ @b", false},       {"@b ⇐ @a", false},
    {"@a ↦ @b", false},       {"@b ↤ @a", false},
    {"@a ▶ @b", false},       {"@b ◀ @a", false},
    {"@a » @b", false},       {"@b « @a", false},
    {"@a 👉 @b", false},       {"@b 👈 @a", false},
    {"@a 🡒 @b", false},    {"@b 🡐 @a", false},
    {"@a ⇢ @b", false},       {"@b ⇠ @a", false},
    {"@a --@n--> @b", false}, {"@b <--@n-- @a", false},
    {"-> @a @b", false},      {"disc @n => @b from @a", false},
};

static const Wording records[] = {
    {"[@a, @b]", true},
    {"[@n, @a, @b]", true},
    {"{'from': @a, 'to': @b}", true},
    {"{'to': @b, 'from': @a}", true},
    {"{'From': @a, 'To': @b}", true},
    {"{'To': @b, 'From': @a}", true},
    {"{'TO': @b, 'disc': @n, 'FROM': @a}", true},
    {"{'source': @a, 'target': @b}", false},
    {"{'Destination': @b, 'Source': @a}", false},
    {"{'toPeg': @b, 'fromPeg': @a}", false},
    {"{'end_rod': @b, 'start_rod': @a}", false},
    {"{'origen': @a, 'destino': @b}", false},
    {"{'Para': @b, 'De': @a}", false},
    {"{'t': @b, 'f': @a}", false},
};

static const Wording traces[] = {
    {"calling with @n, @a, @b, @m", true},
    {"DEBUG n=@n src=@a dst=@b", true},
    {"Solving for @n discs from @a to @b", true},
    {"depth @n", true},
    {"--------", true},
    /* These could as well be moves. */
    {"Now carrying a tower from @a to @b using @m", false},
    {"Llamada: @a -> @b", false},
};

Wording draw_sentence(Pen *pen)
{
    enum { COMMONEST = 6 };
    if (draw(pen, 4) == 0)
        return arrows[draw(pen, HANOI_LENGTH(arrows))];
    return sentences[draw(pen, draw(pen, 3) ? (int)HANOI_LENGTH(sentences) : COMMONEST)];
}

Wording draw_record(Pen *pen)
{
    return records[draw(pen, HANOI_LENGTH(records))];
}

Wording draw_trace(Pen *pen)
{
    return traces[draw(pen, HANOI_LENGTH(traces))];
}

bool names_target_first(const char *pattern)
{
    return strstr(pattern, "@b") < strstr(pattern, "@a");
}
