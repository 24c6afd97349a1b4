import { parseArgs } from 'node:util';
import { closestMatch } from 'leven';
import { type GivenSettings, LIST_SETTINGS, parseSettings, SINGLE_SETTINGS } from '../command/settings.ts';
import { messageOf } from '../decide/text.ts';
import { parseChoice, UsageError } from '../system/settings.ts';
import { FLAGS, type SubcommandName, SUBCOMMANDS } from './subcommands.ts';

type Parsed = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>>;

export interface Options {
  readonly operands: readonly string[];
  /** What follows `--`. */
  readonly command: readonly string[];
  readonly values: Parsed['values'];
  readonly json: boolean;
}

export interface Arguments extends Options {
  readonly given: GivenSettings;
}

const MOST_TYPOS = 2;

/** A sentence that names what was probably meant, or nothing. */
export function suggestion(typed: string, known: readonly string[]): string {
  const meant =
    closestMatch(typed, [...known], { maxDistance: MOST_TYPOS }) ??
    known.find((one) => typed.length > 3 && one.startsWith(typed));
  return meant === undefined ? '' : ` Did you mean ${meant}?`;
}

function parse(name: SubcommandName, args: string[]): Parsed {
  const known: readonly string[] = SUBCOMMANDS[name].flags;
  const seeHelp = `see diff-tracer ${name} --help.`;
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const stray = tokens
    .filter((token) => token.kind === 'option')
    .find((token) => !known.includes(token.name));
  if (stray) {
    const cause = Object.hasOwn(FLAGS, stray.name)
      ? `"${name}" does not take --${stray.name}.`
      : `Unknown option '${stray.rawName}'.`;
    const hint =
      stray.name.length > 1
        ? suggestion(
            stray.rawName,
            known.map((flag) => `--${flag}`),
          )
        : '';
    throw new UsageError(`${cause}${hint || ` A command and its own options go after --; ${seeHelp}`}`);
  }
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [cause = ''] = messageOf(error).split(/\.\s/);
    throw new UsageError(`${cause}; ${seeHelp}`);
  }
}

/** `formats` has the subcommand's usual format first. */
export function readOptions(
  name: SubcommandName,
  args: readonly string[],
  formats: readonly [string, 'json'] = ['plain', 'json'],
): Options {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const { values, positionals } = parse(name, args.slice(0, end));
  const json = parseChoice('--format', values.format ?? formats[0], formats) === 'json';
  return { operands: positionals, command: args.slice(end + 1), values, json };
}

/** The settings of `run`, `each` and `test` among the flags, once they are checked. */
export function givenIn({ values }: Options): GivenSettings {
  const given = Object.fromEntries(
    [...LIST_SETTINGS, ...SINGLE_SETTINGS].flatMap((option) => {
      const value = values[option];
      return value === undefined ? [] : [[option, [value].flat().join('\n')]];
    }),
  );
  parseSettings(given, (option) => `--${option}`);
  return given;
}

export function readArguments(...args: Parameters<typeof readOptions>): Arguments {
  const options = readOptions(...args);
  return { ...options, given: givenIn(options) };
}
