#include <errno.h>
#include <sys/inotify.h>

#include "../common/table.h"
#include "events.h"
#include "source.h"

static struct table directories;

static int open_queue(void) { return inotify_init1(IN_NONBLOCK | IN_CLOEXEC); }

static int watch(int queue, uint32_t directory, const char *path, unsigned changes) {
  uint32_t mask = IN_ONLYDIR | IN_DONT_FOLLOW;
  if (changes & CHANGE_OPENED) mask |= IN_OPEN;
  if (changes & CHANGE_READ) mask |= IN_ACCESS | IN_CLOSE_NOWRITE;
  if (changes & CHANGE_ARRIVED) mask |= IN_CREATE | IN_MOVED_TO;
  if (changes & CHANGE_MOVED_AWAY) mask |= IN_MOVED_FROM;
  if (changes & CHANGE_REMOVED) mask |= IN_DELETE;
  if (changes & CHANGE_CLOSED) mask |= IN_CLOSE_WRITE;
  int descriptor = inotify_add_watch(queue, path, mask);
  if (descriptor < 0) return -1;
  table_set(&directories, (uint64_t)descriptor, directory);
  return 0;
}

static void parse(const char *buffer, size_t size, void (*handle)(const struct notice *)) {
  for (size_t at = 0; at < size;) {
    const struct inotify_event *event = (const void *)(buffer + at);
    at += sizeof *event + event->len;
    if (event->mask & IN_Q_OVERFLOW) {
      errno = 0;
      fail("the inotify queue overflowed");
    }
    struct notice notice = {
        .directory = table_get(&directories, (uint64_t)event->wd),
        .name = event->name,
        .is_directory = (event->mask & IN_ISDIR) != 0,
        .pid = PID_UNKNOWN,
    };
    if (event->mask & (IN_OPEN | IN_ACCESS | IN_CLOSE_NOWRITE)) notice.changes |= CHANGE_OPENED;
    if (event->mask & (IN_CREATE | IN_MOVED_TO)) notice.changes |= CHANGE_ARRIVED;
    if (event->mask & IN_MOVED_FROM) notice.changes |= CHANGE_MOVED_AWAY;
    if (event->mask & IN_DELETE) notice.changes |= CHANGE_REMOVED;
    if (event->mask & IN_CLOSE_WRITE) notice.changes |= CHANGE_CLOSED;
    if (event->len && notice.directory != NONE) handle(&notice);
  }
}

const struct source inotify_source = {"inotify", open_queue, watch, parse, NULL};
