/** The pieces of text in a job's definition that can change what the job does. */
import { dig, mappingAt, textAt, textsIn, without } from '../decide/data.ts';
import { type Definition, inherited } from './definition.ts';
import { expressionsIn } from './expressions.ts';
import type { LocalAction } from './local-actions.ts';
import { isCheckout, type Step } from './steps.ts';

export interface JobText {
  readonly text: string;
  readonly expressions: readonly string[];
  /** The step that this is the `if` of. */
  readonly guards?: Step;
  /** The steps that `steps` means here. */
  readonly siblings: readonly Step[];
  /** Here `inputs` are the action's own, which its user's `with` accounts for. */
  readonly inAction: boolean;
}

/** These decide whether and when a job starts, not what it does. The matrix's values count by themselves. */
const SCHEDULING = ['name', 'if', 'needs', 'concurrency', 'strategy', 'timeout-minutes', 'outputs', 'steps'];

function textsWithin(value: unknown, siblings: readonly Step[], inAction: boolean): JobText[] {
  return textsIn(value).map((text) => ({ text, expressions: expressionsIn(text), siblings, inAction }));
}

function textsOfStep(step: Step, siblings: readonly Step[], inAction: boolean): JobText[] {
  // What a checkout fetched is judged by its content, not by the name that led to it.
  const inputs = without(
    mappingAt(step.data, 'with'),
    isCheckout(step) ? ['ref', 'repository', 'token'] : [],
  );
  const text = textAt(step.data, 'if').trim();
  const expressions = text.includes('${{') ? expressionsIn(text) : [text];
  return [
    { text, expressions, guards: step, siblings, inAction },
    ...textsWithin([without(step.data, ['name', 'if', 'with']), inputs], siblings, inAction),
  ];
}

export function textsOfJob(
  { workflow, job, steps, own }: Definition,
  actions: readonly LocalAction[],
): JobText[] {
  return [
    ...textsWithin([inherited(workflow), without(job, SCHEDULING)], steps, false),
    ...steps.filter((step) => step !== own).flatMap((step) => textsOfStep(step, steps, false)),
    ...actions.flatMap(({ manifest, steps: inner }) => [
      ...textsWithin(
        [
          Object.values(mappingAt(manifest, 'inputs')).map((input) => dig(input, 'default')),
          Object.values(mappingAt(manifest, 'outputs')).map((output) => dig(output, 'value')),
          without(mappingAt(manifest, 'runs'), ['steps']),
        ],
        inner,
        true,
      ),
      ...inner.flatMap((step) => textsOfStep(step, inner, true)),
    ]),
  ];
}
