#include "inputs.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../table.h"
#include "report.h"
#include "tracee.h"

/* The names of the pipes, sockets and terminals that were inherited. */
static struct table streams;
static int kept_input = -1, waiting_bytes;

static void doubt(void) {
  report_note(REPORT_DOUBT, "it reads its standard input, or another stream that it was handed");
}

static int note_stream(int descriptor) {
  char name[PATH_MAX];
  struct stat status;
  if (fstat(descriptor, &status) != 0 || S_ISDIR(status.st_mode) || S_ISREG(status.st_mode) ||
      (fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_WRONLY ||
      !tracee_descriptor(getpid(), descriptor, name) || !strcmp(name, "/dev/null"))
    return 0;
  table_set(&streams, hash_bytes(0, name, strlen(name)), 0);
  return 1;
}

int inputs_start(void) {
  DIR *descriptors = opendir("/proc/self/fd");
  for (struct dirent *entry; descriptors && (entry = readdir(descriptors));)
    if (atoi(entry->d_name) > STDERR_FILENO) note_stream(atoi(entry->d_name));
  if (descriptors) closedir(descriptors);
  if (!note_stream(STDIN_FILENO)) return 0;
  /* A read through a duplicate is not stopped, but it shows in what is left. */
  if (ioctl(STDIN_FILENO, FIONREAD, &waiting_bytes) == 0 && waiting_bytes > 0)
    kept_input = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3);
  return 1;
}

void inputs_check(const char *opened) {
  /* A pipe that is opened as /dev/stdin resolves to /proc/ID/fd/ and the pipe's name. */
  const char *name = strncmp(opened, "/proc/", 6) ? opened : strrchr(opened, '/') + 1;
  if (table_get(&streams, hash_bytes(0, name, strlen(name))) != NONE) doubt();
}

void inputs_finish(void) {
  int left;
  if (kept_input < 0) return;
  if (ioctl(kept_input, FIONREAD, &left) != 0 || left < waiting_bytes) doubt();
  close(kept_input);
}
