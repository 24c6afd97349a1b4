#include "canary.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/random.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../events.h"
#include "folders.h"
#include "loader.h"
#include "ring.h"

#define NAME_BYTES 48

static struct {
  enum record_type type;
  uint64_t folder;
  const char *name;
  int seen;
} awaited;
static const char *trouble;

static void make_name(char *name) {
  uint64_t random;
  if (getrandom(&random, sizeof random, 0) != sizeof random) fail("cannot name a canary");
  snprintf(name, NAME_BYTES, ".diff-tracer-canary-%012" PRIx64, random >> 16);
}

static int open_folder(const char *path) {
  int folder = open(path, O_PATH | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0) fail("cannot open a directory");
  return folder;
}

static int exists(int folder, const char *name) {
  struct stat status;
  return fstatat(folder, name, &status, AT_SYMLINK_NOFOLLOW) == 0;
}

void canary_point_out(volatile struct state *state, enum anchor anchor, const char *folder) {
  char name[NAME_BYTES];
  make_name(name);
  state->asked_name = hash_text(name);
  state->asked_anchor = anchor;
  /* It stays open, so that the kernel keeps that very dentry. */
  exists(open_folder(folder), name);
  errno = 0;
  if (!state->anchors[anchor]) fail("it did not see its canary's first miss");
}

static void compare(const struct record *record) {
  awaited.seen |= record->type == awaited.type && record->folder == awaited.folder &&
                  strcmp((const char *)record->name, awaited.name) == 0;
}

/* Judges what was done since the last call, and has the program forget it. */
static void expect(volatile struct state *state, enum record_type type, uint64_t folder, const char *name,
                   const char *complaint) {
  awaited.type = type;
  awaited.folder = folder;
  awaited.name = name;
  awaited.seen = 0;
  ring_drain(compare);
  if (!awaited.seen && !trouble) trouble = complaint;
  state->step_began++;
}

static void list(int parent, const char *name) {
  DIR *folder = fdopendir(openat(parent, name, O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (!folder) return;
  readdir(folder);
  closedir(folder);
}

void canary_prove(volatile struct state *state, const char *workspace) {
  char first[NAME_BYTES], second[NAME_BYTES];
  make_name(first);
  make_name(second);
  uint64_t first_hash = fold_folder_text(WORKSPACE_HASH, first);
  folders_admit(state, first_hash);
  int root = open_folder(workspace);

  exists(root, first);
  expect(state, RECORD_LOOKED, WORKSPACE_HASH, first, "it did not see its canary's first miss");
  exists(root, first);
  expect(state, RECORD_LOOKED, WORKSPACE_HASH, first, "it did not see its canary's cached miss");
  if (mkdirat(root, first, 0700) != 0) fail("cannot make a canary folder in the workspace");
  expect(state, RECORD_LOOKED, WORKSPACE_HASH, first, "it did not see its canary being made");
  exists(root, first);
  expect(state, RECORD_LOOKED, WORKSPACE_HASH, first, "it did not see a stat of its canary");
  list(root, first);
  expect(state, RECORD_LISTED, first_hash, "", "it did not see a listing of its canary");

  first[1] = 'D';
  if (exists(root, first)) trouble = "the workspace's file system ignores case";
  first[1] = 'd';

  renameat(root, first, root, second);
  expect(state, RECORD_UNSEEN, first_hash, "", "it did not see its canary move");
  renameat(root, second, root, first);
  expect(state, RECORD_LISTED, first_hash, "", "it did not see where its canary moved to");
  unlinkat(root, first, AT_REMOVEDIR);
  expect(state, RECORD_LISTED, first_hash, "", "it did not see its canary being removed");
  close(root);

  if (!trouble && loader_missed_calls()) trouble = "the kernel passes the program over, or will not say";
  errno = 0;
  if (trouble) fail(trouble);
}
