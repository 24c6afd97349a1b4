/** The verdicts on a runner's examples, and on whether it has to be started at all. */
import type { CommandTrace } from '../../decide/command-trace.ts';
import { exampleUnit, type Unit } from '../invocation.ts';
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
}

export const isSkipped = ({ verdict }: Judged): boolean => verdict.reason === 'unchanged';

export function judgeExamples(suite: Suite): JudgedRunner {
  const present = suite.look();
  const [whole] = suite.judge(suite.units, present) as [Judged];
  const { verdict } = whole;
  const last =
    verdict.reason === 'unchanged' ? verdict.trace : suite.tracesOf(whole.unit).find(({ runner }) => runner);
  const all = new Map(suite.judge(suite.tracedExamples, present).map((one) => [one.unit.name, one]));
  const unknown = (name: string): Judged => ({
    unit: exampleUnit(suite.invocation, name),
    verdict: { reason: suite.settings.force ? 'forced' : 'no-trace' },
  });
  const toRun = [...all.values()].filter((one) => !isSkipped(one));
  return {
    whole,
    examples: (last?.runner?.examples ?? []).map((name) => all.get(name) ?? unknown(name)),
    skippable: new Set([...all.values()].filter(isSkipped).map(({ unit }) => unit.name)),
    holding: new Map(toRun.map(({ unit }) => [unit.name, suite.holding(unit, present(unit))])),
  };
}

/** What `--list`, `explain`, `affected` and `report` speak of. The command stands for a runner's unknown examples. */
export function judgeTests(suite: Suite): Judged[] {
  if (!suite.adapter) return suite.judge();
  const { whole, examples } = judgeExamples(suite);
  return examples.length > 0 ? [...examples] : [whole];
}

/** The file that a test lies in, from the root, or "" for a whole command. */
export const fileOf = ({ name, example }: Unit): string => example?.file ?? name;
