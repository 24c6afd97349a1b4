/** The verdicts of the workflow's other traced jobs, so that those that would skip need no runner. */
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { getInput, setOutput } from '@actions/core';
import { dig, isMapping, type Mapping, textAt, without } from '../../decide/data.ts';
import type { JobVerdict, Obstacle } from '../../decide/job-verdict.ts';
import { messageOf } from '../../decide/text.ts';
import { reasonToAlwaysRun } from '../../job/always-run.ts';
import { awaitedCopy, type CommitFiles, filesOnServer } from '../../job/commit-files.ts';
import { imageNames } from '../../job/image-names.ts';
import { type JobLookup, judgeJob, lookUpJob, obstacleOf } from '../../job/judge.ts';
import { verdictLine } from '../../messages/job.ts';
import { paragraph } from '../../messages/summary.ts';
import { requiredVariable } from '../../system/processes.ts';
import { UsageError } from '../../system/settings.ts';
import { deadline } from '../../system/time.ts';
import { treeOf } from '../../tree/listing.ts';
import type { Remote } from '../../tree/remote.ts';
import { type Definition, type JobSource, tracedJobs } from '../../workflow/definition.ts';
import { exclusionsFor, type Leg, legsOf } from '../../workflow/matrix.ts';
import { placementOf } from '../../workflow/rules/checkouts.ts';
import type { WorkflowRun } from '../../workflow/run.ts';
import { addToSummary, say, warn } from '../runner/log.ts';
import { readJob, remotesOf, withWorkflowFile } from '../runner/repositories.ts';
import { storeAt } from '../runner/store.ts';
import { TIME_LIMITS } from '../runner/time-limits.ts';
import { readWorkflowRun } from '../runner/workflow-run.ts';
import { reasonToStart } from './must-start.ts';
import { OtherJob, Unknowable } from './other-job.ts';
import type { Finding } from './report.ts';

interface Planning {
  readonly here: WorkflowRun;
  readonly planJob: JobSource;
  readonly remote: Remote;
  readonly commit: Pick<CommitFiles, 'listing' | 'tree'>;
  readonly alwaysRun: Obstacle | undefined;
  readonly signal: AbortSignal;
}

interface JobPlan {
  readonly skip: boolean;
  readonly reason: JobVerdict['reason'];
  /** The legs that still need to run. Null where there is no matrix, or its legs cannot be known. */
  readonly legs: readonly Mapping[] | null;
  readonly exclude: readonly Mapping[];
}

const untraced = (verdict: JobVerdict): Omit<Finding, 'name'> => ({ verdict, traces: [] });

/** The job on the image that it ran on last, since GitHub moves even a pinned label from one image to another. */
async function locate(
  { here, planJob, signal }: Planning,
  definition: Definition,
  matrix: Mapping | null,
): Promise<{ other: OtherJob; lookup: JobLookup }> {
  const on = (image?: string): OtherJob => new OtherJob(here, planJob.job, definition, matrix, image);
  const { unnamed, settings } = on();
  const store = storeAt(settings.store);
  const images = unnamed ? await imageNames(unnamed, store, here.scopes, signal) : [undefined];
  const candidates = images.map(on).map(async (other) => {
    const lookup = lookUpJob(other.run, other.settings, store, signal);
    const traces = await lookup.traces;
    // A slot that cannot be read may be the latest.
    const isUnread = typeof traces === 'string' || traces.damage !== undefined;
    return { other, lookup, time: isUnread ? Infinity : (traces.values[0]?.run.time ?? 0) };
  });
  return (await Promise.all(candidates)).reduce((latest, one) => (one.time > latest.time ? one : latest));
}

async function verdictFor(
  planning: Planning,
  definition: Definition,
  matrix: Mapping | null,
): Promise<Omit<Finding, 'name'>> {
  const { remote, commit } = planning;
  try {
    const { other, lookup } = await locate(planning, definition, matrix);
    const { run, contexts, settings } = other;
    const placement = placementOf(definition, run, contexts);
    if ('reason' in placement) return untraced(placement);
    if (!placement.atEventCommit || placement.others.length > 0)
      throw new Unknowable("it checks out something besides this run's commit");
    const source = placement.isCopy
      ? await awaitedCopy(run, placement)
      : filesOnServer(run, placement, remote, commit);
    if ('reason' in source) return untraced(source);
    const alwaysRun = settings.force
      ? reasonToAlwaysRun(true, run, remote)
      : Promise.resolve(planning.alwaysRun);
    const judged = await judgeJob(lookup, { definition, contexts, source, alwaysRun, isAhead: true });
    if ('reason' in judged) return untraced(judged);
    other.checkVariables();
    judged.warnings.forEach(warn);
    if (judged.verdict.reason !== 'unchanged') return judged;
    const needed = settings.outputs.length > 0 ? 'it has "outputs" to restore' : reasonToStart(definition);
    return needed === undefined ? judged : { ...judged, verdict: { reason: 'side-effects', detail: needed } };
  } catch (error) {
    return untraced(
      error instanceof Unknowable || error instanceof UsageError
        ? { reason: 'unknown-outside', detail: error.message }
        : obstacleOf(error),
    );
  }
}

async function planFor(planning: Planning, definition: Definition, findings: Finding[]): Promise<JobPlan> {
  const given = dig(definition.job, 'strategy', 'matrix');
  // The recipe puts our own answer in `exclude`.
  const isOurs = isMapping(given) && textAt(given, 'exclude').includes(`needs.${planning.planJob.id}.`);
  const matrix = isOurs ? without(given, ['exclude']) : given;
  const legs = legsOf(matrix);
  const judge = async (leg: Leg | undefined): Promise<JobVerdict> => {
    const { verdict, traces } =
      matrix !== undefined && !leg
        ? untraced({ reason: 'unknown-outside', detail: 'its matrix is made by an expression' })
        : await verdictFor(planning, definition, leg?.values ?? null);
    findings.push({
      name: `${definition.id}${leg ? ` ${JSON.stringify(leg.values)}` : ''}`,
      verdict,
      traces,
    });
    return verdict;
  };
  const verdicts = await Promise.all((legs ?? [undefined]).map(judge));
  const skippable = legs?.filter((_, at) => verdicts[at]?.reason === 'unchanged') ?? [];
  const reason = verdicts.find((verdict) => verdict.reason !== 'unchanged')?.reason ?? 'unchanged';
  return {
    skip: reason === 'unchanged',
    reason,
    legs: legs?.filter((leg) => !skippable.includes(leg)).map(({ values }) => values) ?? null,
    exclude: legs && isMapping(matrix) ? exclusionsFor(matrix, legs, skippable) : [],
  };
}

async function startPlanning(scratch: string): Promise<Planning> {
  const given = readWorkflowRun();
  const signal = deadline(TIME_LIMITS.plan);
  const remotes = remotesOf(given, scratch, signal);
  const here = await withWorkflowFile(given, remotes);
  const remote = remotes(here.repository);
  const [planJob, listing, alwaysRun] = await Promise.all([
    readJob(here, remotes),
    remote.listing(here.commit),
    reasonToAlwaysRun(false, here, remote),
  ]);
  return { here, planJob, remote, commit: { listing, tree: treeOf(listing) }, alwaysRun, signal };
}

async function report({ here, commit }: Planning, findings: Finding[], programs: string): Promise<void> {
  const path = getInput('report');
  try {
    if (path) (await import('./report.ts')).writeReport(path, here, commit.tree, findings, programs);
  } catch (error) {
    warn(`The report could not be written: ${messageOf(error)}.`);
  }
}

/** With no answer for a job, the recipe runs it. */
export async function plan(programs: string): Promise<void> {
  setOutput('jobs', '{}');
  const scratch = mkdtempSync(join(requiredVariable('RUNNER_TEMP'), '.diff-tracer-'));
  try {
    const planning = await startPlanning(scratch);
    const findings: Finding[] = [];
    const plans = tracedJobs(planning.planJob, planning.here.action).map(
      async (definition) => [definition.id, await planFor(planning, definition, findings)] as const,
    );
    setOutput('jobs', JSON.stringify(Object.fromEntries(await Promise.all(plans))));
    if (findings.length === 0) warn('No other job of this workflow has a diff-tracer step.');
    findings.sort((a, b) => (a.name < b.name ? -1 : 1));
    const lines = findings.map(({ name, verdict }) => `${name}: ${verdictLine(verdict)}`);
    lines.forEach(say);
    addToSummary(`<h3>diff-tracer: plan</h3>\n${lines.slice(0, 300).map(paragraph).join('')}`);
    await report(planning, findings, programs);
  } catch (error) {
    warn(`Every job will run: ${messageOf(error)}.`);
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
