#include "ring.h"

#include <sched.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "../events.h"
#include "loader.h"

#define HEADER_BYTES 8u
#define BEING_WRITTEN (1u << 31)

static uint64_t *consumed;
static const uint64_t *produced;
static const char *data;

void ring_open(int descriptor) {
  size_t page = (size_t)sysconf(_SC_PAGESIZE);
  consumed = mmap(NULL, page, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0);
  /* The kernel maps the data twice in a row, so that no record wraps round. */
  produced = mmap(NULL, page + 2 * RING_BYTES, PROT_READ, MAP_SHARED, descriptor, (off_t)page);
  if (consumed == MAP_FAILED || produced == MAP_FAILED) fail("cannot map the program's buffer");
  data = (const char *)produced + page;
}

void ring_drain(void (*handle)(const struct record *)) {
  uint64_t end = __atomic_load_n(produced, __ATOMIC_ACQUIRE);
  for (uint64_t at = *consumed; at < end;) {
    const char *header = data + at % RING_BYTES;
    uint32_t size = __atomic_load_n((const uint32_t *)(const void *)header, __ATOMIC_ACQUIRE);
    if (size & BEING_WRITTEN) {
      sched_yield();
      continue;
    }
    struct record record = {0};
    memcpy(&record, header + HEADER_BYTES, size < sizeof record ? size : sizeof record);
    handle(&record);
    at += (HEADER_BYTES + size + 7) & ~7u;
    __atomic_store_n(consumed, at, __ATOMIC_RELEASE);
  }
}
