#include "btf.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../common/table.h"
#include "../events.h"

#define MAGIC 0xeb9f
enum { KIND_STRUCT = 4, KIND_UNION = 5, KIND_FUNCTION = 12 };

struct header {
  uint16_t magic, version;
  uint32_t size, types_at, types_size, strings_at, strings_size;
};
struct member {
  uint32_t name, type, bit_offset;
};
struct type {
  uint32_t name, info, size;
  struct member members[];
};

/* The bytes that follow a type of each kind: once, and for each of its members. */
static const struct {
  uint8_t once, each;
} TAILS[20] = {[1] = {4, 0},  [3] = {12, 0}, [4] = {0, 12},  [5] = {0, 12}, [6] = {0, 8},
               [13] = {0, 8}, [14] = {4, 0}, [15] = {0, 12}, [17] = {4, 0}, [19] = {0, 12}};

static char *bytes;
static const char *strings;
static const struct type **types;
static uint32_t type_count;

static uint32_t kind_of(const struct type *type) { return type->info >> 24 & 31; }
static uint32_t members_of(const struct type *type) { return type->info & 0xffff; }

static _Noreturn void lacks(const char *what, const char *name) {
  char message[128];
  snprintf(message, sizeof message, "the kernel has no %s %s", what, name);
  errno = 0;
  fail(message);
}

void btf_load(void) {
  struct stat status;
  int file = open("/sys/kernel/btf/vmlinux", O_RDONLY | O_CLOEXEC);
  if (file < 0 || fstat(file, &status) != 0) fail("cannot open the kernel's BTF");
  size_t size = (size_t)status.st_size;
  bytes = allocate(size + sizeof(struct header), 1);
  for (size_t done = 0; done < size;) {
    ssize_t got = read(file, bytes + done, size - done);
    if (got <= 0) fail("cannot read the kernel's BTF");
    done += (size_t)got;
  }
  close(file);

  const struct header *header = (const void *)bytes;
  if (header->magic != MAGIC || (size_t)header->size + header->types_at + header->types_size > size ||
      (size_t)header->size + header->strings_at + header->strings_size > size)
    lacks("BTF", "of a known form");
  strings = bytes + header->size + header->strings_at;
  types = allocate(header->types_size / sizeof(struct type) + 2, sizeof *types);
  type_count = 1;
  for (size_t at = 0; at < header->types_size;) {
    const struct type *type = (const void *)(bytes + header->size + header->types_at + at);
    uint32_t kind = kind_of(type);
    if (kind >= sizeof TAILS / sizeof *TAILS) lacks("BTF", "of a known form");
    types[type_count++] = type;
    at += sizeof *type + TAILS[kind].once + TAILS[kind].each * members_of(type);
  }
}

void btf_unload(void) {
  free(types);
  free(bytes);
}

static uint32_t find(uint32_t kind, const char *name) {
  for (uint32_t id = 1; id < type_count; id++)
    if (kind_of(types[id]) == kind && strcmp(strings + types[id]->name, name) == 0) return id;
  lacks(kind == KIND_FUNCTION ? "function" : "structure", name);
}

uint32_t btf_function(const char *name) { return find(KIND_FUNCTION, name); }

/* A field may lie in a union or a structure that has no name. */
static uint32_t offset_in(const struct type *type, const char *field) {
  if (kind_of(type) != KIND_STRUCT && kind_of(type) != KIND_UNION) return NONE;
  for (uint32_t i = 0; i < members_of(type); i++) {
    const struct member *member = &type->members[i];
    uint32_t offset = (member->bit_offset & 0xffffff) / 8;
    if (strcmp(strings + member->name, field) == 0) return offset;
    uint32_t inner = member->name ? NONE : offset_in(types[member->type], field);
    if (inner != NONE) return offset + inner;
  }
  return NONE;
}

uint32_t btf_offset(const char *structure, const char *field) {
  uint32_t offset = offset_in(types[find(KIND_STRUCT, structure)], field);
  if (offset == NONE) lacks("field", field);
  return offset;
}
