# The web page: the view and all below it as WebAssembly, and its fonts. `assemble` joins them.
get_directory_property(warnings DIRECTORY ../.. COMPILE_OPTIONS)
add_compile_options(${warnings})

set(src ${PROJECT_SOURCE_DIR}/src)
file(GLOB page_code CONFIGURE_DEPENDS ${src}/apps/web/*.c)
add_executable(hanoi_web ${page_code} characters.c ${src}/apps/loop.c ${src}/paint/cache.c
               ${src}/paint/changes.c ${src}/paint/spacing.c ${src}/paint/proofread.c)
set_target_properties(hanoi_web PROPERTIES SUFFIX .wasm)
target_compile_definitions(hanoi_web PRIVATE _XOPEN_SOURCE=700)
target_link_libraries(hanoi_web PRIVATE hanoi_view hanoi_lesson)
# As much stack as a thread has on the desktop is not needed, but the usual 64 KB is too little.
# Where it comes first, overrunning it stops the program, and spoils no data.
target_link_options(hanoi_web PRIVATE -mexec-model=reactor
                    LINKER:-z,stack-size=1048576,--stack-first,--strip-all)

# A lecture's words may have any character that the window could draw.
# Code keeps Latin, Greek and Cyrillic letters and the usual signs.
set(for_code 20-17F,218-21B,370-3FF,400-45F,490-491,2010-2027,2030-203A,2070-209C,2190-2195,21D2,2200-22FF,2713,FFFD)
foreach(font IN LISTS HANOI_FONTS)
  list(FIND HANOI_FONTS ${font} number)
  set(characters 0-1FFFF)
  if(font MATCHES Mono)
    set(characters ${for_code})
  endif()
  add_custom_command(
    OUTPUT font-${number}.woff2
    COMMAND pyftsubset ${PROJECT_SOURCE_DIR}/fonts/${font} --no-hinting --flavor=woff2
            --unicodes=${characters} --layout-features=kern,calt,ccmp,mark --output-file=font-${number}.woff2
    DEPENDS ${PROJECT_SOURCE_DIR}/fonts/${font}
    VERBATIM)
  target_sources(hanoi_web PRIVATE font-${number}.woff2)
endforeach()

add_custom_command(
  OUTPUT characters.c
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/list-characters font-0.woff2 characters.c
  DEPENDS list-characters font-0.woff2
  VERBATIM)
