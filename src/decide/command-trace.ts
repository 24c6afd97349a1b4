/**
 * Traces of single commands. Their tracer sees lookups and listings as well as reads, so a trace is a list of
 * facts about the work tree, and needs no digest of its shape.
 */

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
  'presence',
  'part',
] as const;

/** docs/formats.md says what each kind's name and value are. */
export interface Fact {
  readonly kind: (typeof FACT_KINDS)[number];
  readonly name: string;
  readonly value: string;
}

export const COMMAND_OUTCOMES = ['passed', 'failed', 'flaky', 'interrupted', 'untraced'] as const;

export interface CommandTrace {
  readonly outcome: (typeof COMMAND_OUTCOMES)[number];
  readonly time: number;
  readonly duration: number;
  /** Empty if the run's trace was incomplete. */
  readonly facts: readonly Fact[];
  /** For an example: more facts, which it has in common with all that ran in the same run. */
  readonly loading?: readonly Fact[];
  /** For the whole run of a test runner: the examples that it found, and what outlines its sources. */
  readonly runner?: { readonly examples: readonly string[]; readonly interpreter: string };
  /** For `untraced`: why a pass left no trace. */
  readonly why?: string;
  /** The seccomp tracer cannot serve this command. */
  readonly needsWorkspaceTracer?: boolean;
  /** `paths` are those that it wrote. The bundle may have more, which a skip puts back only if they are absent. */
  readonly outputs?: { readonly paths: readonly string[]; readonly bundle: Buffer };
}

/** By test file or example, newest first. A whole command has the name "". */
export type TracesByTest = ReadonlyMap<string, readonly CommandTrace[]>;

/** The present, as one command would meet it. */
export interface CurrentFacts {
  /** What the user has declared that it depends on. A trace must have just these. */
  readonly settings: readonly Fact[];
  holds(fact: Fact): boolean;
  /** Those that no longer hold, other than settings. It is quick for a list that it has seen before. */
  changed(facts: readonly Fact[]): readonly Fact[];
}

export const KEPT_TRACES = 5;

export const OF_THE_MACHINE: readonly Fact['kind'][] = [
  'program',
  'command',
  'location',
  'outside',
  'entries',
  'context',
];

export function changedSettings(trace: CommandTrace, { settings }: CurrentFacts): Fact[] {
  const recorded = trace.facts.filter((fact) => fact.kind === 'setting');
  const lacking = (among: readonly Fact[]) => (fact: Fact) =>
    !among.some((one) => one.name === fact.name && one.value === fact.value);
  const gone = recorded.filter((fact) => !settings.some((one) => one.name === fact.name));
  return [...settings.filter(lacking(recorded)), ...gone];
}

export function commandTraceHolds(trace: CommandTrace, present: CurrentFacts): boolean {
  return (
    trace.facts.length > 0 &&
    changedSettings(trace, present).length === 0 &&
    (!trace.loading || present.changed(trace.loading).length === 0) &&
    trace.facts.every((fact) => fact.kind === 'setting' || present.holds(fact))
  );
}

export function allFacts({ facts, loading = [] }: CommandTrace): Fact[] {
  return [...facts, ...loading];
}

/**
 * A second run on the same files may find its work in a cache, and read less than it depends on. So it takes these
 * over from the traces that held before it.
 */
export function earlierFacts(
  holding: readonly CommandTrace[],
  factsOf: (trace: CommandTrace) => readonly Fact[] | undefined,
): Fact[] {
  const lists = new Set(holding.filter(({ outcome }) => outcome !== 'failed').map(factsOf));
  return [...lists].flatMap((facts = []) =>
    facts.filter(({ kind }) => kind !== 'setting' && kind !== 'context'),
  );
}

export function latestPass(traces: readonly CommandTrace[]): CommandTrace | undefined {
  return traces.find(({ outcome }) => outcome === 'passed' || outcome === 'flaky');
}

/** Whether the fact is about a file that the command itself writes. */
export function isGenerated({ kind, value }: Fact): boolean {
  return kind === 'path' && /^(?:own|output)/.test(value);
}

export function mergeTraces(sources: readonly TracesByTest[]): Map<string, CommandTrace[]> {
  const merged = new Map<string, CommandTrace[]>();
  for (const source of sources) {
    for (const [name, traces] of source) {
      const known = merged.get(name) ?? [];
      const added = traces.filter(
        (trace) => !known.some(({ time, outcome }) => time === trace.time && outcome === trace.outcome),
      );
      merged.set(name, [...known, ...added].sort((a, b) => b.time - a.time).slice(0, KEPT_TRACES));
    }
  }
  return merged;
}
