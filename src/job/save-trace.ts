/** Keeps what a run has shown. */
import { type JobResult, traceOfRun, withTrace } from '../decide/add-trace.ts';
import { type Fingerprint, fingerprintOf } from '../decide/fingerprint.ts';
import { encodeJobTraces } from '../decide/formats/job.ts';
import {
  type CompleteJobUsage,
  describeJob,
  type JobAtCommit,
  type JobTrace,
  type RunCommit,
} from '../decide/job-trace.ts';
import { messageOf } from '../decide/text.ts';
import type { ShapeChange } from '../decide/tree.ts';
import { jobTracesIn, loadJobTraces } from '../stores/job-traces.ts';
import type { Store } from '../stores/store.ts';
import { deadline, until } from '../system/time.ts';
import { urlParts } from '../system/urls.ts';
import type { Placement } from '../workflow/rules/checkouts.ts';
import type { HandOver } from './hand-over/plan.ts';
import type { SavedOutputs } from './hand-over/save-outputs.ts';
import { noteImage } from './image-names.ts';
import type { JobSettings } from './settings.ts';
import type { StepLabel } from './usage/step-times.ts';

/** All that post needs in order to save a trace, frozen before the job can change any of it. */
export interface Recording {
  readonly settings: JobSettings;
  readonly job: string;
  readonly name: string;
  readonly scopes: readonly string[];
  readonly fingerprint: Fingerprint;
  readonly commit: string;
  readonly runCommit: RunCommit;
  readonly workspace: string;
  readonly placement: Placement;
  readonly labels: readonly StepLabel[];
  readonly commitReader?: string;
  readonly handOver?: HandOver;
  /** The job has no checkout, and works on its downloads alone. */
  readonly hasNoCheckout?: boolean;
  /** For advice: the additions and deletions that alone made the job run. */
  readonly reshaped: readonly ShapeChange[];
  /** The pull request whose trace is to go into an artifact too. */
  readonly pull?: number;
}

/** A pass on what a URL came to give says nothing of what it gave at first, to which it may return. */
async function checkUrls({ settings, fingerprint }: Recording, signal: AbortSignal): Promise<void> {
  const { hints } = fingerprintOf(await urlParts(settings.urls, signal));
  const changed = Object.keys(hints).find((name) => hints[name] !== fingerprint.hints[name]);
  if (changed !== undefined) throw new Error(`${changed} changed while the job ran`);
}

async function keepOutputs(
  { settings, placement, handOver, scopes: [scope = ''] }: Recording,
  usage: CompleteJobUsage,
  current: JobAtCommit,
  store: Store,
  workspaceChanged: number,
): Promise<SavedOutputs | undefined> {
  if (handOver) await (await import('./hand-over/plan.ts')).checkHandOver(handOver);
  const uploads = handOver?.uploads ?? [];
  if (settings.outputs.length + uploads.length === 0) return undefined;
  const { saveOutputs } = await import('./hand-over/save-outputs.ts');
  const handed = {
    placement,
    globs: settings.outputs,
    uploads,
    head: handOver?.head,
    namesCommit: handOver?.namesCommit,
    workspaceChanged,
  };
  return saveOutputs(handed, usage, current, { store, scope, rewrites: settings.store !== '' });
}

export async function saveTrace(
  given: JobResult,
  recording: Recording,
  current: JobAtCommit,
  {
    store,
    patience,
    scratch,
    warn,
    workspaceChanged,
  }: {
    store: Store;
    patience: number;
    scratch: string;
    warn: (line: string) => void;
    workspaceChanged: number;
  },
): Promise<JobTrace | undefined> {
  const { job, name, settings, pull } = recording;
  const [scope = '', ...otherScopes] = recording.scopes;
  const packed = given.passed
    ? await keepOutputs(recording, given.usage, current, store, workspaceChanged)
    : undefined;
  const result = packed ? { ...given, usage: packed.usage } : given;

  const signal = deadline(patience);
  const [others] = await Promise.all([
    loadJobTraces(store, job, otherScopes, signal),
    result.passed && checkUrls(recording, signal),
    // The job's own verdict does without it.
    noteImage(store, scope, signal).catch(() => undefined),
  ]);
  let trace: JobTrace | undefined;
  await store.update(
    { job, scope },
    (present) => {
      const own = jobTracesIn(present).values;
      trace = traceOfRun(result, [...own, ...others.values], current, {
        now: Date.now(),
        maxAge: settings.maxAge,
      });
      trace &&= {
        ...trace,
        about: describeJob(name, settings),
        ...(packed && { outputs: packed.digest, home: packed.home }),
      };
      return trace && encodeJobTraces(withTrace(own, trace, current));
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
