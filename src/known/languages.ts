/** How languages find their libraries. The values of these variables count for every command. */

interface Language {
  readonly tool: string;
  /** How its variables change what a command loads, with no change to any file that it used. */
  readonly why: string;
  /** Variables that list the folders in which it looks for libraries. */
  readonly searchPaths: readonly string[];
  /** Others that choose which code is loaded, or what a cache is used for. */
  readonly loaders: readonly string[];
}

export const LANGUAGES: readonly Language[] = [
  {
    tool: 'C',
    why: 'The loader, the linker and the compiler search these first, and the loader adds what is preloaded.',
    searchPaths: [
      'LD_LIBRARY_PATH',
      'DYLD_LIBRARY_PATH',
      'LIBRARY_PATH',
      'PKG_CONFIG_PATH',
      'CPATH',
      'C_INCLUDE_PATH',
      'CPLUS_INCLUDE_PATH',
    ],
    loaders: ['LD_PRELOAD'],
  },
  {
    tool: 'Python',
    why: 'These choose the interpreter, its environment and its modules, and add options to pytest.',
    searchPaths: ['PYTHONPATH'],
    loaders: [
      'PYTHONHOME',
      'PYTHONUSERBASE',
      'VIRTUAL_ENV',
      'CONDA_PREFIX',
      'PYTEST_ADDOPTS',
      'PYENV_VERSION',
    ],
  },
  {
    tool: 'Node',
    why: 'It looks for modules there too, and its options can preload one.',
    searchPaths: ['NODE_PATH'],
    loaders: ['NODE_OPTIONS'],
  },
  {
    tool: 'Ruby',
    why: 'These choose the interpreter, the gems and the Gemfile, and its options can require a file.',
    searchPaths: ['RUBYLIB', 'GEM_HOME', 'GEM_PATH'],
    loaders: ['RUBYOPT', 'BUNDLE_GEMFILE', 'RBENV_VERSION'],
  },
  {
    tool: 'Perl',
    why: 'It searches these first, and its options can load a module.',
    searchPaths: ['PERL5LIB'],
    loaders: ['PERL5OPT'],
  },
  {
    tool: 'Java',
    why: 'These choose the classes, and the JDK that launchers start.',
    searchPaths: ['CLASSPATH'],
    loaders: ['JAVA_HOME'],
  },
  { tool: 'R', why: 'It searches these first for packages.', searchPaths: ['R_LIBS'], loaders: [] },
  {
    tool: 'Bash',
    why: 'A shell that runs a script reads this file first.',
    searchPaths: [],
    loaders: ['BASH_ENV'],
  },
  {
    tool: 'Lua',
    why: 'It holds the patterns by which modules are found.',
    searchPaths: [],
    loaders: ['LUA_PATH'],
  },
  {
    tool: 'Go',
    why: 'It chooses the compiler and the standard library.',
    searchPaths: [],
    loaders: ['GOROOT'],
  },
  {
    tool: 'Rust',
    why: 'It chooses the toolchain behind the same cargo and rustc.',
    searchPaths: [],
    loaders: ['RUSTUP_TOOLCHAIN'],
  },
];

export const SEARCH_PATHS = LANGUAGES.flatMap(({ searchPaths }) => searchPaths);
export const LOADER_VARIABLES = LANGUAGES.flatMap(({ loaders }) => loaders);

/** Installed code and prose, which name those options without asking for them. */
export const ASKS_NOTHING =
  /\/(?:site-packages|dist-packages|node_modules|gems|_pytest|lib\/(?:python|pypy|ruby)[\d.]*)\/|^\/usr\/(?:lib|share)|\.(?:md|rst|pyc)$/;

/** Looked for in every folder above the work tree, so another work tree may find another. */
export const FOUND_UPWARDS = /\/node_modules(?:\/|$)/;

/** Text that suggests a use of git, as an extended regular expression that git and JavaScript read alike. */
export const USES_GIT = [
  // A command, a call of one from another language, and git's files and variables.
  String.raw`(^|[^A-Za-z0-9_.-])git +[a-z$-]|["']git["'] *,|\.git/[A-Za-z]|["']\.git["']|GIT_(DIR|INDEX_FILE)`,
  // Libraries and tools that ask git for the version, the message, or what has changed.
  'setuptools.scm|hatch.vcs|git2|simple-git|import git|lint-staged|commitlint|pre-commit run|--(changed|onlyChanged)',
].join('|');

/** Files in which that text means nothing for a command, as git's pathspecs. */
export const RUNS_NOTHING = [
  '*.md',
  '*.rst',
  '*.adoc',
  '*ignore',
  '*.lock',
  '*-lock.*',
  '.github/workflows',
  '.diff-tracer.y*ml',
];
