/* The event stream: what the helper tells src/job/tracers/events.ts. Both targets are little-endian. */
#ifndef EVENTS_H
#define EVENTS_H

#include <stdint.h>

enum event_type {
  EVENT_FILE = 1,  /* node was opened, moved or removed; value is the actor */
  EVENT_STORE,     /* git's index, or the object `name` in node, was opened; value is the actor */
  EVENT_MOVED,     /* the directory node was moved away */
  EVENT_WATCHED,   /* the directory node is watched; value is since when, in microseconds */
  EVENT_STEP,      /* the runner made the step file `name` */
  EVENT_GIT_BEGIN, /* a git process made the log `name`; value is its number */
  EVENT_GIT_END,   /* value is the number of the git process that ended */
  EVENT_LOST,      /* events are missing, and `name` says why */
  EVENT_END,       /* value counts the events before it; a stream without it is incomplete */
};

/* Any other actor is the number of a git process. */
#define ACTOR_JOB 0u              /* certainly counts, so nothing more is said of this node */
#define ACTOR_NOT_GIT 0xfffffffeu /* not git itself, though a git process was running */
#define ACTOR_UNKNOWN 0xffffffffu /* perhaps one of the git processes that were running */

/* Followed by name_length bytes. */
struct event {
  uint8_t type;
  uint8_t name_length;
  uint16_t reserved;
  uint32_t node;
  uint64_t value;
};

void events_open(const char *path);
void emit(enum event_type type, uint32_t node, uint64_t value, const char *name);
void events_flush(void);
int events_deleted(void);
_Noreturn void events_finish(void);

/* Says why on stderr and in the stream, and exits. Appends errno's text unless errno is 0. */
_Noreturn void fail(const char *what);

#endif
