/** A workflow's `paths`, in GitHub's own syntax, which is not that of other globs. */
import { InputError } from '../system/settings.ts';

const TOKEN = /\\.|\*\*\/|\*\*|\[[^\]]*\]|./gsu;
const WILDCARDS: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };

function expressionOf(pattern: string): RegExp {
  const refuse = (advice: string): InputError => new InputError('--paths', pattern, advice);
  let source = '';
  let mayRepeat = false;
  for (const token of pattern.replace(/^!/, '').match(TOKEN) ?? []) {
    const repeats = token === '?' || token === '+';
    if (repeats && !mayRepeat)
      throw refuse(`Here ${token} repeats the character before it. For itself, write \\${token}.`);
    if (token.startsWith('[') && !/^\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[a-zA-Z\d])+\]$/.test(token))
      throw refuse('Brackets hold letters, digits and ranges of them. For a bracket itself, write \\[.');
    const wildcard = Object.hasOwn(WILDCARDS, token) ? WILDCARDS[token] : undefined;
    const literal = token.replace(/^\\(?=.)/s, '').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    source += wildcard ?? (repeats || token.startsWith('[') ? token : literal);
    mayRepeat = !repeats && wildcard === undefined;
  }
  if (source === '') throw refuse("Give a pattern, such as 'packages/api/**'.");
  try {
    return new RegExp(`^${source}$`, 's');
  } catch {
    throw refuse('A range in brackets runs backwards.');
  }
}

/** Gives whether a changed file starts the workflow. The last pattern that matches decides. */
export function pathFilter(patterns: readonly string[]): (path: string) => boolean {
  const rules = patterns.map((pattern) => ({
    starts: !pattern.startsWith('!'),
    expression: expressionOf(pattern),
  }));
  if (!rules.some(({ starts }) => starts))
    throw new InputError(
      '--paths',
      patterns.join(' '),
      "One pattern has to be without !. To leave paths out of all, put '**' first.",
    );
  return (path) => rules.findLast(({ expression }) => expression.test(path))?.starts ?? false;
}
