/* docs/lecture.md, built into the program by embed_lecture.cmake. It is UTF-8, and ends in a zero.
 */
#ifndef LECTURE_TEXT_H
#define LECTURE_TEXT_H

extern const unsigned char lecture_text[];

#endif
