/* The command's own use of seccomp, some of which cannot work beneath ours. */
#ifndef SANDBOXES_H
#define SANDBOXES_H

#include <stdint.h>
#include <sys/types.h>

/* Takes the arguments of seccomp(2). */
void sandbox_note(pid_t thread, uint32_t operation, uint32_t flags, uint64_t program);

#endif
