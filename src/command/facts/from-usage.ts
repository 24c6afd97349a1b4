/** Turns a command's usage into facts about the work tree as it was before the command ran. */
import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import type { Fact } from '../../decide/command-trace.ts';
import { type BytePath, pathText, toBytePath } from '../../decide/text.ts';
import { onDisk, statOf } from '../../system/files.ts';
import { childPath, childrenOf, nameOf, parentOf } from '../../tree/walk.ts';
import { listedByGit } from '../../tree/work-git.ts';
import {
  type Access,
  type CommandUsage,
  type IncompleteCommandUsage,
  ROUTE,
  USE,
  WRITES,
} from '../tracers/usage.ts';
import { signatureOf } from '../work-tree/digests.ts';
import { kindOf } from '../work-tree/file-kinds.ts';
import { listingValue, Snapshot, type WorkTree } from '../work-tree/snapshot.ts';
import { Caches } from './caches.ts';
import { variableNamed } from './context.ts';
import { gitFacts } from './from-git.ts';
import { OutsideFiles } from './libraries.ts';
import { OldOutputs } from './old-outputs.ts';
import {
  isBlind,
  isOnlyGlancedAt,
  isUnchanged,
  type PathUse,
  Unknown,
  usesByPath,
  valueBefore,
} from './path-uses.ts';

/** A cache's folders come and go, so there the whole path that was looked for counts, and not the way to it. */
function counts({ path, route, inGit }: Access, { selection, waives }: WorkTree, caches: Caches): boolean {
  if (inGit) return !selection.ignoresGit;
  if (!selection.ignores(path)) return !(route & ROUTE.beyond);
  return !(route & ROUTE.passed) && !waives(path) && !caches.isLeftOut(path);
}

class FactFinder {
  readonly #workTree: WorkTree;
  readonly #started: number;
  readonly #pathUses: Map<BytePath, PathUse>;
  readonly #now: Snapshot;
  readonly #caches: Caches;
  readonly #outlined: boolean;
  /** The paths that the command wrote and that its facts do not pin down. */
  readonly #own = new Set<BytePath>();
  readonly #oldOutputs: OldOutputs;
  #tracked: Set<BytePath> | undefined | null = null;

  constructor(usage: CommandUsage, workTree: WorkTree, now: Snapshot, caches: Caches, started: number) {
    this.#workTree = workTree;
    this.#started = started;
    this.#now = now;
    this.#caches = caches;
    this.#outlined = usage.outlined;
    this.#pathUses = usesByPath(
      usage.accesses.filter((access) => counts(access, workTree, caches)),
      (path) => onDisk(workTree.root, path),
    );
    this.#oldOutputs = new OldOutputs(usage, workTree, this.#pathUses, started, () => this.#trackedFiles());
  }

  #trackedFiles(): Set<BytePath> | undefined {
    if (this.#tracked === null) this.#tracked = listedByGit(this.#workTree.root, ['--recurse-submodules']);
    return this.#tracked;
  }

  /** Whether the command may act on what it left there itself, so that its next run would differ. */
  #steers(use: PathUse): boolean {
    if (isBlind(use) || !use.now?.isFile()) return false;
    // Where nothing shows what was there before, a cache is taken for any other generated file.
    return this.#caches.remembering || (!this.#outlined && this.#workTree.selection.ignores(use.first.path));
  }

  /** For a path that has the times that it had at first. Undefined if it has changed all the same. */
  #steadyValue(use: PathUse): string | undefined {
    const { path, found } = use.first;
    const value = this.#now.path(path);
    const status = statOf(onDisk(this.#workTree.root, path));
    const same =
      use.all.every((access) => kindOf(access.found.mode) === kindOf(found.mode)) &&
      isUnchanged({ ...use, now: status });
    return same && (valueBefore(use, this.#workTree.digests) ?? value) === value ? value : undefined;
  }

  #valueOfWritten(use: PathUse): string {
    const { first, now } = use;
    const existed = first.found.mode !== 0;
    const { generated } = this.#workTree;
    const { path, found } = first;
    const before = valueBefore(use, this.#workTree.digests);
    const isKept = first.inGit === true || (existed && (this.#trackedFiles()?.has(path) ?? true));
    generated.note(path, now, found);
    // It clears away what it made last time, as coverage tools do.
    if (existed && !now && !generated.isForeign(path, found) && !isKept) return 'output';
    if (existed && !now && !isKept && this.#oldOutputs.wasSwept(use)) return 'absent';
    if (isKept || (existed && !now)) {
      // If it did change the file, a skip would leave that undone.
      if (before !== this.#now.path(path)) throw new Unknown(`it changed ${pathText(path)}`);
      return before;
    }
    if (!now) return 'absent';
    if (this.#steers(use)) {
      if (before === undefined) throw new Unknown(`it changed ${pathText(path)}`);
      return before;
    }
    this.#own.add(path);
    return isBlind(use) ? 'output' : `${existed ? 'own' : 'own or absent'} from ${generated.originOf(path)}`;
  }

  #value(use: PathUse): string {
    const { path, found } = use.first;
    const replacesDirectory = kindOf(found.mode) === 'directory' && use.uses & USE.move;
    if (replacesDirectory && !this.#oldOutputs.wasSetAside(use))
      throw new Unknown(`it moves the folder ${pathText(path)}, which hides what is read there`);
    const isNew = use.all.every((access) => !access.found.mode || access.found.ctimeMs >= this.#started);
    if (this.#oldOutputs.movedIn.has(path) && isNew && !(use.uses & WRITES)) return 'output';
    if (use.uses & WRITES && !use.now) this.#workTree.generated.note(path, undefined);
    const steady = isUnchanged(use) && !replacesDirectory ? this.#steadyValue(use) : undefined;
    if (steady !== undefined) return steady;
    if (use.uses & WRITES) return this.#valueOfWritten(use);
    // It was absent whenever the command looked, which is all that the command knows.
    if (use.all.every((access) => access.found.mode === 0)) return 'absent';
    // It came with a folder that the command moved into place.
    for (let above = parentOf(path); above; above = parentOf(above))
      if (this.#own.has(above) && found.ctimeMs >= this.#started) return 'output';
    throw new Unknown(`${pathText(path)} changed while it ran`);
  }

  paths(): Fact[] {
    const problems: unknown[] = [];
    const { root, generated } = this.#workTree;
    const { movedIn } = this.#oldOutputs;
    // Every path is gone through, even after a problem, so that all that the command generated is noted.
    const facts = [...this.#pathUses].flatMap(([name, use]): Fact[] => {
      try {
        if (this.#caches.isBytecode(name))
          return [{ kind: 'bytecode', name: `./${name}`, value: this.#now.bytecode(`./${name}`) }];
        if (isOnlyGlancedAt(use) && !movedIn.has(name))
          return [{ kind: 'presence', name, value: kindOf(use.first.found.mode) }];
        const isCacheFolder =
          use.now?.isDirectory() && use.uses & WRITES && this.#workTree.selection.ignores(name);
        return name === '' || isCacheFolder ? [] : [{ kind: 'path', name, value: this.#value(use) }];
      } catch (error) {
        problems.push(error);
        return [];
      }
    });
    for (const path of movedIn) generated.note(path, statOf(onDisk(root, path)));
    if (problems.length > 0) throw problems[0];
    return facts;
  }

  listings(kind: 'listing' | 'outline'): Fact[] {
    const { root, generated } = this.#workTree;
    const written = new Map<BytePath, string[]>();
    const paths = [...this.#pathUses].flatMap(([path, { uses }]) =>
      uses & WRITES && path !== '' ? path : [],
    );
    for (const path of [...paths, ...this.#oldOutputs.movedIn]) {
      const names = written.get(parentOf(path)) ?? [];
      names.push(nameOf(path));
      written.set(parentOf(path), names);
    }
    return [...this.#pathUses].flatMap(([directory, { all }]): Fact[] => {
      const listing = all.find((access) => access.uses & USE.list);
      if (!listing) return [];
      if (!listing.children) throw new Unknown(`${pathText(directory)} could not be listed`);
      // What the same command generated for other test files comes and goes as well.
      const isGenerated = (path: BytePath): boolean =>
        generated.has(path) && generated.isAsLeft(path, statOf(onDisk(root, path)));
      const others = listing.children
        .map(({ name }) => name)
        .filter((name) => isGenerated(childPath(directory, name)));
      const except = [...new Set([...(written.get(directory) ?? []), ...others])];
      return [
        { kind, name: directory, value: listingValue(this.#workTree, directory, listing.children, except) },
      ];
    });
  }

  /** A lookup that failed at a folder which the command then made would now find whatever anyone adds there. */
  folders(): Fact[] {
    return [...this.#pathUses]
      .filter(([path, { now }]) => this.#own.has(path) && now?.isDirectory())
      .filter(([, { first, uses }]) => first.found.mode === 0 || uses & USE.move)
      .map(([name]) => ({
        kind: 'folder',
        name,
        value: (childrenOf(this.#workTree.root, name) ?? []).map((child) => child.name).join('/'),
      }));
  }

  /** A program that is newer than the command was built by it. */
  programs({ programs }: CommandUsage, invoked: string): Fact[] {
    const installed = programs.filter(({ found }) => found.ctimeMs < this.#started);
    for (const { path, found } of installed) {
      const now = statOf(path) && statOf(realpathSync.native(path));
      if (now && signatureOf(now) !== signatureOf(found)) throw new Unknown(`${path} changed while it ran`);
    }
    const names = new Set([invoked, ...installed.map(({ path }) => basename(path))]);
    return [
      ...installed.map(({ path }): Fact => {
        const name = pathText(this.#workTree.paths.nameOf(toBytePath(path)) as BytePath);
        return { kind: 'program', name, value: this.#now.program(name) };
      }),
      ...(['command', 'location'] as const).flatMap((kind) =>
        [...names].map((name): Fact => ({ kind, name, value: this.#now[kind](name) })),
      ),
    ];
  }
}

export function factsOf(
  usage: CommandUsage,
  workTree: WorkTree,
  invoked: string,
  started: number,
): { complete: true; facts: Fact[] } | IncompleteCommandUsage {
  const now = new Snapshot(workTree);
  const caches = new Caches(usage, workTree.root);
  const reckoning = new FactFinder(usage, workTree, now, caches, started);
  try {
    const facts = [
      ...reckoning.paths(),
      ...reckoning.listings(usage.outlined ? 'outline' : 'listing'),
      ...reckoning.folders(),
      ...reckoning.programs(usage, invoked),
      ...new OutsideFiles(usage.outside, workTree, now, caches, started).facts(),
      ...gitFacts(usage, workTree, now, started),
      ...caches
        .variables()
        .map(variableNamed)
        .map((name): Fact => ({ kind: 'context', name, value: now.context(name) })),
    ];
    const unknown = facts.find(({ value }) => /^unknown [\w-]{36}$/.test(value));
    return unknown
      ? { complete: false, why: `${pathText(unknown.name as BytePath)} could not be read` }
      : { complete: true, facts };
  } catch (error) {
    if (error instanceof Unknown) return { complete: false, why: error.message };
    throw error;
  }
}
