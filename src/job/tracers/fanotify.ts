import { startHelper, stopHelper } from './helper.ts';
import type { Tracer } from './tracer.ts';
import { planOf } from './watch-list.ts';

export const fanotify: Tracer = {
  start: (site, tree) => startHelper('fanotify', site, tree, planOf(site, tree)),
  stop: (site, pid) => stopHelper('fanotify', site, pid),
};
