hanoi_layer(platform folder.c platform.c safe_file.c $<$<PLATFORM_ID:Windows>:wide.c>)
target_link_libraries(hanoi_platform PUBLIC hanoi_core)
target_compile_definitions(hanoi_platform PRIVATE _XOPEN_SOURCE=700)
