import { parseArgs } from 'node:util';
import { messageOf } from '../decide/text.ts';
import { parseChoice, UsageError } from '../settings/parse.ts';
import { type GivenSettings, parseSettings } from '../suite/settings.ts';

const OPTIONS = {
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

export interface Arguments {
  readonly operands: readonly string[];
  /** What follows `--`. */
  readonly command: readonly string[];
  readonly given: GivenSettings;
  readonly list: boolean;
  readonly watch: boolean;
  readonly dryRun: boolean;
  readonly json: boolean;
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [cause = ''] = messageOf(error).split(/\.\s/);
    throw new UsageError(`${cause}. The command and its own options go after --; see diff-tracer --help.`);
  }
}

export function readArguments(name: string, args: readonly string[], known: readonly Option[]): Arguments {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const { values, positionals } = parse(args.slice(0, end));
  const stray = Object.keys(values).find((option) => !known.includes(option as Option));
  if (stray !== undefined) throw new UsageError(`"${name}" does not take --${stray}.`);
  const { list = false, watch = false, format = 'plain', 'dry-run': dryRun = false, ...settings } = values;
  if (list && watch) throw new UsageError('--list runs nothing, so it cannot be used with --watch.');
  if (known.includes('list') && values.format !== undefined && !list)
    throw new UsageError('--format needs --list.');
  const given = Object.fromEntries(
    Object.entries(settings).map(([option, value]) => [option, [value].flat().join('\n')]),
  );
  parseSettings(given, (option) => `--${option}`);
  const json = parseChoice('--format', format, ['plain', 'json']) === 'json';
  return { operands: positionals, command: args.slice(end + 1), given, list, watch, dryRun, json };
}
