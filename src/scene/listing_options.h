/* A listing spelt as --procedure or --exchange. */
#ifndef LISTING_OPTIONS_H
#define LISTING_OPTIONS_H

#include "listing.h"
#include "options.h"

/* How the files that options name are reached. With all zeros, none is. */
typedef struct {
    FILE *(*open)(const char *path, HanoiError *error);
    const char *beside; /* the file from whose folder paths start, or NULL */
} Opener;

/* Its program is NULL if neither option is given. Free it whatever this returns. */
bool listing_from_options(Listing *listing, const Options *options, Opener opener,
                          HanoiError *error);

/* The value of --exchange. */
HanoiText listing_exchanges_text(const Listing *listing);

#endif
