/** What the user is told. The text is raw: whoever shows it must make it safe for that place. */
import type { JobTrace } from '../decide/job-trace.ts';
import type { JobVerdict } from '../decide/job-verdict.ts';
import { count, pathText } from '../decide/text.ts';

export interface Change {
  readonly path: string;
  readonly what: string;
  readonly reader?: string;
}

const SHAPE_WORDS = {
  added: 'was added',
  deleted: 'was deleted',
  altered: 'changed its mode, target or emptiness',
  refilled: 'gained or lost a file',
};

export function changesOf(verdict: JobVerdict): Change[] {
  if (verdict.reason === 'files-changed') {
    return verdict.changes.map(({ path, how, reader }) => ({
      path: pathText(path),
      what: how === 'changed' ? 'changed' : 'was deleted or renamed',
      reader,
    }));
  }
  if (verdict.reason !== 'tree-changed') return [];
  return verdict.changes.map(({ path, how, reader }) => ({
    path: pathText(path) || '.',
    what: SHAPE_WORDS[how],
    ...(reader !== undefined && { reader }),
  }));
}

export function percent(part: number, whole: number): string {
  return `${whole > 0 ? Math.round((100 * part) / whole) : 0}%`;
}

/** Each name, with how often it occurs. */
export function mostFirst(names: readonly string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

export function gitAdvice(reader: string): string {
  return `${reader} reads through git, so the job depends on the whole commit. If its result does not, add .git/** to "ignore"`;
}

export function wholeShapeLine(why: string): string {
  return `The job's lookups could not be used, so any file that is added or deleted runs it: ${why}`;
}

function evidence(trace: JobTrace): string {
  const files = trace.paths.length === 1 ? 'the one file' : `all ${trace.paths.length} files`;
  return `run ${trace.run.number} passed at ${trace.commit.slice(0, 7)}, and ${files} that it used ${trace.paths.length === 1 ? 'is' : 'are'} unchanged`;
}

export function explain(verdict: JobVerdict): string {
  if ('detail' in verdict) return verdict.detail;
  if (verdict.reason === 'no-trace') return 'there is no trace of this job yet';
  const run = `run ${verdict.trace.run.number}`;
  const [first, ...others] = changesOf(verdict);
  const more = others.length > 0 ? `, with ${count(others.length, 'more file')}` : '';
  switch (verdict.reason) {
    case 'unchanged':
      return evidence(verdict.trace);
    case 'audit':
      return `"audit" is on. Otherwise the job would be skipped: ${evidence(verdict.trace)}`;
    case 'files-changed':
      return first
        ? `${first.path} ${first.what} since ${run} (${first.reader ?? ''})${more}`
        : `a file that the job used changed since ${run}`;
    case 'tree-changed': {
      if (first?.reader !== undefined)
        return `${first.path} ${first.what} since ${run} (${first.reader})${more}`;
      const change = `${first ? `${first.path} ${first.what}` : 'a file was added, deleted or changed its mode'} since ${run}${more}`;
      const { whyNoLookups } = verdict.trace;
      return whyNoLookups === undefined
        ? `${change}. A job can notice that without opening a file; if this one cannot, add the path to "ignore"`
        : `${change}. ${wholeShapeLine(whyNoLookups)}. If the job cannot notice this one, add the path to "ignore"`;
    }
    case 'git-read':
      return `in ${run}, ${gitAdvice(verdict.trace.gitReader ?? 'a step')}`;
    case 'job-changed':
      return `${verdict.parts.slice(0, 3).join(' and ') || 'the job'} changed since ${run}`;
    case 'expired':
      return `nothing has changed since ${run}, but its trace is older than "max-age"`;
    case 'flaky':
      return `the job is flaky: it has both passed (${run}) and failed on these same files. It runs until one of them changes`;
  }
}

export function verdictLine(verdict: JobVerdict): string {
  return `${verdict.reason === 'unchanged' ? 'Skipping' : 'Running'}: ${explain(verdict)}.`;
}
