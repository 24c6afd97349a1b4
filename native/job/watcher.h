/* Keeps the watch list's directories watched, and turns the kernel's notices into events. */
#ifndef WATCHER_H
#define WATCHER_H

#include "source.h"

/* Returns once a canary file has proved that opens are seen. */
void watcher_start(const struct source *source, int queue);

/* Watches until told to stop, or until the owner (0 for none) or the event stream is gone. */
_Noreturn void watcher_run(pid_t owner);

#endif
