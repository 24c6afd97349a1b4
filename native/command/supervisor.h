#ifndef SUPERVISOR_H
#define SUPERVISOR_H

/*
 * Runs the command and reports what it uses. Stays until the last of its descendants has ended,
 * since their calls would fail with nobody to answer them. If the reader of the reports goes before the
 * command has ended, ends them all.
 */
_Noreturn void supervise(int reports, const char *root, char **command);

#endif
