/** A runner's adapter, as it is installed here. */
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { digestOfBytes } from '../../decide/digest.ts';
import type { BytePath } from '../../decide/text.ts';
import { type Adapter, adapterFor, adapterNamed, RUNNERS } from '../../known/adapters.ts';
import { onDisk, realPathOf } from '../../system/files.ts';
import { InputError, UsageError } from '../../system/settings.ts';
import { walk } from '../../tree/walk.ts';

/** `named` is the setting's value, which may be empty. */
export function runnerOf(command: readonly string[], setting: string, named: string): string {
  const runner = named ? adapterNamed(named.trim().toLowerCase())?.runner : adapterFor(command)?.runner;
  if (runner !== undefined) return runner;
  const known = `${RUNNERS.slice(0, -1).join(', ')} or ${RUNNERS.at(-1) ?? ''}`;
  const others = 'For any other runner, "each" skips whole test files.';
  if (named) throw new InputError(setting, named, `Use ${known}. ${others}`);
  throw new UsageError(
    `No test runner is recognised in this command. If it runs ${known}, name that with ${setting}. ${others}`,
  );
}

export class InstalledAdapter {
  readonly known: Adapter;
  /** Holds every adapter. */
  readonly home: string;
  readonly folder: string;
  /** Of its code. What another version saw may mean something else. */
  readonly digest: string;
  readonly isPresent: boolean;

  constructor(runner: string, programs: string) {
    const known = adapterNamed(runner);
    if (!known) throw new UsageError(`There is no adapter for ${runner}.`);
    this.known = known;
    this.home = realPathOf(join(programs, '..', 'adapters'));
    this.folder = join(this.home, known.folders[0]);
    const code = known.folders
      .flatMap((folder) => [
        ...walk(this.home, folder as BytePath, (path) => !/\/(?:\.|__)[^/]*$/.test(path)),
      ])
      .filter(({ type }) => type === 'f')
      .map(({ path }) => path)
      .sort();
    this.isPresent = code.length > 0;
    this.digest = digestOfBytes(Buffer.concat(code.map((path) => readFileSync(onDisk(this.home, path)))));
  }

  /** The variables that load it, given what they are now. */
  variables(environment: NodeJS.ProcessEnv): Record<string, string> {
    const { searchPath, loader, loaderOnlyWith } = this.known;
    const before = (first: string, name: string, separator: string): string =>
      environment[name] ? first + separator + environment[name] : first;
    return {
      [searchPath]: before(this.folder, searchPath, delimiter),
      ...((!loaderOnlyWith || environment[loaderOnlyWith]) && {
        [loader[0]]: before(loader[1](this.folder), loader[0], ' '),
      }),
    };
  }
}
