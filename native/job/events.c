#include "events.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int stream = -1;
static char pending[1 << 16];
static size_t pending_size;
static uint64_t emitted;

void events_open(const char *path) {
  stream = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW | O_CLOEXEC, 0600);
  if (stream < 0) fail("cannot create the event stream");
}

void events_flush(void) {
  for (size_t done = 0; done < pending_size;) {
    ssize_t written = write(stream, pending + done, pending_size - done);
    if (written < 0 && errno == EINTR) continue;
    if (written <= 0) {
      /* The stream cannot say so itself; its missing end marks it as incomplete. */
      perror("cannot write the event stream");
      exit(1);
    }
    done += (size_t)written;
  }
  pending_size = 0;
}

void emit(enum event_type type, uint32_t node, uint64_t value, const char *name) {
  /* No file name is longer than NAME_MAX, which is 255. */
  size_t length = strnlen(name, UINT8_MAX);
  struct event event = {(uint8_t)type, (uint8_t)length, 0, node, value};
  if (pending_size + sizeof event + length > sizeof pending) events_flush();
  memcpy(pending + pending_size, &event, sizeof event);
  memcpy(pending + pending_size + sizeof event, name, length);
  pending_size += sizeof event + length;
  emitted++;
}

int events_deleted(void) {
  struct stat status;
  return fstat(stream, &status) != 0 || status.st_nlink == 0;
}

void events_finish(void) {
  emit(EVENT_END, 0, emitted, "");
  events_flush();
  exit(0);
}

void fail(const char *what) {
  char message[UINT8_MAX + 1];
  snprintf(message, sizeof message, "%s%s%s", what, errno ? ": " : "", errno ? strerror(errno) : "");
  fprintf(stderr, "%s\n", message);
  if (stream >= 0) {
    emit(EVENT_LOST, 0, 0, message);
    events_flush();
  }
  exit(1);
}
