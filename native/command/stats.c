#include "stats.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>

#include "../common/table.h"
#include "accesses.h"
#include "report.h"
#include "tracee.h"

#define ROOM 1024
#define TRAILS 1021
#define MOST_OCCASIONS 16

/* What does not fit is left empty, and so is the trail of a thread whose place another has taken. */
static struct trail {
  pid_t thread;
  int has_command;
  size_t command_size;
  char steps[2][ROOM], start[ROOM], command[ROOM];
} trails[TRAILS];

static struct trail *trail_of(pid_t thread) {
  struct trail *trail = &trails[thread % TRAILS];
  if (trail->thread != thread) *trail = (struct trail){.thread = thread};
  return trail;
}

void stats_note_program(pid_t thread) {
  static char directory[PATH_MAX];
  struct trail *trail = trail_of(thread);
  *trail = (struct trail){.thread = thread};
  if (tracee_descriptor(thread, AT_FDCWD, directory) && strlen(directory) < ROOM)
    strcpy(trail->start, directory);
}

void stats_note_step(pid_t thread, const char *path, const struct stat *status, unsigned uses) {
  struct trail *trail = trail_of(thread);
  const char *verb = !status->st_mode                              ? "missed"
                     : uses & USE_LIST                             ? "listed"
                     : uses & (USE_READ | USE_WRITE | USE_REPLACE) ? "opened"
                                                                   : "found";
  strcpy(trail->steps[0], trail->steps[1]);
  if (snprintf(trail->steps[1], ROOM, "%s %s", verb, path) >= ROOM) *trail->steps[1] = 0;
}

void stat_report(pid_t thread, const struct target *file) {
  static struct table occasions;
  static char occasion[5 * ROOM];
  uint64_t name = hash_bytes(0, file->path, strlen(file->path));
  uint32_t known = table_get(&occasions, name);
  if (known == MOST_OCCASIONS) {
    access_report(thread, file->path, &file->status, USE_LOOK, file->route);
    return;
  }
  struct trail *trail = trail_of(thread);
  if (!trail->has_command) trail->command_size = tracee_command(thread, trail->command, ROOM);
  trail->has_command = 1;
  int is_first = is_new(hash_bytes(name ^ USE_LOOK, trail->command, trail->command_size));
  size_t size = (size_t)sprintf(occasion, "%s%c%s%c%s%c%s%c", is_first ? "first" : "again", 0,
                                trail->steps[0], 0, trail->steps[1], 0, trail->start, 0);
  memcpy(occasion + size, trail->command, trail->command_size);
  size += trail->command_size;
  /* A runner's workers all do the same, which takes one place among the occasions. */
  if (is_new(hash_bytes(name ^ USE_STAT, occasion, size)))
    table_set(&occasions, name, known == NONE ? 1 : known + 1);
  access_report_stat(thread, file->path, &file->status, file->route, occasion, size);
}
