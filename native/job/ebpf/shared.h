/* What the program in the kernel and the helper both know. */
#ifndef SHARED_H
#define SHARED_H

#include <stdint.h>

#define ALWAYS_INLINE static inline __attribute__((always_inline))

/* How far beneath the workspace a folder can be told from any other. */
#define DEEPEST 32
#define LONGEST_NAME 255
#define NAME_WORDS 32
#define SHORT_NAME_WORDS 4
#define FOLDER_NAME_WORDS 8

/* The program loads BLANK_MARK | blank as a 64-bit constant, and the loader fills in the real one. */
#define BLANK_MARK 0x7b1a4c0000000000u
enum blank {
  BLANK_STATE,
  BLANK_RING,
  BLANK_HOOK,
  /* Offsets of the running kernel's fields. */
  DENTRY_PARENT,
  DENTRY_NAME,
  DENTRY_OPERATIONS,
  OPERATIONS_COMPARE,
  QSTR_HASH,
  QSTR_LENGTH,
  QSTR_TEXT,
  FILE_PATH,
  PATH_DENTRY,
  TASK_SIGNAL,
  SIGNAL_THREAD,
  TASK_LEADER,
  TASK_PARENT,
  TASK_START,
  TASK_EXECS,
  BLANK_COUNT,
};

enum hook { HOOK_LOOKUP, HOOK_LISTING, HOOK_RMDIR, HOOK_RENAME_FROM, HOOK_RENAME_TO };

/* What the helper points out to the program, by looking up a random name there. */
enum anchor { ANCHOR_NONE, ANCHOR_WORKSPACE, ANCHOR_GIT_LOGS, ANCHOR_STEPS, ANCHOR_HELPER, ANCHOR_COUNT };

enum record_type {
  RECORD_LOOKED = 1,
  RECORD_LISTED,
  RECORD_UNSEEN, /* what is looked up in the folder, or beneath it, can no longer be told */
  RECORD_STEP,
  RECORD_GIT,
  /* Only in the helper's stream. */
  RECORD_END,
  RECORD_LOST,
};

enum loss { LOST_NOTHING, LOST_NAME, LOST_BUFFER, LOST_COUNT, LOST_CALL };

/* Any other actor is a process that has touched git's logs. */
#define BY_STEP 0u  /* the first process that the runner started for the step, or a descendant */
#define BY_OTHER 1u /* such as a daemon of an earlier step, or a container */

struct record {
  uint64_t folder, actor;
  uint32_t type, name_length;
  uint64_t name[NAME_WORDS];
};

#define SEEN_SLOTS (1u << 18)
#define FOREIGN_SLOTS (1u << 15)
#define MARKED_SLOTS (1u << 12)
#define FOLDER_WORDS (1u << 16)

/* A slot holds the last key that fell on it. So no table can fill, and a clash costs only a duplicate. */
struct state {
  uint64_t anchors[ANCHOR_COUNT];
  uint64_t asked_anchor, asked_name;
  uint64_t lost;
  /* Part of every key in `seen`, so that no step's lookups hide another's. */
  uint64_t step_began;
  uint64_t runner;
  /* When the runner started the first process that looked into the workspace in this step. */
  uint64_t step_born;
  uint64_t gits[MARKED_SLOTS], steps[MARKED_SLOTS];
  /* By process and step, with BY_STEP or BY_OTHER in the lowest bit. */
  uint64_t origins[MARKED_SLOTS];
  uint64_t foreign[FOREIGN_SLOTS];
  /* A bit for each folder of the tree, by the hash of its path. The helper drops what passes by chance. */
  uint64_t folders[FOLDER_WORDS];
  uint64_t seen[SEEN_SLOTS];
};

#define FOLDER_WORD(hash) ((hash) >> 6 & (FOLDER_WORDS - 1))
#define FOLDER_BIT(hash) ((uint64_t)1 << ((hash)&63))
#define WORKSPACE_HASH 1u

/* Half of a fold. Two chosen words can cancel out, so it serves only where they are not, or a clash is found.
 */
ALWAYS_INLINE uint64_t stir(uint64_t hash, uint64_t word) {
  hash = (hash ^ word) * 0x9e3779b97f4a7c15u;
  return hash ^ hash >> 32;
}

ALWAYS_INLINE uint64_t fold(uint64_t hash, uint64_t word) {
  hash = stir(hash, word) * 0xd6e8feb86659fd93u;
  return hash ^ hash >> 32;
}

/* The name is padded with zeros: to SHORT_NAME_WORDS if it fits them, else to NAME_WORDS. */
ALWAYS_INLINE uint64_t hash_name(const uint64_t *name, uint64_t length) {
  uint64_t hash = 0;
#pragma GCC unroll 32
  for (int word = 0; word < SHORT_NAME_WORDS; word++) hash = fold(hash, name[word]);
  if (length <= SHORT_NAME_WORDS * 8) return hash;
#pragma GCC unroll 32
  for (int word = SHORT_NAME_WORDS; word < NAME_WORDS; word++) hash = fold(hash, name[word]);
  return hash;
}

/*
 * A path's hash starts as WORKSPACE_HASH, and takes in the folder's name and then each one above it. Only a
 * name's start and length count, since the kernel verifies this anew for each level, while the job waits.
 */
ALWAYS_INLINE uint64_t fold_folder(uint64_t hash, const uint64_t *name, uint64_t length) {
#pragma GCC unroll 32
  for (int word = 0; word < FOLDER_NAME_WORDS; word++) hash = stir(hash, name[word]);
  return fold(hash, length);
}

#endif
