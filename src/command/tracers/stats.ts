/** Tells the stats that only ask what a file is from those that may use its size or times. */
import { posix } from 'node:path';
import { type BytePath, toBytePath } from '../../decide/text.ts';
import { SCANS, type Stat } from '../../known/scans.ts';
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

export function statReader(
  accesses: readonly { readonly text: BytePath; readonly uses: number }[],
  root: string,
): StatReader {
  const paths = [...new Set(accesses.map(({ text }) => `/${text}`))];
  const scans = SCANS.filter(({ sign }) => paths.some((path) => sign.test(path)));
  const counts = new Map<BytePath, number>();
  for (const { text, uses } of accesses)
    if (uses & (USE.stat | USE.look)) counts.set(text, (counts.get(text) ?? 0) + 1);

  return (path, [, before = '', last = '', start = '', ...command]) => {
    if (scans.length === 0) return USE.look;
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
    return scans.some((scan) => scan.fits(stat)) ? USE.glance : USE.look;
  };
}
