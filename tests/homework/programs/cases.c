#include "cases.h"

#include "homework/programs/proof_words.h"

void assert_cases(const Case *cases, size_t count, bool are_read)
{
    for (size_t i = 0; i < count; i++) {
        HanoiError error = {""};
        HanoiProgram *program = program_of_bytes(cases[i].text, strlen(cases[i].text), &error);
        const HanoiProof proof = program ? hanoi_prove(program) : (HanoiProof){0};
        const HanoiText said =
            program ? hanoi_proof_text(program, &proof) : hanoi_text("%s", error.text);
        if (!program == are_read || !strstr(said.text, cases[i].verdict))
            fail_msg("%s\ngets: %s\nand not: %s", cases[i].text, said.text, cases[i].verdict);
        free(program);
    }
}
