/* The buffer through which the program sends its records. */
#ifndef RING_H
#define RING_H

#include "shared.h"

void ring_open(int descriptor);

/* Passes on every record that was begun before this call. Each name is padded with zeros. */
void ring_drain(void (*handle)(const struct record *));

#endif
