/* What the seccomp tracer tells src/command/tracers/seccomp-reports.ts. */
#ifndef REPORT_H
#define REPORT_H

#include <stddef.h>
#include <stdint.h>
#include <sys/stat.h>
#include <sys/types.h>

extern int report_descriptor;

enum report_type {
  REPORT_STARTED = 1, /* number is the command's process id */
  REPORT_REFUSED,     /* the command was not started, and the text says why */
  REPORT_ACCESS,  /* the text is a path, absolute if outside the work tree; number is its git command, or 0 */
  REPORT_PROGRAM, /* the text is the path of a program outside it */
  REPORT_GIT,     /* the data is the command line of git command `number` */
  REPORT_DAEMON,  /* the text is the address of a local process that is not traced */
  REPORT_DOUBT,   /* something may have been missed, and the text says why */
  REPORT_UNSUITED,  /* the same, where watching the work tree would do better */
  REPORT_HINDERED,  /* the same, and being traced may have made the command fail */
  REPORT_DISTURBED, /* the same, but by chance */
  REPORT_EXITED,    /* number is the wait status; a stream without this is incomplete */
  REPORT_WORDS, /* the data is the command line, or the environment, of a process that uses the work tree */
  REPORT_MARK,  /* the data is a `struct moment` of marks.c, for the accesses in the work tree that follow */
};

enum use {
  USE_LOOK = 1, /* learnt whether it exists, and what it is */
  USE_READ = 2,
  USE_WRITE = 4,   /* may have changed it, keeping some of what was there */
  USE_REPLACE = 8, /* may have discarded what was there */
  USE_MOVE = 16,
  USE_LIST = 32, /* the data is its entries: each a type letter, a name and a NUL */
  /* These two stand in for USE_LOOK, and only for a plain file in the work tree. */
  USE_GLANCE = 64, /* learnt its kind, but not its size or times */
  /* The data is strings that end in NUL: "first" or "again" for this file and command line; the thread's last
   * two steps, each a verb and a path; the directory in which its program was started; and its command line.
   */
  USE_STAT = 128,
};

/* How a lookup came to a path. */
enum route {
  ROUTE_PASSED = 1,      /* it is a directory on the way to another */
  ROUTE_BEYOND = 2,      /* a directory above it is missing */
  ROUTE_CLIMBED = 4,     /* it left the work tree through ".." */
  ROUTE_NONBLOCKING = 8, /* it was opened to be read, with O_NONBLOCK */
};

/* The path as it was before the call, with mode 0 if absent. Followed by the text and the data. */
struct report {
  uint8_t type, uses, has_data, route;
  uint32_t number, mode, text_size;
  uint64_t data_size, inode, size;
  int64_t changed_seconds, changed_nanoseconds, modified_seconds, modified_nanoseconds;
};

void report_send(struct report report, const struct stat *status, const char *text, const void *data);
void report_flush(void);

/* Says each thing once. */
void report_note(enum report_type type, const char *text);

/* Whether this is the first time that the key has been asked about. */
int is_new(uint64_t key);

#endif
