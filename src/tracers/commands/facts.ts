/** Turns a sighting into facts about the work tree as it was before the command ran. */
import { realpathSync, type Stats } from 'node:fs';
import { basename, join } from 'node:path';
import type { Fact } from '../../decide/records.ts';
import { type BytePath, pathText } from '../../decide/text.ts';
import { onDisk, statOf } from '../../system/files.ts';
import { digestOfBytes, signatureOf } from '../../tree/digests.ts';
import { childPath, childrenOf, nameOf, parentOf } from '../../tree/walk.ts';
import { listedByGit, statusOf } from '../../tree/work-git.ts';
import { type Ground, hasContent, kindOf, listingValue, WorkTree } from '../../tree/work-tree.ts';
import { type Access, type Doubt, type Sighting, USE, WRITES } from './sighting.ts';

class Unknown extends Error {}

/** All that was done to one path. */
interface Story {
  readonly first: Access;
  readonly all: readonly Access[];
  readonly uses: number;
  readonly now: Stats | undefined;
}

function storiesOf({ accesses }: Sighting, { root, selection }: Ground): Map<BytePath, Story> {
  const stories = new Map<BytePath, Story>();
  for (const access of accesses) {
    if (selection.ignores(access.path)) continue;
    const story = stories.get(access.path) ?? {
      first: access,
      all: [],
      uses: 0,
      now: statOf(onDisk(root, access.path)),
    };
    stories.set(access.path, { ...story, all: [...story.all, access], uses: story.uses | access.uses });
  }
  return stories;
}

function isUnchanged({ first: { found }, now }: Story): boolean {
  return (
    kindOf(found.mode) === kindOf(now?.mode) &&
    (!now || !hasContent(now.mode) || signatureOf(found) === signatureOf(now))
  );
}

class Reckoning {
  readonly #ground: Ground;
  readonly #started: number;
  readonly #stories: Map<BytePath, Story>;
  readonly #now: WorkTree;
  /** The paths that the command wrote and that its facts do not pin down. */
  readonly #own = new Set<BytePath>();
  #tracked: Set<BytePath> | undefined | null = null;

  constructor(sighting: Sighting, ground: Ground, started: number) {
    this.#ground = ground;
    this.#started = started;
    this.#stories = storiesOf(sighting, ground);
    this.#now = new WorkTree(ground);
  }

  #isTracked(path: BytePath): boolean {
    if (this.#tracked === null) this.#tracked = listedByGit(this.#ground.root, ['--recurse-submodules']);
    return this.#tracked?.has(path) ?? true;
  }

  /** Its value when it was first met, if that was kept or is remembered. */
  #before({ first: { path, found }, all }: Story): string | undefined {
    if (!hasContent(found.mode)) return kindOf(found.mode);
    const content = all.find(
      (access) => access.content && signatureOf(access.found) === signatureOf(found),
    )?.content;
    const digest = content
      ? digestOfBytes(content)
      : this.#ground.digests.recall(onDisk(this.#ground.root, path), found);
    return digest && `${kindOf(found.mode)} ${digest}`;
  }

  /** For a path that has the times that it had at first. Undefined if it has changed all the same. */
  #steadyValue(story: Story): string | undefined {
    const { path, found } = story.first;
    const value = this.#now.path(path);
    const status = statOf(onDisk(this.#ground.root, path));
    const same =
      story.all.every((access) => kindOf(access.found.mode) === kindOf(found.mode)) &&
      isUnchanged({ ...story, now: status });
    return same && (this.#before(story) ?? value) === value ? value : undefined;
  }

  #valueOfWritten(story: Story): string {
    const { first, now, uses } = story;
    const existed = first.found.mode !== 0;
    const { generated } = this.#ground;
    const { path, found } = first;
    generated.note(path, now, found);
    // It clears away what it made last time, as coverage tools do.
    if (existed && !now && !generated.isForeign(path, found) && !this.#isTracked(path)) return 'output';
    if (existed && (!now || this.#isTracked(path))) {
      // If it did change the file, a skip would leave that undone.
      const before = this.#before(story);
      if (before !== this.#now.path(path)) throw new Unknown(`it changed ${pathText(path)}`);
      return before;
    }
    if (!now) return 'absent';
    this.#own.add(path);
    const blind = first.uses === USE.replace || uses === USE.write;
    return blind ? 'output' : `${existed ? 'own' : 'own or absent'} from ${generated.originOf(path)}`;
  }

  #value(story: Story): string {
    const { path, found } = story.first;
    const replacesDirectory = kindOf(found.mode) === 'directory' && story.uses & USE.move;
    if (replacesDirectory)
      throw new Unknown(`it moves the folder ${pathText(path)}, which hides what is read there`);
    if (story.uses & WRITES && !story.now) this.#ground.generated.note(path, undefined);
    const steady = isUnchanged(story) ? this.#steadyValue(story) : undefined;
    if (steady !== undefined) return steady;
    if (story.uses & WRITES) return this.#valueOfWritten(story);
    // It was absent whenever the command looked, which is all that the command knows.
    if (story.all.every((access) => access.found.mode === 0)) return 'absent';
    // It came with a folder that the command moved into place.
    for (let above = parentOf(path); above; above = parentOf(above))
      if (this.#own.has(above) && found.ctimeMs >= this.#started) return 'output';
    throw new Unknown(`${pathText(path)} changed while it ran`);
  }

  paths(): Fact[] {
    const problems: unknown[] = [];
    // Every path is gone through, even after a problem, so that all that the command generated is noted.
    const facts = [...this.#stories].flatMap(([name, story]): Fact[] => {
      try {
        return name === '' ? [] : [{ kind: 'path', name, value: this.#value(story) }];
      } catch (error) {
        problems.push(error);
        return [];
      }
    });
    if (problems.length > 0) throw problems[0];
    return facts;
  }

  listings(kind: 'listing' | 'outline'): Fact[] {
    const { root, generated } = this.#ground;
    const written = new Map<BytePath, string[]>();
    for (const [path, story] of this.#stories) {
      if (!(story.uses & WRITES)) continue;
      const names = written.get(parentOf(path)) ?? [];
      names.push(nameOf(path));
      written.set(parentOf(path), names);
    }
    return [...this.#stories].flatMap(([directory, { all }]): Fact[] => {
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
        { kind, name: directory, value: listingValue(this.#ground, directory, listing.children, except) },
      ];
    });
  }

  /** A lookup that failed at a folder which the command then made would now find whatever anyone adds there. */
  folders(): Fact[] {
    return [...this.#stories]
      .filter(([path, { first, now }]) => this.#own.has(path) && first.found.mode === 0 && now?.isDirectory())
      .map(([name]) => ({
        kind: 'folder',
        name,
        value: (childrenOf(this.#ground.root, name) ?? []).map((child) => child.name).join('/'),
      }));
  }

  /** A program that is newer than the command was built by it. */
  programs({ programs }: Sighting, invoked: string): Fact[] {
    const installed = programs.filter(({ found }) => found.ctimeMs < this.#started);
    for (const { path, found } of installed) {
      const now = statOf(path) && statOf(realpathSync.native(path));
      if (now && signatureOf(now) !== signatureOf(found)) throw new Unknown(`${path} changed while it ran`);
    }
    const names = new Set([invoked, ...installed.map(({ path }) => basename(path))]);
    return [
      ...installed.map(({ path }): Fact => ({ kind: 'program', name: path, value: this.#now.program(path) })),
      ...[...names].map((name): Fact => ({ kind: 'command', name, value: this.#now.command(name) })),
    ];
  }

  /** These can only be asked for afterwards, so nothing that they rest on may have changed but by the command. */
  git({ git }: Sighting): Fact[] {
    if (git.length === 0) return [];
    const { root } = this.#ground;
    const dirty = git.includes('status') ? (statusOf(root)?.paths ?? []) : [];
    const foreign = dirty
      .filter((path) => !((this.#stories.get(path)?.uses ?? 0) & WRITES))
      .map((path) => onDisk(root, path));
    if (
      [...foreign, join(root, '.git', 'logs', 'HEAD')].some(
        (file) => (statOf(file)?.ctimeMs ?? 0) >= this.#started,
      )
    ) {
      throw new Unknown("it uses git, and the repository's state changed while it ran");
    }
    return git.map((name) => ({ kind: 'git', name, value: this.#now.git(name) }));
  }
}

export function factsOf(
  sighting: Sighting,
  ground: Ground,
  invoked: string,
  started: number,
): { complete: true; facts: Fact[] } | Doubt {
  const reckoning = new Reckoning(sighting, ground, started);
  try {
    const facts = [
      ...reckoning.paths(),
      ...reckoning.listings(sighting.outlined ? 'outline' : 'listing'),
      ...reckoning.folders(),
      ...reckoning.programs(sighting, invoked),
      ...reckoning.git(sighting),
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
