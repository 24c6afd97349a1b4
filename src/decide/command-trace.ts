/**
 * Traces of single commands. Their tracer sees lookups and listings as well as reads, so a record is a list of
 * facts about the work tree, and needs no digest of its shape.
 */
import { type Clock, isRecent } from './job-verdict.ts';

export const FACT_KINDS = [
  'setting',
  'path',
  'listing',
  'outline',
  'folder',
  'program',
  'command',
  'git',
  'repository',
  'outside',
  'entries',
  'bytecode',
  'location',
  'context',
] as const;

/** docs/formats.md says what each kind's name and value are. */
export interface Fact {
  readonly kind: (typeof FACT_KINDS)[number];
  readonly name: string;
  readonly value: string;
}

export const RECORD_OUTCOMES = ['passed', 'failed', 'flaky', 'interrupted', 'untraced'] as const;

export interface CommandRecord {
  readonly outcome: (typeof RECORD_OUTCOMES)[number];
  readonly time: number;
  readonly duration: number;
  /** Empty if the run's trace was incomplete. */
  readonly facts: readonly Fact[];
  /** For `untraced`: why a pass left no trace. */
  readonly why?: string;
  /** The seccomp tracer cannot serve this command. */
  readonly needsWorkspaceTracer?: boolean;
  /** `paths` are those that it wrote. The bundle may have more, which a skip puts back only if they are absent. */
  readonly outputs?: { readonly paths: readonly string[]; readonly bundle: Buffer };
}

/** By test file, newest first. A command that `run` runs has the name "". */
export type Records = ReadonlyMap<string, readonly CommandRecord[]>;

export type CommandVerdict =
  | { readonly reason: 'no-trace' | 'forced' }
  | { readonly reason: 'outputs-missing'; readonly why: string }
  | {
      readonly reason: 'unchanged' | 'failed' | 'interrupted' | 'flaky' | 'expired' | 'untraced';
      readonly record: CommandRecord;
    }
  | {
      readonly reason: 'files-changed' | 'job-changed';
      readonly record: CommandRecord;
      readonly changes: readonly Fact[];
    };

/** The present, as one command would meet it. */
export interface Present {
  /** What the user has declared that it depends on. A record must have just these. */
  readonly settings: readonly Fact[];
  holds(fact: Fact): boolean;
}

export const KEPT_RECORDS = 5;

const OF_THE_MACHINE: readonly Fact['kind'][] = [
  'program',
  'command',
  'location',
  'outside',
  'entries',
  'context',
];

function changedSettings(record: CommandRecord, { settings }: Present): Fact[] {
  const recorded = record.facts.filter((fact) => fact.kind === 'setting');
  const lacking = (among: readonly Fact[]) => (fact: Fact) =>
    !among.some((one) => one.name === fact.name && one.value === fact.value);
  const gone = recorded.filter((fact) => !settings.some((one) => one.name === fact.name));
  return [...settings.filter(lacking(recorded)), ...gone];
}

export function recordHolds(record: CommandRecord, present: Present): boolean {
  return (
    record.facts.length > 0 &&
    changedSettings(record, present).length === 0 &&
    record.facts.every((fact) => fact.kind === 'setting' || present.holds(fact))
  );
}

export function latestPass(records: readonly CommandRecord[]): CommandRecord | undefined {
  return records.find(({ outcome }) => outcome === 'passed' || outcome === 'flaky');
}

/** Whether the fact is about a file that the command itself writes. */
export function isGenerated({ kind, value }: Fact): boolean {
  return kind === 'path' && /^(?:own|output)/.test(value);
}

/** Recent failures that no mark of flakiness stands for yet. */
function openFailures(records: readonly CommandRecord[], clock: Clock): CommandRecord[] {
  const marked = records.find(({ outcome }) => outcome === 'flaky')?.time ?? 0;
  return records.filter(
    ({ outcome, time }) => outcome === 'failed' && time > marked && isRecent(time, clock),
  );
}

/** Only the reason `unchanged` means skip. */
export function judge(records: readonly CommandRecord[], present: Present, clock: Clock): CommandVerdict {
  const [latest] = records;
  if (!latest) return { reason: 'no-trace' };
  if (latest.outcome === 'failed' || latest.outcome === 'interrupted')
    return { reason: latest.outcome, record: latest };

  const flaky = records.find((record) => record.outcome === 'flaky' && recordHolds(record, present));
  if (flaky) return { reason: 'flaky', record: flaky };
  // What an earlier pass generated, a later run has written over. Skipping would leave that in place.
  const isIntact = (record: CommandRecord): boolean =>
    record === latest ||
    record.facts.every((fact) => !isGenerated(fact) || present.holds({ ...fact, value: 'absent' }));
  const holding = records.find(
    (record) => record.outcome === 'passed' && recordHolds(record, present) && isIntact(record),
  );
  if (holding && openFailures(records, clock).some((failure) => recordHolds(failure, present)))
    return { reason: 'flaky', record: holding };
  if (holding) return { reason: isRecent(holding.time, clock) ? 'unchanged' : 'expired', record: holding };
  if (latest.outcome === 'untraced') return { reason: 'untraced', record: latest };

  const facts = latest.facts.filter((fact) => fact.kind !== 'setting' && !present.holds(fact));
  const changes = [...facts.sort((a, b) => (a.name < b.name ? -1 : 1)), ...changedSettings(latest, present)];
  const inFiles = facts.some(({ kind }) => !OF_THE_MACHINE.includes(kind));
  return { reason: inFiles ? 'files-changed' : 'job-changed', record: latest, changes };
}

/** A pass on inputs with which the command has also failed is luck. `holding` are the records that held before it ran. */
export function passOutcome(
  records: readonly CommandRecord[],
  holding: readonly CommandRecord[],
  clock: Clock,
): 'passed' | 'flaky' {
  const lucky = holding.some(
    (record) => record.outcome === 'flaky' || openFailures(records, clock).includes(record),
  );
  // A failure whose own trace was incomplete still came after a pass that holds.
  const [latest] = records;
  const unexplained = latest?.outcome === 'failed' && latest.facts.length === 0 && holding.length > 0;
  return lucky || unexplained ? 'flaky' : 'passed';
}

export function mergeRecords(sources: readonly Records[]): Map<string, CommandRecord[]> {
  const merged = new Map<string, CommandRecord[]>();
  for (const source of sources) {
    for (const [name, records] of source) {
      const known = merged.get(name) ?? [];
      const added = records.filter(
        (record) => !known.some(({ time, outcome }) => time === record.time && outcome === record.outcome),
      );
      merged.set(name, [...known, ...added].sort((a, b) => b.time - a.time).slice(0, KEPT_RECORDS));
    }
  }
  return merged;
}
