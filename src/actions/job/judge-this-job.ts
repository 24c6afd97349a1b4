/** Gathers the definition, the tree and the traces, side by side, and reaches a verdict. */
import { setMaxListeners } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { textAt } from '../../decide/data.ts';
import type { JobAtCommit } from '../../decide/job-trace.ts';
import type { JobVerdict } from '../../decide/job-verdict.ts';
import { matcher } from '../../decide/selection.ts';
import { pathText } from '../../decide/text.ts';
import { changesSince } from '../../decide/shape/changes.ts';
import type { Tree } from '../../decide/tree.ts';
import { reasonToAlwaysRun } from '../../job/always-run.ts';
import { commitFilesOf } from '../../job/commit-files.ts';
import { jobName } from '../../job/fingerprint.ts';
import { judgeJob, lookUpJob, obstacleOf } from '../../job/judge.ts';
import type { Recording } from '../../job/save-trace.ts';
import type { JobSettings } from '../../job/settings.ts';
import type { StepLabel } from '../../job/usage/step-times.ts';
import { reshapingOf } from '../../messages/advice.ts';
import { STORE_VARIABLES } from '../../stores/shared.ts';
import { deadline, until } from '../../system/time.ts';
import { checkedOutSince } from '../../tree/checkout.ts';
import { treeOf } from '../../tree/listing.ts';
import type { Remote } from '../../tree/remote.ts';
import { downloads, downloadsAll } from '../../workflow/artifact-steps.ts';
import { Contexts } from '../../workflow/contexts.ts';
import { type Definition, definitionOf } from '../../workflow/definition.ts';
import { literalParts } from '../../workflow/expressions.ts';
import { unguardedSenders } from '../../workflow/hand-over/uploads.ts';
import { placementOf } from '../../workflow/rules/checkouts.ts';
import type { WorkflowRun } from '../../workflow/run.ts';
import { stepsOfAll, titleOf } from '../../workflow/steps.ts';
import { readJob, remotesOf, withWorkflowFile } from '../runner/repositories.ts';
import { storeAt } from '../runner/store.ts';
import { readWorkflowRun } from '../runner/workflow-run.ts';
import { announcementOf } from './announce.ts';
import { digestOfInputs, type Judgement, type StateFolder } from './state.ts';

export interface Request {
  readonly stage: 'pre' | 'main';
  readonly settings: JobSettings;
  readonly folder: StateFolder;
  readonly jobStart: number;
  readonly milliseconds: number;
}

interface Conclusion {
  readonly verdict: JobVerdict;
  readonly warnings?: readonly string[];
  readonly recording?: Recording;
  readonly root?: string;
}

const NAMING_MILLISECONDS = 3000;

/** Starts work whose result may never be asked for. */
function early<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined);
  return work;
}

function labelsOf({ steps, own }: Definition): StepLabel[] {
  return steps.slice(steps.indexOf(own) + 1).map((step) => ({
    title: titleOf(step),
    script: step.run ? literalParts(step.run.trim()) : undefined,
  }));
}

/** A misspelt `include` would let the very change through that it was written for. */
function idleIncludes({ include }: JobSettings, tree: Tree): string[] {
  return include
    .filter((glob) => {
      const matches = matcher([glob]);
      return !tree.entries.some((entry) => matches(pathText(entry.path)));
    })
    .map((glob) => `"include" has ${glob}, which matches no tracked file.`);
}

/** The verdict stands without the names, so the traced commit may be gone or slow. */
async function withShapeChanges(
  verdict: JobVerdict,
  current: JobAtCommit,
  remote: Remote,
): Promise<JobVerdict> {
  if (verdict.reason !== 'tree-changed') return verdict;
  try {
    const before = await until(deadline(NAMING_MILLISECONDS), () => remote.listing(verdict.trace.commit));
    return { ...verdict, changes: changesSince(verdict.trace, treeOf(before), current) };
  } catch {
    return verdict;
  }
}

/** Only a pull request from this repository is ever trusted, and only the Actions cache needs an artifact for it. */
function pullToCarry(
  { eventName, event, repository }: WorkflowRun,
  settings: JobSettings,
): number | undefined {
  const isOwn =
    eventName === 'pull_request' && textAt(event, 'pull_request', 'head', 'repo', 'full_name') === repository;
  return isOwn && settings.trustPullRequests && !settings.store
    ? Number(textAt(event, 'pull_request', 'number'))
    : undefined;
}

async function gatherAndJudge(
  request: Request,
  given: WorkflowRun,
  contexts: Contexts,
  signal: AbortSignal,
): Promise<Conclusion | undefined> {
  const { stage, settings, folder, jobStart } = request;
  const remotes = remotesOf(given, folder.directory, signal);
  const run = await withWorkflowFile(given, remotes);
  const remote = remotes(run.repository);
  const likelyNeeded = checkedOutSince(run.workspace, jobStart)
    ? undefined
    : early(remote.listing(run.commit));
  const lookup = lookUpJob(run, settings, storeAt(settings.store), signal);
  const alwaysRun = early(reasonToAlwaysRun(settings.force, run, remote));

  const definition = definitionOf(await readJob(run, remotes), run);
  const placement = placementOf(definition, run, contexts);
  if ('reason' in placement) return { verdict: placement };
  const takesIn = definition.steps.some(downloads) && !settings.allow.includes('artifacts');
  const handsOn = unguardedSenders(definition, settings.outputs).length > 0;
  if ((placement.checkout === 'earlier' || takesIn || handsOn) && stage === 'pre') {
    // Its request has been made, and main will find the answer.
    await alwaysRun.catch(() => undefined);
    return undefined;
  }
  const server = { remote, listing: () => likelyNeeded ?? remote.listing(run.commit) };
  const source =
    placement.checkout === 'undeclared' && takesIn
      ? (await import('../../job/hand-over/no-checkout.ts')).noFiles(definition, run)
      : await commitFilesOf(run, placement, server, jobStart);
  if ('reason' in source) return { verdict: source };
  const judged = await judgeJob(lookup, { definition, contexts, source, alwaysRun });
  if ('reason' in judged) return { verdict: judged };

  const { current, commitReader, handOver } = judged;
  const { scopes, workspace } = run;
  const root = join(workspace, placement.path);
  let verdict = await withShapeChanges(judged.verdict, current, remote);
  const handed = { placement, globs: settings.outputs, uploads: handOver?.uploads ?? [] };
  if (verdict.reason === 'unchanged' && handed.globs.length + handed.uploads.length > 0) {
    const { restoreJobOutputs } = await import('../../job/hand-over/restore-outputs.ts');
    verdict = (await restoreJobOutputs(handed, verdict.trace, current, lookup)) ?? verdict;
  }
  const conclusion = {
    verdict,
    warnings: [...judged.warnings, ...idleIncludes(settings, source.tree)],
    root,
  };
  if (verdict.reason === 'unchanged') return conclusion;

  writeFileSync(folder.listingFile, source.listing.bytes);
  const { fingerprint, tree, runCommit } = current;
  const recording = {
    settings,
    job: lookup.job,
    name: jobName(definition, run),
    reshaped: reshapingOf(verdict),
    scopes,
    fingerprint,
    commit: tree.commit,
    runCommit,
    workspace,
    placement,
    commitReader,
    handOver,
    hasNoCheckout: source.isAbsent,
  };
  let pull = pullToCarry(run, settings);
  const greedy = pull === undefined ? undefined : stepsOfAll(definition.workflow).find(downloadsAll);
  if (greedy) {
    pull = undefined;
    conclusion.warnings.push(
      `"${titleOf(greedy)}" would download the trace's artifact with the others, so none is uploaded, and the merge will run again. Give that step a "pattern".`,
    );
  }
  return { ...conclusion, recording: { ...recording, labels: labelsOf(definition), pull } };
}

/**
 * Undefined in pre, if steps before ours bear on the verdict: they may check out, change `urls`, or remove outputs.
 * Under act, even the workflow may come with the checkout.
 */
export async function judgeThisJob(request: Request): Promise<Judgement | undefined> {
  const { settings, folder } = request;
  if (request.stage === 'pre' && settings.outputs.length + settings.urls.length > 0) return undefined;
  const run = readWorkflowRun();
  if (request.stage === 'pre' && run.act) return undefined;
  const contexts = new Contexts(run);
  const finished = new AbortController();
  const signal = AbortSignal.any([finished.signal, deadline(request.milliseconds)]);
  setMaxListeners(0, signal);
  const conclusion = await gatherAndJudge(request, run, contexts, signal).catch(
    (error: unknown): Conclusion => ({
      verdict: obstacleOf(error),
    }),
  );
  finished.abort();
  try {
    rmSync(join(folder.directory, 'remotes'), { recursive: true, force: true });
  } catch {
    // A git that is being stopped may still write there. It goes with the state's folder.
  }
  const variables = [...settings.env, ...contexts.consulted, ...(settings.store ? STORE_VARIABLES : [])];
  return (
    conclusion && {
      announcement: announcementOf(conclusion.verdict, conclusion.warnings),
      recording: conclusion.recording,
      variables,
      inputsDigest: digestOfInputs(settings, variables),
      root: conclusion.root,
    }
  );
}
