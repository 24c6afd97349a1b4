#include "orphans.h"

#include <dirent.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static pid_t parent_of(pid_t process) {
  char line[512];
  snprintf(line, sizeof line, "/proc/%d/stat", process);
  FILE *file = fopen(line, "re");
  if (!file) return 0;
  line[fread(line, 1, sizeof line - 1, file)] = 0;
  fclose(file);
  /* The program's name, in brackets, may hold anything. */
  const char *rest = strrchr(line, ')');
  int parent;
  return rest && sscanf(rest, ") %*c %d", &parent) == 1 ? parent : 0;
}

static int kill_children(void) {
  int killed = 0;
  DIR *processes = opendir("/proc");
  for (struct dirent *entry; processes && (entry = readdir(processes));) {
    pid_t process = atoi(entry->d_name);
    if (process > 0 && parent_of(process) == getpid() && kill(process, SIGKILL) == 0) killed++;
  }
  if (processes) closedir(processes);
  return killed;
}

/* Only children are killed, since their ids cannot be reused before we reap them. Theirs then become ours. */
void orphans_end(void) {
  for (int killed; (killed = kill_children()) > 0;)
    while (killed-- > 0) wait(NULL);
  _exit(1);
}
