/* Which part of a test runner's time an access falls in. docs/adapters.md says how an adapter marks it. */
#ifndef MARKS_H
#define MARKS_H

#include <stdint.h>
#include <sys/types.h>

#define MARK_PATH "/diff-tracer-mark/"

/* `text` is what follows MARK_PATH. */
void marks_make(pid_t thread, const char *text);

/* Call for each system call. The accesses that follow are this thread's. */
void marks_attend(pid_t thread);

/* A new program has no adapter in it yet. */
void marks_note_program(pid_t thread);

/* Stands for the present mark, in the key by which duplicates are told. */
uint64_t marks_key(void);

/* Reports the present mark, unless it is the one that was reported last. */
void marks_report(void);

#endif
