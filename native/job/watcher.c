#include "watcher.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "../common/table.h"
#include "ebpf/lookups.h"
#include "events.h"
#include "gate.h"
#include "gits.h"
#include "watch-list.h"

#define MOST_STORE_EVENTS 200000
#define LONGEST_JOB_SECONDS (6 * 24 * 3600)
/* Waking for each event costs the job more than the events do, so let them gather for a moment. */
#define GATHER_MICROSECONDS 2000
#define BUSY_BYTES (128 * 1024)

static const struct source *source;
static int queue, workspace;
static int canary_seen, stop_seen, directory_arrived;
static uint32_t store_events;
/* For each directory, how many of its files the job has yet to use. */
static uint32_t *unused_files;

static uint64_t microseconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return (uint64_t)now.tv_sec * 1000000 + (uint64_t)now.tv_nsec / 1000;
}

static unsigned changes_wanted(char kind) {
  if (kind == NODE_GIT_LOGS) return CHANGE_ARRIVED | CHANGE_CLOSED;
  if (kind == NODE_STEPS || kind == NODE_CONTROL) return CHANGE_ARRIVED;
  unsigned use = nodes[0].kind == NODE_READS_ONLY ? CHANGE_READ : CHANGE_OPENED;
  return use | CHANGE_ARRIVED | CHANGE_MOVED_AWAY | CHANGE_REMOVED;
}

/* A directory that stays unwatched gets no EVENT_WATCHED, and the closing sweep answers for its files. */
static void watch_tree(uint32_t directory) {
  static char path[PATH_MAX];
  errno = ENAMETOOLONG;
  if (!watch_list_path(directory, path, sizeof path) ||
      source->watch(queue, directory, path, changes_wanted(nodes[directory].kind)) != 0) {
    if (errno == ENOSPC) {
      errno = 0;
      fail("the limit on watches was reached");
    }
    if (nodes[directory].parent == NONE) fail("cannot watch a directory");
    return;
  }
  emit(EVENT_WATCHED, directory, microseconds(CLOCK_REALTIME), "");
  if (strcmp(nodes[directory].name, ".git") == 0) gate_arm();
  for (uint32_t child = nodes[directory].first_directory; child != NONE; child = nodes[child].next_directory)
    watch_tree(child);
}

/* Once the job has used all of a directory's files, no open there can tell any more. */
static void count_used(uint32_t directory) {
  static char path[PATH_MAX];
  if (--unused_files[directory] == 0 && source->mute && watch_list_path(directory, path, sizeof path))
    source->mute(queue, directory, path);
}

static void report_file(uint32_t file, pid_t pid) {
  struct node *node = &nodes[file];
  if (node->settled) return;
  uint32_t actor = gits_is_program(pid) ? ACTOR_JOB : gits_actor(pid);
  /* Without a process id, only a file's first event can be put down to the checkout that wrote it. */
  if (actor == ACTOR_NOT_GIT || (actor == ACTOR_UNKNOWN && node->reported)) actor = ACTOR_JOB;
  node->reported = 1;
  node->settled = actor == ACTOR_JOB;
  emit(EVENT_FILE, file, actor, "");
  if (node->settled && node->kind == NODE_FILE) count_used(node->parent);
}

static void report_store(uint32_t node, const char *name, pid_t pid) {
  if (store_events > MOST_STORE_EVENTS) return;
  uint32_t actor = store_events == MOST_STORE_EVENTS ? ACTOR_JOB : gits_actor(pid);
  store_events = actor == ACTOR_JOB ? MOST_STORE_EVENTS + 1 : store_events + 1;
  emit(EVENT_STORE, node, actor, name);
}

/* fanotify names an opened directory by its own handle, and inotify by its parent's watch. */
static void report_opened_directory(const struct notice *notice) {
  uint32_t node =
      strcmp(notice->name, ".") ? watch_list_child(notice->directory, notice->name) : notice->directory;
  if (node != NONE && watch_list_is_directory(node)) report_file(node, notice->pid);
}

static void handle_listed(const struct notice *notice) {
  if (notice->changes & CHANGE_OPENED && notice->is_directory) report_opened_directory(notice);
  if (!(notice->changes & ~(unsigned)CHANGE_OPENED) && notice->is_directory) return;
  uint32_t node = watch_list_child(notice->directory, notice->name);
  if (node == NONE) return;
  if (watch_list_is_directory(node)) {
    if (!notice->is_directory) return;
    if (notice->changes & CHANGE_MOVED_AWAY) emit(EVENT_MOVED, node, 0, "");
    if (notice->changes & CHANGE_ARRIVED) {
      watch_tree(node);
      directory_arrived = 1;
    }
  } else if (nodes[node].kind == NODE_FILE) {
    if (notice->changes & ~(unsigned)CHANGE_ARRIVED) report_file(node, notice->pid);
  } else if (nodes[node].kind == NODE_INDEX) {
    if (notice->changes & (CHANGE_OPENED | CHANGE_MOVED_AWAY)) report_store(node, "", notice->pid);
  } else if (notice->changes & CHANGE_OPENED) {
    canary_seen = 1;
  }
}

static void handle(const struct notice *notice) {
  switch (nodes[notice->directory].kind) {
  case NODE_CONTROL:
    stop_seen |= strcmp(notice->name, "stop") == 0;
    break;
  case NODE_GIT_LOGS:
    gits_notice(notice);
    break;
  case NODE_STEPS:
    gits_retire();
    emit(EVENT_STEP, 0, 0, notice->name);
    break;
  case NODE_OBJECTS:
    if (!notice->is_directory && notice->changes & (CHANGE_OPENED | CHANGE_MOVED_AWAY))
      report_store(notice->directory, notice->name, notice->pid);
    break;
  default:
    handle_listed(notice);
  }
}

/* Reads to the end of the queue, or to the request to stop: a job's daemon may never let it run empty. */
static size_t drain(void) {
  static _Alignas(8) char buffer[1 << 16];
  size_t total = 0;
  while (!stop_seen) {
    lookups_drain();
    ssize_t size = read(queue, buffer, sizeof buffer);
    if (size < 0 && errno == EAGAIN) break;
    if (size < 0 && errno == EINTR) continue;
    if (size <= 0) fail("cannot read the kernel's queue");
    source->parse(buffer, (size_t)size, handle);
    total += (size_t)size;
  }
  gits_retire();
  return total;
}

static void prove_with_canary(void) {
  for (uint32_t node = 0; node < node_count; node++) {
    if (nodes[node].kind != NODE_CANARY) continue;
    int file = openat(workspace, nodes[node].name, O_RDONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (file < 0) fail("cannot make a canary file in the workspace");
    close(file);
    unlinkat(workspace, nodes[node].name, 0);
  }
  drain();
  errno = 0;
  if (!canary_seen) fail("the workspace's file system does not report opens");
}

void watcher_start(const struct source *chosen, int opened) {
  source = chosen;
  queue = opened;
  workspace = open(nodes[0].name, O_PATH | O_DIRECTORY | O_CLOEXEC);
  if (workspace < 0) fail("cannot open the workspace");
  unused_files = allocate(node_count, sizeof *unused_files);
  for (uint32_t node = 0; node < node_count; node++) {
    if (nodes[node].parent == NONE)
      watch_tree(node);
    else if (nodes[node].kind == NODE_FILE)
      unused_files[nodes[node].parent]++;
  }
  prove_with_canary();
  events_flush();
}

static int workspace_replaced(void) {
  struct stat then, now;
  return fstat(workspace, &then) != 0 || stat(nodes[0].name, &now) != 0 || then.st_dev != now.st_dev ||
         then.st_ino != now.st_ino;
}

static int abandoned(pid_t owner, uint64_t seconds) {
  return events_deleted() || (owner && kill(owner, 0) != 0 && errno == ESRCH) ||
         seconds > LONGEST_JOB_SECONDS;
}

void watcher_run(pid_t owner) {
  uint64_t started = microseconds(CLOCK_MONOTONIC) / 1000000, checked = started;
  while (!stop_seen) {
    struct pollfd waits[] = {{queue, POLLIN, 0}, {lookups_descriptor(), POLLIN, 0}};
    poll(waits, 2, 1000);
    directory_arrived = 0;
    size_t bytes = drain();
    uint64_t now = microseconds(CLOCK_MONOTONIC) / 1000000;
    if (now != checked && abandoned(owner, now - started)) fail("the job has gone");
    checked = now;
    if (!stop_seen && !directory_arrived && bytes < BUSY_BYTES) usleep(GATHER_MICROSECONDS);
  }
  gate_stop();
  if (workspace_replaced()) {
    errno = 0;
    fail("the workspace directory itself was replaced");
  }
  lookups_finish();
  events_finish();
}
