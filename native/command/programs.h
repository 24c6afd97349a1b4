/* The programs that a command runs. */
#ifndef PROGRAMS_H
#define PROGRAMS_H

#include <sys/types.h>

/* Reports the program, and the interpreters that its first line leads to. */
void program_run(pid_t thread, int directory, const char *path);

#endif
