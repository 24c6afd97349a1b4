/*
 * The watch list: every directory and file worth watching, written by src/job/tracers/watch-list.ts.
 * Knowing them in advance keeps memory flat, and keeps watches out of node_modules.
 *
 * A u32 count, then for each node a u32 parent, a kind and a name that ends in NUL. Parents come first.
 * A node without a parent is named by its absolute path, and node 0 is the workspace.
 */
#ifndef WATCH_LIST_H
#define WATCH_LIST_H

#include <stddef.h>
#include <stdint.h>

enum node_kind {
  NODE_DIRECTORY = 'd',
  NODE_READS_ONLY = 'r', /* the workspace, where opening a file only to write it is not to be reported */
  NODE_OBJECTS = 'o',    /* a directory of git objects */
  NODE_STEPS = 's',      /* where the runner makes a file for each step */
  NODE_GIT_LOGS = 'g',
  NODE_CONTROL = 'c', /* where a file named "stop" ends the trace */
  NODE_FILE = 'f',
  NODE_INDEX = 'i',
  NODE_CANARY = 'k',
};

struct node {
  const char *name;
  uint32_t parent;
  uint32_t first_directory, next_directory;
  char kind;
  uint8_t reported, settled;
};

extern struct node *nodes;
extern uint32_t node_count;

void watch_list_load(const char *path);
uint32_t watch_list_child(uint32_t parent, const char *name);
int watch_list_is_directory(uint32_t node);

/* Returns 0 if the path does not fit. */
size_t watch_list_path(uint32_t node, char *path, size_t capacity);

#endif
