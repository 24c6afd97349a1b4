/**
 * The tracer that watches nothing: the closing sweep finds what was read. It changes no file of the work tree
 * unless it must, because git takes a file with new times for a modified one.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRegularFile, type Tree } from '../../decide/tree.ts';
import { probeAccessTimes, setBack } from '../../system/access-times.ts';
import { onDisk, statOf } from '../../system/files.ts';
import { git } from '../../system/git.ts';
import { runProgram } from '../../system/sudo.ts';
import { FILE_CLOCK_TICK } from '../../system/time.ts';
import { hasGit } from '../../tree/checkout.ts';
import { setHeadBack } from '../usage/git-head.ts';
import { rootOf, type TracedJob, type Tracer } from './tracer.ts';

export async function setTreeBack(root: string, tree: Tree): Promise<void> {
  const pass = (): void => {
    for (const entry of tree.entries.filter(isRegularFile)) {
      const file = onDisk(root, entry.path);
      const status = statOf(file);
      if (status) setBack(file, status);
    }
  };
  pass();
  if (!hasGit(root)) return;
  // Git must learn the rounded modification times, and reads every file to do so.
  await git(join(root, '.git'), ['-C', root, '--work-tree=.', 'update-index', '-q', '--refresh']);
  pass();
}

async function startDaemon(job: TracedJob): Promise<number> {
  const daemon = spawn(process.execPath, [join(job.programs, 'atime-daemon.js'), JSON.stringify(job)], {
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
    cwd: job.programs,
    windowsHide: true,
  });
  const ready = await Promise.race([
    once(daemon.stdout, 'data').then(() => true),
    once(daemon, 'exit').then(() => false),
  ]);
  if (!ready) throw new Error('its background process did not start');
  daemon.stdout.destroy();
  daemon.unref();
  return daemon.pid ?? 0;
}

/** GitHub's Windows images keep no access times. The setting is the machine's, so nobody else's is touched. */
async function switchOn(): Promise<void> {
  if (process.platform !== 'win32' || process.env.RUNNER_ENVIRONMENT !== 'github-hosted') return;
  // The canary shows whether it took.
  await runProgram(['fsutil', 'behavior', 'set', 'disablelastaccess', '0'], { asRoot: false }).catch(
    () => undefined,
  );
}

export const atime: Tracer = {
  async start(job, tree) {
    await switchOn();
    const times = await probeAccessTimes(job.workspace, job.allow);
    if (job.checkoutOrder !== 'earlier') {
      if (times.showOnNewFiles && !job.isCopy) return startDaemon(job);
      throw new Error('here it needs this step to come right after checkout');
    }
    if (!times.showOnNewFiles) await setTreeBack(rootOf(job), tree);
    setHeadBack(rootOf(job));
    await sleep(FILE_CLOCK_TICK);
    return 0;
  },

  stop(job) {
    // The daemon has left by now, unless checkout never came.
    writeFileSync(join(job.scratch, 'stop'), '');
    return Promise.resolve({ complete: true });
  },
};
