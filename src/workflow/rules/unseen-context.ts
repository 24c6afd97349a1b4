/** The values from outside the repository that a job's expressions and scripts take in. */
import { mappingAt, sameName } from '../../decide/data.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import type { Contexts } from '../contexts.ts';
import type { Definition } from '../definition.ts';
import { expressionsIn, type Reference, wholeReference } from '../expressions.ts';
import { inputOf, type Step } from '../steps.ts';
import type { JobText } from '../texts.ts';

export interface Values {
  /** For the fingerprint. */
  readonly parts: Record<string, unknown>;
  readonly obstacle?: Obstacle;
  /** What `key` must have for the obstacle to go. */
  readonly key?: string;
}

export function declaresVariable({ workflow, job }: Definition, name: string): boolean {
  return [workflow, job].some((holder) => Object.hasOwn(mappingAt(holder, 'env'), name));
}

/** Anything else may be an object, which prints as "Object" whatever it holds. */
function isScalar([context, ...keys]: Reference): boolean {
  if (context === 'needs' || context === 'steps')
    return keys.length === (sameName(keys[1], 'outputs') ? 3 : 2);
  return keys.length === 1;
}

export function isInKey(reference: Reference, own: Step): boolean {
  return expressionsIn(inputOf(own, 'key')).some((source) => {
    const whole = wholeReference(source);
    if (!whole || !(whole.asJson || isScalar(whole.reference))) return false;
    return whole.reference.every((part, at) => sameName(part, reference[at]));
  });
}

/** Whether the reference is to a step before ours, which the trace does not account for. */
export function isEarlierStep(
  [context, id]: Reference,
  jobText: JobText,
  { steps, own }: Definition,
): boolean {
  if (context !== 'steps' || jobText.inAction) return false;
  return steps
    .slice(0, steps.indexOf(own))
    .some((step) => step.id !== '' && (id === undefined || sameName(step.id, id)));
}

function keyLine(reference: Reference): string {
  const [context = '', ...keys] = reference;
  const path =
    context +
    keys
      .map((key) => (/^[a-z_][\w-]*$/i.test(key) ? `.${key}` : `['${key.replaceAll("'", "''")}']`))
      .join('');
  return `${reference.at(-1) ?? ''}=\${{ ${isScalar(reference) ? path : `toJSON(${path})`} }}`;
}

export function valuesOf(definition: Definition, jobTexts: readonly JobText[], contexts: Contexts): Values {
  const parts: Record<string, unknown> = {};
  const unseen = new Set<string>();

  for (const jobText of jobTexts) {
    const isCondition = jobText.guards !== undefined;
    // A declared variable may hold a secret or the commit's id. Its own expression is dissected instead.
    const leftOut = (reference: Reference): boolean =>
      contexts.isLeftOut(reference) ||
      (reference[0] === 'env' && declaresVariable(definition, reference[1] ?? ''));
    const isKnown = (reference: Reference): boolean =>
      (isCondition || !leftOut(reference)) && contexts.isVisible(reference);
    const isUnseen = (reference: Reference): boolean => {
      if (jobText.idle === 'always') return false;
      if (reference[0] === 'steps') return !isCondition && isEarlierStep(reference, jobText, definition);
      return !leftOut(reference) && !(reference[0] === 'inputs' && jobText.inAction);
    };

    Object.assign(parts, contexts.namedIn(jobText.text, jobText.idle !== undefined));
    for (const source of jobText.expressions) {
      const { values, references } = contexts.expressions.dissect(source, isCondition, isKnown);
      if (values.length > 0) parts[isCondition ? `the condition "${source}"` : `\${{ ${source} }}`] = values;
      for (const reference of references) {
        if (isUnseen(reference) && !isInKey(reference, definition.own)) unseen.add(keyLine(reference));
      }
    }
  }

  if (unseen.size === 0) return { parts };
  const key = [...unseen].join(' ');
  const detail = `the job uses values that an action cannot see. Pass them in this step's "with": key: ${JSON.stringify(key)}`;
  return { parts, key, obstacle: { reason: 'unseen-context', detail } };
}
