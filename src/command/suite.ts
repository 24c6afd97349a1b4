/** One invocation's units with their traces: what `run`, `each`, `test`, `explain` and `affected` all stand on. */
import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Clock } from '../decide/clock.ts';
import {
  type CommandTrace,
  commandTraceHolds,
  type CurrentFacts,
  mergeTraces,
  type TracesByTest,
} from '../decide/command-trace.ts';
import { type CommandVerdict, commandVerdict } from '../decide/command-verdict.ts';
import { digestOf } from '../decide/digest.ts';
import { ALL_PARTS, partIn } from '../decide/examples/names.ts';
import { matcher, selectionOf } from '../decide/selection.ts';
import { shardOf } from '../decide/shards.ts';
import { messageOf, pathText } from '../decide/text.ts';
import { CommandTraceStore } from '../stores/command-traces.ts';
import type { Store } from '../stores/store.ts';
import { deadline } from '../system/time.ts';
import { InstalledAdapter } from './examples/adapter.ts';
import { Outlines } from './examples/outlines.ts';
import { contextOf } from './facts/context.ts';
import { declaredFacts } from './facts/from-settings.ts';
import { CACHE_FOLDERS } from './facts/known-tools.ts';
import { exampleUnit, type Invocation, type Unit, unitsOf } from './invocation.ts';
import type { SuiteSettings } from './settings.ts';
import { Digests } from './work-tree/digests.ts';
import { Generated } from './work-tree/generated.ts';
import { PortablePaths } from './work-tree/portable-paths.ts';
import { Snapshot, type WorkTree } from './work-tree/snapshot.ts';

/** What the command line and the action each provide. */
export interface SuiteHost {
  readonly store: Store;
  /** The first is written to. */
  readonly scopes: readonly string[];
  /** Milliseconds that loading, and saving, may each wait. */
  readonly patience: number;
  readonly root: string;
  /** The directory of the built files. */
  readonly programs: string;
  /** A directory for what only this work tree on this machine can use. */
  readonly memory: string;
  /** Keeps this command's traces apart from those of the same command elsewhere. */
  readonly identity: unknown;
  /** More that every unit depends on, by name. */
  readonly fingerprint: Readonly<Record<string, unknown>>;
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
  { command, globs, runner, directory }: Invocation,
  { key }: SuiteSettings,
  identity: unknown,
): string {
  return digestOf([
    command,
    runner ?? globs !== undefined,
    directory,
    key,
    process.platform,
    process.arch,
    identity,
  ]);
}

export class Suite {
  readonly host: SuiteHost;
  readonly invocation: Invocation;
  readonly settings: SuiteSettings;
  readonly workTree: WorkTree;
  /** Those of every shard. */
  readonly total: number;
  /** Under `test` this is the whole command. Its `examples` are known from its traces. */
  readonly units: readonly Unit[];
  readonly adapter: InstalledAdapter | undefined;
  readonly #store: CommandTraceStore;
  #traces: TracesByTest = new Map();
  readonly #added = new Map<string, CommandTrace[]>();
  #urls: Record<string, unknown> = {};
  #unsaved = false;
  #storeWorks = true;

  private constructor(host: SuiteHost, invocation: Invocation, settings: SuiteSettings) {
    const { root, memory } = host;
    const id = suiteId(invocation, settings, host.identity);
    const all = unitsOf(invocation, root);
    this.host = host;
    this.invocation = invocation;
    this.settings = settings;
    this.total = all.length;
    this.adapter = invocation.runner ? new InstalledAdapter(invocation.runner, host.programs) : undefined;
    this.units = this.adapter ? all : all.filter(({ name }) => this.#isInShard(name));
    this.#store = new CommandTraceStore(host.store, host.scopes, host.patience, id, settings.shard);
    const chosen = selectionOf(settings);
    const isOutput = matcher(settings.outputs);
    const paths = new PortablePaths(root, host.environment);
    this.workTree = {
      root,
      directory: join(root, invocation.directory),
      selection: selectionOf({
        include: settings.include,
        ignore: [...settings.ignore, ...CACHE_FOLDERS],
      }),
      waives: (path) => chosen.ignores(path),
      isOutput: (path) => isOutput(pathText(path)),
      paths,
      context: contextOf(host, paths),
      digests: new Digests(join(memory, 'digests.json')),
      generated: new Generated(join(memory, `generated-${id.slice(0, 32)}.json`)),
      outlines: this.adapter && new Outlines(this.adapter, root, memory),
    };
  }

  #isInShard(name: string): boolean {
    const { index, count } = this.settings.shard;
    return shardOf(name, count) === index;
  }

  /** Each shard of `test` runs the command on other examples. */
  #keyOf(name: string): string {
    const { index, count } = this.settings.shard;
    return name === '' && count > 1 ? `${index}/${count}` : name;
  }

  #ownNames(all: TracesByTest): string[] {
    if (!this.adapter) return [...all.keys()].filter((name) => this.#isInShard(name));
    const whole = this.#keyOf('');
    return [whole, ...new Set(all.get(whole)?.flatMap(({ runner }) => runner?.examples ?? []))];
  }

  #prepareOutlines(outlines: Outlines): void {
    const runs = [...this.#traces.values()].flatMap((traces) => traces.filter(({ runner }) => runner));
    const [latest] = runs.sort((a, b) => b.time - a.time);
    outlines.interpreter = this.workTree.paths.fileOf(latest?.runner?.interpreter ?? '').toString();
    outlines.expected =
      latest?.facts.filter((fact) => fact.kind === 'part' && partIn(fact).part === ALL_PARTS) ?? [];
  }

  static async open(host: SuiteHost, invocation: Invocation, settings: SuiteSettings): Promise<Suite> {
    const suite = new Suite(host, invocation, settings);
    const urls = settings.urls.length > 0 ? suite.#checkUrls() : undefined;
    try {
      suite.#traces = await suite.#store.load(
        suite.adapter ? undefined : suite.units.map(({ name }) => name),
      );
      if (suite.workTree.outlines) suite.#prepareOutlines(suite.workTree.outlines);
      if (suite.#store.damage)
        host.warn(`A stored trace cannot be used, as ${suite.#store.damage}. A pass will replace it.`);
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
      // No trace has this, and none that gets it will hold later.
      this.#urls = { 'an unreachable URL': randomUUID() };
      this.host.warn(`${messageOf(error)}, so everything runs.`);
    }
  }

  /** A pass on what a URL came to give says nothing of what it gave at first, to which it may return. */
  async urlsStillHold(): Promise<boolean> {
    if (this.settings.urls.length === 0) return true;
    const { urlParts } = await import('../system/urls.ts');
    const now = await urlParts(this.settings.urls, deadline(this.host.patience)).catch(() => undefined);
    return digestOf(now) === digestOf(this.#urls);
  }

  get clock(): Clock {
    return { now: Date.now(), maxAge: this.settings.maxAge };
  }

  tracesOf({ name }: Pick<Unit, 'name'>): readonly CommandTrace[] {
    return this.#traces.get(this.#keyOf(name)) ?? [];
  }

  /** Every example that has a trace, in any shard, whether or not the runner still finds it. */
  get tracedExamples(): Unit[] {
    const names = this.adapter ? [...this.#traces.keys()].filter((name) => name.startsWith('[')) : [];
    return names.map((name) => exampleUnit(this.invocation, name));
  }

  /** Takes a new look at the work tree. */
  look(): (unit: Unit) => CurrentFacts {
    const tree = new Snapshot(this.workTree);
    const declared = declaredFacts(
      this.settings,
      {
        ...this.host.fingerprint,
        ...this.#urls,
        ...(this.adapter && { 'the adapter': this.adapter.digest }),
      },
      this.workTree,
      tree,
    );
    const now = { holds: tree.holds.bind(tree), changed: tree.changed.bind(tree) };
    return (unit) => ({ ...now, settings: declared(unit) });
  }

  judge(units: readonly Unit[] = this.units, present = this.look()): Judged[] {
    const { clock } = this;
    return units.map((unit) => ({
      unit,
      verdict: this.settings.force
        ? { reason: 'forced' }
        : commandVerdict(this.tracesOf(unit), present(unit), clock),
    }));
  }

  holding(unit: Unit, present: CurrentFacts): CommandTrace[] {
    return this.tracesOf(unit).filter((trace) => commandTraceHolds(trace, present));
  }

  get wasInterrupted(): boolean {
    return [...this.#added.values()].some(([latest]) => latest?.outcome === 'interrupted');
  }

  add({ name }: Pick<Unit, 'name'>, trace: CommandTrace): void {
    const key = this.#keyOf(name);
    this.#added.set(key, [trace, ...(this.#added.get(key) ?? [])]);
    this.#unsaved = true;
  }

  /** Never throws: a result that cannot be kept only costs a run. */
  async save(): Promise<void> {
    try {
      mkdirSync(this.host.memory, { recursive: true, mode: 0o700 });
      this.workTree.digests.save();
      this.workTree.generated.save();
      if (!this.#unsaved || !this.#storeWorks) return;
      this.#unsaved = false;
      await this.#store.save(mergeTraces([this.#added]), this.settings.maxAge, (all) => this.#ownNames(all));
    } catch (error) {
      if (this.#storeWorks) this.host.warn(`No trace was saved: ${messageOf(error)}.`);
      this.#storeWorks = false;
    }
  }
}
