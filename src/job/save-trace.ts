/** Keeps what a run has shown. */
import { join } from 'node:path';
import type { Recording } from '../actions/job/state.ts';
import { warn } from '../actions/runner/log.ts';
import { recallService } from '../actions/runner/s3-service.ts';
import { storeAt } from '../actions/runner/store.ts';
import { BUDGET } from '../actions/runner/time-limits.ts';
import { lessonOf, type Result, withTrace } from '../decide/add-trace.ts';
import { fingerprintOf } from '../decide/fingerprint.ts';
import { encodeEntry } from '../decide/formats/job.ts';
import { aboutJob, type Subject, type Trace } from '../decide/job-trace.ts';
import { messageOf } from '../decide/text.ts';
import { loadTraces, tracesIn } from '../stores/job-traces.ts';
import { deadline, until } from '../system/time.ts';
import { urlParts } from '../system/urls.ts';
import { noteImage } from './image-names.ts';

/** A pass on what a URL came to give says nothing of what it gave at first, to which it may return. */
async function checkUrls({ settings, fingerprint }: Recording, signal: AbortSignal): Promise<void> {
  const { hints } = fingerprintOf(await urlParts(settings.urls, signal));
  const changed = Object.keys(hints).find((name) => hints[name] !== fingerprint.hints[name]);
  if (changed !== undefined) throw new Error(`${changed} changed while the job ran`);
}

export async function save(
  result: Result,
  recording: Recording,
  subject: Subject,
  scratch: string,
): Promise<Trace | undefined> {
  const { job, name, settings, workspace, placement, pull } = recording;
  const [scope = '', ...otherScopes] = recording.scopes;
  recallService();
  const store = storeAt(settings.store);
  const outputs = result.passed && settings.outputs.length > 0 ? await import('./outputs.ts') : undefined;
  const checkedOut = placement.checkout === 'earlier' ? subject.tree.entries : [];
  const workTree = { root: join(workspace, placement.path), checkedOut };
  const packed = result.passed
    ? outputs?.packJobOutputs(workTree, settings.outputs, result.usage, subject)
    : undefined;

  const signal = deadline(BUDGET.save);
  const [others] = await Promise.all([
    loadTraces(store, job, otherScopes, signal),
    packed && outputs && store.update(outputs.outputSlot(packed.digest, scope), () => packed.bundle, signal),
    result.passed && checkUrls(recording, signal),
    // The job's own verdict does without it.
    noteImage(store, scope, signal).catch(() => undefined),
  ]);
  let trace: Trace | undefined;
  await store.update(
    { job, scope },
    (present) => {
      const own = tracesIn(present).values;
      trace = lessonOf(result, [...own, ...others.values], subject, {
        now: Date.now(),
        maxAge: settings.maxAge,
      });
      trace &&= {
        ...trace,
        about: aboutJob(name, settings),
        ...(packed && { outputs: packed.digest, home: packed.home }),
      };
      return trace && encodeEntry(withTrace(own, trace, subject));
    },
    signal,
  );

  const carried = trace;
  if (carried && pull !== undefined) {
    await until(signal, async () =>
      (await import('./trace-artifact.ts')).uploadTrace(carried, job, pull, scratch, settings.maxAge),
    ).catch((error: unknown) => {
      warn(
        `The trace could not be uploaded as an artifact, so the merge will run again: ${messageOf(error)}.`,
      );
    });
  }
  return trace;
}
