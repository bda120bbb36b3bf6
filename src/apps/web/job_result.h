/* What each kind of job brings back from a Worker. */
#ifndef JOB_RESULT_H
#define JOB_RESULT_H

#include "parcel.h"
#include "playback/worker.h"

/* Whether the job should go to a Worker: its result can be packed, and it is worth starting one.
 * Any other job is run on the page's own thread. */
bool job_result_can_cross(const Job *job);

/* Packs the result of a job that has run, or unpacks it into one that has not. If nothing is
 * packed, the job is to be run again on the page's own thread. */
void job_result_carry(Parcel *parcel, Job *job);

#endif
