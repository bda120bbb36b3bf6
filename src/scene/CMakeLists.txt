hanoi_layer(scene file_name.c lineup.c listing.c listing_options.c move_list.c option_puzzle.c
            option_table.c options.c scene.c scene_options.c)
target_link_libraries(hanoi_scene PUBLIC hanoi_core)
