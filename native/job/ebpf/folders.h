/* The folders of the commit's tree, as the program knows them. */
#ifndef FOLDERS_H
#define FOLDERS_H

#include "shared.h"

uint64_t hash_text(const char *name);
uint64_t fold_folder_text(uint64_t hash, const char *name);

/* Has the program report on the folder whose path has this hash. */
void folders_admit(volatile struct state *state, uint64_t hash);

/* Admits the watch list's folders. */
void folders_start(volatile struct state *state);

/* A node of the watch list, or NONE. */
uint32_t folders_node(uint64_t hash);

/* Reports each folder whose dentries do not lead up to the workspace's soon enough, or that has a twin. */
void folders_unseen(void (*report)(uint32_t node));

#endif
