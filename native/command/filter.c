#include "filter.h"

#include <errno.h>
#include <fcntl.h>
#include <stddef.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "calls.h"
#include "inputs.h"
#include "signals.h"

static struct instruction code[512];
static uint16_t length;

static void add(uint16_t operation, uint32_t operand, uint8_t if_true, uint8_t if_false) {
  code[length++] = (struct instruction){operation, if_true, if_false, operand};
}

static void load_argument(int position) {
  add(LOAD, (uint32_t)(offsetof(struct call, arguments) + 8 * (size_t)(position - 1)), 0, 0);
}

/* Any descriptor may be a duplicate of an input, so all reads that could be of one are stopped. */
static int is_needed(enum meaning meaning, unsigned inputs) {
  if (meaning == READS_SOCKET) return inputs & INPUT_SOCKET;
  if (meaning == READS_FILE) return inputs & INPUT_FILE;
  return meaning != READS_DESCRIPTOR || inputs;
}

static void add_rule(const struct rule *rule) {
  uint32_t number = (uint32_t)rule->number;
  if (rule->meaning == STATS) {
    /* glibc's fstat is one of these with an empty path, and follows nearly every open. */
    add(JUMP_IF_EQUAL, number, 0, 6);
    load_argument(1);
    add(JUMP_IF_EQUAL, (uint32_t)AT_FDCWD, 3, 0);
    load_argument(rule->flags);
    add(JUMP_IF_SET, AT_EMPTY_PATH, 0, 1);
    add(RETURN, ALLOW, 0, 0);
  } else if (rule->meaning == CONTROLS) {
    add(JUMP_IF_EQUAL, number, 0, 4);
    load_argument(1);
    add(JUMP_IF_EQUAL, PR_SET_SECCOMP, 1, 0);
    add(RETURN, ALLOW, 0, 0);
  } else if (rule->meaning == HANDLES_SIGNAL) {
    static const uint32_t signals[] = ROUTINE_SIGNALS;
    uint8_t count = sizeof signals / sizeof *signals;
    add(JUMP_IF_EQUAL, number, 0, (uint8_t)(count + 3));
    load_argument(1);
    for (uint8_t i = 0; i < count; i++) add(JUMP_IF_EQUAL, signals[i], (uint8_t)(count - i), 0);
    add(RETURN, ALLOW, 0, 0);
  } else {
    add(JUMP_IF_EQUAL, number, 0, 1);
  }
  add(RETURN, NOTIFY, 0, 0);
}

static int install(void) {
  struct program program = {length, code};
  /* The filter is no sandbox, so it need not slow the command with defences against speculation. */
  unsigned flags = FILTER_NEW_LISTENER | FILTER_KEEPS_SPECULATION;
  long listener = syscall(SYS_seccomp, SET_MODE_FILTER, flags | FILTER_WAITS_KILLABLY, &program);
  /* That flag, which keeps signals from interrupting a call once we have it, came with Linux 5.19. */
  if (listener < 0 && errno == EINVAL) listener = syscall(SYS_seccomp, SET_MODE_FILTER, flags, &program);
  return (int)listener;
}

int filter_install(unsigned inputs) {
  add(LOAD, offsetof(struct call, architecture), 0, 0);
  add(JUMP_IF_EQUAL, OWN_ARCHITECTURE, 0, 2);
  add(LOAD, offsetof(struct call, number), 0, 0);
  add(JUMP_IF_AT_LEAST, FIRST_FOREIGN_CALL, 0, 1);
  add(RETURN, NOTIFY, 0, 0);
  for (size_t i = 0; i < rule_count; i++)
    if (is_needed(rules[i].meaning, inputs)) add_rule(&rules[i]);
  add(RETURN, ALLOW, 0, 0);

  int listener = install();
  if (listener < 0 && errno == EACCES && prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0) listener = install();
  return listener;
}
