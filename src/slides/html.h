/* The HTML that Markdown lets through: tags and entities. */
#ifndef HTML_H
#define HTML_H

#include "base/text.h"

/* A search for the end of a mark gives up once this many others of its kind have begun. So no text
 * is searched more often than that, and reading takes linear time however many are never closed. */
enum { MOST_INSIDE = 64 };

/* Where `end` next stands in the text, by that rule for marks that begin with `begin`; or NULL. */
const char *html_find_end(const char *text, const char *begin, const char *end);

typedef struct {
    HanoiName name;
    const char *end;
    bool is_closing;
    bool hides;         /* a preview does not show what lies between it and its closing tag */
    int style;          /* that it turns on or off */
    HanoiText stand_in; /* in its place */
    bool is_lost;       /* it means something that a slide cannot show */
} Tag;

/* Whether the text begins so, in capitals or not. */
bool html_begins(const char *text, const char *start);

/* False if no tag begins here. */
bool html_read_tag(const char *text, Tag *tag);

/* Steps over an element that a preview hides, or gives NULL. */
const char *html_past_hidden(const char *text);

enum { HTML_INVISIBLE = 0xAD };

/* Steps over "&amp;" or "&#38;", or gives NULL. The character is 0 for a name that is not known,
 * and HTML_INVISIBLE for any that leaves no mark. */
const char *html_read_entity(const char *text, uint32_t *character);

#endif
