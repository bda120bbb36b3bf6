set(fonts Inter-Medium.otf Inter-SemiBold.otf JetBrainsMono-Medium.ttf JetBrainsMono-Bold.ttf)
list(TRANSFORM fonts PREPEND ${PROJECT_SOURCE_DIR}/fonts/)
add_custom_command(
  OUTPUT font_files.c
  COMMAND ${CMAKE_COMMAND} "-DFILES=${fonts}" -DOUTPUT=font_files.c -P
          ${CMAKE_CURRENT_SOURCE_DIR}/embed_fonts.cmake
  DEPENDS ${fonts} embed_fonts.cmake
  VERBATIM)

hanoi_layer(paint beamer.c cache.c coverage.c mask.c painter.c raster.c spacing.c svg.c tikz.c
            typeface.c video.c font_files.c)
target_link_libraries(hanoi_paint PUBLIC hanoi_view hanoi_platform PkgConfig::SDL2
                      PRIVATE PkgConfig::SDL2_TTF PNG::PNG)
