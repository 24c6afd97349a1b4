#include "resolve.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../common/table.h"
#include "accesses.h"
#include "report.h"
#include "tracee.h"

#define MOST_LINKS 40

/* Paths that are known to be real directories, each with the epoch in which that was so. */
static struct table directories;
static uint32_t epoch;

void resolve_forget(void) { epoch++; }

static int too_long(void) {
  report_note(REPORT_UNSUITED, "it used a path that is too long to follow");
  return 0;
}

/* Adds a name to a path, where "" is the root directory. */
static int descend(char *path, const char *name, size_t size, pid_t thread) {
  char own[16];
  /* These would mean this process. */
  if (!strcmp(path, "/proc") &&
      ((size == 4 && !memcmp(name, "self", 4)) || (size == 11 && !memcmp(name, "thread-self", 11)))) {
    size = (size_t)snprintf(own, sizeof own, "%d", thread);
    name = own;
  }
  size_t length = strlen(path);
  if (length + size + 2 > PATH_MAX) return too_long();
  path[length] = '/';
  memcpy(path + length + 1, name, size);
  path[length + 1 + size] = 0;
  return 1;
}

static void ascend(char *path) {
  char *slash = strrchr(path, '/');
  if (slash) *slash = 0;
}

static void look_at(struct target *target) {
  if (lstat(*target->path ? target->path : "/", &target->status) != 0)
    memset(&target->status, 0, sizeof target->status);
}

/* Puts the link's target in front of what remains, and steps back to where that starts. */
static int splice_link(char *path, char rest[PATH_MAX * 2], const char *remaining) {
  char link[PATH_MAX];
  ssize_t size = readlink(path, link, sizeof link);
  if (size <= 0) return 0;
  size_t remaining_size = strlen(remaining) + 1;
  if ((size_t)size + remaining_size > PATH_MAX * 2) return too_long();
  memmove(rest + size, remaining, remaining_size);
  memcpy(rest, link, (size_t)size);
  if (*link == '/')
    *path = 0;
  else
    ascend(path);
  return 1;
}

/* Says which path was wanted, since a missing directory may come to be without it. */
static int report_beyond(pid_t thread, const struct target *missing, const char *remaining) {
  static char path[PATH_MAX];
  strcpy(path, missing->path);
  for (const char *at = remaining + strspn(remaining, "/"); *at; at += strspn(at, "/")) {
    size_t size = strcspn(at, "/");
    if ((size == 2 && !memcmp(at, "..", 2)) || strlen(path) + size + 2 > PATH_MAX) return 0;
    if (size != 1 || *at != '.') descend(path, at, size, thread);
    at += size;
  }
  access_report(thread, path, &missing->status, USE_LOOK, missing->route | ROUTE_BEYOND);
  return 1;
}

static int stop_short(struct target *target, const char *remaining) {
  size_t length = strlen(target->path);
  snprintf(target->path + length, PATH_MAX - length, "%s", remaining);
  return 0;
}

int resolve(pid_t thread, int directory, const char *given, enum follow follow, struct target *target) {
  static char rest[PATH_MAX * 2];
  char *path = target->path;
  *path = 0;
  target->route = 0;
  if (*given != '/' && (!tracee_descriptor(thread, directory, path) || *path != '/')) return 0;
  if (!strcmp(path, "/")) *path = 0;
  strcpy(rest, given);

  int links = 0;
  for (const char *at = rest + strspn(rest, "/"); *at; at += strspn(at, "/")) {
    const char *name = at;
    size_t size = strcspn(name, "/");
    at += size;
    if (size == 2 && !memcmp(name, "..", 2)) {
      int was_inside = is_in_work_tree(path);
      ascend(path);
      if (was_inside && !is_in_work_tree(path)) target->route = ROUTE_CLIMBED;
    }
    if (size <= 2 && !memcmp(name, "..", size)) continue;
    if (!descend(path, name, size, thread)) return 0;

    int is_last = at[strspn(at, "/")] == 0;
    /* A slash at the end makes any call follow the last name too. */
    int follows = follow == FOLLOW_ALL || *at;
    uint64_t key = hash_bytes(0, path, strlen(path));
    if (!is_last && table_get(&directories, key) == epoch) continue;
    look_at(target);
    mode_t mode = target->status.st_mode;
    if (is_last && !(follows && S_ISLNK(mode))) return 1;

    int is_passed = S_ISDIR(mode) || (!mode && report_beyond(thread, target, at));
    access_report(S_ISDIR(mode) ? 0 : thread, path, &target->status, USE_GLANCE,
                  target->route | (is_passed ? ROUTE_PASSED : 0));
    if (S_ISDIR(mode))
      table_set(&directories, key, epoch);
    else if (!S_ISLNK(mode))
      return stop_short(target, at);
    else if (++links > MOST_LINKS || !splice_link(path, rest, at))
      return 0;
    else
      at = rest;
    if (!*path) target->route = 0;
  }
  look_at(target);
  return 1;
}
