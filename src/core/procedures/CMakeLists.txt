target_sources(hanoi_core PRIVATE built_in.c induction.c lexer.c linker.c parser.c program.c program_text.c
                                  proof.c proof_words.c run.c)
target_include_directories(hanoi_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
