/*
 * Looks names up in ways that a shell cannot:
 *   prober io_uring PATH        with no system call that names it
 *   prober openat FOLDER NAME   from a folder's descriptor
 *   prober flood COUNT LENGTH   that many different names of that length
 *   prober move FROM TO [swap]  with one rename
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/io_uring.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The kernel leaves a statx to a thread of its own. */
static int is_missing_by_ring(const char *path) {
  struct io_uring_params params = {0};
  struct statx status;
  int ring = syscall(SYS_io_uring_setup, 1, &params);
  if (ring < 0) return 0;
  char *queues = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_SHARED, ring, IORING_OFF_SQ_RING);
  struct io_uring_sqe *request = mmap(0, sizeof *request, PROT_READ | PROT_WRITE, MAP_SHARED, ring, IORING_OFF_SQES);
  *request = (struct io_uring_sqe){
      .opcode = IORING_OP_STATX, .fd = AT_FDCWD, .addr = (unsigned long)path, .off = (unsigned long)&status};
  *(unsigned *)(queues + params.sq_off.tail) = 1;
  syscall(SYS_io_uring_enter, ring, 1, 1, IORING_ENTER_GETEVENTS, 0, 0);
  return ((struct io_uring_cqe *)(queues + params.cq_off.cqes))->res == -ENOENT;
}

int main(int count, char **arguments) {
  if (count == 3) return !is_missing_by_ring(arguments[2]);
  if (count < 4) return 2;
  if (!strcmp(arguments[1], "openat")) return openat(open(arguments[2], O_PATH), arguments[3], O_RDONLY) >= 0;
  if (!strcmp(arguments[1], "move"))
    return renameat2(AT_FDCWD, arguments[2], AT_FDCWD, arguments[3], count > 4 ? RENAME_EXCHANGE : 0) != 0;
  char name[256];
  for (int left = atoi(arguments[2]); left > 0; left--) {
    snprintf(name, sizeof name, "%0*d", atoi(arguments[3]), left);
    access(name, F_OK);
  }
  return 0;
}
