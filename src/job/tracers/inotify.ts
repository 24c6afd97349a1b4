import { readFileSync } from 'node:fs';
import { runProgram } from '../../system/sudo.ts';
import { startHelper, stopHelper } from './helper.ts';
import type { Tracer } from './tracer.ts';
import { type WatchList, watchListOf } from './watch-list.ts';

/** The user namespace's limit and the machine's. Outside a container they are one and the same. */
export const WATCH_LIMITS = ['/proc/sys/user/max_inotify_watches', '/proc/sys/fs/inotify/max_user_watches'];

export function limitIn(file: string): number {
  try {
    return Number(readFileSync(file, 'utf8'));
  } catch {
    return Infinity;
  }
}

/** The limit is shared with the job's own watchers, which must not starve. */
export const watchesWanted = ({ nodes }: WatchList): number => nodes.length * 2;

async function makeRoom(wanted: number): Promise<void> {
  for (const file of WATCH_LIMITS) {
    const limit = limitIn(file);
    if (limit >= wanted) continue;
    await runProgram(['/bin/sh', '-c', 'echo "$0" > "$1"', String(wanted), file], { asRoot: true }).catch(
      () => {
        throw new Error(`it needs fs.inotify.max_user_watches raised from ${limit} to ${wanted}`);
      },
    );
  }
}

export const inotify: Tracer = {
  async start(job, tree) {
    const watchList = watchListOf(job, tree);
    await makeRoom(watchesWanted(watchList));
    return startHelper('inotify', job, tree, watchList);
  },
  stop: (job, pid) => stopHelper('inotify', job, pid),
};
