/* Reports what is done to paths, with the state in which they were found. */
#ifndef ACCESSES_H
#define ACCESSES_H

#include <sys/stat.h>
#include <sys/types.h>

/* A real path, other than "/". */
void accesses_start(const char *root);

/* Reports only the work tree's paths, and opens none of them, since a job's tracer is watching too. */
void accesses_keep_to_names(void);

int is_in_work_tree(const char *path);

/* Whether it is one of the kernel's own files, which no trace holds. */
int is_virtual(const char *path);

/* `status` has mode 0 if the path is absent. A thread of 0 is nobody in particular. */
void access_report(pid_t thread, const char *path, const struct stat *status, unsigned uses, unsigned route);

/* Whether a look at it can be reported as USE_GLANCE or USE_STAT. */
int tells_looks_apart(const char *path, const struct stat *status);

void access_report_stat(pid_t thread, const char *path, const struct stat *status, unsigned route,
                        const char *occasion, size_t size);

#endif
