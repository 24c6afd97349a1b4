/** Makes the traces of one run of a test runner: one for each example that it ran, and one for the whole. */
import { posix } from 'node:path';
import { type CommandTrace, earlierFacts, type Fact } from '../../decide/command-trace.ts';
import { passOutcome } from '../../decide/command-verdict.ts';
import type { AdapterLog, ExampleRun } from '../../decide/examples/log.ts';
import { fileIn, nameOfExample } from '../../decide/examples/names.ts';
import { type PartsOf, type SharedFacts, shareFacts, type Use } from '../../decide/examples/share-facts.ts';
import { type BytePath, messageOf, toBytePath } from '../../decide/text.ts';
import { adapterFor } from '../../known/adapters.ts';
import { RUNNER_FAILED } from '../../messages/command.ts';
import { realPathOf } from '../../system/files.ts';
import { exampleUnit } from '../invocation.ts';
import { type Recording, traceOf } from '../record.ts';
import type { Suite } from '../suite.ts';
import { type Access, ROUTE, USE, WRITES } from '../tracers/usage.ts';
import { Snapshot } from '../work-tree/snapshot.ts';
import { shareOutputs } from './example-outputs.ts';
import type { JudgedRunner } from './judge-examples.ts';
import type { Outlines } from './outlines.ts';

export interface RunnerResult {
  readonly whole: CommandTrace;
  /** By name. */
  readonly ran: ReadonlyMap<string, CommandTrace>;
  readonly skipped: readonly string[];
  /** Why the adapter was of no use, if it was not. */
  readonly trouble?: string;
}

interface Shares extends SharedFacts {
  readonly outputsOf?: ReturnType<typeof shareOutputs>;
}

const names = (command: readonly string[], path: BytePath): boolean =>
  command.some((word) => posix.basename(word.split('::')[0] ?? '') === posix.basename(path));

/** A runner, or a worker of it, may check that the files that it was given exist before it loads the adapter. */
function useOf({ path, uses, route, moment, command }: Access, given: readonly string[]): Use {
  const isOfArgument =
    command && (moment ? names(given, path) : names(command, path) && adapterFor(command) !== undefined);
  const how = uses & WRITES ? 'write' : uses & USE.read ? 'read' : uses & USE.list ? 'list' : 'look';
  return {
    path,
    how: uses === USE.glance ? 'glance' : how,
    moment,
    isOfArgument,
    isNonblocking: (route & ROUTE.nonblocking) !== 0,
  };
}

function sharesOf(
  { workTree, adapter, invocation }: Suite,
  outlines: Outlines,
  { traced, seen, outputs }: Recording,
  logs: readonly AdapterLog[],
): Shares | undefined {
  if (!traced.complete || !seen.complete) return undefined;
  const now = new Snapshot(workTree);
  const values = new Map(
    traced.facts.filter(({ kind }) => kind === 'path').map((one) => [one.name, one.value]),
  );
  const files = [...new Set(logs.flatMap((log) => log.files.map(toBytePath)))].filter(
    (file) => !workTree.waives(file),
  );
  // The tracer may have seen only a cache of it, or a glance.
  const unseen = files
    .filter((file) => !values.has(file))
    .map((name): Fact => ({ kind: 'path', name, value: now.path(name) }));
  const contents = (seen.outlined ? [] : files).flatMap((file) => {
    const content = fileIn(values.get(file) ?? '')?.content;
    return content === undefined ? [] : [[file, content] as const];
  });
  outlines.make(contents);
  const sources = new Map<BytePath, PartsOf>();
  for (const [file, content] of contents) {
    const parts = outlines.partsOf(file, content);
    if (parts) sources.set(file, parts);
  }
  const uses = seen.accesses.map((access) => useOf(access, invocation.command));
  const isDirect = adapter?.known.direct?.test(invocation.command.join(' ')) ?? false;
  return {
    ...shareFacts([...traced.facts, ...unseen], uses, logs, sources, isDirect),
    outputsOf: outputs && shareOutputs(outputs, seen.accesses, logs),
  };
}

/** An example runs more than once under a runner that is started twice, or that has two of one name. */
function runsByName(logs: readonly AdapterLog[]): Map<string, ExampleRun[]> {
  const runs = new Map<string, ExampleRun[]>();
  for (const log of logs) {
    for (const run of log.examples.filter(
      ({ outcome }) => log.complete !== undefined || outcome === 'failed',
    )) {
      const name = nameOfExample(run.example);
      runs.set(name, [...(runs.get(name) ?? []), run]);
    }
  }
  return runs;
}

function troubleIn(logs: readonly AdapterLog[], { exit, interrupted }: Recording): string | undefined {
  const broken = logs.find((log) => log.broken !== undefined)?.broken;
  if (broken !== undefined || interrupted || exit.code !== 0) return broken;
  if (!logs.some(({ collected }) => collected)) return 'no runner loaded it';
  return logs.some(({ collected, complete }) => collected && complete === undefined)
    ? 'the runner ended without a word to it'
    : undefined;
}

function exampleTraces(
  suite: Suite,
  { holding }: JudgedRunner,
  { exit, interrupted, traced }: Recording,
  runs: ReadonlyMap<string, readonly ExampleRun[]>,
  shared: Shares | undefined,
): Map<string, CommandTrace> {
  const present = suite.look();
  const { clock } = suite;
  const held = [...runs.keys()].flatMap((name) => holding.get(name) ?? []);
  const loading = shared && [...shared.loading, ...earlierFacts(held, (trace) => trace.loading)];
  const hasFailure = [...runs.values()].some((all) => all.some(({ outcome }) => outcome === 'failed'));
  // The cause may lie in any of them, as when a check at the end finds that one has left something behind.
  const isUnexplained = exit.code !== 0 && !interrupted && !hasFailure;
  // Examples with the same facts keep the same list, which is then stored and checked once.
  const lists = new Map<readonly Fact[], Map<readonly Fact[], Fact[]>>();
  function joined(settings: readonly Fact[], own: readonly Fact[]): Fact[] {
    const known = lists.get(settings) ?? new Map<readonly Fact[], Fact[]>();
    const facts = known.get(own) ?? [...settings, ...own];
    lists.set(settings, known.set(own, facts));
    return facts;
  }

  const traces = [...runs].map(([name, all]): [string, CommandTrace] => {
    const unit = exampleUnit(suite.invocation, name);
    const before = holding.get(name) ?? [];
    const has = (wanted: ExampleRun['outcome']): boolean => all.some(({ outcome }) => outcome === wanted);
    const base = { time: clock.now, duration: all.reduce((sum, run) => sum + run.duration, 0), facts: [] };
    const own = all.map((run) => shared?.examples.get(run)).filter((facts) => facts !== undefined);
    if (isUnexplained) return [name, { ...base, outcome: 'interrupted', why: RUNNER_FAILED }];
    if (own.length < all.length) {
      const why = traced.complete ? undefined : traced.why;
      return [name, { ...base, outcome: has('failed') || has('flaky') ? 'failed' : 'untraced', why }];
    }
    const earlier = has('failed') ? [] : earlierFacts(before, ({ facts }) => facts);
    const [only = []] = own;
    const facts = joined(
      present(unit).settings,
      own.length > 1 || earlier.length > 0 ? [...own.flat(), ...earlier] : only,
    );
    const passed = has('flaky') ? 'flaky' : passOutcome(suite.tracesOf(unit), before, clock);
    const outputs = shared?.outputsOf?.(name);
    return [name, { ...base, outcome: has('failed') ? 'failed' : passed, facts, loading, outputs }];
  });
  return new Map(traces);
}

export function addTraces(
  suite: Suite,
  judged: JudgedRunner,
  given: Recording,
  logs: readonly AdapterLog[],
): RunnerResult {
  const outlines = suite.workTree.outlines as Outlines;
  const trouble = troubleIn(logs, given);
  const interpreter = logs.find((log) => log.interpreter !== undefined)?.interpreter;
  if (interpreter !== undefined) outlines.interpreter = realPathOf(interpreter);
  const untraced = (why: string): Recording => ({ ...given, traced: { complete: false, why } });
  let recording = trouble ? untraced(`the adapter could not be used, as ${trouble}`) : given;
  const finished = logs.filter(({ complete }) => complete !== undefined);
  let shared: Shares | undefined;
  try {
    shared = sharesOf(suite, outlines, recording, finished);
  } catch (error) {
    // Its failures have to be kept all the same.
    recording = untraced(messageOf(error));
  }
  const ran = exampleTraces(suite, judged, recording, runsByName(logs), shared);

  const collected = new Set(logs.flatMap((log) => log.collected?.map(nameOfExample) ?? []));
  const examples = logs.some((log) => log.collected)
    ? [...new Set([...collected, ...ran.keys()])]
    : judged.examples.map(({ unit }) => unit.name);
  const deselected = !logs.some((log) => log.declined !== undefined) && collected.size > 0;
  const skipped = examples.filter((name) => deselected && judged.skippable.has(name) && !ran.has(name));
  // One that had to run in spite of a trace that holds must not be skipped on that trace next time.
  const unreached = examples.filter((name) => !ran.has(name) && judged.holding.get(name)?.length);
  const stopped: CommandTrace = { outcome: 'interrupted', time: Date.now(), duration: 0, facts: [] };
  for (const name of given.exit.code !== 0 || given.interrupted ? unreached : [])
    suite.add({ name }, stopped);
  for (const [name, trace] of ran) suite.add({ name }, trace);

  const { unit } = judged.whole;
  const traced = shared ? { complete: true as const, facts: shared.whole } : recording.traced;
  const whole = {
    ...traceOf(suite, unit, { ...recording, traced, outputs: shared?.outputsOf?.('') }),
    runner: { examples, interpreter: suite.workTree.paths.nameOf(toBytePath(outlines.interpreter)) },
  };
  suite.add(unit, whole);
  outlines.dropOld();
  return { whole, ran, skipped, trouble };
}
