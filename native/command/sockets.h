/* Notices when a command talks to a process on this machine that is not traced, and that may read for it. */
#ifndef SOCKETS_H
#define SOCKETS_H

#include <stdint.h>
#include <sys/types.h>

void socket_bind(pid_t thread, uint64_t address, uint64_t size);
void socket_listen(pid_t thread, int descriptor);
void socket_connect(pid_t thread, uint64_t address, uint64_t size);

#endif
