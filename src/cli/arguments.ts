import { parseArgs } from 'node:util';
import { type GivenSettings, LIST_SETTINGS, parseSettings, SINGLE_SETTINGS } from '../command/settings.ts';
import { messageOf } from '../decide/text.ts';
import { parseChoice, UsageError } from '../system/settings.ts';

export const OPTIONS = {
  key: { type: 'string', multiple: true },
  include: { type: 'string', multiple: true },
  ignore: { type: 'string', multiple: true },
  env: { type: 'string', multiple: true },
  allow: { type: 'string', multiple: true },
  outputs: { type: 'string', multiple: true },
  urls: { type: 'string', multiple: true },
  store: { type: 'string' },
  'dry-run': { type: 'boolean' },
  force: { type: 'boolean' },
  'max-age': { type: 'string' },
  tracer: { type: 'string' },
  jobs: { type: 'string', short: 'j' },
  shard: { type: 'string' },
  list: { type: 'boolean' },
  watch: { type: 'boolean' },
  format: { type: 'string' },
  last: { type: 'string' },
  timeout: { type: 'string' },
  verify: { type: 'boolean' },
  out: { type: 'string' },
  write: { type: 'boolean' },
  job: { type: 'string', multiple: true },
  uses: { type: 'string' },
} as const;

export type Option = keyof typeof OPTIONS;

export const RUN_OPTIONS: readonly Option[] = [
  'key',
  'include',
  'ignore',
  'env',
  'allow',
  'outputs',
  'urls',
  'store',
  'force',
  'max-age',
  'tracer',
  'list',
  'watch',
  'format',
];

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

interface Options {
  readonly operands: readonly string[];
  /** What follows `--`. */
  readonly command: readonly string[];
  readonly values: Parsed['values'];
  readonly json: boolean;
}

export interface Arguments extends Options {
  readonly given: GivenSettings;
}

function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [cause = ''] = messageOf(error).split(/\.\s/);
    throw new UsageError(`${cause}. The command and its own options go after --; see diff-tracer --help.`);
  }
}

/** `formats` has the command's usual format first. */
export function readOptions(
  name: string,
  args: readonly string[],
  known: readonly Option[],
  formats: readonly [string, 'json'] = ['plain', 'json'],
): Options {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const { values, positionals } = parse(args.slice(0, end));
  const stray = Object.keys(values).find((option) => !known.includes(option as Option));
  if (stray !== undefined) throw new UsageError(`"${name}" does not take --${stray}.`);
  const json = parseChoice('--format', values.format ?? formats[0], formats) === 'json';
  return { operands: positionals, command: args.slice(end + 1), values, json };
}

/** For the commands that take the settings of `run` and `each`, or some of them. */
export function readArguments(...args: Parameters<typeof readOptions>): Arguments {
  const options = readOptions(...args);
  const given = Object.fromEntries(
    [...LIST_SETTINGS, ...SINGLE_SETTINGS].flatMap((option) => {
      const value = options.values[option];
      return value === undefined ? [] : [[option, [value].flat().join('\n')]];
    }),
  );
  parseSettings(given, (option) => `--${option}`);
  return { ...options, given };
}
