/** A background process for the atime tracer: arms the sentinel after each of checkout's git commands, then leaves. */
import { existsSync, watch } from 'node:fs';
import { join } from 'node:path';
import { exists } from '../../system/processes.ts';
import { checkedOutSince } from '../../tree/checkout.ts';
import { armSentinel } from '../usage/git-head.ts';
import { stepFilesIn } from '../usage/step-times.ts';
import { gitLogsOf, rootOf, type Site } from './tracer.ts';

export function keep(site: Site): void {
  const root = rootOf(site);
  let stepsAtCheckout = Infinity;

  function leaveIfDone(): void {
    const abandoned = !existsSync(gitLogsOf(site)) || (site.owner !== 0 && !exists(site.owner));
    const checkoutOver = stepFilesIn(site.stepFiles).length > stepsAtCheckout;
    if (abandoned || checkoutOver || existsSync(join(site.scratch, 'stop'))) process.exit(0);
  }

  watch(gitLogsOf(site), () => {
    leaveIfDone();
    if (!checkedOutSince(root, site.jobStart)) return;
    stepsAtCheckout = Math.min(stepsAtCheckout, stepFilesIn(site.stepFiles).length);
    armSentinel(root);
  });
  watch(site.scratch, leaveIfDone);
  setInterval(leaveIfDone, 1000);
  process.stdout.write('ready');
}
