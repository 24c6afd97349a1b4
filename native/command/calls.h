/* The system calls that are stopped, and what each one means. */
#ifndef CALLS_H
#define CALLS_H

#include <stddef.h>

#include "kernel.h"

enum meaning {
  LOOKS,
  GLANCES, /* learns nothing of a plain file but that it is one */
  OPENS,
  OPENS_HOW, /* openat2 */
  REPLACES,
  CHANGES,
  CREATES,
  REMOVES,
  RENAMES,
  LINKS,
  SYMLINKS,
  RUNS,
  LISTS,
  BINDS,
  LISTENS,
  CONNECTS,
  READS_DESCRIPTOR, /* stopped only if there is input to read; `path` is the descriptor */
  READS_SOCKET,     /* the same, if that input is a socket */
  READS_FILE,       /* the same, if it is a file */
  STATS,            /* not stopped if it is an fstat */
  HANDLES_SIGNAL,   /* stopped only for the routine signals */
  MAKES_RING,
  FILTERS,  /* seccomp */
  CONTROLS, /* prctl, stopped only if it installs a filter */
  ESCAPES,  /* after this, paths no longer mean what they mean here */
};

/* Positions of arguments count from 1, and 0 is none. Where a directory comes before the path, `at` is set.
 */
struct rule {
  int number;
  enum meaning meaning;
  uint8_t path, at, flags, keeps_link;
};

extern const struct rule rules[];
extern const size_t rule_count;

/* Gives the error that the call is to fail with, or 0 to let it go on. */
int call_handle(const struct notification *notification);

/* A traced process gets this error for this path, and so knows that it is heard. */
#define CANARY_PATH "/diff-tracer-canary"
#define CANARY_ERROR EXDEV

#endif
