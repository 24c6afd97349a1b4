/* What the command is handed to read, besides files that it opens. No trace can hold that. */
#ifndef INPUTS_H
#define INPUTS_H

/* Call before the command starts. Says whether reads of standard input need to be stopped and looked at. */
int inputs_start(void);

/* Call with what a descriptor has open, or with a resolved path that is being opened. */
void inputs_check(const char *opened);

/* Call when the command has ended. */
void inputs_finish(void);

#endif
