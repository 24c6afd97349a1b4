/** The test runners that have an adapter in adapters/: how each is recognised, and how its adapter is loaded. */

export interface Adapter {
  readonly runner: string;
  readonly why: string;
  /** Matches a command that runs it, as words with a space before each. */
  readonly sign: RegExp;
  /** Matches a command in which no script of the project's comes before it. */
  readonly direct?: RegExp;
  /** The folders of adapters/ that it is made of. */
  readonly folders: readonly [first: string, ...others: string[]];
  /** The variable that finds the first folder. */
  readonly searchPath: string;
  /** The variable that loads it, and the words for that, given the first folder. */
  readonly loader: readonly [name: string, words: (folder: string) => string];
  /** If given, the search path is enough, and the loader is for when this variable is set. */
  readonly loaderOnlyWith?: string;
  /** Matches the file name of an interpreter. */
  readonly interpreter: RegExp;
  /** The interpreter's options, then the outliner in the first folder. */
  readonly outliner: readonly [...options: string[], file: string];
}

const RUBY = {
  folders: ['ruby', 'rspec', 'minitest'],
  searchPath: 'RUBYLIB',
  // A whole path survives a script that replaces RUBYLIB, but RUBYOPT has no way to quote a space.
  loader: ['RUBYOPT', (folder: string) => `-r${/\s/.test(folder) ? '' : `${folder}/`}diff_tracer`],
  interpreter: /^ruby[\d.]*(?:\.exe)?$/,
  outliner: ['--disable-gems', 'diff_tracer/outline.rb'],
} as const;

export const ADAPTERS: readonly Adapter[] = [
  {
    runner: 'pytest',
    why: 'It loads any plugin on the search path before conftest.py. With -p it would fail where a script replaces that path.',
    sign: / (?:\S*[/\\]|-m)?py\.?test(?:-[\d.]+|\.exe)?(?= |$)/,
    direct: /^(?:\S*\buv run (?:--\S+ )*)?(?:\S*\/)?(?:python[\d.]* -m ?)?py\.?test(?: |$)/,
    folders: ['pytest'],
    searchPath: 'PYTHONPATH',
    loader: ['PYTEST_ADDOPTS', () => '-p diff_tracer_pytest'],
    loaderOnlyWith: 'PYTEST_DISABLE_PLUGIN_AUTOLOAD',
    interpreter: /^(?:python|pypy)[\d.]*t?(?:\.exe)?$/,
    outliner: ['-I', '-S', 'diff_tracer_outline.py'],
  },
  {
    ...RUBY,
    runner: 'rspec',
    why: 'RUBYOPT reaches it behind Bundler, a binstub or Rake.',
    sign: / (?:\S*[/\\])?rspec(?= |$)/,
  },
  {
    ...RUBY,
    runner: 'minitest',
    why: 'It runs from any Ruby file that requires it. Rake may start either runner, and the adapter finds out which.',
    sign: / (?:\S*[/\\])?(?:(?:minitest|rake[\d.]*|rails t(?:est)?)(?= |$)|ruby[\d.]* .*(?:test|spec))/,
  },
];

export const RUNNERS = ADAPTERS.map(({ runner }) => runner);

export const adapterNamed = (name: string): Adapter | undefined =>
  ADAPTERS.find(({ runner }) => runner === name);

/** A word may be a whole script for a shell. */
export function adapterFor(command: readonly string[]): Adapter | undefined {
  const words = ` ${command.join(' ')}`.replace(/[\s;&|()'"]+/g, ' ');
  return ADAPTERS.find(({ sign }) => sign.test(words));
}
