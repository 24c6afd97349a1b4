/* Prints a file without calling read() on it: `reader mmap FILE`, or `reader io_uring FILE`, which does not call open() either. */
#include <fcntl.h>
#include <linux/io_uring.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Gives -1 where io_uring is switched off. */
static int open_through_ring(const char *path) {
  struct io_uring_params params = {0};
  int ring = syscall(SYS_io_uring_setup, 1, &params);
  if (ring < 0) return -1;
  char *queues = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_SHARED, ring, IORING_OFF_SQ_RING);
  struct io_uring_sqe *request = mmap(0, sizeof *request, PROT_READ | PROT_WRITE, MAP_SHARED, ring, IORING_OFF_SQES);
  *request = (struct io_uring_sqe){.opcode = IORING_OP_OPENAT, .fd = AT_FDCWD, .addr = (unsigned long)path};
  *(unsigned *)(queues + params.sq_off.tail) = 1;
  syscall(SYS_io_uring_enter, ring, 1, 1, IORING_ENTER_GETEVENTS, 0, 0);
  return ((struct io_uring_cqe *)(queues + params.cq_off.cqes))->res;
}

int main(int count, char **arguments) {
  if (count != 3) return 2;
  int file = strcmp(arguments[1], "io_uring") ? -1 : open_through_ring(arguments[2]);
  if (file < 0) file = open(arguments[2], O_RDONLY);
  const char *content = mmap(0, 4096, PROT_READ, MAP_PRIVATE, file, 0);
  return content == MAP_FAILED || write(1, content, strlen(content)) < 0;
}
