/** The report's data, with what the page works out from it once. */
import { type Item, type Overview, totalsByFile } from '../data.ts';
import { find } from './dom.ts';

/** A file or a folder. Paths are sorted, so a folder's files are those from `start` to just before `end`. */
export interface Entry {
  readonly name: string;
  readonly start: number;
  end: number;
  readonly parent?: Entry;
  readonly children?: Entry[];
}

function treeOf({ repository, files }: Overview): Entry {
  const root: Entry = { name: repository, start: 0, end: files.length, children: [] };
  files.forEach((path, start) => {
    const names = path.split('/');
    names.reduce((parent, name, depth) => {
      const isFile = depth === names.length - 1;
      let entry = parent.children?.at(-1);
      if (isFile || entry?.name !== name || !entry.children) {
        entry = { name, start, end: start, parent, children: isFile ? undefined : [] };
        parent.children?.push(entry);
      }
      entry.end = start + 1;
      return entry;
    }, root);
  });
  return root;
}

export const overview = JSON.parse(find('#data', HTMLElement).textContent) as Overview;
export const root = treeOf(overview);

const weightOf = ({ milliseconds }: Item): number => Math.max(1, milliseconds ?? 0);
const whole = overview.items.reduce((sum, item) => sum + weightOf(item), 0);

/** For each file: how many items use it, and the share of all the time that they take. */
export const reach = totalsByFile(overview, () => 1);
export const cost = totalsByFile(overview, weightOf).map((time) => time / whole);

export function mean(values: Float64Array | Uint8Array, { start, end }: Entry): number {
  let sum = 0;
  for (let at = start; at < end; at++) sum += values[at] ?? 0;
  return sum / Math.max(1, end - start);
}

export function lineOf(entry: Entry): Entry[] {
  return entry.parent ? [...lineOf(entry.parent), entry] : [entry];
}
