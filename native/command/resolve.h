/* Follows a path as the kernel is about to, one name at a time, so that each symlink on the way is seen. */
#ifndef RESOLVE_H
#define RESOLVE_H

#include <limits.h>
#include <sys/stat.h>
#include <sys/types.h>

struct target {
  char path[PATH_MAX];
  /* Mode 0 if it is absent. */
  struct stat status;
  unsigned route;
};

enum follow {
  FOLLOW_ALL,
  /* All but the last name. */
  FOLLOW_PARENTS,
};

/* Gives 0 if the lookup ends before the last name, and then the path is the one that was wanted. Reports all
 * that it passes, except that name. */
int resolve(pid_t thread, int directory, const char *path, enum follow follow, struct target *target);

/* Call when a directory may be about to become something else. */
void resolve_forget(void);

#endif
