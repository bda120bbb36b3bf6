/* SDL's key and text events as keys of the table, on any keyboard layout.
 *
 * Letters come from key events. Digits and signs come from text events, since layouts put them
 * behind Shift or AltGr. Where a layout gives neither, the key's place on the keyboard counts.
 *
 * While text input is on, an input method for Chinese, Japanese or Korean takes the letters. So it
 * is turned off on the layouts that those work with, whose signs are known from their keys. */
#ifndef KEYBOARD_H
#define KEYBOARD_H

#include "lesson/description/key.h"

#include <SDL.h>

/* The last key pressed, which a text event may follow. Start with all zeros. */
typedef struct {
    SDL_Scancode scancode;
    bool repeated, used;
} Keyboard;

bool keyboard_is_a_macs(void);

/* Turns text input on and off as the layout needs it. Call it after SDL's video has started. */
void keyboard_follow_layout(void);

/* The key that the event stands for, or 0. */
int keyboard_read(Keyboard *keyboard, const SDL_Event *event);

#endif
