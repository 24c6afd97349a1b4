/* Reports what is done to paths in the work tree, with the state in which they were found. */
#ifndef ACCESSES_H
#define ACCESSES_H

#include <sys/stat.h>
#include <sys/types.h>

/* A real path, other than "/". */
void accesses_start(const char *root);

int is_in_work_tree(const char *path);

/* `status` has mode 0 if the path is absent. A thread of 0 is nobody in particular. Other paths are passed
 * over. */
void access_report(pid_t thread, const char *path, const struct stat *status, unsigned uses);

#endif
