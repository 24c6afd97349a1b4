/**
 * One command's records in a store. Each shard saves its own files' records in a part of its own, so shards
 * never overwrite each other. Any entry says how the files were last dealt out, and so which parts to read.
 */
import { mergeRecords, type Records } from '../decide/command-trace.ts';
import { decodeRecords, encodeRecords, type RecordEntry } from '../decide/formats/command.ts';
import { type Shard, shardOf } from '../decide/shards.ts';
import { deadline } from '../system/time.ts';
import { decodeAll } from './job-traces.ts';
import type { Store } from './store.ts';

export interface Shelving {
  readonly store: Store;
  /** The first is written to. */
  readonly scopes: readonly string[];
  /** Milliseconds that loading, and saving, may each wait. */
  readonly patience: number;
}

const partOf = ({ index, count }: Shard): string => `${index}of${count}`;
const KEPT_AT_LEAST = 30 * 86_400_000;

export class Ledger {
  /** Why an entry was passed over, if one was. */
  damage: string | undefined;
  readonly #shelving: Shelving;
  readonly #job: string;
  readonly #shard: Shard;
  #own: Records = new Map();
  #layouts: number[];

  constructor(shelving: Shelving, job: string, shard: Shard) {
    this.#shelving = shelving;
    this.#job = job;
    this.#shard = shard;
    this.#layouts = [shard.count];
  }

  async #read(scope: string, part: string | undefined, signal: AbortSignal): Promise<readonly RecordEntry[]> {
    const { values, damage } = decodeAll(
      await this.#shelving.store.load({ job: this.#job, scope, part }, signal),
      decodeRecords,
    );
    this.damage ??= damage;
    return values;
  }

  async #loadScope(scope: string, names: readonly string[], signal: AbortSignal): Promise<RecordEntry> {
    const [newest] = await this.#read(scope, undefined, signal);
    const layouts = [...new Set([this.#shard.count, ...(newest?.layouts ?? [])])];
    const parts = new Set(
      layouts.flatMap((count) => names.map((name) => partOf({ index: shardOf(name, count), count }))),
    );
    if (!newest && this.damage === undefined) parts.clear();
    const entries = await Promise.all([...parts].map((part) => this.#read(scope, part, signal)));
    return { layouts, records: mergeRecords(entries.flat().map(({ records }) => records)) };
  }

  /** At least the records of these files. */
  async load(names: readonly string[]): Promise<Records> {
    const signal = deadline(this.#shelving.patience);
    const scopes = await Promise.all(
      this.#shelving.scopes.map((scope) => this.#loadScope(scope, names, signal)),
    );
    this.#own = scopes[0]?.records ?? this.#own;
    this.#layouts = scopes[0]?.layouts.slice(0, 2) ?? this.#layouts;
    return mergeRecords(scopes.map(({ records }) => records));
  }

  async save(added: Records, maxAge: number): Promise<void> {
    const { store, scopes, patience } = this.#shelving;
    const { index, count } = this.#shard;
    const oldest = Date.now() - Math.max(maxAge, KEPT_AT_LEAST);
    const merge = (present: readonly Buffer[]): Buffer => {
      const merged = mergeRecords([
        added,
        this.#own,
        ...decodeAll(present, decodeRecords).values.map(({ records }) => records),
      ]);
      const kept = [...merged].filter(
        ([name, [latest]]) => shardOf(name, count) === index && (latest?.time ?? 0) >= oldest,
      );
      return encodeRecords({ layouts: this.#layouts, records: new Map(kept) });
    };
    await store.update(
      { job: this.#job, scope: scopes[0] ?? '', part: partOf(this.#shard) },
      merge,
      deadline(patience),
    );
  }
}
