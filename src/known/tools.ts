/** What is known of particular tools. */

/** Folders of caches. Each comes and goes, so no listing counts it. What is in it counts, unless a row below has it. */
export const CACHE_FOLDERS = [
  '**/__pycache__',
  '**/.pytest_cache',
  '**/pytest-cache-files-*',
  '**/.mypy_cache',
  '**/.ruff_cache',
  '**/.eslintcache',
  '**/node_modules/.cache',
  '**/node_modules/.vite',
  '**/node_modules/.vite-temp',
  '**/tmp/cache/bootsnap',
];

export interface Cache {
  readonly files: RegExp;
  /** Matches some other path that the command uses, if it runs the cache's tool. */
  readonly tool: RegExp;
  /** It also remembers the last run, which the tool acts on when asked to. */
  readonly remembers?: true;
}

export const PYTHON = /python|pypy/;
const PYTEST = /\/_pytest\//;
const JEST = /\/(?:jest-cli|@jest\/core)\//;

/**
 * Caches that cannot change what their tool does. Counting them would make each test depend on which other test
 * happened to run first. ESLint's and Prettier's are not here, since they miss a change of plugin, nor are Vite's
 * bundled dependencies, which miss an edit in node_modules.
 */
export const SELF_CHECKING_CACHES: readonly Cache[] = [
  // The folder, and byte-code on its way to its name. The byte-code itself has a rule of its own.
  { files: /\/__pycache__(?:\/[^/]+\.pyc\.\d+)?$/, tool: PYTHON },
  // The cache on its way to its name, and the notes in it that nothing reads.
  { files: /\/pytest-cache-files-[^/]+(?:\/|$)/, tool: PYTEST },
  { files: /\/\.pytest_cache(?:\/(?:README\.md|\.gitignore|CACHEDIR\.TAG))?$/, tool: PYTEST },
  // pytest always reads these. Other keys are those of `config.cache`, and count.
  {
    files: /\/\.pytest_cache\/v(?:\/cache(?:\/(?:lastfailed|nodeids|stepwise))?)?$/,
    tool: PYTEST,
    remembers: true,
  },
  // Each of these is checked against its source, its tool's version and its options.
  { files: /\/\.mypy_cache(?:\/|$)/, tool: /\/mypy\// },
  { files: /\/\.ruff_cache(?:\/|$)/, tool: /\/ruff$/ },
  { files: /\/node_modules\/\.cache\/babel-loader(?:\/|$)/, tool: /\/babel-loader\// },
  { files: /\/node_modules\/\.cache\/jiti(?:\/|$)/, tool: /\/jiti\// },
  { files: /\/node_modules\/\.cache\/webpack(?:\/|$)/, tool: /\/webpack\/lib\// },
  { files: /\/tmp\/cache\/bootsnap(?:\/|$)/, tool: /\/bootsnap[^/]*\/lib\// },
  { files: /\/jest_\w+(?:\/|$)/, tool: JEST, remembers: true },
  // Files that last only while Vite works, and the timings by which Vitest orders files.
  { files: /\/node_modules\/\.vite-temp(?:\/|$)|\/\.vite\/deps\w*_temp_\w+(?:\/|$)/, tool: /\/vite\// },
  { files: /\/node_modules\/\.vite\/(?:vitest\/(?:\w+\/)?)?results\.json$/, tool: /\/vitest\// },
];

/** How a tool is asked to act on what it remembers of its last run: in an argument, a variable, or a file. */
export const REMEMBERING: readonly { readonly tool: RegExp; readonly asked: RegExp }[] = [
  {
    tool: PYTEST,
    asked:
      /--(?:lf|ff|nf|sw|last-failed|failed-first|new-first|stepwise|cache-show)\b|\b(?:lastfailed|nodeids|cache\/stepwise)\b|\boption\.(?:lf|failedfirst|newfirst|stepwise)\b/,
  },
  { tool: /\/rspec-core[^/]*\//, asked: /--(?:only-failures|next-failure)\b|rspec\0(?:[^\0]*\0)*?-n\0/ },
  { tool: JEST, asked: /\bonly-?failures\b|jest(?:\.js)?\0(?:[^\0]*\0)*?-f\0/i },
];

/** Installed code and prose, which name those options without asking for them. */
export const ASKS_NOTHING =
  /\/(?:site-packages|dist-packages|node_modules|gems|_pytest|lib\/(?:python|pypy|ruby)[\d.]*)\/|^\/usr\/(?:lib|share)|\.(?:md|rst|pyc)$/;

/** Outside the work tree, what is no library, and differs by run or by machine. */
export const NO_LIBRARIES: readonly RegExp[] = [
  // The machine's name, its network, its logs and its locks.
  /^\/etc\/(?:hosts|hostname|resolv\.conf|machine-id|mtab)$|^\/(?:var\/)?run(?:\/(?!current-system|media)|$)|^\/var\/(?:log|lock|lib\/dbus)(?:\/|$)/,
  // What the runner writes for each step and each run.
  /\/_runner_file_commands(?:\/|$)|\/_github_workflow(?:\/|$)|\/git-credentials-[\w-]+\.config$/,
  // Credentials, of which not even a digest should be stored.
  /\/\.(?:netrc|git-credentials|pgpass|docker\/config\.json)$|\/\.(?:aws|azure|kube|ssh|gnupg)(?:\/|$)/,
  // Caches whose entries are named by a digest of all that went into them.
  /\/(?:go-build|\.?ccache|sccache|node-compile-cache|v8-compile-cache[^/]*|_cacache|\.cache\/(?:pip|fontconfig))(?:\/|$)/,
  // Tools' notes of their own use.
  /\/\.npm\/_(?:logs|update-notifier-last-checked)|\/go\/telemetry(?:\/|$)|\/\.cargo\/\.(?:global|package)-cache/,
  // Folders that hold one entry for each recent process.
  /\/(?:hsperfdata_|pytest-of-)[^/]+(?:\/[^/]+(?:\/\.lock)?)?$/,
  // The traces of another diff-tracer.
  /\/\.cache\/diff-tracer(?:\/|$)/,
];

/** Looked for in every folder above the work tree, so another work tree may find another. */
export const FOUND_UPWARDS = /\/node_modules(?:\/|$)/;

/** Variables that list the folders in which libraries are looked for. */
export const SEARCH_PATHS = [
  ...['LD_LIBRARY_PATH', 'DYLD_LIBRARY_PATH', 'LIBRARY_PATH', 'PKG_CONFIG_PATH'],
  ...['CPATH', 'C_INCLUDE_PATH', 'CPLUS_INCLUDE_PATH'],
  ...['PYTHONPATH', 'NODE_PATH', 'RUBYLIB', 'GEM_HOME', 'GEM_PATH', 'PERL5LIB', 'CLASSPATH', 'R_LIBS'],
];

/** Other variables that choose which code is loaded, or what a cache is used for. */
export const LOADER_VARIABLES = [
  ...[
    'LD_PRELOAD',
    'BASH_ENV',
    'PYTHONHOME',
    'PYTHONUSERBASE',
    'VIRTUAL_ENV',
    'CONDA_PREFIX',
    'PYTEST_ADDOPTS',
  ],
  ...['NODE_OPTIONS', 'RUBYOPT', 'BUNDLE_GEMFILE', 'PERL5OPT', 'LUA_PATH', 'JAVA_HOME', 'GOROOT'],
  ...['PYENV_VERSION', 'RBENV_VERSION', 'RUSTUP_TOOLCHAIN'],
];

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

/** Databases, name lookups, logs and displays. Like the network they are unseen, but they do not read the work tree. */
const SERVICES = [
  /^port (?:53|1433|3306|5432|5672|6379|9200|11211|27017)$/,
  /\/\.s\.PGSQL\.\d+$|\/(?:mysqld?|redis[\w-]*|memcached|mongodb[\w-]*)\.sock$/,
  /^\/(?:var\/)?run\/(?:nscd|systemd\/(?:journal|resolve|userdb)|avahi-daemon)\/|^\/var\/lib\/sss\/|^\/dev\/log$/,
  /\/\.X11-unix\/|\/wayland-\d+$|\/pulse\/native$/,
];

export function mayReadWorkTree(daemon: string): boolean {
  return !SERVICES.some((service) => service.test(daemon));
}

export function needsPrivileges(command: readonly string[]): boolean {
  return (
    process.getuid?.() !== 0 &&
    command.some((word) => /(?:^|[\s;&|(/])(?:sudo|doas|pkexec)(?:\s|$)/.test(word))
  );
}
