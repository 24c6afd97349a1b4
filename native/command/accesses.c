#include "accesses.h"

#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../common/table.h"
#include "marks.h"
#include "report.h"
#include "tracee.h"

#define MOST_CONTENT (4 << 20)
#define MOST_OUTSIDE_CONTENT (64 << 10)

static const char *root;
static size_t root_length;
static int names_only;

void accesses_keep_to_names(void) { names_only = 1; }

void accesses_start(const char *path) {
  root = path;
  root_length = strlen(path);
}

int is_in_work_tree(const char *path) {
  return strncmp(path, root, root_length) == 0 && (path[root_length] == '/' || path[root_length] == 0);
}

static int is_under(const char *path, const char *directory) {
  size_t length = strlen(directory);
  return strncmp(path, directory, length) == 0 && (path[length] == '/' || path[length] == 0);
}

int is_virtual(const char *path) {
  if (is_in_work_tree(path) || is_under(path, "/dev/shm")) return 0;
  return *path != '/' || is_under(path, "/proc") || is_under(path, "/sys") || is_under(path, "/dev");
}

static char type_letter(DIR *directory, const struct dirent *entry) {
  struct stat status;
  unsigned type = entry->d_type;
  if (type == DT_UNKNOWN && fstatat(dirfd(directory), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) == 0)
    type = IFTODT(status.st_mode);
  return type == DT_DIR ? 'd' : type == DT_LNK ? 'l' : 'f';
}

static char *entries_of(const char *path, size_t *size) {
  char *entries = NULL;
  DIR *directory = opendir(path);
  FILE *text = directory ? open_memstream(&entries, size) : NULL;
  for (struct dirent *entry; text && (entry = readdir(directory));) {
    if (strcmp(entry->d_name, ".") && strcmp(entry->d_name, ".."))
      fprintf(text, "%c%s%c", type_letter(directory, entry), entry->d_name, 0);
  }
  if (text) fclose(text);
  if (directory) closedir(directory);
  return entries;
}

/* The command may watch access times itself. Only a file's owner can read it and leave them alone. */
static int open_unseen(const char *path) {
  int flags = O_RDONLY | O_NONBLOCK | O_CLOEXEC;
  int file = open(path, flags | O_NOATIME);
  return file < 0 ? open(path, flags) : file;
}

static char *content_of(const char *path, const struct stat *status, size_t *size) {
  if (status->st_size > (is_in_work_tree(path) ? MOST_CONTENT : MOST_OUTSIDE_CONTENT)) return NULL;
  size_t room = (size_t)status->st_size + PATH_MAX;
  char *content = allocate(room, 1);
  ssize_t got = -1;
  if (S_ISLNK(status->st_mode)) got = readlink(path, content, room);
  int file = S_ISREG(status->st_mode) ? open_unseen(path) : -1;
  if (file >= 0) {
    got = read(file, content, room);
    close(file);
  }
  if (got == status->st_size) {
    *size = (size_t)got;
    return content;
  }
  free(content);
  return NULL;
}

/* A second change within one tick of the file system's clock would leave the file's times as they are. */
static int changed_just_now(const struct stat *status) {
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  int64_t milliseconds =
      (now.tv_sec - status->st_ctim.tv_sec) * 1000 + (now.tv_nsec - status->st_ctim.tv_nsec) / 1000000;
  return milliseconds <= (status->st_ctim.tv_nsec ? 20 : 2000);
}

int tells_looks_apart(const char *path, const struct stat *status) {
  return !names_only && S_ISREG(status->st_mode) && is_in_work_tree(path);
}

static void send_access(pid_t thread, const char *path, const struct stat *status, unsigned uses,
                        unsigned route, const char *detail, size_t size) {
  int is_inside = is_in_work_tree(path);
  if (is_virtual(path) || (!is_inside && (names_only || route & ROUTE_PASSED))) return;
  if (is_inside && thread && !names_only) tracee_report_words(thread);
  const char *text = is_inside ? path + root_length + (path[root_length] == '/') : path;
  uint32_t git = thread ? tracee_git(thread) : 0;
  uint64_t name = hash_bytes(0, text, strlen(text));
  uint32_t occasion[] = {git, uses, route, status->st_mode & S_IFMT};
  uint64_t key = name ^ (is_inside ? marks_key() : 0);
  if (!is_new(hash_bytes(size ? hash_bytes(key, detail, size) : key, occasion, sizeof occasion))) return;
  if (is_inside) marks_report();

  /* Hashing waits until the command has ended, so keep what may be gone by then, unless the command made it.
   */
  char *data = NULL;
  int writes = (uses & (USE_WRITE | USE_REPLACE | USE_MOVE)) != 0;
  int untouched = writes ? is_new(name) : 1;
  if (names_only || detail)
    data = NULL;
  else if (uses & USE_LIST)
    data = entries_of(path, &size);
  else if (status->st_mode && untouched && (writes || changed_just_now(status)))
    data = content_of(path, status, &size);
  struct report report = {.type = REPORT_ACCESS,
                          .uses = (uint8_t)uses,
                          .route = (uint8_t)route,
                          .number = git,
                          .data_size = size};
  report_send(report, status, text, detail ? detail : data);
  free(data);
}

void access_report(pid_t thread, const char *path, const struct stat *status, unsigned uses, unsigned route) {
  if (uses == USE_GLANCE && !tells_looks_apart(path, status)) uses = USE_LOOK;
  send_access(thread, path, status, uses, route, NULL, 0);
}

void access_report_stat(pid_t thread, const char *path, const struct stat *status, unsigned route,
                        const char *occasion, size_t size) {
  /* The stat's own report has no room for the content. */
  if (changed_just_now(status)) access_report(thread, path, status, USE_GLANCE, route);
  send_access(thread, path, status, USE_STAT, route, occasion, size);
}
