/** The verdicts on a runner's examples, and on whether it has to be started at all. */
import type { CommandTrace } from '../../decide/command-trace.ts';
import type { OutputFile } from '../../decide/formats/outputs.ts';
import { exampleUnit, type Unit } from '../invocation.ts';
import { withOutputs } from '../outputs.ts';
import type { Judged, Suite } from '../suite.ts';

export interface JudgedRunner {
  /** On the command as a whole. While it is `unchanged`, the runner would find just these examples. */
  readonly whole: Judged;
  /** Those that the runner found when it last ran. */
  readonly examples: readonly Judged[];
  /** The names of all that may be left out, in case the runner finds them. */
  readonly skippable: ReadonlySet<string>;
  /** By name, the traces that hold, for those that run all the same. */
  readonly holding: ReadonlyMap<string, readonly CommandTrace[]>;
  /** By name, the outputs that a skip has to put back. */
  readonly outputs: ReadonlyMap<string, readonly OutputFile[]>;
}

export const isSkipped = ({ verdict }: Judged): boolean => verdict.reason === 'unchanged';

/** `take` is given the outputs of each that can be skipped, which runs if that throws. */
export function judgeExamples(
  suite: Suite,
  take?: (files: readonly OutputFile[], unit: Unit) => void,
): JudgedRunner {
  const present = suite.look();
  const [found] = suite.judge(suite.units, present) as [Judged];
  const { verdict } = found;
  const last =
    verdict.reason === 'unchanged' ? verdict.trace : suite.tracesOf(found.unit).find(({ runner }) => runner);
  const known = (last?.runner?.examples ?? []).map((name) => exampleUnit(suite.invocation, name));
  const outputs = new Map<string, readonly OutputFile[]>();
  const [whole, ...traced] = withOutputs(
    suite,
    [found, ...suite.judge(suite.tracedExamples, present)],
    [found.unit, ...known],
    (files, unit) => {
      take?.(files, unit);
      outputs.set(unit.name, files);
    },
  ) as [Judged, ...Judged[]];
  const byName = new Map(traced.map((one) => [one.unit.name, one]));
  const unknown = { reason: suite.settings.force ? 'forced' : 'no-trace' } as const;
  const toRun = traced.filter((one) => !isSkipped(one));
  return {
    whole,
    examples: known.map((unit) => byName.get(unit.name) ?? { unit, verdict: unknown }),
    skippable: new Set(traced.filter(isSkipped).map(({ unit }) => unit.name)),
    holding: new Map(toRun.map(({ unit }) => [unit.name, suite.holding(unit, present(unit))])),
    outputs,
  };
}

/** What `--list`, `explain`, `affected` and `report` speak of. The command stands for a runner's unknown examples. */
export function judgeTests(suite: Suite, runner = suite.adapter && judgeExamples(suite)): Judged[] {
  if (!runner) return suite.judge();
  return runner.examples.length > 0 ? [...runner.examples] : [runner.whole];
}

/** The file that a test lies in, from the root, or "" for a whole command. */
export const fileOf = ({ name, example }: Unit): string => example?.file ?? name;
