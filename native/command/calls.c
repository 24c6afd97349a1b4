#include "calls.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "accesses.h"
#include "inputs.h"
#include "marks.h"
#include "programs.h"
#include "report.h"
#include "resolve.h"
#include "sandboxes.h"
#include "signals.h"
#include "sockets.h"
#include "stats.h"
#include "tracee.h"

static const struct rule *rule_for(const struct call *call) {
  for (size_t i = 0; call->architecture == OWN_ARCHITECTURE && i < rule_count; i++)
    if (rules[i].number == call->number) return &rules[i];
  return NULL;
}

static int is_removal(const struct notification *notification) {
  const struct rule *rule = rule_for(&notification->call);
  return rule && rule->meaning == REMOVES;
}

/* Accounts for the path in argument `position`. `route` has what only the call's flags tell. */
static int touch_by(const struct notification *notification, int at, int position, int keeps_link,
                    unsigned uses, unsigned route) {
  static struct target target;
  static char path[PATH_MAX];
  const uint64_t *arguments = notification->call.arguments;
  pid_t thread = (pid_t)notification->thread;
  *path = 0;
  /* With no path, the call is about the descriptor. */
  if (arguments[position - 1] && !tracee_path(thread, arguments[position - 1], path)) return 0;
  if (!strcmp(path, CANARY_PATH)) return CANARY_ERROR;
  if (!strncmp(path, MARK_PATH, strlen(MARK_PATH))) {
    marks_make(thread, path + strlen(MARK_PATH));
    return ENOENT;
  }
  int directory = at ? (int)arguments[position - 2] : AT_FDCWD;
  if (!uses) {
    stats_note_program(thread);
    marks_note_program(thread);
    program_run(thread, directory, path);
    return 0;
  }
  if (!resolve(thread, directory, path, keeps_link ? FOLLOW_PARENTS : FOLLOW_ALL, &target)) {
    stats_note_step(thread, target.path, &(struct stat){0}, uses);
    return 0;
  }
  if (uses == USE_LOOK && tells_looks_apart(target.path, &target.status))
    stat_report(thread, &target);
  else
    access_report(thread, target.path, &target.status, uses, target.route | route);
  stats_note_step(thread, target.path, &target.status, uses);
  /* Removing an old FIFO, as a test runner does with its temporary folders, talks to nobody. */
  int only_looks = uses == USE_GLANCE || (S_ISFIFO(target.status.st_mode) && is_removal(notification));
  inputs_note_path(target.path, &target.status, only_looks ? USE_LOOK : uses);
  return 0;
}

static int touch(const struct notification *notification, int at, int position, int keeps_link,
                 unsigned uses) {
  return touch_by(notification, at, position, keeps_link, uses, 0);
}

static unsigned uses_of_open(uint64_t flags) {
  if (flags & O_DIRECTORY) return USE_GLANCE;
  if (flags & O_PATH) return USE_LOOK;
  unsigned looks = flags & O_CREAT && !(flags & O_EXCL) ? 0 : USE_LOOK;
  if (flags & O_TRUNC) return looks | USE_REPLACE;
  if ((flags & O_ACCMODE) == O_WRONLY) return looks | USE_WRITE;
  return USE_READ | ((flags & O_ACCMODE) == O_RDWR || flags & O_CREAT ? USE_WRITE : 0);
}

static int open_path(const struct notification *notification, const struct rule *rule, uint64_t flags) {
  int keeps_link = flags & O_NOFOLLOW || (flags & O_CREAT && flags & O_EXCL);
  unsigned uses = uses_of_open(flags), route = uses == USE_READ && flags & O_NONBLOCK ? ROUTE_NONBLOCKING : 0;
  return touch_by(notification, rule->at, rule->path, keeps_link, uses, route);
}

static int open_how(const struct notification *notification, const struct rule *rule, uint64_t address) {
  struct {
    uint64_t flags, mode, resolve;
  } how;
  if (!tracee_bytes((pid_t)notification->thread, address, &how, sizeof how)) return 0;
  if (how.resolve & OPEN_RESOLVES_IN_ROOT)
    report_note(REPORT_UNSUITED, "it resolves paths in a root of its own");
  return open_path(notification, rule, how.flags);
}

static void use_descriptor(pid_t thread, int descriptor, enum meaning meaning) {
  static char path[PATH_MAX];
  struct stat status;
  if (descriptor < 0 || !tracee_descriptor(thread, descriptor, path)) return;
  if (meaning != LISTS)
    inputs_check(path);
  else if (!is_virtual(path) && lstat(path, &status) == 0) {
    access_report(thread, path, &status, USE_LIST, 0);
    stats_note_step(thread, path, &status, USE_LIST);
  }
}

static unsigned uses_of_stat(const struct call *call) {
  uint32_t fields = (uint32_t)call->arguments[3];
  return call->number == SYS_statx && fields && !(fields & ~FIELDS_OF_KIND) ? USE_GLANCE : USE_LOOK;
}

/* Node makes a ring whether it needs one or not, and does without if refused. Others may not, so theirs is
 * allowed. */
static int make_ring(pid_t thread) {
  const char *program = tracee_program(thread);
  if (!strcmp(program, "node") || !strcmp(program, "nodejs")) return ENOSYS;
  report_note(REPORT_UNSUITED, "it uses io_uring");
  return 0;
}

int call_handle(const struct notification *notification) {
  const uint64_t *arguments = notification->call.arguments;
  pid_t thread = (pid_t)notification->thread;
  signals_note_call(notification->id);
  marks_attend(thread);
  const struct rule *rule = rule_for(&notification->call);
  if (!rule) {
    report_note(REPORT_UNSUITED, "it runs a program for another architecture");
    return 0;
  }
  uint64_t flags = rule->flags ? arguments[rule->flags - 1] : 0;
  int at = rule->at, first = rule->path, second = first + 1 + at;
  int keeps_link = rule->keeps_link || flags & AT_SYMLINK_NOFOLLOW;

  switch (rule->meaning) {
  case LOOKS:
  case STATS:
    return touch(notification, at, first, keeps_link, uses_of_stat(&notification->call));
  case GLANCES:
    return touch(notification, at, first, keeps_link, USE_GLANCE);
  case OPENS:
    return open_path(notification, rule, flags);
  case OPENS_HOW:
    return open_how(notification, rule, flags);
  case REPLACES:
    return touch(notification, at, first, 0, USE_REPLACE);
  case CHANGES:
  case CREATES:
    return touch(notification, at, first, keeps_link, USE_LOOK | USE_WRITE);
  case REMOVES:
    return touch(notification, at, first, 1, USE_LOOK | USE_REPLACE);
  case SYMLINKS:
    touch(notification, at, first, 1, USE_LOOK | USE_WRITE);
    resolve_forget();
    return 0;
  case RENAMES:
    touch(notification, at, first, 1, USE_READ | USE_MOVE);
    touch(notification, at, second, 1,
          flags & RENAME_SWAPS ? USE_READ | USE_MOVE : USE_REPLACE | (flags ? USE_LOOK : 0));
    resolve_forget();
    return 0;
  case LINKS:
    /* A new link changes the file's times. */
    touch(notification, at, first, !(flags & AT_SYMLINK_FOLLOW), USE_READ | USE_WRITE);
    return touch(notification, at, second, 1, USE_LOOK | USE_WRITE);
  case RUNS:
    return touch(notification, at, first, 0, 0);
  case LISTS:
    use_descriptor(thread, (int)arguments[0], LISTS);
    return 0;
  case READS_DESCRIPTOR:
  case READS_SOCKET:
  case READS_FILE:
    use_descriptor(thread, (int)arguments[first - 1], rule->meaning);
    return 0;
  case FILTERS:
    sandbox_note(thread, (uint32_t)arguments[0], (uint32_t)arguments[1], arguments[2]);
    return 0;
  case CONTROLS:
    /* prctl counts its modes from 1. */
    sandbox_note(thread, (uint32_t)arguments[1] - 1, 0, arguments[2]);
    return 0;
  case BINDS:
    socket_bind(thread, arguments[1], arguments[2]);
    return 0;
  case LISTENS:
    socket_listen(thread, (int)arguments[0]);
    return 0;
  case CONNECTS:
    socket_connect(thread, arguments[1], arguments[2]);
    return 0;
  case HANDLES_SIGNAL:
    signals_note_handler(thread, (int)arguments[0], arguments[1]);
    return 0;
  case MAKES_RING:
    return make_ring(thread);
  case ESCAPES:
    report_note(REPORT_UNSUITED, "it changes its view of the file system");
  }
  return 0;
}
