#include "sandboxes.h"

#include <string.h>

#include "kernel.h"
#include "report.h"
#include "tracee.h"

#define MOST_INSTRUCTIONS 4096

/* Where two filters match a call, ours comes before a debugger's, which then never hears of it. */
static int calls_debugger(pid_t thread, uint64_t address) {
  static struct instruction code[MOST_INSTRUCTIONS];
  struct program program;
  if (!tracee_bytes(thread, address, &program, sizeof program) || program.length > MOST_INSTRUCTIONS ||
      !tracee_bytes(thread, (uintptr_t)program.instructions, code, program.length * sizeof *code))
    return 0;
  for (size_t i = 0; i < program.length; i++)
    if (code[i].code == RETURN && (code[i].operand & ACTION_MASK) == TRACE) return 1;
  return 0;
}

/* Another diff-tracer is refused its listener too, but has other tracers to turn to. */
static int is_helper(pid_t thread) { return strncmp(tracee_program(thread), "helper-linux-", 13) == 0; }

void sandbox_note(pid_t thread, uint32_t operation, uint32_t flags, uint64_t program) {
  /* Libraries probe for features with calls that are bound to fail. */
  int is_strict = operation == SET_MODE_STRICT && !flags;
  int is_filter = operation == SET_MODE_FILTER && program;
  if (is_strict ||
      (is_filter && (flags & FILTER_NEW_LISTENER ? !is_helper(thread) : calls_debugger(thread, program))))
    report_note(REPORT_HINDERED, "it uses seccomp itself, in a way that cannot be traced");
}
