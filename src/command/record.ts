/** Runs one unit under a tracer, and adds the result to its suite. */
import { mkdirSync } from 'node:fs';
import { type CommandTrace, earlierFacts, type Fact } from '../decide/command-trace.ts';
import { passOutcome } from '../decide/command-verdict.ts';
import { messageOf } from '../decide/text.ts';
import { mayReadWorkTree, needsPrivileges } from '../known/system.ts';
import { treeLine } from '../messages/command.ts';
import { helperProgram } from '../system/helper-program.ts';
import type { Interrupts } from '../system/interrupts.ts';
import type { Exit, Launch } from '../system/launch.ts';
import { contextFacts, watchStepFiles } from './facts/context.ts';
import { factsOf } from './facts/from-usage.ts';
import type { Unit } from './invocation.ts';
import { outputsOf, placeFacts, withoutOwnOutputs } from './outputs.ts';
import type { Suite } from './suite.ts';
import { runUnderSeccomp } from './tracers/seccomp.ts';
import {
  type CommandUsage,
  type IncompleteCommandUsage,
  type TracedRun,
  TracerRefused,
} from './tracers/usage.ts';

export type Streams = Pick<Launch, 'stdio' | 'grouped'>;

export interface Result {
  readonly exit: Exit;
  readonly trace: CommandTrace;
  /** What would get more skips than the tracer that it had. */
  readonly advice?: string;
}

/** Code of ours that runs within the command. */
interface Passenger {
  readonly variables: Readonly<Record<string, string>>;
  withoutOwnUse(usage: CommandUsage): CommandUsage;
}

/** One run, before it is made a trace. */
export interface Recording extends Pick<Result, 'exit' | 'advice'> {
  readonly duration: number;
  readonly interrupted: boolean;
  /** The settings' facts before it ran, and the traces that held then. */
  readonly settings: readonly Fact[];
  readonly holding: readonly CommandTrace[];
  readonly traced: { complete: true; facts: readonly Fact[] } | IncompleteCommandUsage;
  readonly seen: CommandUsage | IncompleteCommandUsage;
  readonly outputs: CommandTrace['outputs'];
  readonly needsWorkspaceTracer: boolean | undefined;
}

/** The command has to be run by the atime or tree tracer, with nothing beside it. */
export interface Fallback {
  readonly fallbackReason: string;
  /** It was the command that the seccomp tracer did not suit, rather than the machine. */
  readonly lasting: boolean;
}

/** Why a unit is to be run by the atime or tree tracer, if that is known before it starts. */
export function fallbackOf(suite: Suite, unit: Unit): Fallback | undefined {
  const { tracer } = suite.settings;
  if (tracer === 'seccomp') return undefined;
  if (tracer !== 'auto' || process.platform !== 'linux' || needsPrivileges(unit.command))
    return { fallbackReason: '', lasting: false };
  return suite.tracesOf(unit)[0]?.needsWorkspaceTracer ? { fallbackReason: '', lasting: true } : undefined;
}

/** Why access times are no witness for commands here, if they are not. */
async function accessTimesTrouble({ workTree: workTree, settings }: Suite): Promise<string | undefined> {
  try {
    const { probeAccessTimes } = await import('../system/access-times.ts');
    const { showOnNewFiles } = await probeAccessTimes(workTree.root, settings.allow);
    return showOnNewFiles ? undefined : 'a read of a new file does not show in its access time';
  } catch (error) {
    return messageOf(error);
  }
}

async function launch(
  suite: Suite,
  unit: Unit,
  streams: Streams,
  alone: boolean,
  variables: Passenger['variables'] = {},
): Promise<TracedRun & Pick<Result, 'advice'>> {
  const { root, directory } = suite.workTree;
  const environment = { ...suite.host.environment, ...variables };
  const what = { root, directory, command: unit.command, environment, ...streams };
  if (alone) {
    const { runBetweenSurveys } = await import('./tracers/atime-and-tree.ts');
    const asked = suite.settings.tracer === 'tree';
    const trouble = asked ? undefined : await accessTimesTrouble(suite);
    const advice = asked || trouble !== undefined ? treeLine(trouble) : undefined;
    return { ...(await runBetweenSurveys(what, suite.workTree, advice === undefined)), advice };
  }
  try {
    if (root === '/') throw new Error('the work tree is the whole file system');
    const scratch = (): string => {
      mkdirSync(suite.host.memory, { recursive: true, mode: 0o700 });
      return suite.host.memory;
    };
    return runUnderSeccomp(helperProgram(suite.host.programs, scratch), what);
  } catch (error) {
    throw new TracerRefused(messageOf(error));
  }
}

function tracedFacts(
  suite: Suite,
  unit: Unit,
  seen: CommandUsage | IncompleteCommandUsage,
  streams: Streams,
  started: number,
): { complete: true; facts: Fact[] } | IncompleteCommandUsage {
  if (!seen.complete) return seen;
  let traced: ReturnType<typeof factsOf>;
  try {
    traced = factsOf(seen, suite.workTree, unit.command[0] ?? '', started);
  } catch (error) {
    return { complete: false, why: messageOf(error) };
  }
  if (traced.complete) traced.facts.push(...contextFacts(suite.workTree.context, !streams.grouped));
  const daemon = suite.settings.allow.includes('daemons') ? undefined : seen.daemons.find(mayReadWorkTree);
  if (daemon === undefined) return traced;
  return {
    complete: false,
    why: `it talks to another process (${daemon}), which may read files for it. If that one does not, set "allow" to daemons`,
  };
}

export async function record(
  suite: Suite,
  unit: Unit,
  streams: Streams,
  interrupts: Interrupts,
  fallback?: Fallback,
  passenger?: Passenger,
): Promise<Recording | Fallback> {
  const before = suite.look()(unit);
  const holding = suite.holding(unit, before);
  const stepFileWritten = watchStepFiles(suite.host.environment);
  const started = Date.now();
  let advice: string | undefined;
  let ended: Awaited<TracedRun['ended']>;
  try {
    const running = await launch(suite, unit, streams, fallback !== undefined, passenger?.variables);
    ({ advice } = running);
    ended = await interrupts.follow(running);
  } catch (error) {
    if (error instanceof TracerRefused)
      return { fallbackReason: `seccomp cannot be used here (${error.message})`, lasting: false };
    throw error;
  }
  const { exit } = ended;
  const seen = passenger && ended.seen.complete ? passenger.withoutOwnUse(ended.seen) : ended.seen;
  const duration = Math.max(0, Date.now() - started);
  const interrupted = interrupts.received !== undefined || exit.signal === 'SIGINT';
  if (!seen.complete && seen.hindered && exit.code !== 0 && !interrupted)
    return { fallbackReason: seen.why, lasting: seen.unsuited === true };

  let traced = tracedFacts(suite, unit, seen, streams, started);
  const stepFile = seen.complete && stepFileWritten(seen.outside, seen.outlined || !streams.grouped);
  if (stepFile)
    traced = {
      complete: false,
      why: `it writes ${stepFile}, and after a skip later steps would get nothing`,
    };
  let outputs: CommandTrace['outputs'];
  // Some of a runner's examples may pass though it fails.
  const hasPass = exit.code === 0 || passenger !== undefined;
  if (seen.complete && traced.complete && hasPass && suite.settings.outputs.length > 0) {
    try {
      outputs = outputsOf(suite, unit, seen);
      traced = {
        complete: true,
        facts: [
          ...withoutOwnOutputs(traced.facts, suite.settings.outputs, outputs.paths),
          ...placeFacts(suite, outputs.bundle),
        ],
      };
    } catch (error) {
      traced = { complete: false, why: messageOf(error) };
    }
  }
  const altered = suite
    .look()(unit)
    .settings.find((fact, at) => fact.value !== before.settings[at]?.value);
  if (altered && traced.complete) traced = { complete: false, why: `${altered.name} changed while it ran` };
  if (traced.complete && exit.code === 0 && !(await suite.urlsStillHold()))
    traced = { complete: false, why: 'one of its URLs changed while it ran, or did not answer' };
  const needsWorkspaceTracer = fallback?.lasting ?? (!seen.complete && seen.unsuited);
  const { settings } = before;
  return {
    exit,
    advice,
    duration,
    interrupted,
    settings,
    holding,
    traced,
    seen,
    outputs,
    needsWorkspaceTracer,
  };
}

export function traceOf(suite: Suite, unit: Unit, recording: Recording): CommandTrace {
  const { exit, duration, interrupted, settings, holding, traced, outputs, needsWorkspaceTracer } = recording;
  const earlier = exit.code === 0 ? earlierFacts(holding, ({ facts }) => facts) : [];
  const passed = traced.complete ? passOutcome(suite.tracesOf(unit), holding, suite.clock) : 'untraced';
  return {
    // A command that is told to stop may well exit with 0, having tested nothing.
    outcome: interrupted ? 'interrupted' : exit.code === 0 ? passed : 'failed',
    time: Date.now(),
    duration,
    facts: traced.complete && !interrupted ? [...settings, ...traced.facts, ...earlier] : [],
    outputs,
    why: traced.complete ? undefined : traced.why,
    needsWorkspaceTracer,
  };
}

export async function runTraced(...args: Parameters<typeof record>): Promise<Result | Fallback> {
  const [suite, unit] = args;
  const recording = await record(...args);
  if ('fallbackReason' in recording) return recording;
  const trace = traceOf(suite, unit, recording);
  suite.add(unit, trace);
  return { exit: recording.exit, trace, advice: recording.advice };
}

/** Tries a whole command under seccomp, then under the atime or tree tracer, which always takes it. */
export async function withFallback<Done extends object>(
  suite: Suite,
  unit: Unit,
  say: (line: string) => void,
  run: (fallback?: Fallback) => Promise<Done | Fallback>,
): Promise<Done> {
  const first = fallbackOf(suite, unit) ?? (await run());
  if (!('fallbackReason' in first)) return first;
  if (first.fallbackReason) say(`Running it with the atime tracer: ${first.fallbackReason}.`);
  return (await run(first)) as Done;
}
