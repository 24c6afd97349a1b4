#ifndef ORPHANS_H
#define ORPHANS_H

/* Kills every descendant, and exits. This process must be a subreaper. */
_Noreturn void orphans_end(void);

#endif
