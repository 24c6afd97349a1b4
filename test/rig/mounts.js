// Small file systems of a test's own.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { IS_LINUX, IS_ROOT } from './machine.js';

export const NO_MOUNTS = !(IS_LINUX && IS_ROOT) && 'needs root, to mount';
export const NO_XFS = NO_MOUNTS || (spawnSync('mkfs.xfs', ['-V']).status !== 0 && 'needs xfsprogs');

async function during(args, machine, directory, work) {
  execFileSync('mount', [...args, directory]);
  try {
    machine.own(directory);
    return await work();
  } finally {
    execFileSync('umount', ['-l', directory]);
  }
}

/** Runs `work` with a tmpfs at `directory`. */
export const mounted = (machine, directory, options, work) =>
  during(['-t', 'tmpfs', '-o', options, 'tmpfs'], machine, directory, work);

/** Runs `work` with the workspace on xfs, which can clone files. */
export function onXfs(machine, work) {
  const image = join(machine.root, 'xfs');
  execFileSync('truncate', ['-s', '320M', image]);
  execFileSync('mkfs.xfs', ['-q', image]);
  return during(['-o', 'loop', image], machine, machine.workspace, work);
}

/** Runs `work` with the workspace on an overlay whose layers lie on two devices. */
export function onOverlay(machine, work) {
  const [lower, top] = ['lower', 'top'].map((name) => machine.directory(name));
  return mounted(machine, top, 'relatime', () => {
    const [upper, scratch] = ['upper', 'work'].map((name) => machine.directory('top', name));
    const options = `lowerdir=${lower},upperdir=${upper},workdir=${scratch},xino=off`;
    return during(['-t', 'overlay', '-o', options, 'overlay'], machine, machine.workspace, work);
  });
}
