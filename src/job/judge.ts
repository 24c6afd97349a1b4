/** Holds one job against its traces. The job itself and the plan job both decide through this. */
import { withTrace } from '../decide/add-trace.ts';
import { isRecent } from '../decide/clock.ts';
import { textAt } from '../decide/data.ts';
import { fingerprintOf } from '../decide/fingerprint.ts';
import type { Decoded } from '../decide/formats/envelope.ts';
import { encodeJobTraces } from '../decide/formats/job.ts';
import { holds, type JobAtCommit, jobAtCommit, type JobTrace, type RunCommit } from '../decide/job-trace.ts';
import { jobVerdict, type JobVerdict, type Obstacle } from '../decide/job-verdict.ts';
import { TooLarge } from '../decide/limits.ts';
import { selectionOf } from '../decide/selection.ts';
import { messageOf } from '../decide/text.ts';
import { jobTracesIn, loadJobTraces } from '../stores/job-traces.ts';
import type { Store } from '../stores/store.ts';
import { urlParts } from '../system/urls.ts';
import { analyse, type Analysis } from '../workflow/analysis.ts';
import type { Contexts } from '../workflow/contexts.ts';
import type { Definition } from '../workflow/definition.ts';
import { UnreadableWorkflow } from '../workflow/document.ts';
import { loadLocalActions } from '../workflow/local-actions.ts';
import type { WorkflowRun } from '../workflow/run.ts';
import { inputOf } from '../workflow/steps.ts';
import type { CommitFiles } from './commit-files.ts';
import { jobIdentity, settingParts } from './fingerprint.ts';
import type { HandOver } from './hand-over/plan.ts';
import type { JobSettings } from './settings.ts';

/** What can be fetched before the job's definition is known. A string says why it could not be. */
export interface JobLookup {
  readonly run: WorkflowRun;
  readonly settings: JobSettings;
  readonly signal: AbortSignal;
  readonly job: string;
  readonly store: Store;
  readonly traces: Promise<Decoded<JobTrace> | string>;
  readonly urls: Promise<Record<string, unknown> | string>;
}

export interface JudgedJob {
  readonly verdict: JobVerdict;
  readonly current: JobAtCommit;
  readonly traces: readonly JobTrace[];
  readonly commitReader?: string;
  /** Present if the job uploads or downloads. */
  readonly handOver?: HandOver;
  readonly warnings: readonly string[];
}

export function obstacleOf(error: unknown): Obstacle {
  if (error instanceof TooLarge) return { reason: 'too-large', detail: error.message };
  if (error instanceof UnreadableWorkflow) return { reason: 'unreadable-workflow', detail: error.message };
  return { reason: 'error', detail: `the commit could not be examined: ${messageOf(error)}` };
}

/** A pull request's head stands for its merge commit, unless the job goes on to name that. */
function runCommitOf(
  run: WorkflowRun,
  { tree, isCopy }: CommitFiles,
  { namesRunCommit }: Analysis,
): RunCommit {
  if (isCopy) return { id: tree.commit, isTraced: true };
  const isHead = tree.commit === textAt(run.event, 'pull_request', 'head', 'sha');
  return { id: run.commit, isTraced: tree.commit === run.commit || (isHead && !namesRunCommit) };
}

export function lookUpJob(
  run: WorkflowRun,
  settings: JobSettings,
  store: Store,
  signal: AbortSignal,
): JobLookup {
  const job = jobIdentity(run, settings.key);
  const traces = loadJobTraces(store, job, run.scopes, signal).catch(messageOf);
  return {
    run,
    settings,
    signal,
    job,
    store,
    traces,
    urls: urlParts(settings.urls, signal).catch(messageOf),
  };
}

async function byPullRequest(
  { run, settings, signal, job, store }: JobLookup,
  current: JobAtCommit,
): Promise<JobVerdict | undefined> {
  const merged = new (await import('./merged-pull-request.ts')).MergedPull(run, signal);
  const pull = await merged.find();
  if (!pull) return undefined;
  const traces = await merged.traces(pull, job, settings.store ? store : undefined);
  const verdict = jobVerdict(traces, current, { now: Date.now(), maxAge: settings.maxAge });
  if (verdict.reason !== 'unchanged' || !(await merged.vouchesFor(pull, verdict.trace))) return undefined;
  // The branch takes the trace for its own, or its next commit would have none. The skip stands either way.
  const adopt = (present: readonly Buffer[]): Buffer =>
    encodeJobTraces(withTrace(jobTracesIn(present).values, verdict.trace, current));
  if (run.eventName === 'push')
    await store.update({ job, scope: run.ref }, adopt, signal).catch(() => undefined);
  return verdict;
}

async function verdictOf(
  lookup: JobLookup,
  { values, damage }: Decoded<JobTrace>,
  current: JobAtCommit,
  warnings: string[],
): Promise<JobVerdict> {
  const { settings } = lookup;
  const clock = { now: Date.now(), maxAge: settings.maxAge };
  let verdict = jobVerdict(values, current, clock);
  const failedHere = (): boolean =>
    values.some(
      (trace) =>
        trace.outcome === 'failed' &&
        (trace.commit === current.tree.commit ||
          (isRecent(trace.run.time, clock) && holds({ ...trace, gitReader: undefined }, current))),
    );
  if (settings.trustPullRequests && !['unchanged', 'flaky'].includes(verdict.reason) && !failedHere()) {
    try {
      verdict = (await byPullRequest(lookup, current)) ?? verdict;
    } catch (error) {
      warnings.push(
        `The pull request's trace could not be had: ${messageOf(error)}. That takes the permissions "actions: read" and "pull-requests: read".`,
      );
    }
  }
  if (verdict.reason === 'unchanged' && settings.audit) return { ...verdict, reason: 'audit' };
  if (verdict.reason !== 'no-trace' || damage === undefined) return verdict;
  return {
    reason: 'unreadable-trace',
    detail: `the stored trace cannot be used, as ${damage}. A pass will replace it`,
  };
}

/** Gives an obstacle if the job is neither to be skipped nor recorded. */
export async function judgeJob(
  lookup: JobLookup,
  {
    definition,
    contexts,
    source,
    alwaysRun,
    isAhead,
  }: {
    definition: Definition;
    contexts: Contexts;
    source: CommitFiles;
    alwaysRun: Promise<Obstacle | undefined>;
    /** The job has not started, so nor may those that it waits for. */
    isAhead?: boolean;
  },
): Promise<JudgedJob | Obstacle> {
  const { run, settings } = lookup;
  const actions = await loadLocalActions(
    definition.steps.filter((step) => step !== definition.own),
    source.read,
  );
  const analysis = analyse(definition, actions, contexts, {
    repository: run.repository,
    allow: settings.allow,
    outputs: settings.outputs,
  });
  if (analysis.obstacle) return analysis.obstacle;
  if (isAhead && analysis.downloads.length > 0)
    return { reason: 'artifacts', detail: 'what it downloads is known only once it starts' };
  const [traces, urls] = await Promise.all([lookup.traces, lookup.urls]);
  if (typeof traces === 'string')
    return {
      reason: 'store-error',
      detail: `the ${settings.store ? 'store' : 'cache'} could not be read: ${traces}`,
    };
  if (typeof urls === 'string') return { reason: 'url-unreachable', detail: urls };

  const planned =
    analysis.served.length + analysis.downloads.length > 0
      ? await (
          await import('./hand-over/plan.ts')
        ).planHandOver(definition, analysis, { run, contexts, key: settings.key })
      : undefined;
  if (planned && 'reason' in planned) return planned;

  const fingerprint = fingerprintOf({
    ...planned?.parts,
    ...analysis.parts,
    ...source.parts,
    ...settingParts(run, settings, inputOf(definition.own, 'key')),
    ...urls,
  });
  const current = jobAtCommit(
    source.tree,
    fingerprint,
    selectionOf(settings),
    runCommitOf(run, source, analysis),
  );
  const warnings: string[] = [];
  const verdict = (await alwaysRun) ?? (await verdictOf(lookup, traces, current, warnings));
  return {
    verdict,
    current,
    traces: traces.values,
    commitReader: analysis.commitReader,
    handOver: planned?.handOver,
    warnings,
  };
}
