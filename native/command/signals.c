#include "signals.h"

#include <sys/uio.h>

#include "report.h"
#include "tracee.h"

static int calls_can_fail;

void signals_note_handler(pid_t thread, int signal, uint64_t address) {
  struct {
    uint64_t handler, flags;
  } action;
  /* 0 and 1 are the default action and none. */
  if (!address || !tracee_bytes(thread, address, &action, sizeof action) || action.handler <= 1 ||
      action.flags & SA_RESTART)
    return;
  /*
   * Shells take SIGCHLD all the time, and wait for it in calls that never restart, so asking for restarts on
   * their behalf changes nothing else. A timer's signal may be meant to break a read, and has to stay as it
   * is.
   */
  action.flags |= SA_RESTART;
  struct iovec here = {&action, sizeof action}, there = {(void *)(uintptr_t)address, sizeof action};
  if (signal != SIGCHLD || process_vm_writev(thread, &here, 1, &there, 1, 0) != sizeof action)
    calls_can_fail = 1;
}

/* The kernel numbers the calls in turn, so a gap is one that was interrupted. */
void signals_note_call(uint64_t id) {
  static uint64_t next;
  if (calls_can_fail && id != next)
    report_note(REPORT_DISTURBED, "a signal interrupted one of its traced calls");
  next = id + 1;
}
