if(MSVC)
  add_compile_options(/utf-8 /experimental:c11atomics)
else()
  add_compile_options(
    -Wall -Wextra -Wno-missing-field-initializers -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes
    -Wcast-qual -Wwrite-strings -Wundef -Wvla -Wformat=2 $<$<BOOL:${HANOI_STRICT}>:-Werror>)
endif()

if(HANOI_SANITIZE) # where faults are hunted, assertions hold in any type of build
  add_compile_options(-UNDEBUG)
endif()

file(GLOB_RECURSE all_code CONFIGURE_DEPENDS *.c *.h)
add_custom_command(
  OUTPUT design.checked
  COMMAND ${CMAKE_COMMAND} -P ${CMAKE_CURRENT_SOURCE_DIR}/check_design.cmake
  COMMAND ${CMAKE_COMMAND} -E touch design.checked
  DEPENDS check_design.cmake ${all_code}
  VERBATIM)
add_custom_target(check_design ALL DEPENDS design.checked)

# Makes the library hanoi_NAME of all C files in a folder and below it, but those whose path
# matches WITHOUT. So a new file needs no line here.
function(hanoi_folder folder)
  cmake_parse_arguments(PARSE_ARGV 1 its "" WITHOUT USES)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.c)
  if(its_WITHOUT)
    list(FILTER files EXCLUDE REGEX ${its_WITHOUT})
  endif()
  get_filename_component(name ${folder} NAME)
  add_library(hanoi_${name} STATIC ${files})
  target_link_libraries(hanoi_${name} PUBLIC ${its_USES})
endfunction()

# Builds files into a library, as the array of that name which base/embedded.h describes.
function(hanoi_embed library name)
  add_custom_command(
    OUTPUT ${name}.c
    COMMAND ${CMAKE_COMMAND} "-DFILES=${ARGN}" -DNAME=${name} -P
            ${CMAKE_CURRENT_SOURCE_DIR}/base/embed.cmake
    DEPENDS ${ARGN} base/embed.cmake
    VERBATIM)
  target_sources(${library} PRIVATE ${name}.c)
endfunction()

# libhanoi.a. It takes memory and text from base, so that it needs no other library.
hanoi_folder(game)
target_sources(hanoi_game PRIVATE base/allocation.c base/text.c)
target_include_directories(
  hanoi_game PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
set_target_properties(hanoi_game PROPERTIES OUTPUT_NAME hanoi POSITION_INDEPENDENT_CODE ON)

set(other_system windows)
if(WIN32)
  set(other_system posix)
elseif(HANOI_WEB)
  set(other_system "windows|posix|safe_file")
  set(not_in_a_page "/(threads|worker)\\.c") # it has its own
endif()
hanoi_folder(base USES hanoi_game WITHOUT "/(allocation|text)\\.c|/(${other_system})")
target_compile_definitions(hanoi_base PRIVATE _XOPEN_SOURCE=700 _DARWIN_C_SOURCE)
hanoi_folder(search USES hanoi_base $<$<NOT:$<BOOL:${MSVC}>>:m>)
hanoi_folder(homework USES hanoi_search)

if(HANOI_PROGRAM)
  hanoi_folder(playback USES hanoi_base WITHOUT ${not_in_a_page})
  target_link_libraries(hanoi_playback PRIVATE PkgConfig::SDL2)
  hanoi_folder(scene USES hanoi_homework)
  hanoi_folder(slides USES hanoi_scene $<$<NOT:$<BOOL:${MSVC}>>:m>)
  hanoi_embed(hanoi_slides lecture_file ${PROJECT_SOURCE_DIR}/docs/lecture.md)
  hanoi_folder(lesson USES hanoi_playback hanoi_slides)
  file(GLOB exercises ${PROJECT_SOURCE_DIR}/docs/exercises/*.py)
  hanoi_embed(hanoi_lesson exercise_files ${exercises})
  hanoi_folder(view USES hanoi_base $<$<NOT:$<BOOL:${MSVC}>>:m>)

  hanoi_folder(paint USES hanoi_view hanoi_lesson PkgConfig::SDL2)
  target_link_libraries(hanoi_paint PRIVATE PkgConfig::SDL2_TTF PNG::PNG)
  if(NOT MSVC) # these change no result, and let the loops over pixels use vector instructions
    set_source_files_properties(paint/mask.c PROPERTIES COMPILE_OPTIONS "-fno-math-errno;-fno-trapping-math")
  endif()
  list(TRANSFORM HANOI_FONTS PREPEND ${PROJECT_SOURCE_DIR}/fonts/ OUTPUT_VARIABLE fonts)
  hanoi_embed(hanoi_paint font_files ${fonts})

  hanoi_folder(apps/desktop USES hanoi_paint)
  target_sources(hanoi_desktop PRIVATE apps/loop.c)
  hanoi_folder(apps/cli USES hanoi_desktop WITHOUT "/main\\.c")
  add_executable(hanoi-trees apps/cli/main.c)
  target_compile_definitions(hanoi-trees PRIVATE HANOI_VERSION="${PROJECT_VERSION}")
  target_link_libraries(hanoi-trees PRIVATE hanoi_cli)
  set_target_properties(hanoi-trees PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
add_subdirectory(packaging/linux)
