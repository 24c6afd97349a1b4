#include "lookups.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "../../common/table.h"
#include "../events.h"
#include "../watch-list.h"
#include "canary.h"
#include "folders.h"
#include "loader.h"
#include "ring.h"

/* Bounds the helper's memory, and the time that post takes. */
#define MOST_EVENTS 2000000

static const char *const LOSSES[] = {
    [LOST_NAME] = "the kernel would not show a name that was looked up",
    [LOST_BUFFER] = "lookups came faster than they could be read",
    [LOST_COUNT] = "the job made over 2,000,000 different lookups",
    [LOST_CALL] = "the kernel passed over a call of the eBPF program",
};

static struct loaded loaded = {NULL, -1};
static FILE *stream;
static uint32_t written, step, last_git = BY_OTHER;
/* The step in which each event was last written; the names of steps and logs; git's processes. */
static struct table reported, markers, gits;

static void write_event(enum record_type type, uint32_t node, uint32_t value, const char *name) {
  struct event event = {(uint8_t)type, (uint8_t)strlen(name), 0, node, value};
  fwrite(&event, sizeof event, 1, stream);
  fputs(name, stream);
  if (++written > MOST_EVENTS) loaded.state->lost = LOST_COUNT;
}

/* Only the first to look a file up can have made it. */
static void handle_marker(const struct record *record, const char *name) {
  uint64_t key = fold(hash_text(name), record->type);
  if (table_get(&markers, key) != NONE) return;
  table_set(&markers, key, 0);
  if (record->type == RECORD_GIT) table_set(&gits, record->actor, ++last_git);
  write_event(record->type, 0, record->type == RECORD_GIT ? last_git : ++step, name);
}

static void handle(const struct record *record) {
  const char *name = (const char *)record->name;
  if (loaded.state->lost) return;
  if (record->type == RECORD_STEP || record->type == RECORD_GIT) {
    handle_marker(record, name);
    return;
  }
  uint32_t node = folders_node(record->folder);
  if (node == NONE) return;
  uint32_t actor = record->actor == BY_STEP ? BY_STEP : table_get(&gits, record->actor);
  if (actor == NONE) actor = BY_OTHER;
  uint64_t key = fold(fold(hash_name(record->name, record->name_length), record->folder),
                      (uint64_t)actor << 8 | record->type);
  if (table_get(&reported, key) == step) return;
  table_set(&reported, key, step);
  write_event(record->type, node, actor, name);
}

void lookups_attach(void) {
  loaded = loader_attach();
  ring_open(loaded.ring);
}

void lookups_start(const char *events) {
  if (!loaded.state) return;
  char path[PATH_MAX + 16];
  snprintf(path, sizeof path, "%s-lookups", events);
  stream = fdopen(open(path, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW | O_CLOEXEC, 0600), "w");
  if (!stream) fail("cannot create the stream of lookups");
  folders_start(loaded.state);
  canary_point_out(loaded.state, ANCHOR_WORKSPACE, nodes[0].name);
  canary_prove(loaded.state, nodes[0].name);
  for (uint32_t node = 0; node < node_count; node++) {
    if (nodes[node].kind == NODE_GIT_LOGS) canary_point_out(loaded.state, ANCHOR_GIT_LOGS, nodes[node].name);
    if (nodes[node].kind == NODE_STEPS) canary_point_out(loaded.state, ANCHOR_STEPS, nodes[node].name);
  }
  lookups_ignore_self();
}

void lookups_ignore_self(void) {
  if (loaded.state) canary_point_out(loaded.state, ANCHOR_HELPER, nodes[0].name);
}

int lookups_descriptor(void) { return loaded.ring; }

void lookups_drain(void) {
  if (stream) ring_drain(handle);
}

static void write_unseen(uint32_t node) { write_event(RECORD_UNSEEN, node, BY_OTHER, ""); }

void lookups_finish(void) {
  if (!stream) return;
  ring_drain(handle);
  uint64_t lost = loader_missed_calls() ? LOST_CALL : loaded.state->lost;
  if (lost)
    write_event(RECORD_LOST, 0, 0, LOSSES[lost]);
  else
    folders_unseen(write_unseen);
  if (!lost && fflush(stream) == 0 && !ferror(stream)) write_event(RECORD_END, 0, written, "");
  fclose(stream);
}
