#include "watch-list.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../common/table.h"
#include "events.h"

#define SMALLEST_NODE 6

struct node *nodes;
uint32_t node_count;

/* Node numbers by parent and name. 0 marks a free slot, as the workspace is nobody's child. */
static uint32_t *children;
static size_t children_mask;

static uint32_t *child_slot(uint32_t parent, const char *name) {
  size_t at = hash_bytes(parent, name, strlen(name)) & children_mask;
  while (children[at] && (nodes[children[at]].parent != parent || strcmp(nodes[children[at]].name, name)))
    at = (at + 1) & children_mask;
  return &children[at];
}

uint32_t watch_list_child(uint32_t parent, const char *name) {
  uint32_t child = *child_slot(parent, name);
  return child ? child : NONE;
}

int watch_list_is_directory(uint32_t node) {
  char kind = nodes[node].kind;
  return kind != NODE_FILE && kind != NODE_INDEX && kind != NODE_CANARY;
}

static _Noreturn void reject(void) {
  errno = 0;
  fail("the watch list is damaged");
}

static const char *add_node(uint32_t index, const char *at, const char *end) {
  if (end - at < SMALLEST_NODE) reject();
  struct node *node = &nodes[index];
  *node = (struct node){.name = at + 5, .kind = at[4], .first_directory = NONE, .next_directory = NONE};
  memcpy(&node->parent, at, sizeof node->parent);
  const char *name_end = memchr(node->name, 0, (size_t)(end - node->name));
  if (!name_end || name_end == node->name) reject();
  if (node->parent != NONE) {
    if (node->parent >= index) reject();
    *child_slot(node->parent, node->name) = index;
    if (watch_list_is_directory(index)) {
      node->next_directory = nodes[node->parent].first_directory;
      nodes[node->parent].first_directory = index;
    }
  }
  return name_end + 1;
}

void watch_list_load(const char *path) {
  struct stat status;
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0 || fstat(file, &status) != 0) fail("cannot open the watch list");
  size_t size = (size_t)status.st_size;
  if (size < sizeof node_count) reject();
  const char *at = mmap(NULL, size, PROT_READ, MAP_PRIVATE, file, 0);
  if (at == MAP_FAILED) fail("cannot read the watch list");
  close(file);

  const char *end = at + size;
  memcpy(&node_count, at, sizeof node_count);
  at += sizeof node_count;
  if (node_count == 0 || node_count > size / SMALLEST_NODE) reject();
  size_t capacity = 2;
  while (capacity < (size_t)node_count * 2) capacity *= 2;
  children = allocate(capacity, sizeof *children);
  children_mask = capacity - 1;
  nodes = allocate(node_count, sizeof *nodes);
  for (uint32_t index = 0; index < node_count; index++) at = add_node(index, at, end);
  if (at != end) reject();
}

size_t watch_list_path(uint32_t node, char *path, size_t capacity) {
  size_t length = 0;
  for (uint32_t part = node; part != NONE; part = nodes[part].parent) length += strlen(nodes[part].name) + 1;
  if (length > capacity) return 0;
  char *at = path + length;
  for (uint32_t part = node; part != NONE; part = nodes[part].parent) {
    size_t size = strlen(nodes[part].name);
    *--at = part == node ? '\0' : '/';
    at -= size;
    memcpy(at, nodes[part].name, size);
  }
  return length;
}
