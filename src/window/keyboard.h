/* SDL's key and text events as keys of the table, on any keyboard layout.
 *
 * Letters come from key events. Digits and signs come from text events, since layouts put them
 * behind Shift or AltGr. Where a layout gives neither, the key's place on the keyboard counts. */
#ifndef KEYBOARD_H
#define KEYBOARD_H

#include "keys.h"

#include <SDL.h>

/* The last key pressed, which a text event may follow. Start with all zeros. */
typedef struct {
    SDL_Scancode scancode;
    bool repeated, used;
} Keyboard;

bool keyboard_is_a_macs(void);

/* The key that the event stands for, or 0. */
int keyboard_read(Keyboard *keyboard, const SDL_Event *event);

#endif
