/** The pieces of text in a job's definition that can change what the job does. */
import { dig, isMapping, type Mapping, mappingAt, textAt, textsIn, without } from '../decide/data.ts';
import { type Definition, inherited } from './definition.ts';
import { expressionsIn } from './expressions.ts';
import type { LocalAction } from './local-actions.ts';
import { isCheckout, type Step } from './steps.ts';

export interface JobText {
  readonly text: string;
  readonly expressions: readonly string[];
  /** The step that this is the `if` of. */
  readonly guards?: Step;
  /** The step that it stands in. */
  readonly step?: Step;
  /** The input, in lower case, or the variable that it is the value of. */
  readonly input?: string;
  readonly variable?: string;
  /** Whether it has no bearing on a pass: in any run, or because its step is off in this one. */
  readonly idle?: 'always' | 'in-this-run';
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

/** A mapping's names and values, each value marked with its name. */
function namedTexts(
  mapping: unknown,
  mark: (name: string) => Partial<JobText>,
  siblings: readonly Step[],
  inAction: boolean,
): JobText[] {
  if (!isMapping(mapping)) return textsWithin(mapping, siblings, inAction);
  return Object.entries(mapping).flatMap(([name, value]) => [
    ...textsWithin(name, siblings, inAction),
    ...textsWithin(value, siblings, inAction).map((jobText) => ({ ...jobText, ...mark(name) })),
  ]);
}

function textsWithVariables(holder: Mapping, siblings: readonly Step[], inAction: boolean): JobText[] {
  return Object.entries(holder).flatMap(([key, value]) =>
    key === 'env'
      ? namedTexts(value, (variable) => ({ variable }), siblings, inAction)
      : textsWithin(value, siblings, inAction),
  );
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
    ...textsWithVariables(without(step.data, ['name', 'if', 'with']), siblings, inAction),
    ...namedTexts(inputs, (name) => ({ input: name.toLowerCase() }), siblings, inAction),
  ].map((jobText) => ({ ...jobText, step }));
}

export function textsOfJob(
  { workflow, job, steps, own }: Definition,
  actions: readonly LocalAction[],
): JobText[] {
  return [
    ...[inherited(workflow), without(job, SCHEDULING)].flatMap((holder) =>
      textsWithVariables(holder, steps, false),
    ),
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
