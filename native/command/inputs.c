#include "inputs.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../common/table.h"
#include "report.h"
#include "tracee.h"

#define OWN_TERMINAL "/dev/tty"

/* The names of the inputs, and the paths that the command created. */
static struct table inputs, created;
static unsigned kinds;
static struct timespec started;

static uint64_t key_of(const char *name) { return hash_bytes(0, name, strlen(name)); }

static void doubt(void) {
  report_note(REPORT_DOUBT, "it reads its standard input, a terminal, or another stream that it was handed");
}

static void add(const char *name, enum input kind) {
  table_set(&inputs, key_of(name), 0);
  kinds |= kind;
}

/* What make hands out there is leave to run, and says nothing. */
static int is_job_server(int descriptor) {
  static const char option[] = "--jobserver-auth=";
  const char *flags = getenv("MAKEFLAGS");
  const char *given = flags ? strstr(flags, option) : NULL;
  return given && descriptor > STDERR_FILENO && atoi(given + strlen(option)) == descriptor;
}

static void note_descriptor(int descriptor) {
  char name[PATH_MAX];
  struct stat status;
  int is_output = descriptor == STDOUT_FILENO || descriptor == STDERR_FILENO;
  if (fcntl(descriptor, F_GETFD) != 0 || fstat(descriptor, &status) != 0 || S_ISDIR(status.st_mode) ||
      (fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_WRONLY || (is_output && !isatty(descriptor)) ||
      is_job_server(descriptor) || !tracee_descriptor(getpid(), descriptor, name) ||
      !strcmp(name, "/dev/null"))
    return;
  add(name, S_ISREG(status.st_mode) ? INPUT_FILE : S_ISSOCK(status.st_mode) ? INPUT_SOCKET : INPUT_STREAM);
}

unsigned inputs_start(void) {
  clock_gettime(CLOCK_REALTIME_COARSE, &started);
  DIR *descriptors = opendir("/proc/self/fd");
  for (struct dirent *entry; descriptors && (entry = readdir(descriptors));)
    if (*entry->d_name != '.') note_descriptor(atoi(entry->d_name));
  if (descriptors) closedir(descriptors);
  int terminal = open(OWN_TERMINAL, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (terminal >= 0) {
    add(OWN_TERMINAL, INPUT_STREAM);
    close(terminal);
  }
  return kinds;
}

void inputs_check(const char *opened) {
  if (table_get(&inputs, key_of(opened)) != NONE) doubt();
}

/* One that the command made for itself is newer than it. */
static int is_foreign_terminal(const char *path, const struct stat *status) {
  const struct timespec *time = &status->st_ctim;
  int is_terminal =
      !strncmp(path, "/dev/pts/", 9) || !strncmp(path, "/dev/tty", 8) || !strcmp(path, "/dev/console");
  return S_ISCHR(status->st_mode) && is_terminal && strcmp(path, OWN_TERMINAL) &&
         strcmp(path, "/dev/pts/ptmx") &&
         (time->tv_sec < started.tv_sec ||
          (time->tv_sec == started.tv_sec && time->tv_nsec < started.tv_nsec));
}

void inputs_note_path(const char *path, const struct stat *status, unsigned uses) {
  if (!status->st_mode && uses & (USE_WRITE | USE_REPLACE)) table_set(&created, key_of(path), 0);
  if (S_ISFIFO(status->st_mode) && uses != USE_LOOK && table_get(&created, key_of(path)) == NONE)
    report_note(REPORT_DAEMON, path);
  if (!(uses & USE_READ) || !is_foreign_terminal(path, status)) return;
  /* Many programs open a terminal for reading and never read it, so where reads are stopped, they decide. */
  if (kinds)
    add(path, INPUT_STREAM);
  else
    doubt();
}
