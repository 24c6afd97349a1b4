/** Tells the stats that only ask what a file is from those that may use its size or times. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { type BytePath, toBytePath } from '../../decide/text.ts';
import { type Phase, type Scan, SCANS, type Stat } from '../../known/scans.ts';
import { onDisk } from '../../system/files.ts';
import { isUnder } from '../work-tree/portable-paths.ts';
import { USE } from './usage.ts';

/** Gives `USE.glance` or `USE.look`. The occasion is as native/command/report.h has it. */
export type StatReader = (path: BytePath, occasion: readonly string[]) => number;

function stepFrom(file: string, folder: string, step: string): string {
  const verb = step.slice(0, step.indexOf(' '));
  const path = step.slice(verb.length + 1);
  if (isUnder(path, file)) return `${verb} it${path.slice(file.length)}`;
  return isUnder(path, folder) ? `${verb} .${path.slice(folder.length)}` : `${verb} elsewhere`;
}

interface Reported {
  readonly text: BytePath;
  readonly uses: number;
  readonly found?: { readonly mode: number };
  readonly data?: Buffer;
}

const keyOf = (path: BytePath, command: readonly string[]): string => [path, ...command].join('\0');

/** Only a command line's first stat of a file can be placed in time, as later ones may go unreported. */
function firstStatsIn(accesses: readonly Reported[], { from, until }: Phase): Set<string> {
  const within = new Set<string>();
  const ended = new Set<string>();
  const open = new Map<string, string[]>();
  let hasBegun = !from;
  for (const { text, uses, data } of accesses) {
    hasBegun ||= from?.test(`/${text}`) === true;
    if (hasBegun && until.test(`/${text}`)) {
      for (const [line, keys] of open) {
        ended.add(line);
        for (const key of keys) within.add(key);
      }
      open.clear();
      if (from) break;
    } else if (hasBegun && uses === USE.stat) {
      const [turn, , , , ...command] = data?.toString('latin1').split('\0').slice(0, -1) ?? [];
      const line = command.join('\0');
      if (ended.has(line)) continue;
      const keys = open.get(line) ?? [];
      if (turn === 'first') keys.push(keyOf(text, command));
      open.set(line, keys);
    }
  }
  return within;
}

/** Gives each stat with its occasion. Folders are not reported, so one may stand between two files. */
function sweepsIn(accesses: readonly Reported[], root: string, after: RegExp): Set<string> {
  const within = new Set<string>();
  const latest = new Map<string, string>();
  for (const { text, data } of accesses.filter(({ uses }) => uses === USE.stat)) {
    const occasion = data?.toString('latin1').split('\0').slice(0, -1) ?? [];
    const [, , last = '', , ...command] = occasion;
    const [line, file, stepped] = [command.join('\0'), `${root}/${text}`, last.slice(last.indexOf(' ') + 1)];
    const isFolder = stepped !== file && isUnder(file, stepped) && stepped.startsWith(`${root}/`);
    const goesOn =
      latest.has(line) && last.startsWith('found ') && (stepped === latest.get(line) || isFolder);
    if (goesOn || after.test(stepped)) {
      latest.set(line, file);
      within.add(keyOf(text, occasion));
    } else latest.delete(line);
  }
  return within;
}

/** A file that can no longer be read may have held one too. */
function mayHaveSetting(accesses: readonly Reported[], root: string, { unless, phase }: Scan): boolean {
  if (!unless) return false;
  const end = accesses.findIndex(({ text }) => phase?.from?.test(`/${text}`));
  const read = accesses
    .slice(0, end < 0 ? undefined : end)
    .filter(({ text, uses, found }) => uses & USE.read && found?.mode && unless.files.test(`/${text}`));
  try {
    return [...new Set(read.map(({ text }) => text))].some((path) =>
      unless.words.test(readFileSync(onDisk(path.startsWith('/') ? '' : root, path), 'latin1')),
    );
  } catch {
    return true;
  }
}

export function statReader(accesses: readonly Reported[], root: string): StatReader {
  const paths = [...new Set(accesses.map(({ text }) => `/${text}`))];
  const scans = SCANS.filter(
    (scan) => paths.some((path) => scan.sign.test(path)) && !mayHaveSetting(accesses, root, scan),
  ).map((scan) => ({
    scan,
    inPhase: scan.phase && firstStatsIn(accesses, scan.phase),
    swept: scan.sweepsAfter && sweepsIn(accesses, toBytePath(root), scan.sweepsAfter),
  }));
  const counts = new Map<BytePath, number>();
  for (const { text, uses } of accesses)
    if (uses & (USE.stat | USE.look)) counts.set(text, (counts.get(text) ?? 0) + 1);

  return (path, occasion) => {
    if (scans.length === 0) return USE.look;
    const [turn, before = '', last = '', start = '', ...command] = occasion;
    const file = `${toBytePath(root)}/${path}`;
    const folder = posix.dirname(file);
    const stat: Stat = {
      name: posix.basename(file),
      folder,
      after: [before, last].map((step) => stepFrom(file, folder, step)).join(', '),
      command,
      start,
      isOnly: counts.get(path) === 1,
    };
    const isScan = scans.some(
      ({ scan, inPhase, swept }) =>
        (!swept || swept.has(keyOf(path, occasion))) &&
        (!inPhase || (turn === 'first' && inPhase.has(keyOf(path, command)))) &&
        scan.fits(stat),
    );
    return isScan ? USE.glance : USE.look;
  };
}
