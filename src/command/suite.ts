/** One invocation's units with their records: what `run`, `each`, `explain` and `affected` all stand on. */
import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  type CommandRecord,
  type CommandVerdict,
  type Fact,
  judge,
  mergeRecords,
  type Present,
  recordHolds,
  type Records,
} from '../decide/command-trace.ts';
import { digestOf } from '../decide/digest.ts';
import type { Clock } from '../decide/job-verdict.ts';
import { selectionOf } from '../decide/selection.ts';
import { shardOf } from '../decide/shards.ts';
import { messageOf } from '../decide/text.ts';
import { CACHE_FOLDERS } from '../known/tools.ts';
import { Ledger, type Shelving } from '../stores/command-traces.ts';
import { deadline } from '../system/time.ts';
import { contextOf } from './facts/context.ts';
import { declaredFacts } from './facts/from-settings.ts';
import { type Invocation, type Unit, unitsOf } from './invocation.ts';
import type { SuiteSettings } from './settings.ts';
import { Digests } from './work-tree/digests.ts';
import { Generated } from './work-tree/generated.ts';
import { Places } from './work-tree/portable-paths.ts';
import { type Ground, WorkTree } from './work-tree/snapshot.ts';

/** What the command line and the action each provide. */
export interface Host extends Shelving {
  readonly root: string;
  /** The directory of the built files. */
  readonly programs: string;
  /** A directory for what only this work tree on this machine can use. */
  readonly memory: string;
  /** Keeps this command's records apart from those of the same command elsewhere. */
  readonly identity: unknown;
  /** More that every unit depends on, by name. */
  readonly surroundings: Readonly<Record<string, unknown>>;
  /** What earlier steps handed on, by name. */
  readonly exported?: Readonly<Record<string, string>>;
  /** For the commands. */
  readonly environment: NodeJS.ProcessEnv;
  /** Milliseconds between saves while tests run. */
  readonly saveInterval: number;
  warn(line: string): void;
}

export interface Judged {
  readonly unit: Unit;
  readonly verdict: CommandVerdict;
}

export function suiteId(
  { command, globs, directory }: Invocation,
  { key }: SuiteSettings,
  identity: unknown,
): string {
  return digestOf([command, globs !== undefined, directory, key, process.platform, process.arch, identity]);
}

export class Suite {
  readonly host: Host;
  readonly invocation: Invocation;
  readonly settings: SuiteSettings;
  readonly ground: Ground;
  /** Those of every shard. */
  readonly total: number;
  readonly units: readonly Unit[];
  readonly #ledger: Ledger;
  #records: Records = new Map();
  readonly #added = new Map<string, CommandRecord[]>();
  #urls: Record<string, unknown> = {};
  #unsaved = false;
  #storeWorks = true;

  private constructor(host: Host, invocation: Invocation, settings: SuiteSettings) {
    const { root, memory } = host;
    const id = suiteId(invocation, settings, host.identity);
    const all = unitsOf(invocation, root);
    this.host = host;
    this.invocation = invocation;
    this.settings = settings;
    this.total = all.length;
    this.units = all.filter(({ name }) => shardOf(name, settings.shard.count) === settings.shard.index);
    this.#ledger = new Ledger(host, id, settings.shard);
    const chosen = selectionOf(settings);
    const places = new Places(root, host.environment);
    this.ground = {
      root,
      directory: join(root, invocation.directory),
      selection: selectionOf({
        include: settings.include,
        ignore: [...settings.ignore, ...CACHE_FOLDERS],
      }),
      waives: (path) => chosen.ignores(path),
      places,
      context: contextOf(host, places),
      digests: new Digests(join(memory, 'digests.json')),
      generated: new Generated(join(memory, `generated-${id.slice(0, 32)}.json`)),
    };
  }

  static async open(host: Host, invocation: Invocation, settings: SuiteSettings): Promise<Suite> {
    const suite = new Suite(host, invocation, settings);
    const urls = settings.urls.length > 0 ? suite.#checkUrls() : undefined;
    try {
      suite.#records = await suite.#ledger.load(suite.units.map(({ name }) => name));
      if (suite.#ledger.damage)
        host.warn(`A stored trace cannot be used, as ${suite.#ledger.damage}. A pass will replace it.`);
    } catch (error) {
      suite.#storeWorks = false;
      host.warn(`The store could not be read, so everything runs: ${messageOf(error)}.`);
    }
    await urls;
    return suite;
  }

  async #checkUrls(): Promise<void> {
    try {
      this.#urls = await (
        await import('../system/urls.ts')
      ).urlParts(this.settings.urls, deadline(this.host.patience));
    } catch (error) {
      // No record has this, and none that gets it will hold later.
      this.#urls = { 'an unreachable URL': randomUUID() };
      this.host.warn(`${messageOf(error)}, so everything runs.`);
    }
  }

  get clock(): Clock {
    return { now: Date.now(), maxAge: this.settings.maxAge };
  }

  recordsOf({ name }: Unit): readonly CommandRecord[] {
    return this.#records.get(name) ?? [];
  }

  /** Takes a new look at the work tree. */
  look(): (unit: Unit) => Present {
    const tree = new WorkTree(this.ground);
    const declared = declaredFacts(
      this.settings,
      { ...this.host.surroundings, ...this.#urls },
      this.ground,
      tree,
    );
    return ({ name }) => ({ settings: declared(name), holds: (fact: Fact) => tree.holds(fact) });
  }

  judge(units: readonly Unit[] = this.units): Judged[] {
    const present = this.look();
    const { clock } = this;
    return units.map((unit) => ({
      unit,
      verdict: this.settings.force ? { reason: 'forced' } : judge(this.recordsOf(unit), present(unit), clock),
    }));
  }

  holding(unit: Unit, present: Present): CommandRecord[] {
    return this.recordsOf(unit).filter((record) => recordHolds(record, present));
  }

  get wasInterrupted(): boolean {
    return [...this.#added.values()].some(([latest]) => latest?.outcome === 'interrupted');
  }

  add({ name }: Unit, record: CommandRecord): void {
    this.#added.set(name, [record, ...(this.#added.get(name) ?? [])]);
    this.#unsaved = true;
  }

  /** Never throws: a result that cannot be kept only costs a run. */
  async save(): Promise<void> {
    try {
      mkdirSync(this.host.memory, { recursive: true, mode: 0o700 });
      this.ground.digests.save();
      this.ground.generated.save();
      if (!this.#unsaved || !this.#storeWorks) return;
      this.#unsaved = false;
      await this.#ledger.save(mergeRecords([this.#added]), this.settings.maxAge);
    } catch (error) {
      if (this.#storeWorks) this.host.warn(`No trace was saved: ${messageOf(error)}.`);
      this.#storeWorks = false;
    }
  }
}
