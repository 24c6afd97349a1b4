import { Minimatch } from 'minimatch';
import { type BytePath, pathText } from './text.ts';

/** The user's `include` and `ignore`, applied to paths. */
export interface Selection {
  /** Counts as used, whether or not it was seen to be. */
  includes(path: BytePath): boolean;
  ignores(path: BytePath): boolean;
  /** Whether `ignore` waives what is read through git. */
  readonly ignoresGit: boolean;
}

export interface Globs {
  readonly include: readonly string[];
  readonly ignore: readonly string[];
}

/** These decide what checkout writes for other paths. */
const STEERS_CHECKOUT = /(?:^|\/)\.gitattributes$|^\.gitmodules$|^\.lfsconfig$/;

/** What every match starts with. */
export function literalStart(glob: string): string {
  return /^[^*?[{(\\!+@]*/.exec(glob)?.[0] ?? '';
}

/** A glob matches a path or any folder above it. It also matches as plain text, for `app/[id]/page.tsx`. */
export function matcher(globs: readonly string[]): (path: string) => boolean {
  const options = { dot: true, nonegate: true, nocomment: true, platform: 'linux' } as const;
  const tests = globs.map((glob) => {
    const literal = (path: string): boolean => path === glob || path.startsWith(`${glob}/`);
    if (!/[*?[{(\\]/.test(glob)) return literal;
    const start = literalStart(glob);
    // Matching is slow, and most paths lack even the longest name that the glob spells out.
    const [needle = ''] = /[[{(\\]/.test(glob) ? [] : glob.split(/[*?/]/).sort((a, b) => b.length - a.length);
    const patterns = [glob, `${glob}/**`].map((pattern) => new Minimatch(pattern, options));
    return (path: string) =>
      path.startsWith(start) &&
      path.includes(needle) &&
      (literal(path) || patterns.some((one) => one.match(path)));
  });
  return (path) => tests.some((test) => test(path));
}

export function selectionOf({ include, ignore }: Globs): Selection {
  const included = matcher(include);
  const ignored = matcher(ignore);
  const includes = (path: BytePath): boolean =>
    STEERS_CHECKOUT.test(path) || (include.length > 0 && included(pathText(path)));
  return {
    includes,
    ignores: (path) => ignore.length > 0 && ignored(pathText(path)) && !includes(path),
    // Asked for by name, so that a broad glob such as `**/*.*` cannot waive it by accident.
    ignoresGit: ignore.includes('.git/**') || ignore.includes('.git'),
  };
}
