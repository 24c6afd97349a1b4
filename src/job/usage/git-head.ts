/**
 * Access times cannot show which objects were read, since git opens them with O_NOATIME. But whatever opens
 * a repository reads its HEAD first, so HEAD stands for all of them.
 */
import { join } from 'node:path';
import { nameOf } from '../../known/git-arguments.ts';
import { type AccessTimes, isSetBack, setAccessBack, wasRead } from '../../system/access-times.ts';
import { statOf } from '../../system/files.ts';
import type { Checkout } from './checkout.ts';
import type { GitCommand } from './git-logs.ts';
import type { StepTimes } from './step-times.ts';

const headFileOf = (root: string): string => join(root, '.git', 'HEAD');

export function setHeadBack(root: string): void {
  const status = statOf(headFileOf(root));
  try {
    if (status && !isSetBack(status)) setAccessBack(headFileOf(root), status.mtimeMs / 1000);
  } catch {
    // It then counts as read.
  }
}

/** What may have read through git since checkout, if anything. Ask before running git yourself. */
export function readerOfHead(
  root: string,
  checkout: Checkout,
  gits: readonly GitCommand[],
  stepTimes: StepTimes,
  times: AccessTimes,
): string | undefined {
  if (checkout.isArchive) return undefined;
  const status = statOf(headFileOf(root));
  // Setting it back once the job had gone on could have wiped out a read.
  const isLate = !status || status.ctimeMs >= checkout.jobResumed;
  if (!isLate && isSetBack(status)) return undefined;
  if (isLate || !wasRead(status) || status.atimeMs < checkout.jobResumed)
    return 'a step, as far as the atime tracer can tell unless this step comes right after checkout,';

  const later = gits.filter((command) => command.began >= checkout.jobResumed);
  const cleanUp = later.find((command) => command.byCheckoutAction);
  if (times.keepFirstRead && cleanUp && status.atimeMs >= cleanUp.began) return undefined;
  const own = later.find((command) => !command.byCheckoutAction && command.worktree === root);
  return own ? `${nameOf(own)} in ${stepTimes.labelAt(own.began)}` : stepTimes.labelAt(status.atimeMs);
}
