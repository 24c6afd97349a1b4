import { exportVariable } from '@actions/core';
import { resultOf } from '../../decide/add-trace.ts';
import { type Subject, subjectOf, type Trace, type Usage } from '../../decide/job-trace.ts';
import { selectionOf } from '../../decide/selection.ts';
import { count, messageOf } from '../../decide/text.ts';
import { save } from '../../job/save-trace.ts';
import { stopTracing, type Tracing } from '../../job/tracers/start-and-stop.ts';
import { usageOf } from '../../job/usage/usage.ts';
import { gitAdvice } from '../../messages/job.ts';
import { lessonSummary, paragraph } from '../../messages/summary.ts';
import { addToSummary, alarm, say, warn } from '../runner/log.ts';
import { jobStatus, runNumbers } from '../runner/workflow-run.ts';
import { recordedTree } from './start-tracer.ts';
import { type Recording, Session, type State } from './state.ts';

async function finishTracing(tracing: Tracing, recording: Recording, subject: () => Subject): Promise<Usage> {
  const observation = await stopTracing(tracing);
  for (const name of Object.keys(tracing.variables)) exportVariable(name, '');
  if (!observation.complete) return observation;
  const usage = await usageOf(observation, tracing.site, tracing.start, subject().tree, recording.labels);
  return usage.complete ? { ...usage, gitReader: usage.gitReader ?? recording.commitReader } : usage;
}

function outcomeLine(trace: Trace | undefined, { tree }: Subject): string {
  if (trace?.outcome === 'flaky') {
    return 'The job has both passed and failed on these same files, so it will not be skipped until they change.';
  }
  if (trace?.outcome !== 'passed') return 'The job failed, so no later run will be skipped on its account.';
  if (trace.gitReader !== undefined) return `Saved the trace, but ${gitAdvice(trace.gitReader)}.`;
  return `Saved the trace: the job used ${trace.paths.length} of ${count(tree.entries.length, 'file')}.`;
}

function reportAudit({ assessment }: State): void {
  if (assessment?.announcement.reason !== 'audit') return;
  const line = `Audit: this job FAILED, yet it would have been skipped on the evidence of ${assessment.announcement.outputs['traced-run-url'] ?? ''}. Either it is flaky, or it depends on something that a trace cannot see: name that in "key", "env" or "include".`;
  alarm(line);
  addToSummary(`<h3>diff-tracer: a wrong skip was caught</h3>\n${paragraph(line)}`);
}

async function conclude(session: Session): Promise<void> {
  const state = session.read();
  if (!state) throw new Error("a step removed this action's files from the runner's temporary directory");
  const { tracing, resumed } = state;
  const recording = state.assessment?.recording;
  if (!recording || resumed === undefined) return;
  const status = jobStatus();
  if (status === 'failure') reportAudit(state);
  if (status !== 'success' && status !== 'failure') {
    if (tracing) await stopTracing(tracing);
    say(`The job's status is ${status || 'unknown'}, so no trace was saved.`);
    return;
  }

  let known: Subject | undefined;
  const subject = (): Subject =>
    (known ??= subjectOf(
      recordedTree(session, recording),
      recording.fingerprint,
      selectionOf(recording.settings),
      recording.runCommit,
    ));
  const usage = tracing && (await finishTracing(tracing, recording, subject));
  const passed = status === 'success';
  if (passed && usage?.complete === false) throw new Error(usage.why);
  if (!usage && (passed || state.assessment.announcement.reason !== 'audit')) return;

  const run = { ...runNumbers(), time: Date.now(), duration: Math.max(0, Date.now() - resumed) };
  const result = resultOf(passed, usage, run);
  const saved = await save(result, recording, subject(), session.directory);
  const line = outcomeLine(saved, subject());
  say(line);
  const { reshaped, settings } = recording;
  const lesson =
    saved && result.passed
      ? lessonSummary({
          trace: saved,
          usage: result.usage,
          subject: subject(),
          ignore: settings.ignore,
          reshaped,
        })
      : '';
  addToSummary(paragraph(line) + lesson);
}

export async function post(): Promise<void> {
  const session = Session.existing();
  if (!session) return;
  try {
    await conclude(session);
  } catch (error) {
    warn(`No trace was saved: ${messageOf(error)}.`);
  } finally {
    session.remove();
  }
}
