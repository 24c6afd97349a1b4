/** A background process for the atime tracer: sets back the time of .git/HEAD after each of checkout's git commands, then leaves. */
import { existsSync, watch } from 'node:fs';
import { join } from 'node:path';
import { exists } from '../../system/processes.ts';
import { checkedOutSince } from '../../tree/checkout.ts';
import { setHeadBack } from '../usage/git-head.ts';
import { stepFilesIn } from '../usage/step-times.ts';
import { gitLogsOf, rootOf, type TracedJob } from './tracer.ts';

export function runDaemon(job: TracedJob): void {
  const root = rootOf(job);
  let stepsAtCheckout = Infinity;

  function leaveIfDone(): void {
    const abandoned = !existsSync(gitLogsOf(job)) || (job.owner !== 0 && !exists(job.owner));
    const checkoutOver = stepFilesIn(job.stepFiles).length > stepsAtCheckout;
    if (abandoned || checkoutOver || existsSync(join(job.scratch, 'stop'))) process.exit(0);
  }

  watch(gitLogsOf(job), () => {
    leaveIfDone();
    if (!checkedOutSince(root, job.jobStart)) return;
    stepsAtCheckout = Math.min(stepsAtCheckout, stepFilesIn(job.stepFiles).length);
    setHeadBack(root);
  });
  watch(job.scratch, leaveIfDone);
  setInterval(leaveIfDone, 1000);
  process.stdout.write('ready');
}
