import { startHelper, stopHelper } from './helper.ts';
import { planOf } from './plan.ts';
import type { Tracer } from './tracer.ts';

export const fanotify: Tracer = {
  start: (site, tree) => startHelper('fanotify', site, tree, planOf(site, tree)),
  stop: (site, pid) => stopHelper('fanotify', site, pid),
};
