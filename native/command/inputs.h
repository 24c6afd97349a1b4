/* What the command can read besides files that it opens: terminals, pipes and descriptors. No trace holds
 * that. */
#ifndef INPUTS_H
#define INPUTS_H

#include <sys/stat.h>

enum input { INPUT_STREAM = 1, INPUT_SOCKET = 2, INPUT_FILE = 4 };

/* Call before the command starts. Gives the kinds of input that it has, whose reads need to be stopped. */
unsigned inputs_start(void);

/* Call with what a descriptor that is being read has open. */
void inputs_check(const char *opened);

/* Call with each resolved path that is being used. */
void inputs_note_path(const char *path, const struct stat *status, unsigned uses);

#endif
