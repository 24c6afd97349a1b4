/* A growing map from 64-bit keys to 32-bit values. */
#ifndef TABLE_H
#define TABLE_H

#include <stddef.h>
#include <stdint.h>

#define NONE UINT32_MAX

struct table {
  struct slot *slots;
  size_t capacity, size;
};

uint64_t hash_bytes(uint64_t seed, const void *bytes, size_t length);
void table_set(struct table *table, uint64_t key, uint32_t value);
uint32_t table_get(const struct table *table, uint64_t key);

/* Zeroed memory, or the end of the program. */
void *allocate(size_t count, size_t size);

#endif
