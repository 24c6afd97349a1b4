/** What `report` shows. The page's script shares these types, so this file imports nothing. */

export interface Item {
  readonly kind: 'job' | 'test' | 'command';
  readonly name: string;
  /** Empty for a job. */
  readonly command: readonly string[];
  readonly skip: boolean;
  readonly reason: string;
  readonly why: string;
  readonly flaky: boolean;
  /** Of its last pass. Null if there is none, and then it uses no known file. */
  readonly milliseconds: number | null;
  readonly uses: Runs;
  /** The used files that git ignores, which the report leaves out. */
  readonly ignoredFiles: number;
}

/**
 * Ascending positions in `files`: the start of a run, the first position past it, and so on. Thousands of tests may
 * each use most of the tree.
 */
export type Runs = readonly number[];

export interface Overview {
  readonly repository: string;
  readonly commit: string | null;
  readonly time: string;
  /** Sorted, so that a folder's files are together. */
  readonly files: readonly string[];
  readonly items: readonly Item[];
}

export function runsOf(positions: Iterable<number>): number[] {
  const runs: number[] = [];
  for (const position of new Uint32Array(new Set(positions)).sort()) {
    if (runs.at(-1) === position) runs[runs.length - 1] = position + 1;
    else runs.push(position, position + 1);
  }
  return runs;
}

export function positionsIn(runs: Runs): number[] {
  const positions: number[] = [];
  for (let run = 0; run < runs.length; run += 2) {
    for (let at = runs[run] ?? 0; at < (runs[run + 1] ?? 0); at++) positions.push(at);
  }
  return positions;
}

export function sizeOf(runs: Runs): number {
  return runs.reduce((sum, edge, at) => sum + (at % 2 ? edge : -edge), 0);
}

export function covers(runs: Runs, position: number): boolean {
  let [low, high] = [0, runs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((runs[middle] ?? 0) <= position) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

/** For each file, the sum of `weigh` over the items that use it. */
export function totalsByFile({ files, items }: Overview, weigh: (item: Item) => number): Float64Array {
  const totals = new Float64Array(files.length + 1);
  for (const item of items) {
    const weight = weigh(item);
    item.uses.forEach((edge, at) => (totals[edge] = (totals[edge] ?? 0) + (at % 2 ? -weight : weight)));
  }
  for (let at = 1; at < files.length; at++) totals[at] = (totals[at] ?? 0) + (totals[at - 1] ?? 0);
  return totals.subarray(0, files.length);
}
