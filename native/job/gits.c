#include "gits.h"

#include <stdlib.h>
#include <string.h>

#include "../common/table.h"
#include "events.h"
#include "gate.h"

/* What a process beyond these opens is never forgiven, which errs towards running. */
#define MOST_GITS 512

static struct git {
  uint64_t log;
  pid_t pid;
  uint32_t number;
  int ended, is_program;
} running[MOST_GITS];
static size_t running_count;
static uint32_t last_number;

void gits_retire(void) {
  for (size_t i = running_count; i-- > 0;) {
    if (!running[i].ended) continue;
    emit(EVENT_GIT_END, 0, running[i].number, "");
    running[i] = running[--running_count];
  }
}

void gits_notice(const struct notice *notice) {
  uint64_t log = hash_bytes(0, notice->name, strlen(notice->name));
  if (notice->changes & CHANGE_ARRIVED && running_count < MOST_GITS) {
    int is_program = strncmp(notice->name, PROGRAM_NOTE, strlen(PROGRAM_NOTE)) == 0;
    int is_note = is_program || strncmp(notice->name, GIT_NOTE, strlen(GIT_NOTE)) == 0;
    pid_t pid = is_note ? atoi(strchr(notice->name, '.') + 1) : notice->pid;
    running[running_count++] = (struct git){log, pid, ++last_number, 0, is_program};
    emit(EVENT_GIT_BEGIN, 0, last_number, notice->name);
  }
  if (notice->changes & CHANGE_CLOSED) {
    for (size_t i = 0; i < running_count; i++) running[i].ended |= running[i].log == log;
    /* fanotify may merge the end into the beginning, ahead of what the process did in between. */
    if (notice->pid == PID_UNKNOWN) gits_retire();
  }
}

/* The latest, since a process keeps its id when it becomes another program. */
static const struct git *find(pid_t pid) {
  const struct git *found = NULL;
  /* 0 stands for any process outside our pid namespace. */
  for (size_t i = 0; pid > 0 && i < running_count; i++)
    if (running[i].pid == pid && (!found || running[i].number > found->number)) found = &running[i];
  return found;
}

uint32_t gits_actor(pid_t pid) {
  if (running_count == 0) return ACTOR_JOB;
  if (pid == PID_UNKNOWN) return ACTOR_UNKNOWN;
  const struct git *git = find(pid);
  return git ? git->number : ACTOR_NOT_GIT;
}

int gits_is_program(pid_t pid) {
  const struct git *git = find(pid);
  return git && git->is_program;
}
