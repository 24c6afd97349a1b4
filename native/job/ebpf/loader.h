/* Puts the program into the kernel. Nothing is pinned, so it lasts no longer than this process. */
#ifndef LOADER_H
#define LOADER_H

#include "shared.h"

#define RING_BYTES (16u << 20)

struct loaded {
  volatile struct state *state;
  int ring;
};

/* This is all that needs privileges. Ends the helper if the kernel refuses. */
struct loaded loader_attach(void);

/* The kernel passes over a program that is already running on the same processor. */
int loader_missed_calls(void);

#endif
