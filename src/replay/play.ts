/** Takes commits through the action's own verdict, tracer and history of traces, on the commits' own clock. */
import { type JobResult, resultOf, traceOfRun, withTrace } from '../decide/add-trace.ts';
import type { Clock } from '../decide/clock.ts';
import { fingerprintOf } from '../decide/fingerprint.ts';
import { type JobAtCommit, jobAtCommit, type JobTrace } from '../decide/job-trace.ts';
import { jobVerdict, type JobVerdict, messageObstacle } from '../decide/job-verdict.ts';
import { type Globs, selectionOf } from '../decide/selection.ts';
import { changesSince } from '../decide/shape/changes.ts';
import type { Tree } from '../decide/tree.ts';
import type { TracerName } from '../job/tracers/tracer.ts';
import { reshapingOf, untouchedFolders } from '../messages/advice.ts';
import { listCommit } from '../tree/checkout.ts';
import { treeOf } from '../tree/listing.ts';
import type { Commit } from './commits.ts';
import { definitionAt, type NamedJob } from './definition.ts';
import { type Ending, type Job, runCommitTraced, runCommitUntraced } from './job.ts';

export interface Rules extends Globs {
  readonly maxAge: number;
  /** Run the skipped commits too. */
  readonly verify: boolean;
  readonly named?: NamedJob;
  /** A path filter to compare with: whether a changed file starts the job. */
  readonly starts?: (path: string) => boolean;
}

export interface Played {
  readonly commit: Commit;
  readonly verdict: JobVerdict;
  /** Absent if it was skipped and not verified. */
  readonly ending?: Ending;
  /** A skipped commit failed like this, and passed on a second try. */
  readonly fluke?: Ending;
  /** Why a pass left no trace. */
  readonly untraced?: string;
  /** Ignoring these would have skipped it. */
  readonly folders?: readonly string[];
  /** Whether the seccomp tracer gave its lookups, or else why it could not. */
  readonly seccomp?: true | string;
  /** It ran, and `allow: unseen-lookups` would have skipped it. */
  readonly assumable?: boolean;
}

export class Player {
  /** Newest first. */
  traces: readonly JobTrace[] = [];
  tracer: TracerName | undefined;
  /** The number of files at the latest commit. */
  files = 0;
  readonly rules: Rules;
  #runs = 0;
  /** As they would be under `allow: unseen-lookups`. */
  #assuming: readonly JobTrace[] = [];

  constructor(rules: Rules) {
    this.rules = rules;
  }

  async #treeAt(job: Job, commit: string): Promise<Tree> {
    return treeOf(await listCommit(job.scratch.origin, commit));
  }

  async #judge(job: Job, commit: Commit, current: JobAtCommit): Promise<JobVerdict> {
    const clock = { now: commit.time, maxAge: this.rules.maxAge };
    const verdict = messageObstacle(commit.message) ?? jobVerdict(this.traces, current, clock);
    if (verdict.reason !== 'tree-changed') return verdict;
    const before = await this.#treeAt(job, verdict.trace.commit);
    return { ...verdict, changes: changesSince(verdict.trace, before, current) };
  }

  /** Gives whether the commit would have been skipped. */
  #assume(result: JobResult, current: JobAtCommit, clock: Clock): boolean {
    if (!result.usage?.assumable) return false;
    if (jobVerdict(this.#assuming, current, clock).reason === 'unchanged') return true;
    const usage = { ...result.usage, lookups: result.usage.assumable };
    const trace = traceOfRun({ ...result, usage }, this.#assuming, current, clock);
    if (trace) this.#assuming = withTrace(this.#assuming, trace, current);
    return false;
  }

  async #trace(job: Job, commit: Commit, verdict: JobVerdict, current: JobAtCommit): Promise<Played> {
    const { usage, tracer, seccomp, ...ending } = await runCommitTraced(job, current.tree);
    this.tracer = tracer;
    const { code, duration } = ending;
    const played = { commit, verdict, ending, seccomp };
    if (job.interrupts.received) return played;
    if (code === 0 && !usage.complete) return { ...played, untraced: usage.why };

    const run = { id: this.#runs, number: this.#runs, attempt: 1, time: commit.time, duration };
    const result = resultOf(code === 0, usage, run);
    const clock = { now: commit.time, maxAge: this.rules.maxAge };
    const assumable = this.#assume(result, current, clock) && verdict.reason !== 'commit-message';
    const trace = traceOfRun(result, this.traces, current, clock);
    if (!trace) return played;
    this.traces = withTrace(this.traces, trace, current);
    return { ...played, assumable, folders: untouchedFolders(reshapingOf(verdict), trace) };
  }

  async #verify(job: Job, { id }: Commit): Promise<Pick<Played, 'ending' | 'fluke'>> {
    const first = await runCommitUntraced(job, id);
    if (first.code === 0 || job.interrupts.received) return { ending: first };
    const second = await runCommitUntraced(job, id);
    return { ending: second, fluke: second.code === 0 ? first : undefined };
  }

  async play(job: Job, commit: Commit): Promise<Played> {
    this.#runs++;
    const tree = await this.#treeAt(job, commit.id);
    this.files = tree.entries.length;
    const { named } = this.rules;
    // A definition that cannot be read is like no other commit's, so it runs.
    const definition = named && ((await definitionAt(job.scratch.origin, commit.id, named)) ?? commit.id);
    const current = jobAtCommit(tree, fingerprintOf({ definition }), selectionOf(this.rules));
    const verdict = await this.#judge(job, commit, current);
    if (verdict.reason !== 'unchanged') return this.#trace(job, commit, verdict, current);
    return { commit, verdict, ...(this.rules.verify && (await this.#verify(job, commit))) };
  }
}
