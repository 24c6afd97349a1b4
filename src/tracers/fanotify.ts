import { startHelper, stopHelper } from './helper.ts';
import { encodePlan, planOf } from './plan.ts';
import type { Tracer } from './tracer.ts';

export const fanotify: Tracer = {
  start: (site, tree) => startHelper('fanotify', site, encodePlan(planOf(site, tree), tree)),
  stop: (site, pid) => stopHelper('fanotify', site, pid),
};
