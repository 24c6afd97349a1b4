/** Where a tool stats a file only to learn that it is one. Any stat that no row fits counts as a read. */
import { posix } from 'node:path';

/** One stat of a plain file in the work tree. */
export interface Stat {
  /** The file's own name. */
  readonly name: string;
  /** The real path of its folder. */
  readonly folder: string;
  /**
   * The thread's last two steps, as in `opened ./Cargo.toml, missed ./build.rs`. The verbs are `found`, `missed`,
   * `opened` and `listed`. The file is `it`, and its folder is `.`. Any path outside that folder is `elsewhere`.
   */
  readonly after: string;
  /** The process's command line, or none if that is very long. */
  readonly command: readonly string[];
  /** Where the program was started. Empty for a further thread, and for a fork that ran no program. */
  readonly start: string;
  /** Whether the whole command made no other stat of the file. */
  readonly isOnly: boolean;
}

export interface Scan {
  readonly tool: string;
  /** Why the file's size and times mean nothing there, and why a stat that does need them will not fit. */
  readonly why: string;
  /** Matches some path that a command uses if it runs the tool. */
  readonly sign: RegExp;
  fits(stat: Stat): boolean;
}

/** It asks a second time of a test file, for the folder whose conftest.py applies. */
const afterProbe =
  (probe: string) =>
  ({ name, after }: Stat): boolean =>
    after.endsWith(`missed it/${probe}`) ||
    (after === `missed it/${probe}, found it` && /^(?:test_.*|.*_test)\.py$/.test(name));

/** The folder that `python -m unittest` searches, from where it was started, if its arguments are all understood. */
function discoveryStart(command: readonly string[]): string | undefined {
  const match =
    /^\S+(?: -[BbEIOsu]+| -[WX] ?\S+)* -m unittest(?: -[vqbfc]+)*(?: discover(?: -[vqbfc]+| -p \S+)*(?: (?:-s )?([^-\s]\S*))?(?: -[vqbfc]+| -p \S+)*)?$/.exec(
      command.some((word) => /\s/.test(word)) ? '' : command.join(' '),
    );
  return match ? (match[1] ?? '.') : undefined;
}

export const SCANS: readonly Scan[] = [
  {
    tool: 'pytest',
    why: 'Of each entry in a folder it asks whether it is a virtual environment, and at once whether it is a folder.',
    sign: /\/_pytest\//,
    fits: afterProbe('conda-meta/history'),
  },
  {
    tool: 'pytest 8.0 to 8.2',
    why: 'The same, but these know a virtual environment by another name.',
    sign: /pytest-8\.[0-2]\.\d+\.(?:dist-info|pyc)/,
    fits: afterProbe('bin'),
  },
  {
    tool: 'unittest',
    why: 'Discovery asks of every entry in its start folder whether it is a file. So any other stat is a second one.',
    sign: /\/unittest\//,
    fits({ command, start, folder, isOnly }) {
      const searched = isOnly && start !== '' ? discoveryStart(command) : undefined;
      return searched !== undefined && posix.resolve(start, searched) === folder;
    },
  },
  {
    tool: 'Cargo',
    why: 'It looks for a README to name as it reads the manifest. It checks what a build used only later.',
    sign: /\/cargo$/,
    fits: ({ name, after, command: [program = ''] }) =>
      /(?:^|\/)cargo$/.test(program) &&
      /^README(?:\.md|\.txt)?$/.test(name) &&
      /opened \.\/Cargo\.toml(?:, found \.\/build\.rs)?$|missed \.\/(?:build\.rs|README\.md|README\.txt)$/.test(
        after,
      ),
  },
];
