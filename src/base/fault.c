#include "fault.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

bool hanoi_fault_at(HanoiFault *fault, uint64_t line, int column, const char *format, ...)
{
    if (!fault)
        return false;
    HanoiText sentence;
    va_list values;
    va_start(values, format);
    vsnprintf(sentence.text, sizeof sentence.text, format, values);
    va_end(values);
    *fault = (HanoiFault){HANOI_MISTAKE, line, column};
    return hanoi_fail(&fault->sentence, "%s", sentence.text);
}

HanoiText hanoi_fault_text(const HanoiFault *fault)
{
    if (fault->line == 0)
        return hanoi_text("%s", fault->sentence.text);
    HanoiText text = hanoi_text("line %" PRIu64, fault->line);
    if (fault->column > 0)
        hanoi_text_add(&text, ", column %d", fault->column);
    hanoi_text_add(&text, ": %s", fault->sentence.text);
    return text;
}

bool hanoi_fail_with(HanoiError *error, const HanoiFault *fault)
{
    return hanoi_fail(error, "%s", hanoi_fault_text(fault).text);
}
