/* The baseline for start-up: an empty SDL window, by the fastest way that SDL has on a screen with
 * no GPU. With an argument it then sleeps until it is told to quit. */
#include <SDL.h>
#include <stdlib.h>

int main(int argc, char *argv[])
{
    (void)argv;
    SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    SDL_Init(SDL_INIT_VIDEO);
    SDL_Window *window = SDL_CreateWindow("empty", 0, 0, 1920, 1080, SDL_WINDOW_RESIZABLE);
    SDL_Renderer *renderer = SDL_CreateRenderer(window, -1, SDL_RENDERER_SOFTWARE);
    if (!renderer)
        return EXIT_FAILURE;
    SDL_RenderClear(renderer);
    SDL_RenderPresent(renderer);
    if (argc == 1)
        _Exit(EXIT_SUCCESS);
    for (SDL_Event event; SDL_WaitEvent(&event) && event.type != SDL_QUIT;)
        continue;
    SDL_Quit();
    return EXIT_SUCCESS;
}
