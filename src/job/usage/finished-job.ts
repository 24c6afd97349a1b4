import type { Tree } from '../../decide/tree.ts';
import type { TracedJob } from '../tracers/tracer.ts';
import type { Checkout } from './checkout.ts';
import type { GitCommand } from './git-logs.ts';
import type { StepTimes } from './step-times.ts';

/** A traced job, with all that is known of it once it has ended. */
export interface FinishedJob extends TracedJob {
  /** Of the checkout. */
  readonly root: string;
  readonly tree: Tree;
  readonly checkout: Checkout;
  readonly gits: readonly GitCommand[];
  readonly stepTimes: StepTimes;
}
