import { exportVariable } from '@actions/core';
import { resultOf } from '../../decide/add-trace.ts';
import { type JobAtCommit, jobAtCommit, type JobTrace, type JobUsage } from '../../decide/job-trace.ts';
import { selectionOf } from '../../decide/selection.ts';
import { count, messageOf } from '../../decide/text.ts';
import { type Recording, saveTrace } from '../../job/save-trace.ts';
import { stopTracing } from '../../job/tracers/start-and-stop.ts';
import type { Tracing } from '../../job/tracers/tracer.ts';
import { usageOf } from '../../job/usage/usage.ts';
import { gitAdvice, wholeShapeLine } from '../../messages/job.ts';
import { paragraph, passSummary } from '../../messages/summary.ts';
import { statOf } from '../../system/files.ts';
import { addToSummary, alarm, say, warn } from '../runner/log.ts';
import { recallService } from '../runner/s3-service.ts';
import { storeAt } from '../runner/store.ts';
import { TIME_LIMITS } from '../runner/time-limits.ts';
import { jobStatus, runNumbers } from '../runner/workflow-run.ts';
import { recordedTree } from './start-tracer.ts';
import { type State, StateFolder } from './state.ts';

async function finishTracing(
  tracing: Tracing,
  recording: Recording,
  current: () => JobAtCommit,
): Promise<JobUsage> {
  const observation = await stopTracing(tracing);
  for (const name of Object.keys(tracing.variables)) exportVariable(name, '');
  if (!observation.complete) return observation;
  if (recording.hasNoCheckout)
    return (await import('../../job/hand-over/no-checkout.ts')).usageWithoutCheckout(
      tracing,
      recording.commit,
    );
  const usage = await usageOf(observation, tracing, current().tree, recording.labels);
  return usage.complete ? { ...usage, gitReader: usage.gitReader ?? recording.commitReader } : usage;
}

function outcomeLine(trace: JobTrace | undefined, { tree }: JobAtCommit): string {
  if (trace?.outcome === 'flaky') {
    return 'The job has both passed and failed on these same files, so it will not be skipped until they change.';
  }
  if (trace?.outcome !== 'passed') return 'The job failed, so no later run will be skipped on its account.';
  if (trace.gitReader !== undefined) return `Saved the trace, but ${gitAdvice(trace.gitReader)}.`;
  if (tree.entries.length === 0) return 'Saved the trace: the job used only what it downloaded.';
  const saved = `Saved the trace: the job used ${trace.paths.length} of ${count(tree.entries.length, 'file')}.`;
  return trace.whyNoLookups === undefined ? saved : `${saved} ${wholeShapeLine(trace.whyNoLookups)}.`;
}

function reportAudit({ judgement: judgement }: State): void {
  if (judgement?.announcement.reason !== 'audit') return;
  const line = `Audit: this job FAILED, yet it would have been skipped on the evidence of ${judgement.announcement.outputs['traced-run-url'] ?? ''}. Either it is flaky, or it depends on something that a trace cannot see: name that in "key", "env" or "include".`;
  alarm(line);
  addToSummary(`<h3>diff-tracer: a wrong skip was caught</h3>\n${paragraph(line)}`);
}

async function finishRecording(folder: StateFolder): Promise<void> {
  const state = folder.read();
  if (!state) throw new Error("a step removed this action's files from the runner's temporary directory");
  const { tracing, resumed } = state;
  const recording = state.judgement?.recording;
  if (!recording || resumed === undefined) return;
  const status = jobStatus();
  if (status === 'failure') reportAudit(state);
  if (status !== 'success' && status !== 'failure') {
    if (tracing) await stopTracing(tracing);
    say(`The job's status is ${status || 'unknown'}, so no trace was saved.`);
    return;
  }

  let known: JobAtCommit | undefined;
  const current = (): JobAtCommit =>
    (known ??= jobAtCommit(
      recordedTree(folder, recording),
      recording.fingerprint,
      selectionOf(recording.settings),
      recording.runCommit,
    ));
  // Finishing makes canaries there.
  const workspaceChanged = statOf(recording.workspace)?.ctimeMs ?? Infinity;
  const usage = tracing && (await finishTracing(tracing, recording, current));
  const passed = status === 'success';
  if (passed && usage?.complete === false) throw new Error(usage.why);
  if (!usage && (passed || state.judgement.announcement.reason !== 'audit')) return;

  const run = { ...runNumbers(), time: Date.now(), duration: Math.max(0, Date.now() - resumed) };
  const result = resultOf(passed, usage, run);
  recallService();
  const store = storeAt(recording.settings.store);
  const saved = await saveTrace(result, recording, current(), {
    store,
    patience: TIME_LIMITS.save,
    scratch: folder.directory,
    warn,
    workspaceChanged,
  });
  const line = outcomeLine(saved, current());
  say(line);
  const { reshaped, settings } = recording;
  const pass =
    saved && result.passed
      ? passSummary({
          trace: saved,
          usage: result.usage,
          current: current(),
          ignore: settings.ignore,
          reshaped,
        })
      : '';
  addToSummary(paragraph(line) + pass);
}

export async function post(): Promise<void> {
  const folder = StateFolder.existing();
  if (!folder) return;
  try {
    await finishRecording(folder);
  } catch (error) {
    warn(`No trace was saved: ${messageOf(error)}.`);
  } finally {
    folder.remove();
  }
}
