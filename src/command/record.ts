/** Runs one unit under a tracer, and adds the result to its suite. */
import { mkdirSync } from 'node:fs';
import { type CommandRecord, type Fact, passOutcome } from '../decide/command-trace.ts';
import { messageOf } from '../decide/text.ts';
import { mayReadWorkTree, needsPrivileges } from '../known/tools.ts';
import { treeLine } from '../messages/command.ts';
import { helperProgram } from '../system/helper-program.ts';
import type { Interrupts } from '../system/interrupts.ts';
import { contextFacts, watchStepFiles } from './facts/context.ts';
import { factsOf } from './facts/from-usage.ts';
import type { Unit } from './invocation.ts';
import { outputsOf, placeFacts, withoutOwnOutputs } from './outputs.ts';
import type { Suite } from './suite.ts';
import { runUnderSeccomp } from './tracers/seccomp.ts';
import {
  type Doubt,
  type Exit,
  type Launch,
  type Running,
  type Sighting,
  TracerRefused,
} from './tracers/usage.ts';

export type Streams = Pick<Launch, 'stdio' | 'grouped'>;

export interface Result {
  readonly exit: Exit;
  readonly record: CommandRecord;
  /** What would get more skips than the tracer that it had. */
  readonly advice?: string;
}

/** The command has to be run by the workspace tracer, with nothing beside it. */
export interface Deferral {
  readonly deferred: string;
  /** It was the command that the seccomp tracer did not suit, rather than the machine. */
  readonly lasting: boolean;
}

/** Why a unit is to be run by the workspace tracer, if that is known before it starts. */
export function deferralOf(suite: Suite, unit: Unit): Deferral | undefined {
  const { tracer } = suite.settings;
  if (tracer === 'seccomp') return undefined;
  if (tracer !== 'auto' || process.platform !== 'linux' || needsPrivileges(unit.command))
    return { deferred: '', lasting: false };
  return suite.recordsOf(unit)[0]?.needsWorkspaceTracer ? { deferred: '', lasting: true } : undefined;
}

/** Why access times are no witness for commands here, if they are not. */
async function accessTimesTrouble({ ground, settings }: Suite): Promise<string | undefined> {
  try {
    const { probeAccessTimes } = await import('../system/access-times.ts');
    const { showOnNewFiles } = await probeAccessTimes(ground.root, settings.allow);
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
): Promise<Running & Pick<Result, 'advice'>> {
  const { root, directory } = suite.ground;
  const what = { root, directory, command: unit.command, environment: suite.host.environment, ...streams };
  if (alone) {
    const { runWatchingWorkspace } = await import('./tracers/atime-and-tree.ts');
    const asked = suite.settings.tracer === 'tree';
    const trouble = asked ? undefined : await accessTimesTrouble(suite);
    const advice = asked || trouble !== undefined ? treeLine(trouble) : undefined;
    return { ...(await runWatchingWorkspace(what, suite.ground, advice === undefined)), advice };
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
  seen: Sighting | Doubt,
  streams: Streams,
  started: number,
): { complete: true; facts: Fact[] } | Doubt {
  if (!seen.complete) return seen;
  let traced: ReturnType<typeof factsOf>;
  try {
    traced = factsOf(seen, suite.ground, unit.command[0] ?? '', started);
  } catch (error) {
    return { complete: false, why: messageOf(error) };
  }
  if (traced.complete) traced.facts.push(...contextFacts(suite.ground.context, !streams.grouped));
  const daemon = suite.settings.allow.includes('daemons') ? undefined : seen.daemons.find(mayReadWorkTree);
  if (daemon === undefined) return traced;
  return {
    complete: false,
    why: `it talks to another process (${daemon}), which may read files for it. If that one does not, set "allow" to daemons`,
  };
}

export async function attempt(
  suite: Suite,
  unit: Unit,
  streams: Streams,
  interrupts: Interrupts,
  deferral?: Deferral,
): Promise<Result | Deferral> {
  const before = suite.look()(unit);
  const holding = suite.holding(unit, before);
  const stepFileWritten = watchStepFiles(suite.host.environment);
  const started = Date.now();
  let advice: string | undefined;
  let ended: Awaited<Running['ended']>;
  try {
    const running = await launch(suite, unit, streams, deferral !== undefined);
    ({ advice } = running);
    ended = await interrupts.follow(running);
  } catch (error) {
    if (error instanceof TracerRefused)
      return { deferred: `seccomp cannot be used here (${error.message})`, lasting: false };
    throw error;
  }
  const { exit, seen } = ended;
  const duration = Math.max(0, Date.now() - started);
  const interrupted = interrupts.received !== undefined || exit.signal === 'SIGINT';
  if (!seen.complete && seen.hindered && exit.code !== 0 && !interrupted)
    return { deferred: seen.why, lasting: seen.unsuited === true };

  let traced = tracedFacts(suite, unit, seen, streams, started);
  const stepFile = seen.complete && stepFileWritten(seen.outside, seen.outlined || !streams.grouped);
  if (stepFile)
    traced = {
      complete: false,
      why: `it writes ${stepFile}, and after a skip later steps would get nothing`,
    };
  let outputs: CommandRecord['outputs'];
  if (seen.complete && traced.complete && exit.code === 0 && suite.settings.outputs.length > 0) {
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
  // A second run on the same files may find its work in a cache, and read less than it depends on.
  const earlier = holding
    .filter(({ outcome }) => outcome !== 'failed')
    .flatMap(({ facts }) => facts.filter(({ kind }) => kind !== 'setting' && kind !== 'context'));
  const facts =
    traced.complete && !interrupted
      ? [...before.settings, ...traced.facts, ...(exit.code === 0 ? earlier : [])]
      : [];

  const passed = traced.complete ? passOutcome(suite.recordsOf(unit), holding, suite.clock) : 'untraced';
  const record: CommandRecord = {
    // A command that is told to stop may well exit with 0, having tested nothing.
    outcome: interrupted ? 'interrupted' : exit.code === 0 ? passed : 'failed',
    time: Date.now(),
    duration,
    facts,
    outputs,
    why: traced.complete ? undefined : traced.why,
    needsWorkspaceTracer: deferral?.lasting ?? (!seen.complete && seen.unsuited),
  };
  suite.add(unit, record);
  return { exit, record, advice };
}

/** The workspace tracer never defers. */
export async function attemptAlone(
  suite: Suite,
  unit: Unit,
  streams: Streams,
  interrupts: Interrupts,
  deferral: Deferral,
): Promise<Result> {
  return (await attempt(suite, unit, streams, interrupts, deferral)) as Result;
}
