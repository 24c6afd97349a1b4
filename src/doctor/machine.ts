/** What bears on the tracers here: the kernel, the mount, and the limits that a repository can meet. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { release, type } from 'node:os';
import { LIMITS } from '../decide/limits.ts';
import { count } from '../decide/text.ts';
import { limitIn, WATCH_LIMITS, watchesWanted } from '../job/tracers/inotify.ts';
import { jobOutsideRunner } from '../job/tracers/tracer.ts';
import { watchListOf } from '../job/tracers/watch-list.ts';
import { statOf, within } from '../system/files.ts';
import { askGit, gitTrouble, listedByGit } from '../tree/work-git.ts';
import type { Check } from './tracers.ts';

interface Mount {
  readonly point: string;
  readonly kind: string;
  readonly options: string;
}

const MOUNT_TABLE = '/proc/self/mounts';

function mounts(): Mount[] {
  if (statOf(MOUNT_TABLE)) {
    const unescaped = (text: string): string =>
      text.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(Number.parseInt(octal, 8)));
    return [...readFileSync(MOUNT_TABLE, 'utf8').matchAll(/^\S+ (\S+) (\S+) (\S+)/gm)].map(
      ([, point = '', kind = '', options = '']) => ({ point: unescaped(point), kind, options }),
    );
  }
  if (process.platform !== 'darwin') return [];
  const { stdout, error } = spawnSync('/sbin/mount', { encoding: 'utf8' });
  return [...(error ? '' : stdout).matchAll(/ on (.+) \((\w+), (.*)\)$/gm)].map(
    ([, point = '', kind = '', options = '']) => ({ point, kind, options }),
  );
}

function mountOf(root: string): Check[] {
  // Of two mounts at one point, the later covers the earlier.
  const mount = mounts()
    .filter(({ point }) => within(point, root) !== undefined)
    .sort((a, b) => a.point.length - b.point.length)
    .at(-1);
  if (!mount) return [];
  const options = mount.options.split(/, ?/).filter((option) => !option.includes('dir='));
  const trouble = options.includes('ro')
    ? '. No tracer can make its canary on a read-only mount'
    : options.includes('noatime') && '. The atime tracer needs relatime in place of noatime';
  const detail = `${mount.kind} at ${mount.point} (${options.join(', ')})${trouble || ''}`;
  return [{ name: 'mount', ok: !trouble, detail }];
}

export function machineFacts(root: string): Check[] {
  const git = askGit(root, ['--version'])?.trim();
  const trouble = gitTrouble(root);
  const user = process.getuid?.() === 0 ? ', as root' : '';
  return [
    {
      name: 'system',
      ok: true,
      detail: `${type()} ${release()} on ${process.arch}, Node ${process.versions.node}${user}`,
    },
    {
      name: 'git',
      ok: git !== undefined,
      detail: git ?? 'not found. replay needs it; the action can do without',
    },
    { name: 'work tree', ok: trouble === undefined, detail: trouble ?? root },
    ...mountOf(root),
  ];
}

export function limitsAt(root: string): Check[] {
  if (gitTrouble(root)) return [{ name: 'files', ok: false, detail: 'they cannot be counted without git' }];
  const paths = [...(listedByGit(root, []) ?? [])].filter(Boolean);
  const files = {
    name: 'files',
    ok: paths.length <= LIMITS.treeFiles,
    detail: `${paths.length} tracked, of ${LIMITS.treeFiles} at most`,
  };
  if (process.platform !== 'linux') return [files];
  const tree = { commit: '', entries: paths.map((path) => ({ path, mode: '', id: '' })) };
  const wanted = watchesWanted(watchListOf(jobOutsideRunner(root, '', ''), tree));
  const watches = Math.min(...WATCH_LIMITS.map(limitIn));
  const queue = limitIn('/proc/sys/fs/inotify/max_queued_events');
  const shortage =
    '. The action raises fs.inotify.max_user_watches if it may, and otherwise passes inotify over';
  return [
    files,
    {
      name: 'inotify watches',
      ok: watches >= wanted,
      detail: `${wanted} wanted, of ${watches} allowed${watches >= wanted ? '' : shortage}`,
    },
    {
      name: 'inotify queue',
      ok: queue > 0,
      detail: `${count(queue, 'event')}. If it overflows, that run saves no trace`,
    },
  ];
}
