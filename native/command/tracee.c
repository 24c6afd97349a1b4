#include "tracee.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/uio.h>
#include <unistd.h>

#include "../common/table.h"
#include "report.h"

#define PAGE 4096

static int git_was_run;

static int unreadable(void) {
  if (errno != EFAULT && errno != ESRCH && errno != ENOENT)
    report_note(REPORT_UNSUITED, "one of its processes cannot be looked into");
  return 0;
}

int tracee_bytes(pid_t thread, uint64_t address, void *bytes, size_t size) {
  struct iovec here = {bytes, size}, there = {(void *)(uintptr_t)address, size};
  errno = EFAULT;
  return process_vm_readv(thread, &here, 1, &there, 1, 0) == (ssize_t)size || unreadable();
}

int tracee_path(pid_t thread, uint64_t address, char path[PATH_MAX]) {
  /* Most paths are short, and a read must not run on into a page that may not be mapped. */
  for (size_t have = 0, part; have < PATH_MAX; have += part) {
    part = PAGE - (address + have) % PAGE;
    if (part > 256) part = 256;
    if (part > PATH_MAX - have) part = PATH_MAX - have;
    if (!tracee_bytes(thread, address + have, path + have, part)) return 0;
    if (memchr(path + have, 0, part)) return 1;
  }
  return 0;
}

static int read_link(const char *link, char target[PATH_MAX]) {
  ssize_t size = readlink(link, target, PATH_MAX - 1);
  if (size < 0) return unreadable();
  target[size] = 0;
  return 1;
}

int tracee_descriptor(pid_t thread, int descriptor, char target[PATH_MAX]) {
  char link[64];
  if (descriptor == AT_FDCWD)
    snprintf(link, sizeof link, "/proc/%d/cwd", thread);
  else
    snprintf(link, sizeof link, "/proc/%d/fd/%d", thread, descriptor);
  return read_link(link, target);
}

static const char *last_part(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

const char *tracee_program(pid_t thread) {
  static char program[PATH_MAX];
  char link[64];
  snprintf(link, sizeof link, "/proc/%d/exe", thread);
  return read_link(link, program) ? last_part(program) : "";
}

void tracee_note_program(const char *path) { git_was_run |= strcmp(last_part(path), "git") == 0; }

static ssize_t read_own(pid_t thread, const char *name, char *bytes, size_t room) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/%s", thread, name);
  int file = open(path, O_RDONLY | O_CLOEXEC);
  ssize_t size = file < 0 ? -1 : read(file, bytes, room);
  if (file >= 0) close(file);
  return size;
}

size_t tracee_command(pid_t thread, char *line, size_t room) {
  ssize_t size = read_own(thread, "cmdline", line, room);
  return size <= 0 || (size_t)size == room ? 0 : (size_t)size;
}

int tracee_family(pid_t thread, pid_t *process, pid_t *parent) {
  char status[512] = {0};
  if (read_own(thread, "status", status, sizeof status - 1) <= 0) return 0;
  const char *group = strstr(status, "\nTgid:"), *above = strstr(status, "\nPPid:");
  return group && above && sscanf(group, " Tgid: %d", process) == 1 &&
         sscanf(above, " PPid: %d", parent) == 1;
}

static struct table heard;

static uint64_t key_of(pid_t thread) { return hash_bytes(0, &thread, sizeof thread); }

void tracee_forget_words(pid_t thread) { table_set(&heard, key_of(thread), 0); }

void tracee_report_words(pid_t thread) {
  static char words[1 << 21];
  if (table_get(&heard, key_of(thread)) == 1) return;
  table_set(&heard, key_of(thread), 1);
  for (int part = 0; part < 2; part++) {
    ssize_t size = read_own(thread, part ? "environ" : "cmdline", words, sizeof words);
    if (size > 0 && is_new(hash_bytes(REPORT_WORDS, words, (size_t)size)))
      report_send((struct report){.type = REPORT_WORDS, .data_size = (uint64_t)size}, NULL, "", words);
  }
}

uint32_t tracee_git(pid_t thread) {
  static struct table numbers;
  static char line[1 << 15];
  if (!git_was_run || strcmp(tracee_program(thread), "git") != 0) return 0;
  size_t size = tracee_command(thread, line, sizeof line);
  if (!size) return 0;

  uint64_t key = hash_bytes(0, line, size);
  uint32_t number = table_get(&numbers, key);
  if (number != NONE) return number;
  number = (uint32_t)numbers.size + 1;
  table_set(&numbers, key, number);
  report_send((struct report){.type = REPORT_GIT, .number = number, .data_size = size}, NULL, "", line);
  return number;
}
