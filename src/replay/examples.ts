/** Plays `diff-tracer test` at each commit, with the traces that the commits before it left. */
import { type ExampleTally, runExamples } from '../command/examples/run-examples.ts';
import { type Invocation, settingsOf } from '../command/invocation.ts';
import { Suite, type SuiteHost } from '../command/suite.ts';
import { count } from '../decide/text.ts';
import { duration } from '../messages/duration.ts';
import { percent } from '../messages/job.ts';
import type { Commit } from './commits.ts';
import { type Ending, type Job, relocated, runCommitUntraced, timed } from './job.ts';
import { headingOf } from './lines.ts';

export interface PlayedExamples extends Omit<ExampleTally, 'exit' | 'started'> {
  readonly commit: Commit;
  readonly ending: Ending;
  /** Why it ran what it did. */
  readonly why: string;
  /** Of the whole suite without us, if that was verified. */
  readonly plain?: Ending;
}

export interface ExampleRules extends Pick<Invocation, 'runner' | 'given'> {
  readonly host: Pick<SuiteHost, 'store' | 'scopes' | 'patience' | 'warn'>;
  readonly verify: boolean;
}

async function runAt(job: Job, rules: ExampleRules, commit: Commit): Promise<PlayedExamples> {
  const { scratch, interrupts, programs } = job;
  await scratch.checkOut(commit.id);
  const { root, command, environment } = relocated(job);
  const invocation = { command, runner: rules.runner, given: rules.given, directory: job.directory };
  const host = {
    ...rules.host,
    ...{ root, programs, environment, memory: scratch.home },
    ...{ identity: null, fingerprint: {}, saveInterval: 0 },
  };
  const said: string[] = [];
  const { ending, more } = await timed(job, interrupts.killAll.bind(interrupts), async (streams) => {
    const suite = await Suite.open(host, invocation, await settingsOf(invocation, root));
    return runExamples(suite, streams, (line) => said.push(line), interrupts);
  });
  const { ran = 0, failed = 0, skipped = 0, saved = 0 } = more ?? {};
  return { commit, ending, why: said[0] ?? '', ran, failed, skipped, saved };
}

export async function playExamples(job: Job, rules: ExampleRules, commit: Commit): Promise<PlayedExamples> {
  const played = await runAt(job, rules, commit);
  if (!rules.verify || job.interrupts.received) return played;
  const plain = await runCommitUntraced(job, commit.id);
  // A failure that a second try does not repeat is flakiness.
  const isDoubted = plain.code !== 0 && played.ending.code === 0;
  return { ...played, plain: isDoubted ? await runCommitUntraced(job, commit.id) : plain };
}

export const isWrongSkip = ({ ending, plain, skipped }: PlayedExamples): boolean =>
  skipped > 0 && ending.code === 0 && (plain?.code ?? 0) !== 0;

export function exampleLine(played: PlayedExamples, number: number, total: number): string {
  const { commit, ran, skipped, ending, why } = played;
  const failure = ending.timedOut ? 'FAILED, as it timed out,' : `FAILED with exit ${ending.code}`;
  const outcome = isWrongSkip(played) ? 'WRONG SKIP' : ending.code === 0 ? 'passed' : failure;
  return `${headingOf(commit, number, total)}: ran ${ran}, skipped ${skipped}, ${outcome} in ${duration(ending.duration)}. ${why}`;
}

export interface ExamplesTally {
  readonly commits: number;
  readonly failed: number;
  readonly examples: { readonly ran: number; readonly skipped: number };
  readonly milliseconds: number;
  /** These three are null unless the whole suite was run too. */
  readonly plainMilliseconds: number | null;
  readonly wrongSkips: number | null;
  /** Commits that failed with us and passed without. */
  readonly wrongFailures: number | null;
}

export function tallyOfExamples(all: readonly PlayedExamples[], verify: boolean): ExamplesTally {
  const sum = (of: (played: PlayedExamples) => number | boolean): number =>
    all.reduce((total, one) => total + Number(of(one)), 0);
  const verified = (of: Parameters<typeof sum>[0]): number | null => (verify ? sum(of) : null);
  return {
    commits: all.length,
    failed: sum(({ ending }) => ending.code !== 0),
    examples: { ran: sum(({ ran }) => ran), skipped: sum(({ skipped }) => skipped) },
    milliseconds: sum(({ ending }) => ending.duration),
    plainMilliseconds: verified(({ plain }) => plain?.duration ?? 0),
    wrongSkips: verified(isWrongSkip),
    wrongFailures: verified(({ ending, plain }) => ending.code !== 0 && plain?.code === 0),
  };
}

export function closingExampleLines(tally: ExamplesTally): string[] {
  const {
    commits,
    failed,
    examples,
    milliseconds,
    plainMilliseconds: plain,
    wrongSkips,
    wrongFailures,
  } = tally;
  const total = examples.ran + examples.skipped;
  return [
    `${count(commits, 'commit')} took ${duration(milliseconds)}, and skipped ${examples.skipped} of ${count(total, 'example')} (${percent(examples.skipped, total)}).`,
    plain === null
      ? '--verify also runs the whole suite at each commit, to compare the times and find wrong skips.'
      : `That is ${percent(milliseconds, plain)} of the ${duration(plain)} that the whole suite took. Wrong skips: ${wrongSkips ?? 0}.`,
    failed > 0 && `It failed at ${count(failed, 'commit')}.`,
    Boolean(wrongFailures) &&
      `The whole suite passed at ${wrongFailures ?? 0} of those. Some example is flaky, or needs another to run first.`,
  ].filter((line) => typeof line === 'string');
}
