import { startHelper, stopHelper } from './helper.ts';
import type { Tracer } from './tracer.ts';
import { watchListOf } from './watch-list.ts';

export const fanotify: Tracer = {
  start: (job, tree) => startHelper('fanotify', job, tree, watchListOf(job, tree)),
  stop: (job, pid) => stopHelper('fanotify', job, pid),
};
