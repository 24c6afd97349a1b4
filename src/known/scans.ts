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

/** The time before a tool's real work, between uses of paths that these match. It has to be seen to end. */
export interface Phase {
  /** Without it, each command line has a phase of its own, which starts with its first stat. */
  readonly from?: RegExp;
  readonly until: RegExp;
}

/** Settings that make a tool decide from its scan. They may come from any file that it reads before its phase. */
export interface Settings {
  readonly words: RegExp;
  /** The paths that may hold one. */
  readonly files: RegExp;
}

export interface Scan {
  readonly tool: string;
  /** Why the file's size and times mean nothing there, and why a stat that does need them will not fit. */
  readonly why: string;
  /** Matches some path that a command uses if it runs the tool. */
  readonly sign: RegExp;
  /** Limits the row to a command line's first stat of each file, and to this time. */
  readonly phase?: Phase;
  /** Limits the row to an unbroken run of stats that comes straight after a step on a path that this matches. */
  readonly sweepsAfter?: RegExp;
  /** With one of these the row does not hold. */
  readonly unless?: Settings;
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

/** Whether the process is that program, or an interpreter that was given it. */
const runs = (program: RegExp, command: readonly string[]): boolean =>
  command.some(
    (word, at) =>
      program.test(posix.basename(word)) && command.slice(1, at).every((one) => one.startsWith('-')),
  );

const GO_SOURCE = /\.(?:go|mod|sum|work|c|cc|cpp|cxx|m|h|hh|hpp|hxx|f|for|f90|s|sx|swig|swigcxx|syso|pgo)$/i;
const inGoPackage =
  (verbs: RegExp) =>
  ({ name, command: [program = '', verb = ''] }: Stat): boolean =>
    posix.basename(program) === 'go' && verbs.test(verb) && !GO_SOURCE.test(name);

const PROSE_OR_DATA =
  /\.(?:md|rst|txt|adoc|json|ya?ml|csv|xml|html|css|[jt]sx?|sql|svg|png|jpe?g|gif|po|lock)$|^(?:LICEN[CS]E|README|Makefile|Dockerfile|\.git\w+)$/;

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
    tool: 'mypy',
    why: 'It asks of every entry whether it is a folder. It checks its cache against Python files, and those that it is given.',
    sign: /\/mypy\//,
    fits: ({ name, after, command, isOnly }) =>
      isOnly &&
      runs(/^mypy$/, command) &&
      PROSE_OR_DATA.test(name) &&
      /(?:listed|found|missed) \.(?:\/[^,]*)?$/.test(after) &&
      !command.some((word) => word.endsWith(name)),
  },
  {
    tool: 'Jest',
    why: 'Before any test, further threads stat every file for its map of imports. That map chooses tests only when asked.',
    sign: /\/jest-haste-map\//,
    phase: {
      from: /\/haste-map-[\da-f]{32}-/,
      until: /\/(?:perf-cache|jest-transform-cache)-|\/jest-(?:circus|jasmine2)\//,
    },
    unless: {
      words:
        /(?<!--)\b(?:haste(?:Impl|Map)ModulePath|dependencyExtractor|onlyChanged|changedSince|changedFilesWithAncestor|lastCommit|findRelatedTests)\b/,
      // All but Jest's own code, which has every such word.
      files:
        /^(?!.*\/node_modules\/(?:@jest\/[^/]+|jest-(?:changed-files|cli|config|haste-map|runtime|validate))\/build\/).*\.(?:[cm]?[jt]s|json|ya?ml)$/,
    },
    fits: ({ name, command, start }) =>
      start === '' &&
      name !== 'package.json' &&
      runs(/^jest(?:\.js)?$/, command) &&
      !command.some((word) =>
        /^--[a-z-]*(?:related|changed|commit|haste)|^--watch(?:-?all)?(?:=true)?$|^-[a-z]*o|[{]/i.test(word),
      ),
  },
  {
    tool: 'go build',
    why: "It stats all of a package's folder, for an index of its sources. Whatever else a build uses, it reads.",
    sign: /\/bin\/go$/,
    fits: inGoPackage(/^(?:build|install|list|run|vet)$/),
  },
  {
    tool: 'go test',
    why: 'The same, but once it has a work folder it also stats what a cached test used.',
    sign: /\/bin\/go$/,
    phase: { until: /\/go-build\d+$/ },
    fits: inGoPackage(/^test$/),
  },
  {
    tool: 'Bundler',
    why: "Once it has loaded RubyGems' checks, it asks of each of a gemspec's files whether it is one. No task or test has started.",
    sign: /\/rubygems\/specification_policy\.rb$/,
    sweepsAfter: /\/rubygems\/specification_policy\.rb$/,
    fits: () => true,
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
