/**
 * The git commands that do not tie a job to the whole commit. The first row that fits a command line counts, and a
 * command line that no row fits reads `content`.
 *
 * To add a row, list only options that cannot print or test what a file holds, or its hash. Then give the row a case
 * in test/known/git-commands.test.js, with the nearest command line that must not fit.
 */

export type Reading =
  /** Names and abbreviations of commits. The job depends on no file. */
  | 'refs'
  /** Hashes and dates of commits, and tags. The job depends on no file. */
  | 'commits'
  /** The tree's shape, from the index. */
  | 'names'
  /** As `names`, but any object that it opens ties the job to the whole commit. */
  | 'index'
  /** The one file that it names as `HASH:PATH`, if that is the traced commit's hash. */
  | 'file'
  /** What the job changed in the work tree. Git re-hashes other files to find that out, and those opens are excused. */
  | 'changes'
  /** Anything. The job depends on the whole commit. */
  | 'content';

/** Regular expressions with spaces between them. A word fits if one of them matches all of it. */
type Patterns = string;

export interface GitRow {
  /** The words after `git`. `a|b` is either. */
  readonly command: string;
  /** For each of these, one of the options must fit. */
  readonly needs?: readonly Patterns[];
  /** What the other options may be. */
  readonly options: Patterns;
  /** What the arguments that are not options may be. */
  readonly operands:
    | 'any'
    /** None before `--`. */
    | 'none'
    /** Any but those that name content, as `HEAD:file` does. */
    | 'revisions'
    /** `HEAD`, a full hash, or a name before a closing `--`. No path, and no range. */
    | 'commits'
    /** `HEAD`, or names that start with `refs/`. */
    | 'refs'
    /** `HEAD`, or paths within the work tree. */
    | 'files'
    /** Exactly these, in order. */
    | readonly Patterns[];
  readonly reads: Exclude<Reading, 'content'>;
  readonly why: string;
}

const { raw } = String;

/** What may stand before the command, besides `-C` and `--git-dir`. */
export const GLOBAL_OPTIONS = '--no-pager -P --no-optional-locks --literal-pathspecs --git-dir=.*';
/** What `-c` may set, in lower case. */
export const SETTINGS = raw`safe\.directory=.* log\.showsignature=.* core\.(quotepath|abbrev|fsmonitor)=.*
  color\.[\w.]+=.* protocol\.version=.*`;

/** These name a file of rules, which a search for changes opens just as it does one that it only re-hashes. */
export const RULE_FILE_SETTINGS = ['core.excludesfile', 'core.attributesfile', 'diff.orderfile'];

const HASHES_AND_DATES = raw`--(format|pretty)=(t?format:)?(?=.*%)(%([HhPpDdn%]|[ac][dDtiIsr])|[^%])+`;
const NAMES_AND_HASHES = raw`--format=(%\(\*?(refname|objectname|objecttype|(creator|committer|tagger)date)(:[\w=-]+)?\)|[^%])+`;
const SORT_BY_NAME_OR_DATE = '--sort=-?((v:|version:)?refname|(creator|committer|tagger)date)';
const LOG_OPTIONS = raw`-\d+ -n\d* --max-count=\d+ -s --no-patch --quiet --no-color --no-show-signature
  --abbrev(=\d+|-commit)? --date=.* --no-decorate --end-of-options`;

export const GIT_COMMANDS: readonly GitRow[] = [
  {
    command: 'config',
    options: '(?!--blob).*',
    operands: 'any',
    reads: 'refs',
    why: 'Settings are not part of the commit. Only --blob reads them from it.',
  },
  {
    command: 'rev-parse|symbolic-ref',
    options: '.*',
    operands: 'revisions',
    reads: 'refs',
    why: 'They print where the repository is, or the name or hash of a commit.',
  },
  {
    command: 'describe',
    needs: ['--dirty.*'],
    options: '(?!--broken).*',
    operands: 'revisions',
    reads: 'changes',
    why: 'It adds a mark if the job has changed a file.',
  },
  {
    command: 'describe',
    options: '(?!--broken).*',
    operands: 'revisions',
    reads: 'commits',
    why: 'It prints a tag, a count of commits and a hash.',
  },
  {
    command: 'log',
    needs: [HASHES_AND_DATES],
    options: LOG_OPTIONS,
    operands: 'commits',
    reads: 'commits',
    why: 'A hash or a date is a stamp. A message or an author may be what the job checks.',
  },
  {
    command: 'show',
    needs: [HASHES_AND_DATES, '-s --no-patch --quiet'],
    options: LOG_OPTIONS,
    operands: 'commits',
    reads: 'commits',
    why: 'Without its patch, it is a log.',
  },
  {
    command: 'rev-list',
    options: raw`--count -\d+ --max-count=\d+ --first-parent`,
    operands: 'commits',
    reads: 'commits',
    why: 'It lists or counts commits. With a path, it would tell which of them changed that.',
  },
  {
    command: 'branch',
    needs: ['--show-current'],
    options: '',
    operands: 'none',
    reads: 'refs',
    why: "It prints the branch's name.",
  },
  {
    command: 'branch',
    options: '-a --all --list --no-color',
    operands: 'none',
    reads: 'commits',
    why: "It lists names. With -v it would print each commit's subject, which may be what the job checks.",
  },
  {
    command: 'branch',
    needs: ['-a', '--no-color', '--no-abbrev', '-v'],
    options: '',
    operands: 'none',
    reads: 'commits',
    why: "This is composer's guess at a version. It takes names and hashes, and drops the subjects.",
  },
  {
    command: 'tag',
    needs: ['-l --list --points-at(=.*)? --merged(=.*)?'],
    options: `--no-column ${SORT_BY_NAME_OR_DATE}`,
    operands: 'revisions',
    reads: 'refs',
    why: 'It lists names. With -n it would print messages.',
  },
  {
    command: 'tag',
    options: SORT_BY_NAME_OR_DATE,
    operands: 'none',
    reads: 'refs',
    why: 'With no name to make a tag of, it lists them.',
  },
  {
    command: 'for-each-ref',
    options: raw`${NAMES_AND_HASHES} ${SORT_BY_NAME_OR_DATE} --count=\d+ --merged=\w+ --points-at=\w+`,
    operands: 'refs',
    reads: 'refs',
    why: 'It prints names, hashes and dates. Other fields hold messages, or the hash of the tree.',
  },
  {
    command: 'show-ref',
    options: '--head --heads --branches --tags -d --dereference -s --hash --verify -q --quiet',
    operands: 'refs',
    reads: 'refs',
    why: 'It prints names and hashes.',
  },
  {
    command: 'remote',
    options: '-v --verbose',
    operands: 'none',
    reads: 'refs',
    why: 'It prints settings.',
  },
  {
    command: 'remote get-url',
    options: '--push --all',
    operands: 'any',
    reads: 'refs',
    why: 'It prints a setting.',
  },
  {
    command: 'cat-file',
    options: '--end-of-options',
    operands: ['blob', '[0-9a-f]{40,64}:.+'],
    reads: 'file',
    why: "It prints one file, which then counts as used. Go reads go.mod so, for a build's version.",
  },
  {
    command: 'check-attr|check-ignore',
    options: '-[zaqvn]+ --stdin --all --quiet --verbose --non-matching',
    operands: 'any',
    reads: 'index',
    why: 'They match paths against .gitattributes or .gitignore, which they open as any program would.',
  },
  {
    command: 'ls-files',
    needs: ['-z', '-s'],
    options: '',
    operands: ['--', raw`\.`, raw`:\(exclude,attr:export-ignore\)`],
    reads: 'index',
    why: "This is setuptools_scm's list of files. It takes paths and modes, and drops the hashes.",
  },
  {
    command: 'ls-files',
    options: `-[zcod]+ --cached --others --deleted --exclude-standard --full-name --error-unmatch --deduplicate
      --recurse-submodules --directory --no-empty-directory --exclude=.*`,
    operands: 'any',
    reads: 'names',
    why: 'It prints paths. With -s it would print the hash of each file too.',
  },
  {
    command: 'submodule--helper foreach|init|sync|update|status',
    options: '(?!--remote$).*',
    operands: 'any',
    reads: 'names',
    why: "The shape holds each submodule's commit, and .gitmodules is always used.",
  },
  {
    command: 'status',
    options: raw`-[sbz]+ -u(no|normal|all)? --short --long --branch --porcelain(=v?[12])? --untracked-files(=\w+)?
      --ignored(=\w+)? --ignore-submodules(=\w+)? --no-renames`,
    operands: 'any',
    reads: 'changes',
    why: 'A file that the job left alone is clean whatever it holds, and one that it wrote counts as used.',
  },
  {
    command: 'diff|diff-index|diff-files',
    options: raw`-[zpuwb] -U\d+ --exit-code --quiet --stat --shortstat --numstat --name-only --name-status --patch
      --check --cached --staged --no-ext-diff --no-textconv --no-renames --binary --no-color
      --color(=\w+)? --diff-filter=\w+ --ignore-[a-z-]+(=\w+)?`,
    operands: 'files',
    reads: 'changes',
    why: 'Against the index or HEAD, it shows only files that the job wrote, and those count as used.',
  },
  {
    command: 'add',
    options: '-[AuN] --all --update --intent-to-add',
    operands: 'any',
    reads: 'changes',
    why: 'It stages what the job wrote, and prints nothing.',
  },
  {
    command: 'update-index',
    options: '-q --refresh --ignore-submodules',
    operands: 'none',
    reads: 'changes',
    why: "It only brings the index's file times up to date.",
  },
];
