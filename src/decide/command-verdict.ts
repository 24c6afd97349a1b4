/** Whether a command or a test can be skipped. */
import { type Clock, isRecent } from './clock.ts';
import {
  changedSettings,
  type CommandTrace,
  commandTraceHolds,
  type CurrentFacts,
  type Fact,
  isGenerated,
  OF_THE_MACHINE,
} from './command-trace.ts';

export type CommandVerdict =
  | { readonly reason: 'no-trace' | 'forced' }
  | { readonly reason: 'outputs-missing'; readonly why: string }
  | {
      readonly reason: 'unchanged' | 'failed' | 'interrupted' | 'flaky' | 'expired' | 'untraced';
      readonly trace: CommandTrace;
    }
  | {
      readonly reason: 'files-changed' | 'job-changed';
      readonly trace: CommandTrace;
      readonly changes: readonly Fact[];
    };

/** Recent failures that no mark of flakiness stands for yet. */
function openFailures(traces: readonly CommandTrace[], clock: Clock): CommandTrace[] {
  const marked = traces.find(({ outcome }) => outcome === 'flaky')?.time ?? 0;
  return traces.filter(({ outcome, time }) => outcome === 'failed' && time > marked && isRecent(time, clock));
}

/** Only the reason `unchanged` means skip. */
export function commandVerdict(
  traces: readonly CommandTrace[],
  present: CurrentFacts,
  clock: Clock,
): CommandVerdict {
  const [latest] = traces;
  if (!latest) return { reason: 'no-trace' };
  if (latest.outcome === 'failed' || latest.outcome === 'interrupted')
    return { reason: latest.outcome, trace: latest };

  const flaky = traces.find((trace) => trace.outcome === 'flaky' && commandTraceHolds(trace, present));
  if (flaky) return { reason: 'flaky', trace: flaky };
  // What an earlier pass generated, a later run has written over. Skipping would leave that in place.
  const isIntact = (trace: CommandTrace): boolean =>
    trace === latest ||
    trace.facts.every((fact) => !isGenerated(fact) || present.holds({ ...fact, value: 'absent' }));
  const holding = traces.find(
    (trace) => trace.outcome === 'passed' && commandTraceHolds(trace, present) && isIntact(trace),
  );
  if (holding && openFailures(traces, clock).some((failure) => commandTraceHolds(failure, present)))
    return { reason: 'flaky', trace: holding };
  if (holding) return { reason: isRecent(holding.time, clock) ? 'unchanged' : 'expired', trace: holding };
  if (latest.outcome === 'untraced') return { reason: 'untraced', trace: latest };

  const facts = [latest.facts, latest.loading ?? []].flatMap((some) => present.changed(some));
  const changes = [...facts, ...changedSettings(latest, present)];
  const inFiles = facts.some(({ kind }) => !OF_THE_MACHINE.includes(kind));
  return { reason: inFiles ? 'files-changed' : 'job-changed', trace: latest, changes };
}

/** A pass on inputs with which the command has also failed is luck. `holding` are the traces that held before it ran. */
export function passOutcome(
  traces: readonly CommandTrace[],
  holding: readonly CommandTrace[],
  clock: Clock,
): 'passed' | 'flaky' {
  const lucky = holding.some(
    (trace) => trace.outcome === 'flaky' || openFailures(traces, clock).includes(trace),
  );
  // A failure whose own trace was incomplete still came after a pass that holds.
  const [latest] = traces;
  const unexplained = latest?.outcome === 'failed' && latest.facts.length === 0 && holding.length > 0;
  return lucky || unexplained ? 'flaky' : 'passed';
}
