#include "marks.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "../common/table.h"
#include "report.h"
#include "tracee.h"

#define MOST_ANCESTORS 64
#define MOST_LANES 65536
#define OWN NONE

/* `born` is the lane's mark when the process was first seen, or OWN for the one that makes the marks. */
struct moment {
  uint32_t lane, mark, born;
};

static const struct moment NO_MOMENT = {NONE, 0, 0};
static struct moment present = {NONE, 0, 0}, reported = {NONE, 0, 0};

/* By thread. One that is in `births` but has no lane descends from no adapter. */
static struct table lanes, births;

/* `called` is the last mark that came as a call. If there is a `counter`, it has the latest mark's low byte.
 */
static struct lane {
  pid_t process;
  uint32_t called;
  uint64_t counter;
} all_lanes[MOST_LANES];
/* By lane, its place among those. */
static struct table places;

static uint64_t key_of(uint32_t number) { return hash_bytes(0, &number, sizeof number); }

/* NONE means a thread that is not known, so each birth is kept one higher, and OWN as 0. */
static void remember(pid_t thread, struct moment moment) {
  table_set(&lanes, key_of((uint32_t)thread), moment.lane);
  table_set(&births, key_of((uint32_t)thread), moment.born + 1);
}

static struct moment moment_in(uint32_t number, uint32_t born) {
  const struct lane *lane = &all_lanes[table_get(&places, key_of(number))];
  uint8_t low = (uint8_t)lane->called;
  if (lane->counter && !tracee_bytes(lane->process, lane->counter, &low, 1)) return NO_MOMENT;
  /* A thread may store its mark a little late, so the difference has a sign. */
  int64_t mark = (int64_t)lane->called + (int8_t)(low - lane->called);
  return (struct moment){number, (uint32_t)mark, born};
}

static struct moment moment_of(pid_t thread, int depth) {
  uint64_t key = key_of((uint32_t)thread);
  uint32_t birth = table_get(&births, key), lane = table_get(&lanes, key);
  if (birth != NONE) return lane == NONE ? NO_MOMENT : moment_in(lane, birth - 1);

  pid_t process, parent;
  if (thread <= 1 || depth > MOST_ANCESTORS || !tracee_family(thread, &process, &parent)) return NO_MOMENT;
  struct moment moment = moment_of(process == thread ? parent : process, depth + 1);
  if (process == thread && moment.born == OWN) moment.born = moment.mark;
  remember(thread, moment);
  return moment;
}

void marks_make(pid_t thread, const char *text) {
  uint32_t lane, mark;
  uint64_t counter = 0;
  pid_t process, parent;
  if (sscanf(text, "%" SCNu32 "/%" SCNu32 "/%" SCNu64, &lane, &mark, &counter) < 2) return;
  if (lane > INT32_MAX || mark > INT32_MAX) return;
  if (present.lane != lane || present.born != OWN) {
    /* A forked copy of the adapter must not move its parent's lane. */
    if (table_get(&places, key_of(lane)) != NONE || !tracee_family(thread, &process, &parent)) return;
    if (places.size == MOST_LANES) {
      report_note(REPORT_DOUBT, "it starts too many test runners");
      return;
    }
    all_lanes[places.size].process = process;
    table_set(&places, key_of(lane), (uint32_t)places.size);
    remember(thread, (struct moment){lane, mark, OWN});
    remember(process, (struct moment){lane, mark, OWN});
  }
  struct lane *own = &all_lanes[table_get(&places, key_of(lane))];
  own->called = mark;
  own->counter = counter;
}

void marks_attend(pid_t thread) {
  if (places.size > 0) present = moment_of(thread, 0);
}

void marks_note_program(pid_t thread) {
  if (present.lane != NONE && present.born == OWN) remember(thread, present = NO_MOMENT);
}

uint64_t marks_key(void) { return hash_bytes(0, &present, sizeof present); }

void marks_report(void) {
  if (memcmp(&present, &reported, sizeof present) == 0) return;
  reported = present;
  report_send((struct report){.type = REPORT_MARK, .data_size = sizeof present}, NULL, "", &present);
}
