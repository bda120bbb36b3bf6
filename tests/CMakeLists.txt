pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

add_library(test_support STATIC support/fuzz.c support/support.c)
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC hanoi_homework PkgConfig::CMOCKA)
target_compile_definitions(
  test_support PUBLIC TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data" _XOPEN_SOURCE=700
                      _DARWIN_C_SOURCE)
if(HANOI_SANITIZE)
  target_compile_definitions(test_support PRIVATE SANITIZED)
endif()

# These start first, so that none of them is left running alone at the end.
set(slow_suites x11 export lecture_export layout search_tree distance monkey real_languages commands class)

# Builds NAME_test.c of the current folder against the given libraries.
function(hanoi_test name)
  add_executable(${name}_test ${name}_test.c)
  target_link_libraries(${name}_test PRIVATE test_support ${ARGN})
  add_test(NAME ${name} COMMAND ${name}_test)
  # Tests start their own display. With the caller's, SDL may call D-Bus, which leaks.
  set_tests_properties(${name} PROPERTIES TIMEOUT 1800 ENVIRONMENT DISPLAY=)
  if(name IN_LIST slow_suites)
    set_tests_properties(${name} PROPERTIES COST 1000)
  endif()
endfunction()

add_subdirectory(base)
add_subdirectory(game)
add_subdirectory(search)
add_subdirectory(homework/lists)
add_subdirectory(homework/programs)
if(NOT HANOI_PROGRAM)
  return()
endif()

add_library(test_driver STATIC support/driver.c support/held_threads.c support/phone.c
                               support/screen.c)
target_link_libraries(test_driver PUBLIC test_support hanoi_cli)

add_library(test_shell STATIC support/shell.c support/x_server.c)
target_link_libraries(test_shell PUBLIC test_support)
target_compile_definitions(test_shell PUBLIC PROGRAM="$<TARGET_FILE:hanoi-trees>"
                                             SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
add_dependencies(test_shell hanoi-trees)

add_subdirectory(playback)
add_subdirectory(scene)
add_subdirectory(slides)
add_subdirectory(lesson)
add_subdirectory(view)
add_subdirectory(apps/desktop)
add_subdirectory(apps/cli)
add_subdirectory(apps/web)
add_subdirectory(bench)
