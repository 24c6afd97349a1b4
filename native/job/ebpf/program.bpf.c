/*
 * Runs in the kernel, on entry to each function that loader.c names. Its bytes serve x64 and arm64 alike.
 * A folder is known by its names up to the workspace's dentry, which every mount and namespace shares. So
 * nothing needs to be told of a new folder, and nothing is missed while that would be done.
 */
#include <stddef.h>

#include "shared.h"

#define MOST_ANCESTORS 8
#define RENAME_EXCHANGE 2
#define STEP_FILE_START 0x7074756f5f746573u /* "set_outp" */

static uint64_t (*const ktime_get_ns)(void) = (void *)5;
static long (*const probe_read_kernel)(void *to, uint32_t size, const void *from) = (void *)113;
static long (*const ringbuf_output)(void *ring, void *data, uint64_t size, uint64_t flags) = (void *)130;
static const char *(*const get_current_task_btf)(void) = (void *)158;

#define BLANK(which)                                                                                         \
  ({                                                                                                         \
    uint64_t filled;                                                                                         \
    __asm__ volatile("%0 = %1 ll" : "=r"(filled) : "i"(BLANK_MARK | (which)));                               \
    filled;                                                                                                  \
  })
#define STATE ((volatile struct state *)BLANK(BLANK_STATE))
#define FIELD(type, base, offset) (*(type const volatile *)((base) + BLANK(offset)))
#define POINTER(base, offset) FIELD(const char *, base, offset)
#define SLOT(table, key) (STATE->table[(key) & (sizeof STATE->table / 8 - 1)])

/* The verifier allows no sums with a pointer, but takes the distance between two for a plain number. */
ALWAYS_INLINE uint64_t number_of(const char *pointer) {
  uint64_t number = (uint64_t)pointer;
  __asm__ volatile("%0 -= %1" : "+r"(number) : "r"(STATE));
  return number;
}

ALWAYS_INLINE uint64_t read_name(struct record *record, const char *qstr) {
  uint64_t length = FIELD(uint32_t, qstr, QSTR_LENGTH) & LONGEST_NAME;
  if (probe_read_kernel(record->name, (uint32_t)length, POINTER(qstr, QSTR_TEXT)) != 0)
    STATE->lost = LOST_NAME;
  record->name_length = (uint32_t)length;
  return length;
}

ALWAYS_INLINE void send(struct record *record) {
  uint64_t length = *(volatile uint32_t *)&record->name_length & LONGEST_NAME;
  if (ringbuf_output((void *)BLANK(BLANK_RING), record, offsetof(struct record, name) + length, 0) != 0)
    STATE->lost = LOST_BUFFER;
}

/*
 * Some thread of this process. The verifier trusts the current task, and searches all the kernel's types at
 * each step from a trusted pointer. This way round, it does so only once.
 */
ALWAYS_INLINE const char *own_thread(void) {
  return POINTER(POINTER(get_current_task_btf(), TASK_SIGNAL), SIGNAL_THREAD);
}

/* Unlike a process id, this is never used again, and is the same in every namespace. */
ALWAYS_INLINE uint64_t process_of(const char *task) {
  const char *leader = POINTER(task, TASK_LEADER);
  if (!leader) return BY_OTHER;
  uint64_t born = stir(number_of(leader), FIELD(uint64_t, leader, TASK_START));
  return stir(born, FIELD(uint64_t, leader, TASK_EXECS));
}

/* The runner's later children are not the step's: they work out hashFiles() for the next one's `if`. */
ALWAYS_INLINE uint64_t origin_of(const char *task) {
  uint64_t child_born = 0;
#pragma nounroll
  for (int level = 0; level < MOST_ANCESTORS && task; level++) {
    const char *leader = POINTER(task, TASK_LEADER);
    if (!leader) break;
    uint64_t born = FIELD(uint64_t, leader, TASK_START);
    if (born < STATE->step_began) {
      if (level == 0 || number_of(leader) != STATE->runner) break;
      if (!STATE->step_born) STATE->step_born = child_born;
      return STATE->step_born == child_born ? BY_STEP : BY_OTHER;
    }
    child_born = born;
    task = POINTER(leader, TASK_PARENT);
  }
  return BY_OTHER;
}

ALWAYS_INLINE uint64_t known_origin(const char *task, uint64_t process) {
  uint64_t key = stir(process, STATE->step_began), known = SLOT(origins, key) ^ key << 1;
  if (known <= BY_OTHER) return known;
  uint64_t origin = origin_of(task);
  SLOT(origins, key) = key << 1 | origin;
  return origin;
}

/* Stands for the folder's present path, without reading a name. 0 outside the workspace. */
ALWAYS_INLINE uint64_t place_of(const char *dentry) {
  uint64_t place = WORKSPACE_HASH, workspace = STATE->anchors[ANCHOR_WORKSPACE];
  uint64_t number = number_of(dentry), to_parent = BLANK(DENTRY_PARENT);
  uint64_t to_hash = BLANK(DENTRY_NAME) + BLANK(QSTR_HASH);
#pragma nounroll
  for (int level = 0; level <= DEEPEST; level++) {
    if (number == workspace) return place;
    place = stir(place + number, (uint64_t) * (const volatile uint32_t *)(dentry + to_hash) << 32);
    dentry = *(const char *const volatile *)(dentry + to_parent);
    if (!dentry) break;
    uint64_t above = number_of(dentry);
    if (above == number) break;
    number = above;
  }
  return 0;
}

ALWAYS_INLINE uint64_t hash_path(struct record *record, const char *dentry) {
  uint64_t hash = WORKSPACE_HASH;
#pragma nounroll
  for (int level = 0; level < DEEPEST && dentry; level++) {
    if (number_of(dentry) == STATE->anchors[ANCHOR_WORKSPACE]) break;
#pragma unroll
    for (int word = 0; word < FOLDER_NAME_WORDS; word++) ((volatile uint64_t *)record->name)[word] = 0;
    hash = fold_folder(hash, record->name, read_name(record, dentry + BLANK(DENTRY_NAME)));
    dentry = POINTER(dentry, DENTRY_PARENT);
  }
  return hash;
}

ALWAYS_INLINE void clear(struct record *record) {
#pragma unroll
  for (size_t word = 0; word < sizeof *record / 8; word++) ((volatile uint64_t *)record)[word] = 0;
}

/* Most lookups end here as duplicates, so a short name is spared the clearing of a whole record. */
ALWAYS_INLINE uint64_t hash_lookup(struct record *record, const char *qstr) {
  uint64_t length = FIELD(uint32_t, qstr, QSTR_LENGTH);
  if (length > SHORT_NAME_WORDS * 8) {
    clear(record);
    return hash_name(record->name, read_name(record, qstr));
  }
#pragma unroll
  for (int word = 0; word < SHORT_NAME_WORDS; word++) ((volatile uint64_t *)record->name)[word] = 0;
  if (probe_read_kernel(record->name, (uint32_t)length, POINTER(qstr, QSTR_TEXT)) != 0)
    STATE->lost = LOST_NAME;
  return hash_name(record->name, 0);
}

/* Steps and git commands begin by making a file, which puts them in order among the lookups. */
ALWAYS_INLINE int is_marker(struct record *record, const char *folder, const char *qstr) {
  uint64_t number = number_of(folder), asked = STATE->asked_anchor;
  if (!asked && number != STATE->anchors[ANCHOR_GIT_LOGS] && number != STATE->anchors[ANCHOR_STEPS]) return 0;
  clear(record);
  uint64_t name = hash_name(record->name, read_name(record, qstr));
  const char *task = own_thread();
  record->actor = process_of(task);
  if (asked && name == STATE->asked_name) {
    /* An overlay goes on to look in its layers, and those are not meant. */
    STATE->asked_anchor = ANCHOR_NONE;
    if (asked == ANCHOR_WORKSPACE) STATE->anchors[ANCHOR_WORKSPACE] = number;
    if (asked == ANCHOR_GIT_LOGS) STATE->anchors[ANCHOR_GIT_LOGS] = number;
    if (asked == ANCHOR_STEPS) STATE->anchors[ANCHOR_STEPS] = number;
    if (asked == ANCHOR_HELPER) STATE->anchors[ANCHOR_HELPER] = record->actor;
    return 1;
  }
  if (number == STATE->anchors[ANCHOR_GIT_LOGS] && SLOT(gits, record->actor) != record->actor) {
    record->type = RECORD_GIT;
    send(record);
    SLOT(gits, record->actor) = record->actor;
  }
  if (number == STATE->anchors[ANCHOR_STEPS] && record->name[0] == STEP_FILE_START &&
      SLOT(steps, name) != name) {
    record->type = RECORD_STEP;
    send(record);
    SLOT(steps, name) = name;
    const char *leader = POINTER(task, TASK_LEADER);
    if (leader) STATE->runner = number_of(leader);
    STATE->step_began = ktime_get_ns();
    STATE->step_born = 0;
  }
  return 0;
}

/* Such a folder may find a file under another spelling than its own. */
ALWAYS_INLINE int folds_case(const char *folder) {
  const char *operations = POINTER(folder, DENTRY_OPERATIONS);
  return operations && FIELD(uint64_t, operations, OPERATIONS_COMPARE);
}

__attribute__((section("program"), used)) int on_entry(const char *const volatile *arguments) {
  struct record record;
  const char *folder, *qstr = NULL;
  uint32_t type = RECORD_LISTED;
  uint64_t hook = BLANK(BLANK_HOOK);
  if (hook == HOOK_LOOKUP) {
    type = RECORD_LOOKED;
    folder = arguments[0];
    qstr = arguments[1];
    /* No file can have such a name. */
    if (FIELD(uint32_t, qstr, QSTR_LENGTH) > LONGEST_NAME || is_marker(&record, folder, qstr)) return 0;
  } else if (hook == HOOK_LISTING) {
    folder = POINTER(arguments[0] + BLANK(FILE_PATH), PATH_DENTRY);
  } else if (hook == HOOK_RENAME_TO) {
    /* Replacing a folder, like removing it, shows whether it is empty. */
    folder = arguments[3];
    if ((uint64_t)arguments[4] & RENAME_EXCHANGE) type = RECORD_UNSEEN;
  } else {
    folder = arguments[1];
    if (hook == HOOK_RENAME_FROM) type = RECORD_UNSEEN;
  }

  uint64_t place = folder ? place_of(folder) : 0;
  if (!place || SLOT(foreign, place) == place) return 0;
  const char *task = own_thread();
  uint64_t actor = process_of(task);
  if (actor == STATE->anchors[ANCHOR_HELPER]) return 0;
  if (SLOT(gits, actor) != actor) actor = known_origin(task, actor);

  uint64_t key = stir(stir(place, actor), STATE->step_began * 8 + type);
  /* The kernel's own hash of a name has too few bits to tell duplicates by. */
  if (BLANK(BLANK_HOOK) == HOOK_LOOKUP) key ^= hash_lookup(&record, qstr);
  if (SLOT(seen, key) == key) return 0;

  clear(&record);
  record.actor = actor;
  record.type = folds_case(folder) ? RECORD_UNSEEN : type;
  record.folder = hash_path(&record, folder);
  if (!(STATE->folders[FOLDER_WORD(record.folder)] & FOLDER_BIT(record.folder))) {
    SLOT(foreign, place) = place;
    return 0;
  }
  record.name_length = 0;
  if (BLANK(BLANK_HOOK) == HOOK_LOOKUP) read_name(&record, qstr);
  send(&record);
  SLOT(seen, key) = key;
  return 0;
}
