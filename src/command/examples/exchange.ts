/** The files through which one run's adapters get their plan and leave their logs. */
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type AdapterLog, parseLog } from '../../decide/examples/log.ts';
import { exampleNamed } from '../../decide/examples/names.ts';
import { messageOf, toBytePath } from '../../decide/text.ts';
import { namesIn, realPathOf } from '../../system/files.ts';
import type { Suite } from '../suite.ts';
import { type Access, type CommandUsage, USE } from '../tracers/usage.ts';
import { isUnder } from '../work-tree/portable-paths.ts';

const PLAN = 'DIFF_TRACER_PLAN';

export class Exchange {
  /** For the command. There are none if the plan could not be written, and then the adapter is not loaded. */
  readonly variables: Readonly<Record<string, string>> = {};
  readonly #directory: string;
  /** Our own folders, by absolute path. */
  readonly #ours: readonly string[] = [];
  readonly #trouble: string | undefined;

  /** `skip` has the names of examples. */
  constructor({ host, settings, adapter, workTree }: Suite, skip: Iterable<string>) {
    this.#directory = join(host.memory, `run-${randomUUID()}`);
    try {
      if (!adapter?.isPresent || !workTree.outlines) throw new Error('adapters/ is missing beside dist/');
      const outlines = workTree.outlines.folder;
      for (const folder of [outlines, this.#directory]) mkdirSync(folder, { recursive: true, mode: 0o700 });
      const file = join(this.#directory, 'plan.json');
      const variables = { ...adapter.variables(host.environment), [PLAN]: file };
      const before = Object.keys(variables).map((name) => [name, host.environment[name] ?? null] as const);
      const plan = {
        root: host.root,
        skip: Array.from(skip, exampleNamed),
        shard: [settings.shard.index, settings.shard.count],
        logs: this.#directory,
        outlines,
        environment: Object.fromEntries(before),
      };
      writeFileSync(file, JSON.stringify(plan));
      this.#ours = [host.memory, adapter.home].map((folder) => toBytePath(realPathOf(folder)));
      this.variables = variables;
    } catch (error) {
      this.#trouble = messageOf(error);
    }
  }

  /** What the adapter itself used is not the tests'. The way to it differs from run to run. */
  readonly withoutOwnUse = (usage: CommandUsage): CommandUsage => {
    const isOurs = ({ path, uses }: Access): boolean =>
      this.#ours.some((folder) => isUnder(path, folder) || (uses === USE.look && isUnder(folder, path)));
    return { ...usage, outside: usage.outside.filter((access) => !isOurs(access)) };
  };

  logs(): AdapterLog[] {
    const broken = (why: string): AdapterLog[] => [{ ...parseLog(0, ''), broken: why }];
    if (this.#trouble !== undefined) return broken(this.#trouble);
    try {
      return namesIn(this.#directory)
        .filter((name) => /^\d+\.jsonl$/.test(name))
        .map((name) => parseLog(parseInt(name), readFileSync(join(this.#directory, name), 'utf8')));
    } catch (error) {
      return broken(messageOf(error));
    }
  }

  remove(): void {
    try {
      rmSync(this.#directory, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // What is left does no harm, and the runner's exit code must not be lost over it.
    }
  }
}
