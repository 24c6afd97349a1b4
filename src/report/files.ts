/** The files of a report, which everything else in it names by position. */
import { matcher } from '../decide/selection.ts';
import { type BytePath, pathText } from '../decide/text.ts';
import { hasGit } from '../tree/checkout.ts';
import { nameOf, parentOf, walk } from '../tree/walk.ts';
import { listedByGit } from '../tree/work-git.ts';
import { type Item, runsOf } from './data.ts';

export type Usage = Pick<Item, 'uses' | 'ignoredFiles'>;

export class Files {
  readonly paths: readonly BytePath[];
  readonly #positions: Map<string, number>;
  readonly #matching = new Map<string, BytePath[]>();

  constructor(paths: Iterable<BytePath>) {
    this.paths = [...new Set(paths)].filter(Boolean).sort();
    this.#positions = new Map(this.paths.map((path, at) => [path, at]));
  }

  matching(glob: string): readonly BytePath[] {
    const known = this.#matching.get(glob);
    if (known) return known;
    const matches = matcher([glob]);
    const found = this.paths.filter((path) => matches(pathText(path)));
    this.#matching.set(glob, found);
    return found;
  }

  /** A file in a submodule has the submodule's. */
  #positionOf(path: BytePath): number | undefined {
    return path === '' ? undefined : (this.#positions.get(path) ?? this.#positionOf(parentOf(path)));
  }

  usage(used: readonly string[]): Usage {
    const unique = [...new Set(used)];
    const positions = unique
      .map((path) => this.#positionOf(path as BytePath))
      .filter((at) => at !== undefined);
    return { uses: runsOf(positions), ignoredFiles: unique.length - positions.length };
  }
}

/** The work tree's files, less those that git ignores. */
export function filesAt(root: string): Files {
  const listed = hasGit(root) ? listedByGit(root, ['--cached', '--others', '--exclude-standard']) : undefined;
  const walked = walk(root, '' as BytePath, (path) => nameOf(path) !== 'node_modules');
  return new Files(listed ?? [...walked].filter(({ type }) => type !== 'd').map(({ path }) => path));
}
