/** The second witness: a look at the times and link count of every file that no event accounts for. */
import { rmSync, type Stats, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRegularFile } from '../../decide/tree.ts';
import { RULE_FILE_SETTINGS } from '../../known/git-commands.ts';
import { isSetBack, wasRead } from '../../system/access-times.ts';
import { canaryName, onDisk, statOf, within } from '../../system/files.ts';
import { FILE_CLOCK_TICK } from '../../system/time.ts';
import { convertedPaths, filesInSettings, sparsePaths } from '../../tree/checkout.ts';
import type { Findings } from './attribution.ts';
import type { FinishedJob } from './finished-job.ts';

export const LEFT_OVER = 'left by an earlier job; empty the workspace before this step to skip more';

/** On an overlay of two file systems, a file's device is not its folder's. */
function deviceOfNewFile(directory: string): number | undefined {
  const canary = join(directory, canaryName());
  try {
    writeFileSync(canary, '', { flag: 'wx' });
    return statOf(canary)?.dev;
  } catch {
    return undefined;
  } finally {
    rmSync(canary, { force: true });
  }
}

/**
 * Adds to `findings.files` whatever the job may have used. `readsShow` says whether a read is sure to move an
 * access time, and is asked only if a directory went unwatched.
 */
export async function sweep(
  { root, tree, checkout, stepTimes, workspace, jobStart, isCopy }: FinishedJob,
  findings: Findings,
  readsShow: () => Promise<boolean>,
): Promise<void> {
  const missing: number[] = [];
  const unwatched: number[] = [];
  const devices = [statOf(workspace)?.dev, deviceOfNewFile(workspace)];

  function useOf(status: Stats, position: number): string | undefined {
    if (status.ctimeMs > checkout.filesWritten || status.nlink > 1 || !devices.includes(status.dev)) {
      return `written, linked or moved by ${stepTimes.labelAt(status.ctimeMs)}`;
    }
    // A build tool that finds its own output from an earlier job only stats the source. act's copy may keep old times.
    const written =
      checkout.isArchive || isCopy ? status.ctimeMs : isSetBack(status) ? status.birthtimeMs : status.mtimeMs;
    if (written < jobStart) return LEFT_OVER;
    const watched = findings.wasWatched(position);
    if (wasRead(status) && !(watched && findings.rehashed.has(position)))
      return `read by ${stepTimes.labelAt(status.atimeMs)}`;
    if (watched) return undefined;
    // A read within the clock tick of the write leaves no mark.
    if (status.ctimeMs + (checkout.hadOwnStep ? 0 : FILE_CLOCK_TICK) >= checkout.jobResumed)
      return 'not watched in time';
    unwatched.push(position);
    return undefined;
  }

  tree.entries.forEach((entry, position) => {
    if (findings.files.has(position) || !isRegularFile(entry)) return;
    const status = statOf(onDisk(root, entry.path));
    const use = status && useOf(status, position);
    if (!status) missing.push(position);
    else if (use !== undefined) findings.files.set(position, use);
  });

  if (unwatched.length > 0 && !(await readsShow())) {
    for (const position of unwatched) findings.files.set(position, 'not watched in time');
  }
  if (findings.statusReader !== undefined) {
    const [converted, rules] = await Promise.all([
      convertedPaths(root),
      filesInSettings(root, RULE_FILE_SETTINGS),
    ]);
    if (rules.some((file) => within(root, file) !== undefined)) findings.gitReader ??= findings.statusReader;
    for (const [position, { path }] of tree.entries.entries()) {
      if (converted.has(path) && !findings.files.has(position))
        findings.files.set(position, `checked by ${findings.statusReader}`);
    }
  }
  const sparse = missing.length > 0 && !checkout.isArchive ? await sparsePaths(root) : undefined;
  for (const position of missing) {
    const entry = tree.entries[position];
    if (!entry || !sparse?.has(entry.path)) findings.files.set(position, 'moved or removed by the job');
  }
}
