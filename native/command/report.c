#include "report.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "../common/table.h"

int report_descriptor;

static char pending[1 << 16];
static size_t pending_size;
static int broken;

/* If the reader has gone, the command must still be served. */
void report_flush(void) {
  for (size_t done = 0; done < pending_size && !broken;) {
    ssize_t written = write(report_descriptor, pending + done, pending_size - done);
    if (written > 0)
      done += (size_t)written;
    else
      broken = errno != EINTR;
  }
  pending_size = 0;
}

static void append(const char *bytes, size_t size) {
  while (size > 0) {
    if (pending_size == sizeof pending) report_flush();
    size_t part = size < sizeof pending - pending_size ? size : sizeof pending - pending_size;
    memcpy(pending + pending_size, bytes, part);
    pending_size += part;
    bytes += part;
    size -= part;
  }
}

void report_send(struct report report, const struct stat *status, const char *text, const void *data) {
  report.text_size = (uint32_t)strlen(text);
  report.has_data = data != NULL;
  if (status) {
    report.mode = status->st_mode;
    report.inode = status->st_ino;
    report.size = (uint64_t)status->st_size;
    report.changed_seconds = status->st_ctim.tv_sec;
    report.changed_nanoseconds = status->st_ctim.tv_nsec;
    report.modified_seconds = status->st_mtim.tv_sec;
    report.modified_nanoseconds = status->st_mtim.tv_nsec;
  }
  append((const char *)&report, sizeof report);
  append(text, report.text_size);
  if (data) append(data, report.data_size);
}

int is_new(uint64_t key) {
  static struct table seen;
  if (table_get(&seen, key) != NONE) return 0;
  table_set(&seen, key, 0);
  return 1;
}

void report_note(enum report_type type, const char *text) {
  if (is_new(hash_bytes((uint64_t)type << 56, text, strlen(text))))
    report_send((struct report){.type = (uint8_t)type}, NULL, text, NULL);
}
