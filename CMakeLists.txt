cmake_minimum_required(VERSION 3.16)
project(hanoi-trees VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "The Trees of Hanoi, for teaching recursion on a projector")

option(HANOI_PROGRAM "Build the program; without it, only libhanoi.a, which needs no SDL" ON)
option(BUILD_TESTING "Build the tests and the benchmark, which need cmocka" OFF)
option(HANOI_STRICT "Treat warnings in the sources as errors" OFF)
set(HANOI_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# In the order of the enum Font.
set(HANOI_FONTS Inter-Medium.otf Inter-SemiBold.otf JetBrainsMono-Medium.ttf JetBrainsMono-Bold.ttf)

if(HANOI_SANITIZE)
  add_compile_options(-fsanitize=${HANOI_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer
                      $<IF:$<CONFIG:Debug>,-g,-g1>) # a report needs only the numbers of lines
  add_link_options(-fsanitize=${HANOI_SANITIZE})
endif()

if(HANOI_WEB) # which src/packaging/web/toolchain.cmake sets
  # Only what the page links is built, and that uses none of these.
  foreach(library PkgConfig::SDL2 PkgConfig::SDL2_TTF PNG::PNG)
    add_library(${library} INTERFACE IMPORTED)
  endforeach()
  add_subdirectory(src EXCLUDE_FROM_ALL)
  add_subdirectory(src/packaging/web)
  return()
endif()

find_package(PkgConfig)
if(HANOI_PROGRAM)
  pkg_check_modules(SDL2 IMPORTED_TARGET sdl2>=2.0.18)
  pkg_check_modules(SDL2_TTF IMPORTED_TARGET SDL2_ttf>=2.0.18)
  find_package(PNG)
  if(NOT SDL2_FOUND OR NOT SDL2_TTF_FOUND OR NOT PNG_FOUND)
    message(FATAL_ERROR "SDL2 and SDL2_ttf (2.0.18 or later) and libpng are needed: ./run installs them.")
  endif()
  # SDL.h would bring in all the processor's intrinsics, which take longer to read than any file here.
  set_property(TARGET PkgConfig::SDL2 APPEND PROPERTY INTERFACE_COMPILE_DEFINITIONS
                                                      SDL_DISABLE_IMMINTRIN_H)
endif()

add_subdirectory(src)
if(WIN32 AND HANOI_PROGRAM)
  add_subdirectory(src/packaging/windows)
endif()

if(BUILD_TESTING)
  enable_testing()
  if(WIN32)
    # The program's own tests need POSIX. So tests/ gives only those that need no SDL.
    set(HANOI_PROGRAM OFF)
    add_subdirectory(tests/packaging/windows)
  endif()
  add_subdirectory(tests)
endif()
