#include "loader.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "../events.h"
#include "btf.h"

/* From the kernel's linux/bpf.h, which musl does not ship. */
enum { MAP_CREATE = 0, PROG_LOAD = 5, OBJ_GET_INFO_BY_FD = 15, RAW_TRACEPOINT_OPEN = 17 };
enum { MAP_ARRAY = 2, MAP_RINGBUF = 27, MAP_MMAPABLE = 1024, PROG_TRACING = 26, TRACE_FENTRY = 24 };
enum { LOAD_64_BITS = 0x18, SOURCE_MAP = 0x10, SOURCE_MAP_VALUE = 0x20 };

/* The C library has no words for this error, which Linux 6.1 gives on arm64. */
#define KERNEL_UNSUPPORTED 524

struct instruction {
  uint8_t code, registers;
  int16_t offset;
  uint32_t constant;
};
struct map_request {
  uint32_t type, key_size, value_size, entries, flags, unused[2];
  char name[16];
};
struct load_request {
  uint32_t type, length;
  uint64_t instructions, licence, unused[3];
  char name[16];
  uint32_t device, attach_type, unused_too[9], function;
};
struct program_info {
  uint64_t unused[26], recursion_misses;
};

static const uint8_t PROGRAM[] = {
#ifdef PROGRAM_BYTES
#include PROGRAM_BYTES
#else
    0, 0, 0, 0, 0,
    0, 0, 0
#endif
};
#define PROGRAM_LENGTH (sizeof PROGRAM / sizeof(struct instruction))

static const struct {
  const char *function;
  enum hook hook;
} HOOKS[] = {
    {"__d_lookup_rcu", HOOK_LOOKUP},
    {"__d_lookup", HOOK_LOOKUP},
    /* A compiler may have put a copy of __d_lookup into it. */
    {"d_lookup", HOOK_LOOKUP},
    {"iterate_dir", HOOK_LISTING},
    {"security_inode_rmdir", HOOK_RMDIR},
    {"security_inode_rename", HOOK_RENAME_FROM},
    {"security_inode_rename", HOOK_RENAME_TO},
};
#define HOOK_COUNT (sizeof HOOKS / sizeof *HOOKS)

static const struct {
  const char *structure, *field;
} FIELDS[BLANK_COUNT] = {
    [DENTRY_PARENT] = {"dentry", "d_parent"},
    [DENTRY_NAME] = {"dentry", "d_name"},
    [DENTRY_OPERATIONS] = {"dentry", "d_op"},
    [OPERATIONS_COMPARE] = {"dentry_operations", "d_compare"},
    [QSTR_HASH] = {"qstr", "hash"},
    [QSTR_LENGTH] = {"qstr", "len"},
    [QSTR_TEXT] = {"qstr", "name"},
    [FILE_PATH] = {"file", "f_path"},
    [PATH_DENTRY] = {"path", "dentry"},
    [TASK_SIGNAL] = {"task_struct", "signal"},
    [SIGNAL_THREAD] = {"signal_struct", "curr_target"},
    [TASK_LEADER] = {"task_struct", "group_leader"},
    [TASK_PARENT] = {"task_struct", "real_parent"},
    [TASK_START] = {"task_struct", "start_time"},
    [TASK_EXECS] = {"task_struct", "self_exec_id"},
};

static int programs[HOOK_COUNT];

static int bpf(int command, void *request, size_t size) {
  return (int)syscall(SYS_bpf, command, request, size);
}

static uint32_t create_map(struct map_request request) {
  strcpy(request.name, "diff_tracer");
  int map = bpf(MAP_CREATE, &request, sizeof request);
  if (map < 0) fail("the kernel refused an eBPF map");
  return (uint32_t)map;
}

static int load(const struct instruction *instructions, size_t length, uint32_t function) {
  struct load_request request = {
      .type = PROG_TRACING,
      .length = (uint32_t)length,
      .instructions = (uintptr_t)instructions,
      /* The kernel lets only programs under a licence like its own read its memory. */
      .licence = (uintptr_t) "Dual MIT/GPL",
      .name = "diff_tracer",
      .attach_type = TRACE_FENTRY,
      .function = function,
  };
  return bpf(PROG_LOAD, &request, sizeof request);
}

/* Spares a machine that allows no tracing the cost of the rest. Any other finds fault with function 0. */
static void check_permission(void) {
  const struct instruction leave = {.code = 0x95};
  if (load(&leave, 1, 0) < 0 && errno != EINVAL) fail("the kernel refuses tracing programs");
}

static int attach(const char *function, const uint32_t *blanks) {
  static struct instruction filled[PROGRAM_LENGTH];
  memcpy(filled, PROGRAM, sizeof filled);
  for (size_t at = 1; at < PROGRAM_LENGTH; at++) {
    struct instruction *low = &filled[at - 1], *high = &filled[at];
    if (low->code != LOAD_64_BITS || high->constant != BLANK_MARK >> 32) continue;
    if (low->constant == BLANK_STATE) low->registers |= SOURCE_MAP_VALUE;
    if (low->constant == BLANK_RING) low->registers |= SOURCE_MAP;
    low->constant = blanks[low->constant];
    high->constant = 0;
  }
  char refusal[80];
  snprintf(refusal, sizeof refusal, "the kernel refused a program on %s", function);
  int program = load(filled, PROGRAM_LENGTH, btf_function(function));
  uint64_t request[] = {0, (uint32_t)program};
  if (program >= 0 && bpf(RAW_TRACEPOINT_OPEN, request, sizeof request) >= 0) return program;
  if (errno == KERNEL_UNSUPPORTED) errno = EOPNOTSUPP;
  fail(refusal);
}

struct loaded loader_attach(void) {
  uint32_t blanks[BLANK_COUNT];
  check_permission();
  btf_load();
  for (size_t blank = 0; blank < BLANK_COUNT; blank++)
    if (FIELDS[blank].field) blanks[blank] = btf_offset(FIELDS[blank].structure, FIELDS[blank].field);
  blanks[BLANK_STATE] = create_map((struct map_request){.type = MAP_ARRAY,
                                                        .key_size = 4,
                                                        .value_size = sizeof(struct state),
                                                        .entries = 1,
                                                        .flags = MAP_MMAPABLE});
  blanks[BLANK_RING] = create_map((struct map_request){.type = MAP_RINGBUF, .entries = RING_BYTES});
  for (size_t i = 0; i < HOOK_COUNT; i++) {
    blanks[BLANK_HOOK] = HOOKS[i].hook;
    programs[i] = attach(HOOKS[i].function, blanks);
  }
  btf_unload();
  void *state =
      mmap(NULL, sizeof(struct state), PROT_READ | PROT_WRITE, MAP_SHARED, (int)blanks[BLANK_STATE], 0);
  if (state == MAP_FAILED) fail("cannot map the program's state");
  return (struct loaded){state, (int)blanks[BLANK_RING]};
}

int loader_missed_calls(void) {
  for (size_t i = 0; i < HOOK_COUNT; i++) {
    struct program_info info = {0};
    struct {
      uint32_t program, size;
      uint64_t info;
    } request = {(uint32_t)programs[i], sizeof info, (uintptr_t)&info};
    if (bpf(OBJ_GET_INFO_BY_FD, &request, sizeof request) != 0 || request.size < sizeof info ||
        info.recursion_misses)
      return 1;
  }
  return 0;
}
