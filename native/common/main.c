/*
 * diff-tracer-helper inotify|fanotify|ebpf WATCH_LIST EVENTS OWNER_PID UID GID
 *   Prints the id of a background process that is already watching, and exits.
 *
 * diff-tracer-helper seccomp|lookups DESCRIPTOR ROOT COMMAND...
 *   Runs the command, and reports on the descriptor what it uses, or only which paths of the work tree.
 */
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "../command/accesses.h"
#include "../command/supervisor.h"
#include "../job/ebpf/lookups.h"
#include "../job/events.h"
#include "../job/gate.h"
#include "../job/watch-list.h"
#include "../job/watcher.h"

static _Noreturn void usage(void) {
  errno = 0;
  fail("usage: diff-tracer-helper inotify|fanotify|ebpf WATCH_LIST EVENTS OWNER_PID UID GID, or seccomp "
       "DESCRIPTOR ROOT "
       "COMMAND...");
}

static uint32_t number(const char *text) {
  char *end;
  unsigned long value = strtoul(text, &end, 10);
  if (end == text || *end || value >= UINT32_MAX) usage();
  return (uint32_t)value;
}

static void become(uid_t user, gid_t group) {
  if (geteuid() != user && (setgroups(0, NULL) != 0 || setgid(group) != 0 || setuid(user) != 0))
    fail("cannot drop privileges");
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
}

/* The runner waits for whoever holds a step's output open. */
static void detach(void) {
  int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
  if (nothing < 0 || chdir("/") != 0) fail("cannot detach");
  signal(SIGHUP, SIG_IGN);
  /* Or both processes would write what is buffered. */
  fflush(NULL);
  pid_t child = fork();
  if (child < 0) fail("cannot fork");
  if (child > 0) {
    printf("%d\n", child);
    exit(0);
  }
  setsid();
  for (int standard = 0; standard <= 2; standard++) dup2(nothing, standard);
  close(nothing);
}

int main(int count, char **arguments) {
  int only_lookups = count >= 5 && strcmp(arguments[1], "lookups") == 0;
  if (only_lookups) accesses_keep_to_names();
  if (only_lookups || (count >= 5 && strcmp(arguments[1], "seccomp") == 0))
    supervise((int)number(arguments[2]), arguments[3], arguments + 4);
  if (count != 7) usage();
  const struct source *source = strcmp(arguments[1], "inotify") ? &fanotify_source : &inotify_source;
  int with_lookups = strcmp(arguments[1], "ebpf") == 0;
  if (!with_lookups && strcmp(arguments[1], source->name)) usage();
  pid_t owner = (pid_t)number(arguments[4]);

  if (with_lookups) lookups_attach();
  int queue = source->open();
  if (queue < 0) fail("the kernel refused a queue");
  if (source == &fanotify_source) gate_open();
  become(number(arguments[5]), number(arguments[6]));

  watch_list_load(arguments[2]);
  events_open(arguments[3]);
  lookups_start(arguments[3]);
  watcher_start(source, queue);
  detach();
  lookups_ignore_self();
  gate_start(arguments);
  watcher_run(owner);
}
