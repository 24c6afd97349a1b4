#include "folders.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "../../common/table.h"
#include "../watch-list.h"

static struct table by_hash;
/* Nodes whose paths have the same hash as another's. */
static struct table twins;

uint64_t hash_text(const char *name) {
  uint64_t words[NAME_WORDS] = {0};
  size_t length = strnlen(name, LONGEST_NAME);
  memcpy(words, name, length);
  return hash_name(words, length);
}

uint64_t fold_folder_text(uint64_t hash, const char *name) {
  uint64_t words[NAME_WORDS] = {0};
  size_t length = strnlen(name, LONGEST_NAME);
  memcpy(words, name, length);
  return fold_folder(hash, words, length);
}

void folders_admit(volatile struct state *state, uint64_t hash) {
  state->folders[FOLDER_WORD(hash)] |= FOLDER_BIT(hash);
}

/* No tree can hold a .git. */
static int is_of_tree(uint32_t node) { return strcmp(nodes[node].name, ".git") != 0; }

static void admit_tree(volatile struct state *state, uint32_t folder) {
  uint64_t hash = WORKSPACE_HASH;
  for (uint32_t part = folder; part != 0; part = nodes[part].parent)
    hash = fold_folder_text(hash, nodes[part].name);
  folders_admit(state, hash);
  if (folders_node(hash) != NONE) {
    table_set(&twins, folders_node(hash), 0);
    table_set(&twins, folder, 0);
  }
  table_set(&by_hash, hash, folder);
  for (uint32_t child = nodes[folder].first_directory; child != NONE; child = nodes[child].next_directory)
    if (is_of_tree(child)) admit_tree(state, child);
}

void folders_start(volatile struct state *state) { admit_tree(state, 0); }

uint32_t folders_node(uint64_t hash) { return table_get(&by_hash, hash); }

static int mount_of(int opened) {
  _Alignas(struct file_handle) char storage[sizeof(struct file_handle) + MAX_HANDLE_SZ];
  struct file_handle *handle = (void *)storage;
  int mount;
  handle->handle_bytes = MAX_HANDLE_SZ;
  return name_to_handle_at(opened, "", handle, &mount, AT_EMPTY_PATH) == 0 ? mount : -1;
}

static void check_tree(int parent, uint32_t folder, int depth, int mount, void (*report)(uint32_t)) {
  int is_twin = table_get(&twins, folder) != NONE;
  int opened = openat(parent, nodes[folder].name, O_PATH | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (opened < 0) {
    if (errno != ENOENT || is_twin) report(folder);
    return;
  }
  int own = mount_of(opened);
  if (own < 0 || (depth > 0 && own != mount) || depth > DEEPEST || is_twin)
    report(folder);
  else
    for (uint32_t child = nodes[folder].first_directory; child != NONE; child = nodes[child].next_directory)
      if (is_of_tree(child)) check_tree(opened, child, depth + 1, own, report);
  close(opened);
}

void folders_unseen(void (*report)(uint32_t node)) { check_tree(AT_FDCWD, 0, 0, 0, report); }
