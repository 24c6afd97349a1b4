/* The hooks are the kernel's inner functions, so only a trial can show that they serve. */
#ifndef CANARY_H
#define CANARY_H

#include "shared.h"

/* Tells the program which dentry the folder is, or for ANCHOR_HELPER which process this is. */
void canary_point_out(volatile struct state *state, enum anchor anchor, const char *folder);

/* Ends the helper unless every kind of event is seen in the workspace. */
void canary_prove(volatile struct state *state, const char *workspace);

#endif
