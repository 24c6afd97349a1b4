/* Looks into a thread that is waiting for our answer. */
#ifndef TRACEE_H
#define TRACEE_H

#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

/* Each gives 0 if it cannot. Unless the call is bound to fail for the same cause, that is reported as a
 * doubt. */
int tracee_bytes(pid_t thread, uint64_t address, void *bytes, size_t size);
int tracee_path(pid_t thread, uint64_t address, char path[PATH_MAX]);
/* What the descriptor has open. AT_FDCWD is the working directory. */
int tracee_descriptor(pid_t thread, int descriptor, char target[PATH_MAX]);

/* The last part of its program's path, or "" if that is unknown. */
const char *tracee_program(pid_t thread);

/* The number of the git command that it belongs to, or 0. Reports each command line once. */
uint32_t tracee_git(pid_t thread);

/* Gives the size of its command line, or 0 if that does not fit. */
size_t tracee_command(pid_t thread, char *line, size_t room);

/* Reports its command line and its environment, once for each program that it runs. */
void tracee_report_words(pid_t thread);
void tracee_forget_words(pid_t thread);

/* Until git has been run, no thread needs asking. */
void tracee_note_program(const char *path);

/* The thread's process, and that one's parent. 0 if it has gone. */
int tracee_family(pid_t thread, pid_t *process, pid_t *parent);

#endif
