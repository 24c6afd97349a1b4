/** What the user is told of single commands and test files. The text is raw, as in sentences.ts. */
import type { CommandTrace, Fact } from '../decide/command-trace.ts';
import type { CommandVerdict } from '../decide/command-verdict.ts';
import { ALL_PARTS, partIn, TOP_LEVEL } from '../decide/examples/names.ts';
import { type BytePath, count, pathText } from '../decide/text.ts';
import { duration } from './duration.ts';

const GIT_FACTS: Record<string, string> = {
  names: 'the list of tracked files',
  status: 'what git status shows',
  commit: 'the commit',
  index: 'what is staged',
  config: 'the configuration',
  settings: 'the configuration',
  branch: 'the branch',
  operation: 'the merge or rebase in progress',
  submodules: 'the state of a submodule',
};

export const RUNNER_FAILED = 'its runner failed last time, though no example did';

function changeOfPart(fact: Fact): string {
  const { file, part } = partIn(fact);
  if (part === ALL_PARTS) return `${pathText(file)} changed`;
  return `${pathText(file)} changed ${part === TOP_LEVEL ? 'outside its functions' : `in ${part}`}`;
}

export function changeOf(fact: Fact): string {
  const { kind, name, value } = fact;
  const path = pathText(name as BytePath);
  switch (kind) {
    case 'path':
    case 'outside':
    case 'bytecode':
      return `${path} ${value === 'absent' ? 'appeared' : 'changed'}`;
    case 'presence':
      return `${path} is gone, or is another kind of file`;
    case 'listing':
    case 'outline':
    case 'folder':
    case 'entries':
      return `the entries of ${path || '.'}/ changed`;
    case 'part':
      return changeOfPart(fact);
    case 'program':
      return `the program ${name} changed`;
    case 'command':
    case 'location':
      return `${name} is now another program`;
    case 'git':
    case 'repository':
      return `${GIT_FACTS[name] ?? name}, which it reads through git, changed`;
    case 'setting':
    case 'context':
      return `${name} changed`;
  }
}

function ago(trace: CommandTrace, now: number): string {
  const hours = (now - trace.time) / 3_600_000;
  return `${hours < 2 ? duration(Math.max(0, now - trace.time)) : hours < 48 ? `${Math.round(hours)} h` : `${Math.round(hours / 24)} days`} ago`;
}

export function whyOf(verdict: CommandVerdict, now: number): string {
  switch (verdict.reason) {
    case 'no-trace':
      return 'there is no trace of it yet';
    case 'forced':
      return 'the run is forced';
    case 'unchanged':
      return `it passed ${ago(verdict.trace, now)}, and nothing that it used has changed`;
    case 'outputs-missing':
      return `its outputs could not be restored: ${verdict.why}`;
    case 'failed':
      return 'it failed last time';
    case 'interrupted':
      return verdict.trace.why === RUNNER_FAILED ? RUNNER_FAILED : 'it was interrupted last time';
    case 'flaky':
      return 'it is flaky: it has both passed and failed on these same files';
    case 'expired':
      return `its pass, ${ago(verdict.trace, now)}, is older than "max-age"`;
    case 'untraced':
      return `its last pass left no trace: ${verdict.trace.why ?? ''}`;
    case 'files-changed':
    case 'job-changed': {
      const [first, ...others] = verdict.changes;
      return `${first ? changeOf(first) : 'something changed'}${others.length > 0 ? `, with ${count(others.length, 'more change')}` : ''}`;
    }
  }
}

export function commandLine(verdict: CommandVerdict, now: number): string {
  return `${verdict.reason === 'unchanged' ? 'Skipping' : 'Running'}: ${whyOf(verdict, now)}.`;
}

/** `cause` is why access times were no witness, if the tree tracer was not asked for. */
export function treeLine(cause: string | undefined): string {
  const more = 'To skip more, "ignore" the files that cannot matter';
  return cause === undefined
    ? `The tree tracer counts every file as used. ${more}, or set "tracer" to auto.`
    : `The tree tracer counts every file as used. It stands in for atime, because ${cause}. ${more}, or run where the seccomp tracer works.`;
}

/** What there is to say of a pass that will not lead to a skip. */
export function traceLine({ outcome, why = '', needsWorkspaceTracer }: CommandTrace): string | undefined {
  if (outcome === 'flaky')
    return 'It has also failed on these same files, so it will not be skipped until they change.';
  if (outcome !== 'untraced') return undefined;
  return `No trace was saved: ${why}.${needsWorkspaceTracer ? ' It is left to the atime tracer from now on.' : ''}`;
}
