/* A stat gives a file's size and times, wanted or not. What its thread did just before can show which. */
#ifndef STATS_H
#define STATS_H

#include <sys/stat.h>
#include <sys/types.h>

#include "resolve.h"

/* Call when the thread is about to run another program. */
void stats_note_program(pid_t thread);

/* Call for each path that a thread names or lists, once that has been reported. */
void stats_note_step(pid_t thread, const char *path, const struct stat *status, unsigned uses);

/* Reports a stat of a plain file in the work tree. */
void stat_report(pid_t thread, const struct target *file);

#endif
