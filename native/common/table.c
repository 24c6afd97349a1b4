#include "table.h"

#include <stdlib.h>

#include "../job/events.h"

struct slot {
  uint64_t key;
  uint32_t value, taken;
};

void *allocate(size_t count, size_t size) {
  void *memory = calloc(count ? count : 1, size);
  if (!memory) fail("out of memory");
  return memory;
}

static uint64_t mix(uint64_t value) {
  value *= 0x9e3779b97f4a7c15u;
  return value ^ value >> 32;
}

uint64_t hash_bytes(uint64_t seed, const void *bytes, size_t length) {
  uint64_t hash = mix(seed + 1);
  for (size_t i = 0; i < length; i++) hash = (hash ^ ((const uint8_t *)bytes)[i]) * 0x100000001b3u;
  return mix(hash);
}

static struct slot *slot_for(const struct table *table, uint64_t key) {
  size_t at = mix(key) & (table->capacity - 1);
  while (table->slots[at].taken && table->slots[at].key != key) at = (at + 1) & (table->capacity - 1);
  return &table->slots[at];
}

static void grow(struct table *table) {
  struct table old = *table;
  table->capacity = old.capacity ? old.capacity * 2 : 256;
  table->slots = allocate(table->capacity, sizeof *table->slots);
  for (size_t i = 0; i < old.capacity; i++)
    if (old.slots[i].taken) *slot_for(table, old.slots[i].key) = old.slots[i];
  free(old.slots);
}

void table_set(struct table *table, uint64_t key, uint32_t value) {
  if (table->size * 2 >= table->capacity) grow(table);
  struct slot *slot = slot_for(table, key);
  table->size += !slot->taken;
  *slot = (struct slot){key, value, 1};
}

uint32_t table_get(const struct table *table, uint64_t key) {
  const struct slot *slot = table->capacity ? slot_for(table, key) : NULL;
  return slot && slot->taken ? slot->value : NONE;
}
