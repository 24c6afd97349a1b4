#include "gate.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/fanotify.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "../common/table.h"
#include "watch-list.h"

/* The kernel refuses an open for which it cannot give us a descriptor, so these stay far below the usual
 * 1024. */
#define MOST_KNOWN 100
#define EVENTS_AT_ONCE 8

static int queue = -1, to_gate = -1;
static pid_t gate;
static char git_directory[PATH_MAX];
static const char *logs;

static struct known {
  pid_t pid;
  uint64_t program;
  int exit, note;
} known[MOST_KNOWN];
static size_t known_count;

void gate_open(void) {
  queue = fanotify_init(FAN_CLASS_CONTENT | FAN_UNLIMITED_QUEUE | FAN_NONBLOCK | FAN_CLOEXEC,
                        O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

static void find_places(void) {
  for (uint32_t node = 0; node < node_count && !(logs && *git_directory); node++) {
    if (nodes[node].kind == NODE_GIT_LOGS) logs = nodes[node].name;
    if (nodes[node].kind == NODE_INDEX) watch_list_path(nodes[node].parent, git_directory, PATH_MAX);
  }
}

void gate_arm(void) {
  if (to_gate >= 0) send(to_gate, "", 1, MSG_NOSIGNAL | MSG_DONTWAIT);
  if (queue < 0) return;
  find_places();
  fanotify_mark(queue, FAN_MARK_ADD | FAN_MARK_ONLYDIR | FAN_MARK_DONT_FOLLOW,
                FAN_OPEN_PERM | FAN_EVENT_ON_CHILD, AT_FDCWD, git_directory);
}

/* The size with its NUL, or 0. */
static size_t read_link(const char *name, pid_t pid, char *text) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/%s", pid, name);
  ssize_t size = readlink(path, text, PATH_MAX);
  if (size <= 0 || size == PATH_MAX) return 0;
  text[size] = '\0';
  return (size_t)size + 1;
}

/* SIZE_MAX unless it got all of them. */
static size_t read_words(const char *name, pid_t pid, char *words, size_t capacity) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/%s", pid, name);
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0) return SIZE_MAX;
  size_t size = 0;
  ssize_t got = -1;
  while (size < capacity && (got = read(file, words + size, capacity - size)) > 0) size += (size_t)got;
  close(file);
  return got == 0 && (size == 0 || words[size - 1] == '\0') ? size : SIZE_MAX;
}

static int starts_with(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

/* Not if it keeps a log, nor if a variable points it at other files than its arguments and its directory do.
 */
static int git_needs_note(pid_t pid) {
  static char variables[1 << 18];
  static const char *const redirecting[] = {
      "GIT_DIR=", "GIT_WORK_TREE=", "GIT_INDEX_FILE=", "GIT_COMMON_DIR="};
  size_t size = read_words("environ", pid, variables, sizeof variables);
  if (size == SIZE_MAX) return 0;
  for (const char *one = variables; one < variables + size; one += strlen(one) + 1) {
    if (starts_with(one, "GIT_TRACE2_EVENT=") && strcmp(strchr(one, '=') + 1, logs) == 0) return 0;
    for (size_t i = 0; i < sizeof redirecting / sizeof *redirecting; i++)
      if (starts_with(one, redirecting[i])) return 0;
  }
  return 1;
}

static int write_note(pid_t pid, const char *program, int is_git) {
  static char text[1 << 16], path[PATH_MAX + 64];
  static unsigned serial;
  size_t size = strlen(program) + 1;
  memcpy(text, program, size);
  size_t directory = read_link("cwd", pid, text + size);
  size += directory;
  size_t arguments = is_git ? read_words("cmdline", pid, text + size, sizeof text - size) : 0;
  if (directory == 0 || arguments == SIZE_MAX) return -1;
  size += arguments;

  snprintf(path, sizeof path, "%s/%s%d.%u", logs, is_git ? GIT_NOTE : PROGRAM_NOTE, pid, ++serial);
  int note = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
  /* Half a command line could pass for a harmless one. */
  if (note >= 0 && write(note, text, size) != (ssize_t)size) unlink(path);
  return note;
}

static void forget(size_t at) {
  close(known[at].exit);
  if (known[at].note >= 0) close(known[at].note);
  known[at] = known[--known_count];
}

static int ends_with(const char *text, const char *end) {
  return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

static int is_index(int file) {
  char name[32], path[PATH_MAX];
  snprintf(name, sizeof name, "fd/%d", file);
  return read_link(name, getpid(), path) && ends_with(path, "/index");
}

static void look_at(pid_t pid, int file) {
  char program[PATH_MAX] = "unknown";
  int is_git = read_link("exe", pid, program) && ends_with(program, "/git");
  uint64_t digest = hash_bytes(0, program, strlen(program));
  for (size_t i = known_count; i-- > 0;) {
    if (known[i].pid != pid) continue;
    if (known[i].program == digest) return;
    /* It has become another program. */
    forget(i);
  }
  if (!is_git && !is_index(file)) return;
  int exit = known_count < MOST_KNOWN ? (int)syscall(SYS_pidfd_open, pid, 0) : -1;
  if (exit < 0) return;
  int note = !is_git || git_needs_note(pid) ? write_note(pid, program, is_git) : -1;
  known[known_count++] = (struct known){pid, digest, exit, note};
}

static void let_through(void) {
  struct fanotify_event_metadata events[EVENTS_AT_ONCE];
  ssize_t size = read(queue, events, sizeof events);
  if (size < 0 && errno != EAGAIN && errno != EINTR) _exit(1);
  for (ssize_t i = 0; i < size / (ssize_t)sizeof *events; i++) {
    /* 0 stands for any process outside our pid namespace. */
    if (events[i].pid > 0) look_at(events[i].pid, events[i].fd);
    struct fanotify_response answer = {events[i].fd, FAN_ALLOW};
    if (write(queue, &answer, sizeof answer) < 0 && errno != ENOENT) _exit(1);
    close(events[i].fd);
  }
}

static _Noreturn void keep_gate(int from_watcher) {
  for (;;) {
    struct pollfd waits[MOST_KNOWN + 2] = {{from_watcher, POLLIN, 0}, {queue, POLLIN, 0}};
    for (size_t i = 0; i < known_count; i++) waits[i + 2] = (struct pollfd){known[i].exit, POLLIN, 0};
    if (poll(waits, known_count + 2, -1) < 0 && errno != EINTR) _exit(1);
    for (size_t i = known_count; i-- > 0;)
      if (waits[i + 2].revents) forget(i);
    if (waits[0].revents) {
      char request;
      if (read(from_watcher, &request, 1) != 1) _exit(0);
      gate_arm();
    }
    if (waits[1].revents) let_through();
  }
}

void gate_start(char **arguments) {
  int ends[2];
  if (queue < 0) return;
  find_places();
  if (logs && socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0) {
    gate = fork();
    if (gate == 0) {
      close(ends[0]);
      /* Whoever looks for the helper by its arguments, to pause it, must not find the gate. */
      for (char **word = arguments + 1; *word; word++) memset(*word, 0, strlen(*word));
      memcpy(arguments[1], "gate", 4);
      keep_gate(ends[1]);
    }
    close(ends[1]);
    to_gate = ends[0];
  }
  close(queue);
  queue = -1;
}

void gate_stop(void) {
  if (gate > 0) kill(gate, SIGKILL);
}
