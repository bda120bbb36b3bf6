cmake_minimum_required(VERSION 3.16)
project(hanoi-trees VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "The Trees of Hanoi, for teaching recursion on a projector")

option(HANOI_PROGRAM "Build the program; without it, only the core library, which needs no SDL" ON)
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

if(HANOI_SANITIZE)
  add_compile_options(-fsanitize=${HANOI_SANITIZE} -fno-sanitize-recover=all -g
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${HANOI_SANITIZE})
endif()

add_subdirectory(src)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
