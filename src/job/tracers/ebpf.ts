/** fanotify's reads, and with them the lookups and listings that an eBPF program sees. */
import { readLookups } from './ebpf-lookups.ts';
import { eventsOf, startHelper, stopHelper } from './helper.ts';
import type { Tracer } from './tracer.ts';
import { watchListOf } from './watch-list.ts';

export const ebpf: Tracer = {
  start: (job, tree) => startHelper('ebpf', job, tree, watchListOf(job, tree)),
  async stop(job, pid) {
    const observation = await stopHelper('ebpf', job, pid);
    if (!observation.complete) return observation;
    const read = readLookups(`${eventsOf('ebpf', job)}-lookups`);
    return {
      ...observation,
      ...(typeof read === 'string' ? { whyNoLookups: read } : { lookupEvents: read }),
    };
  },
};
