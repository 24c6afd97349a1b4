/* The git processes that are running. Each holds a trace2 log open from its start to its end, or the gate a
 * note. */
#ifndef GITS_H
#define GITS_H

#include "source.h"

void gits_notice(const struct notice *notice);

/* Call once every event of the processes that have ended has been handled. */
void gits_retire(void);

/* The number of the git process with this id, or one of the ACTOR_ values. */
uint32_t gits_actor(pid_t pid);

/* Whether it is not git, but a program that the gate saw open the index. */
int gits_is_program(pid_t pid);

#endif
