/* What inotify and fanotify have in common. */
#ifndef SOURCE_H
#define SOURCE_H

#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

enum change {
  CHANGE_OPENED = 1,
  CHANGE_ARRIVED = 2, /* created, or moved in */
  CHANGE_MOVED_AWAY = 4,
  CHANGE_REMOVED = 8,
  CHANGE_CLOSED = 16, /* after writing */
  CHANGE_READ = 32,   /* asked for in place of CHANGE_OPENED, and reported as it */
};

#define PID_UNKNOWN ((pid_t)-1)

struct notice {
  uint32_t directory;
  const char *name;
  unsigned changes;
  int is_directory;
  pid_t pid;
};

struct source {
  const char *name;
  /* Returns a descriptor that does not block. This is all that may need privileges. */
  int (*open)(void);
  /* Returns -1 and sets errno if the directory cannot be watched. */
  int (*watch)(int queue, uint32_t directory, const char *path, unsigned changes);
  /* Passes on what one read() of the queue gave. */
  void (*parse)(const char *buffer, size_t size, void (*handle)(const struct notice *));
  /* May stop reporting opens in the directory, which spares the job their cost. NULL if it never would. */
  void (*mute)(int queue, uint32_t directory, const char *path);
};

extern const struct source inotify_source, fanotify_source;

#endif
