/* What each kind of job brings back from a Worker. It travels in a parcel. Both sides run the same
 * module, so structs are sent as they lie in memory. The same functions pack and unpack, so the two
 * cannot disagree on the order. */
#ifndef JOB_RESULT_H
#define JOB_RESULT_H

#include "game/transfer.h"
#include "playback/worker.h"

typedef struct {
    HanoiTransfer transfer; /* comes first, so that a pointer to it is one to the parcel */
    char *bytes;
    size_t size, capacity; /* the size is what has been packed or unpacked so far */
} Parcel;

/* A parcel that unpacks these bytes. Given NULL, an empty one that packs; free its bytes. */
Parcel parcel_open(char *bytes, size_t size);

/* Whether the job should go to a Worker: its result can be packed, and it is worth starting one.
 * Any other job is run on the page's own thread. */
bool job_result_can_cross(const Job *job);

/* Packs the result of a job that has run, or unpacks it into one that has not. If nothing is
 * packed, the job is to be run again on the page's own thread. */
void job_result_carry(Parcel *parcel, Job *job);

#endif
