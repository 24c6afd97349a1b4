/** Every subcommand and flag. Both the parsing and the help are made from these two tables. */

export interface Flag {
  readonly type: 'string' | 'boolean';
  readonly multiple?: true;
  readonly short?: string;
  /** What the help calls its value. */
  readonly value?: string;
  readonly help: string;
}

const toggle = (help: string): { type: 'boolean'; help: string } => ({ type: 'boolean', help });
const single = (value: string, help: string): Flag & { type: 'string'; multiple?: never } => ({
  type: 'string',
  value,
  help,
});
const list = (value: string, help: string): Flag & { type: 'string'; multiple: true } => ({
  type: 'string',
  multiple: true,
  value,
  help,
});

export const FLAGS = {
  allow: list('RISK', 'daemons or unseen-clones: skip in spite of that risk'),
  'dry-run': toggle('only count'),
  env: list('NAME', 'a variable that the result depends on'),
  force: toggle('run everything, and record it'),
  format: single('FORMAT', 'plain or json'),
  ignore: list('GLOB', 'files that never count'),
  include: list('GLOB', "files that count as used, from the repository's root"),
  job: list('ID', 'take only this job, even if it seems to deploy'),
  jobs: { ...single('N', 'files to run at once (default: one for each processor)'), short: 'j' },
  key: list('TEXT', 'anything else that the result depends on'),
  last: single('N', 'commits to play (default 100)'),
  list: toggle('show what would run, and run nothing'),
  'max-age': single('TIME', 'how long a pass counts (default 7d)'),
  out: single('FILE', 'where to write it'),
  outputs: list('GLOB', 'files that it makes, to be put back on a skip'),
  paths: list('GLOB...', "a path filter to compare with, as in a workflow's paths"),
  runner: single('NAME', 'pytest, rspec or minitest, if the command does not show which'),
  shard: single('I/N', 'take only shard I of N'),
  store: single('URL', 'file://, s3:// or redis:// in place of the local store'),
  test: toggle('play "diff-tracer test" with this command, in place of a job'),
  timeout: single('TIME', 'stop a run that takes longer, and count it as failed (default 30m)'),
  tracer: single('NAME', 'auto, seccomp, atime or tree'),
  urls: list('URL', 'a remote input'),
  uses: single('ACTION', 'another fork or version, as OWNER/REPOSITORY@REF'),
  verify: toggle('run the skipped commits too, and count wrong skips'),
  watch: toggle('run again whenever a file changes'),
  write: toggle('apply the edit'),
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export interface Subcommand {
  readonly summary: string;
  /** What follows its name. */
  readonly usage: string;
  readonly example: string;
  readonly flags: readonly FlagName[];
  /** For the flags that mean something else here. */
  readonly meanings?: Partial<Record<FlagName, Partial<Pick<Flag, 'value' | 'help'>>>>;
  readonly note?: string;
}

const RUN = {
  flags: [
    'list',
    'format',
    'watch',
    'force',
    'key',
    'include',
    'ignore',
    'env',
    'outputs',
    'urls',
    'store',
    'allow',
    'max-age',
    'tracer',
  ],
  meanings: { format: { help: 'plain or json, for --list' } },
  note: '.diff-tracer.yml at the root may hold the same settings, and rules.\nDIFF_TRACER_HOME moves the store out of your cache directory.',
} as const;
const UNSEEN_CLONES = { help: 'unseen-clones: trust access times that a copy may leave alone' };

export const SUBCOMMANDS = {
  replay: {
    summary: 'Show what it would have skipped in this history',
    usage: '[flags] -- COMMAND...',
    example: "--last 50 --verify -- sh -c 'npm ci && npm test'",
    flags: [
      'last',
      'verify',
      'timeout',
      'test',
      'runner',
      'job',
      'paths',
      'include',
      'ignore',
      'max-age',
      'tracer',
      'allow',
      'format',
    ],
    meanings: {
      job: { value: 'FILE:ID', help: "the workflow's job, such as ci.yml:test, whose changes run it too" },
      tracer: { help: "as the action's input" },
      allow: { help: "unseen-clones or unseen-lookups, as the action's input" },
    },
  },
  init: {
    summary: 'Add the action to your workflows',
    usage: '[WORKFLOW...] [flags]',
    example: '.github/workflows/ci.yml --write',
    flags: ['write', 'job', 'uses'],
  },
  doctor: {
    summary: 'Show what works on this machine',
    usage: '[flags]',
    example: '--store s3://ci-traces/my-repository',
    flags: ['store', 'allow', 'format'],
    meanings: { allow: UNSEEN_CLONES },
  },
  report: {
    summary: 'Write a page of verdicts and used files',
    usage: '--out FILE [flags]',
    example: '--out report.html',
    flags: ['out', 'format', 'store'],
    meanings: { format: { help: 'html or json' }, store: { help: 'a shared store whose jobs to show' } },
  },
  run: {
    ...RUN,
    summary: 'Run a command, unless nothing that it used has changed',
    usage: '[flags] -- COMMAND...',
    example: '--outputs dist -- npm run build',
  },
  each: {
    ...RUN,
    summary: 'Do that for each test file, for which {} stands',
    usage: 'GLOB... [flags] -- COMMAND...',
    example: "'spec/**/*_spec.rb' --jobs 4 -- bundle exec rspec {}",
    flags: ['jobs', 'shard', ...RUN.flags],
  },
  test: {
    ...RUN,
    summary: 'Run only the examples that a change can affect, in pytest, RSpec or Minitest',
    usage: '[flags] -- COMMAND...',
    example: '-- pytest -q',
    flags: ['runner', 'shard', ...RUN.flags],
  },
  explain: {
    summary: 'Say why a test or a command would run',
    usage: '[TEST...] [flags]',
    example: 'spec/models/user_spec.rb',
    flags: ['format'],
  },
  affected: {
    summary: 'List what a change to a file would run',
    usage: 'FILE... [flags]',
    example: 'app/models/user.rb',
    flags: ['format'],
  },
  prune: {
    summary: 'Drop old traces from a store',
    usage: '[flags]',
    example: '--store s3://ci-traces/my-repository --max-age 30d',
    flags: ['store', 'max-age', 'dry-run'],
    meanings: { 'max-age': { help: 'drop what is older (default 30d)' } },
  },
} as const satisfies Record<string, Subcommand>;

export type SubcommandName = keyof typeof SUBCOMMANDS;

export const isSubcommand = (name: string): name is SubcommandName => Object.hasOwn(SUBCOMMANDS, name);
