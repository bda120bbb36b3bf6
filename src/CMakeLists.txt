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

# A folder is a library that shows its headers only to those that link it. So a folder cannot
# include, or call, one that comes later in the list below.
function(hanoi_layer name)
  add_library(hanoi_${name} STATIC ${ARGN})
  target_include_directories(hanoi_${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
endfunction()

add_subdirectory(core)
add_subdirectory(platform)
if(HANOI_PROGRAM)
  add_subdirectory(playback)
  add_subdirectory(scene)
  add_subdirectory(lecture)
  add_subdirectory(lesson)
  add_subdirectory(view)
  add_subdirectory(paint)
  add_subdirectory(window)
  add_subdirectory(cli)
endif()
add_subdirectory(install)
