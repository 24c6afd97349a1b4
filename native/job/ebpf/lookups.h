/*
 * The lookups and listings that eBPF adds to fanotify's reads, as a stream for
 * src/job/tracers/ebpf-lookups.ts. Each is a `struct event` whose type is an `enum record_type`, and whose
 * value is BY_STEP, BY_OTHER or the number of a git process. A stream that does not close with RECORD_END is
 * worth nothing. The name of a RECORD_LOST says why.
 */
#ifndef LOOKUPS_H
#define LOOKUPS_H

/* Needs privileges. Unless it was called, the others do nothing. */
void lookups_attach(void);

/* Returns once a canary has proved that lookups are seen. The stream's name is that of `events`, extended. */
void lookups_start(const char *events);

/* From now on, what this process looks up is not reported. */
void lookups_ignore_self(void);

/* To poll, or -1. */
int lookups_descriptor(void);
void lookups_drain(void);
void lookups_finish(void);

#endif
