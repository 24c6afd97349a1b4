/*
 * Names the users of `.git` that keep no log. A short process is gone before any notice of it is read, so the
 * kernel holds each open of a file directly in `.git` until the gate has looked at the process. The gate
 * refuses nothing.
 *
 * It leaves a note among git's logs, and keeps it open as long as the process lives, as git does with a log:
 *   git.PID.N      a git that keeps no log: its program, its directory and its arguments, each ending in NUL
 *   program.PID.N  another program that opens the index: its program and its directory
 * A process without a note is excused nothing, so every failure here errs towards running.
 *
 * The gate is a process of its own and the queue's only holder. So a busy watcher delays nobody, and when the
 * gate ends, for whatever reason, the kernel lets everyone through.
 */
#ifndef GATE_H
#define GATE_H

#define GIT_NOTE "git."
#define PROGRAM_NOTE "program."

/* This is all that needs privileges. If it is not called, or fails, the rest does nothing. */
void gate_open(void);

/* Call whenever `.git` has been made. */
void gate_arm(void);

/* `arguments` are main's, which the gate overwrites with its own name. */
void gate_start(char **arguments);
void gate_stop(void);

#endif
