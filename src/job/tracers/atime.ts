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
import { armSentinel } from '../usage/git-head.ts';
import { rootOf, type Site, type Tracer } from './tracer.ts';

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

async function startKeeper(site: Site): Promise<number> {
  const keeper = spawn(process.execPath, [join(site.programs, 'keeper.js'), JSON.stringify(site)], {
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
    cwd: site.programs,
    windowsHide: true,
  });
  const ready = await Promise.race([
    once(keeper.stdout, 'data').then(() => true),
    once(keeper, 'exit').then(() => false),
  ]);
  if (!ready) throw new Error('its background process did not start');
  keeper.stdout.destroy();
  keeper.unref();
  return keeper.pid ?? 0;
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
  async start(site, tree) {
    await switchOn();
    const times = await probeAccessTimes(site.workspace, site.allow);
    if (site.checkout !== 'earlier') {
      if (times.showOnNewFiles && !site.isCopy) return startKeeper(site);
      throw new Error('here it needs this step to come right after checkout');
    }
    if (!times.showOnNewFiles) await setTreeBack(rootOf(site), tree);
    armSentinel(rootOf(site));
    await sleep(FILE_CLOCK_TICK);
    return 0;
  },

  stop(site) {
    // The keeper has left by now, unless checkout never came.
    writeFileSync(join(site.scratch, 'stop'), '');
    return Promise.resolve({ complete: true });
  },
};
