/** The settings of `run` and `each`, whether they come from flags, a step's inputs or .diff-tracer.yml. */
import { availableParallelism } from 'node:os';
import { MOST_SHARDS, type Shard } from '../decide/shards.ts';
import { linesOf } from '../decide/text.ts';
import {
  InputError,
  parseChoice,
  parseChoices,
  parseCount,
  parseDuration,
  parseFlag,
  parseGlobs,
  parseNames,
  parseStore,
  parseUrls,
} from '../system/settings.ts';

/** Ties files or variables to the tests that `run` matches. */
export interface Rule {
  readonly when: readonly string[];
  readonly env: readonly string[];
  readonly run: readonly string[];
}

export interface SuiteSettings {
  readonly key: readonly string[];
  readonly include: readonly string[];
  readonly ignore: readonly string[];
  readonly env: readonly string[];
  readonly allow: readonly string[];
  readonly outputs: readonly string[];
  readonly urls: readonly string[];
  /** Empty for the default. */
  readonly store: string;
  readonly rules: readonly Rule[];
  readonly force: boolean;
  readonly maxAge: number;
  readonly tracer: 'auto' | 'seccomp' | 'atime' | 'tree';
  readonly jobs: number;
  readonly shard: Shard;
}

export const LIST_SETTINGS = ['key', 'include', 'ignore', 'env', 'allow', 'outputs', 'urls'] as const;
export const SINGLE_SETTINGS = ['force', 'max-age', 'tracer', 'jobs', 'shard', 'store'] as const;

/** Settings as text. A list has one item a line. */
export type GivenSettings = Partial<Record<(typeof LIST_SETTINGS | typeof SINGLE_SETTINGS)[number], string>>;

function parseShard(setting: string, text: string): Shard {
  const [index = 0, count = 0] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  throw new InputError(
    setting,
    text,
    `Give this shard's number, from 1, and the number of shards, at most ${MOST_SHARDS}: 2/8.`,
  );
}

/** `label` spells a setting's name for an error. */
export function parseSettings(given: GivenSettings, label: (name: string) => string = String): SuiteSettings {
  const read = <T>(
    name: keyof GivenSettings,
    parse: (setting: string, text: string) => T,
    fallback = '',
  ): T => parse(label(name), given[name] || fallback);
  return {
    key: linesOf(given.key ?? ''),
    include: read('include', parseGlobs),
    ignore: read('ignore', parseGlobs),
    env: read('env', parseNames),
    allow: read('allow', (setting, text) => parseChoices(setting, text, ['daemons', 'unseen-clones'])),
    outputs: read('outputs', parseGlobs),
    urls: read('urls', parseUrls),
    store: read('store', parseStore),
    rules: [],
    force: read('force', parseFlag),
    maxAge: read('max-age', parseDuration, '7d'),
    tracer: read(
      'tracer',
      (setting, text) => parseChoice(setting, text, ['auto', 'seccomp', 'atime', 'tree'] as const),
      'auto',
    ),
    jobs: read('jobs', parseCount, String(availableParallelism())),
    shard: read('shard', parseShard, '1/1'),
  };
}

/** Lists add up. For the rest, the later source wins. */
export function combine(earlier: GivenSettings, later: GivenSettings): GivenSettings {
  const lists = LIST_SETTINGS.map((name) => [name, `${earlier[name] ?? ''}\n${later[name] ?? ''}`] as const);
  const singles = SINGLE_SETTINGS.map((name) => [name, later[name] || earlier[name]] as const);
  return Object.fromEntries([...lists, ...singles]);
}
