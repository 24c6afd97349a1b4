/** Reads settings as people type them. Each error names the setting and the fix. */
import { LIMITS } from '../decide/limits.ts';
import { linesOf } from '../decide/text.ts';

/** The user has to change something before anything can be done. */
export class UsageError extends Error {}

export class InputError extends UsageError {
  constructor(setting: string, value: string, fix: string) {
    super(`"${setting}" cannot be ${JSON.stringify(value)}. ${fix}`);
  }
}

/** Inside a YAML block, a comment is part of the text. */
function itemsOf(text: string): string[] {
  return linesOf(text)
    .map((line) => line.replace(/(?:^|\s+)#(?:\s.*)?$/, ''))
    .filter(Boolean);
}

const sortedSet = <T extends string>(items: readonly T[]): T[] => [...new Set(items)].sort();

const GLOB_MISTAKES: [RegExp, string][] = [
  [
    /^!/,
    'Globs cannot be negated. Use "ignore" for what must not count and "include" for what must; "include" wins.',
  ],
  [/^(?:-\s|(["']).*\1$|\[\s*["'])/, 'Write one glob a line, without dashes, quotes or brackets around it.'],
  [/^[^{]*(?:,\s|\*,)/, 'Write one glob a line, not a list with commas.'],
  [
    /^(?:[/\\]|[a-z]:[/\\])|(?:^|\/)\.\.(?:\/|$)/i,
    'Give a path from the root of the repository, such as docs/**.',
  ],
  [/\\(?:\w|\*\*|\*\.|$)/, 'Separate folders with /, on Windows too.'],
];

function parseGlob(setting: string, glob: string): string {
  const fix = GLOB_MISTAKES.find(([mistake]) => mistake.test(glob))?.[1];
  if (fix) throw new InputError(setting, glob, fix);
  if (glob.length > LIMITS.globLength)
    throw new InputError(setting, glob.slice(0, 40), 'A glob may have 4,096 characters at most.');
  const parts = glob.split('/').filter((part) => part !== '' && part !== '.');
  return parts.join('/') || '**';
}

export function parseGlobs(setting: string, text: string): string[] {
  return sortedSet(itemsOf(text).map((glob) => parseGlob(setting, glob)));
}

export function parseNames(setting: string, text: string): string[] {
  const names = itemsOf(text);
  const wrong = names.find((name) => !/^[A-Za-z_][\w.()-]*$/.test(name));
  if (wrong === undefined) return sortedSet(names);
  // What follows the sign may be a secret.
  throw new InputError(
    setting,
    wrong.replace(/([=:]).*/, '$1...'),
    'Write the name of one variable a line, such as NODE_ENV, without $ or a value.',
  );
}

export function parseChoice<T extends string>(setting: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((one) => one === text.trim().toLowerCase());
  if (choice !== undefined) return choice;
  throw new InputError(setting, text, `Use one of: ${choices.join(', ')}.`);
}

export function parseChoices<T extends string>(setting: string, text: string, choices: readonly T[]): T[] {
  const words = itemsOf(text).flatMap((line) => line.split(/[\s,]+/).filter(Boolean));
  return sortedSet(words.map((word) => parseChoice(setting, word, choices)));
}

export function parseFlag(setting: string, text: string): boolean {
  return parseChoice(setting, text || 'false', ['true', 'false']) === 'true';
}

export function parseCount(setting: string, text: string): number {
  if (/^[1-9]\d{0,3}$/.test(text.trim())) return Number(text);
  throw new InputError(setting, text, 'Give a whole number from 1 to 9999.');
}

const MILLISECONDS: Record<string, number> = {
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
  w: 604_800_000,
};

export function parseDuration(setting: string, text: string): number {
  const [, amount, unit = ''] = /^(\d{1,9}(?:\.\d+)?) *([smhdw])$/.exec(text.trim()) ?? [];
  const scale = MILLISECONDS[unit];
  if (scale !== undefined) return Number(amount) * scale;
  throw new InputError(
    setting,
    text,
    'Give a number and one of the units s, m, h, d or w, such as 12h or 7d.',
  );
}

/** Empty for the default. The text may hold a password, so an error does not repeat it. */
export function parseStore(setting: string, text: string): string {
  const address = text.trim();
  if (address === '') return '';
  const wrong = (fix: string): InputError =>
    new InputError(setting, `${/^\w{1,8}:\/*/.exec(address)?.[0] ?? ''}...`, fix);
  const url = URL.canParse(address) && isDecodable(address) ? new URL(address) : undefined;
  if (url?.protocol === 'file:' && /^file:\/\/\/./.test(address)) return address;
  // A fork's run has no secrets, so a host that is one comes out empty. That is the store's trouble, not a wrong input.
  if (/^(?:s3|rediss?):\/\/(?:\/|$)/.test(address) && url) return address;
  if (url?.protocol === 's3:' && url.hostname) {
    if (url.username || url.search)
      throw wrong(
        'Give credentials in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and an endpoint in AWS_ENDPOINT_URL.',
      );
    return address;
  }
  if (url && /^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname)) return address;
  throw wrong(
    'Use file:///an/absolute/path, s3://bucket/prefix or redis://host:6379/0, with any special characters percent-encoded.',
  );
}

function isDecodable(address: string): boolean {
  try {
    return decodeURIComponent(address) !== '';
  } catch {
    return false;
  }
}

export function parseUrls(setting: string, text: string): string[] {
  const urls = itemsOf(text);
  const wrong = urls.findIndex((url) => !/^https?:\/\/\S+$/.test(url) || !URL.canParse(url));
  if (wrong < 0) return urls;
  throw new InputError(setting, `line ${wrong + 1}`, 'Write one http:// or https:// address a line.');
}
