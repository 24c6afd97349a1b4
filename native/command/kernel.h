/* The parts of the kernel's interface that musl has no header for. */
#ifndef KERNEL_H
#define KERNEL_H

#include <stdint.h>

struct call {
  int32_t number;
  uint32_t architecture;
  uint64_t instruction, arguments[6];
};

struct notification {
  uint64_t id;
  uint32_t thread, flags;
  struct call call;
};

struct response {
  uint64_t id;
  int64_t value;
  int32_t error;
  uint32_t flags;
};

#define RECEIVE_NOTIFICATION 0xc0502100u
#define SEND_RESPONSE 0xc0182101u
#define SET_LISTENER_FLAGS 0x40082104u
#define LISTENER_WAKES_ON_SAME_CPU 1ul
#define RESPONSE_CONTINUE 1u

struct instruction {
  uint16_t code;
  uint8_t if_true, if_false;
  uint32_t operand;
};

struct program {
  uint16_t length;
  struct instruction *instructions;
};

enum { LOAD = 0x20, JUMP_IF_EQUAL = 0x15, JUMP_IF_AT_LEAST = 0x35, JUMP_IF_SET = 0x45, RETURN = 0x06 };

#define ALLOW 0x7fff0000u
#define NOTIFY 0x7fc00000u
#define TRACE 0x7ff00000u
#define ACTION_MASK 0xffff0000u
#define SET_MODE_STRICT 0
#define SET_MODE_FILTER 1
#define FILTER_KEEPS_SPECULATION 4u
#define FILTER_NEW_LISTENER 8u
#define FILTER_WAITS_KILLABLY 32u

#ifdef __x86_64__
#define OWN_ARCHITECTURE 0xc000003eu
#else
#define OWN_ARCHITECTURE 0xc00000b7u
#endif
/* On x64, numbers from here on are the x32 interface. */
#define FIRST_FOREIGN_CALL 0x40000000u

#define CALL_FCHMODAT2 452
#define FIELDS_OF_KIND 3u /* STATX_TYPE and STATX_MODE */
#define RENAME_SWAPS 2u
#define OPEN_RESOLVES_IN_ROOT 0x10u

#endif
