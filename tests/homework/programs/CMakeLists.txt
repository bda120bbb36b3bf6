add_library(test_programs STATIC cases.c programs.c)
target_link_libraries(test_programs PUBLIC test_support)

hanoi_test(evaluating test_programs)
hanoi_test(parser test_programs)
hanoi_test(proof test_programs)
hanoi_test(program_fuzz test_programs)
hanoi_test(random_programs test_programs)
hanoi_test(source test_programs)
hanoi_test(wording test_programs)
if(HANOI_PROGRAM) # it starts other programs
  hanoi_test(real_languages test_programs test_shell)
  target_sources(real_languages_test PRIVATE student.c)
endif()
