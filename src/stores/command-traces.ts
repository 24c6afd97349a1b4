/**
 * One command's traces in a store. Each shard saves its own files' traces in a part of its own, so shards
 * never overwrite each other. Any entry says how the files were last dealt out, and so which parts to read.
 */
import { mergeTraces, type TracesByTest } from '../decide/command-trace.ts';
import { type CommandEntry, decodeCommandTraces, encodeCommandTraces } from '../decide/formats/command.ts';
import { decodeAll } from '../decide/formats/envelope.ts';
import { type Shard, shardOf } from '../decide/shards.ts';
import { deadline } from '../system/time.ts';
import type { Store } from './store.ts';

const partOf = ({ index, count }: Shard): string => `${index}of${count}`;
const KEPT_AT_LEAST = 30 * 86_400_000;

export class CommandTraceStore {
  /** Why an entry was passed over, if one was. */
  damage: string | undefined;
  readonly #store: Store;
  readonly #scopes: readonly string[];
  readonly #patience: number;
  readonly #job: string;
  readonly #shard: Shard;
  #own: TracesByTest = new Map();
  #layouts: number[];

  /** It writes to the first of `scopes`. */
  constructor(store: Store, scopes: readonly string[], patience: number, job: string, shard: Shard) {
    this.#store = store;
    this.#scopes = scopes;
    this.#patience = patience;
    this.#job = job;
    this.#shard = shard;
    this.#layouts = [shard.count];
  }

  async #read(
    scope: string,
    part: string | undefined,
    signal: AbortSignal,
  ): Promise<readonly CommandEntry[]> {
    const { values, damage } = decodeAll(
      await this.#store.load({ job: this.#job, scope, part }, signal),
      decodeCommandTraces,
    );
    this.damage ??= damage;
    return values;
  }

  async #loadScope(
    scope: string,
    names: readonly string[] | undefined,
    signal: AbortSignal,
  ): Promise<CommandEntry> {
    const [newest] = await this.#read(scope, undefined, signal);
    const layouts = [...new Set([this.#shard.count, ...(newest?.layouts ?? [])])];
    const indexes = (count: number): number[] =>
      names?.map((name) => shardOf(name, count)) ?? Array.from({ length: count }, (_, at) => at + 1);
    const parts = new Set(
      layouts.flatMap((count) => indexes(count).map((index) => partOf({ index, count }))),
    );
    if (!newest && this.damage === undefined) parts.clear();
    const entries = await Promise.all([...parts].map((part) => this.#read(scope, part, signal)));
    return { layouts, traces: mergeTraces(entries.flat().map(({ traces }) => traces)) };
  }

  /** At least the traces of these files. With no names, all of them. */
  async load(names?: readonly string[]): Promise<TracesByTest> {
    const signal = deadline(this.#patience);
    const scopes = await Promise.all(this.#scopes.map((scope) => this.#loadScope(scope, names, signal)));
    this.#own = scopes[0]?.traces ?? this.#own;
    this.#layouts = scopes[0]?.layouts.slice(0, 2) ?? this.#layouts;
    return mergeTraces(scopes.map(({ traces }) => traces));
  }

  /** `ownNames` picks those that belong to this shard. */
  async save(added: TracesByTest, maxAge: number, ownNames: (all: TracesByTest) => string[]): Promise<void> {
    const oldest = Date.now() - Math.max(maxAge, KEPT_AT_LEAST);
    const merge = (present: readonly Buffer[]): Buffer => {
      const merged = mergeTraces([
        added,
        this.#own,
        ...decodeAll(present, decodeCommandTraces).values.map(({ traces }) => traces),
      ]);
      const kept = ownNames(merged)
        .map((name) => [name, merged.get(name) ?? []] as const)
        .filter(([, [latest]]) => (latest?.time ?? 0) >= oldest);
      return encodeCommandTraces({ layouts: this.#layouts, traces: new Map(kept) });
    };
    await this.#store.update(
      { job: this.#job, scope: this.#scopes[0] ?? '', part: partOf(this.#shard) },
      merge,
      deadline(this.#patience),
    );
  }
}
