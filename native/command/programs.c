#include "programs.h"

#include <fcntl.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "../common/table.h"
#include "accesses.h"
#include "report.h"
#include "resolve.h"
#include "tracee.h"

#define MOST_INTERPRETERS 5

static void report_program(const char *path, const struct stat *status) {
  int is_alias = *path != '/' || !strncmp(path, "/proc/", 6) || !strncmp(path, "/dev/", 5);
  if (!is_alias && !is_in_work_tree(path) && is_new(hash_bytes(REPORT_PROGRAM, path, strlen(path))))
    report_send((struct report){.type = REPORT_PROGRAM}, status, path, NULL);
}

/* Without privileges, a filter may be installed only by giving up the gain of any. */
static void check_privileges(const struct target *program) {
  const struct stat *status = &program->status;
  if (geteuid() == 0) return;
  if ((status->st_mode & S_ISUID && status->st_uid != geteuid()) ||
      (status->st_mode & S_ISGID && status->st_gid != getegid()) ||
      getxattr(program->path, "security.capability", NULL, 0) > 0)
    report_note(REPORT_HINDERED, "it runs a program that needs privileges, such as sudo");
}

/* The kernel opens an interpreter by itself, with no call to see. */
static const char *interpreter_of(const char *program, char line[256]) {
  int file = open(program, O_RDONLY | O_CLOEXEC);
  ssize_t size = file < 0 ? 0 : read(file, line, 255);
  if (file >= 0) close(file);
  if (size < 3 || memcmp(line, "#!", 2)) return NULL;
  line[size] = 0;
  char *name = line + 2 + strspn(line + 2, " \t");
  name[strcspn(name, " \t\n")] = 0;
  return *name ? name : NULL;
}

void program_run(pid_t thread, int directory, const char *path) {
  static struct target program;
  char line[256];
  tracee_forget_words(thread);
  for (int depth = 0; path && depth <= MOST_INTERPRETERS; depth++, directory = AT_FDCWD) {
    if (!resolve(thread, directory, path, FOLLOW_ALL, &program)) return;
    access_report(0, program.path, &program.status, USE_READ, program.route);
    if (!S_ISREG(program.status.st_mode)) return;
    /* Both names count: a link such as /usr/bin/python3 may come to mean another program. */
    report_program(path, &program.status);
    report_program(program.path, &program.status);
    tracee_note_program(program.path);
    check_privileges(&program);
    path = interpreter_of(program.path, line);
  }
}
