#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/fanotify.h>
#include <sys/statfs.h>
#include <unistd.h>

#include "../common/table.h"
#include "events.h"
#include "source.h"

/* An event is its metadata, a 4-byte header, the file system's id, the directory's handle and a name. */
#define INFO_HEADER_SIZE 4
#define FSID_SIZE 8

static struct table directories;

static int open_queue(void) {
  /* Without privileges the kernel refuses the two unlimited flags, and would hide process ids too. */
  return fanotify_init(FAN_CLASS_NOTIF | FAN_REPORT_DFID_NAME | FAN_UNLIMITED_QUEUE | FAN_UNLIMITED_MARKS |
                           FAN_NONBLOCK | FAN_CLOEXEC,
                       O_RDONLY);
}

static size_t handle_size(const void *handle) {
  uint32_t bytes;
  memcpy(&bytes, handle, sizeof bytes);
  return sizeof(struct file_handle) + bytes;
}

static uint64_t directory_key(const void *fsid, const void *handle) {
  return hash_bytes(hash_bytes(0, fsid, FSID_SIZE), handle, handle_size(handle));
}

static int identify(int opened, uint64_t *key) {
  _Alignas(struct file_handle) char storage[sizeof(struct file_handle) + MAX_HANDLE_SZ];
  struct file_handle *handle = (void *)storage;
  struct statfs file_system;
  int mount_id;
  handle->handle_bytes = MAX_HANDLE_SZ;
  if (fstatfs(opened, &file_system) != 0 ||
      name_to_handle_at(opened, "", handle, &mount_id, AT_EMPTY_PATH) != 0)
    return -1;
  *key = directory_key(&file_system.f_fsid, handle);
  return 0;
}

static int mark(int queue, uint32_t directory, int opened, uint64_t mask) {
  uint64_t key;
  if (identify(opened, &key) != 0 || fanotify_mark(queue, FAN_MARK_ADD, mask, opened, ".") != 0) return -1;
  table_set(&directories, key, directory);
  return 0;
}

static int watch(int queue, uint32_t directory, const char *path, unsigned changes) {
  uint64_t mask = FAN_EVENT_ON_CHILD | FAN_ONDIR;
  if (changes & CHANGE_OPENED) mask |= FAN_OPEN;
  if (changes & CHANGE_READ) mask |= FAN_ACCESS | FAN_CLOSE_NOWRITE;
  if (changes & CHANGE_ARRIVED) mask |= FAN_CREATE | FAN_MOVED_TO;
  if (changes & CHANGE_MOVED_AWAY) mask |= FAN_MOVED_FROM;
  if (changes & CHANGE_REMOVED) mask |= FAN_DELETE;
  if (changes & CHANGE_CLOSED) mask |= FAN_CLOSE_WRITE;
  /* One descriptor for both the handle and the mark, so that they cannot mean two directories. */
  int opened = open(path, O_PATH | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (opened < 0) return -1;
  int result = mark(queue, directory, opened, mask), cause = errno;
  close(opened);
  errno = cause;
  return result;
}

static void mute(int queue, uint32_t directory, const char *path) {
  uint64_t key;
  int opened = open(path, O_PATH | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (opened < 0) return;
  /* By now the path may lead to another directory. */
  if (identify(opened, &key) == 0 && table_get(&directories, key) == directory)
    fanotify_mark(queue, FAN_MARK_REMOVE, FAN_OPEN | FAN_ACCESS | FAN_CLOSE_NOWRITE, opened, ".");
  close(opened);
}

static void parse(const char *buffer, size_t size, void (*handle)(const struct notice *)) {
  for (size_t at = 0; at < size;) {
    /* Events are aligned to 4 bytes only. */
    struct fanotify_event_metadata event;
    memcpy(&event, buffer + at, sizeof event);
    errno = 0;
    if (event.mask & FAN_Q_OVERFLOW) fail("the fanotify queue overflowed");
    const char *info = buffer + at + event.metadata_len;
    if (event.event_len <= event.metadata_len || *info != FAN_EVENT_INFO_TYPE_DFID_NAME)
      fail("fanotify gave an event without a name");
    at += event.event_len;

    const char *fsid = info + INFO_HEADER_SIZE, *directory = fsid + FSID_SIZE;
    struct notice notice = {
        .directory = table_get(&directories, directory_key(fsid, directory)),
        .name = directory + handle_size(directory),
        .is_directory = (event.mask & FAN_ONDIR) != 0,
        .pid = event.pid,
    };
    if (event.mask & (FAN_OPEN | FAN_ACCESS | FAN_CLOSE_NOWRITE)) notice.changes |= CHANGE_OPENED;
    if (event.mask & (FAN_CREATE | FAN_MOVED_TO)) notice.changes |= CHANGE_ARRIVED;
    if (event.mask & FAN_MOVED_FROM) notice.changes |= CHANGE_MOVED_AWAY;
    if (event.mask & FAN_DELETE) notice.changes |= CHANGE_REMOVED;
    if (event.mask & FAN_CLOSE_WRITE) notice.changes |= CHANGE_CLOSED;
    /* Opening an unwatched subdirectory is reported under that directory's own handle. */
    if (notice.directory != NONE)
      handle(&notice);
    else if (!notice.is_directory)
      fail("fanotify named a directory that is not watched");
  }
}

const struct source fanotify_source = {"fanotify", open_queue, watch, parse, mute};
