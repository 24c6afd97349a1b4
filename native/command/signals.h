/*
 * A signal that arrives before we have taken a call interrupts it, and unless the handler asks for restarts,
 * a stat or an open then fails with EINTR, which no program expects of a local file.
 */
#ifndef SIGNALS_H
#define SIGNALS_H

#include <signal.h>
#include <stdint.h>
#include <sys/types.h>

/* Those that come in the ordinary course of a program's work. */
#define ROUTINE_SIGNALS                                                                                      \
  { SIGCHLD, SIGALRM, SIGVTALRM, SIGPROF, SIGUSR1, SIGUSR2, SIGIO }

void signals_note_handler(pid_t thread, int signal, uint64_t action);
void signals_note_call(uint64_t id);

#endif
