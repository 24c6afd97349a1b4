/** Which of this run's artifacts a step takes. */
import { dig, sameName, textAt } from '../../decide/data.ts';
import { toolOf } from '../artifact-steps.ts';
import type { Definition } from '../definition.ts';
import { expressionsIn, literalParts, referencesOf, wholeReference } from '../expressions.ts';
import { inputOf, type Step, stepsOf } from '../steps.ts';
import { unrenderableIn, unsettledIn } from './inputs.ts';

/** All are templates. The first that is not empty counts, and with none the step takes every artifact. */
export interface Download {
  readonly step: Step;
  readonly name: string;
  /** The names of the artifacts whose ids other jobs hand to it. An id is new in each run. */
  readonly handed: readonly string[];
  readonly ids: string;
  readonly pattern: string;
}

function onlyReference(template: string): readonly string[] {
  const [source] = expressionsIn(template);
  const isAlone = source !== undefined && literalParts(template.trim()).join('|') === '|';
  return (isAlone ? wholeReference(source)?.reference : undefined) ?? [];
}

/** Follows `needs.JOB.outputs.NAME` to the upload whose id it is. */
function nameBehind(template: string, { workflow }: Definition): string | undefined {
  const [context, job = '', , output = ''] = onlyReference(template);
  const [inner, id, , field] = onlyReference(textAt(workflow, 'jobs', job, 'outputs', output));
  if (context !== 'needs' || inner !== 'steps' || !sameName(field, 'artifact-id')) return undefined;
  const upload = stepsOf(dig(workflow, 'jobs', job, 'steps')).find((step) => sameName(step.id, id));
  const name = upload && (inputOf(upload, 'name') || toolOf(upload)?.sends?.artifact);
  // Any other context has other values in that job.
  const references = expressionsIn(name ?? '').flatMap(referencesOf);
  return references.every(([one, key]) => one === 'github' && !sameName(key, 'job')) ? name : undefined;
}

/** A string says why it cannot be known. It follows the step's title. */
export function downloadOf(step: Step, definition: Definition): Download | string {
  if (!toolOf(step)?.picksFromRun) return 'takes in what another job built, in a way that cannot be followed';
  const isDefault = (input: string, context: string): boolean =>
    inputOf(step, input) === '' || sameName(onlyReference(inputOf(step, input)).join('.'), context);
  const isThisRun = isDefault('run-id', 'github.run_id') && isDefault('repository', 'github.repository');
  if (inputOf(step, 'github-token') !== '' && !isThisRun) return 'takes in what another run built';

  const given = inputOf(step, 'artifact-ids');
  const names = given.split(',').map((one) => nameBehind(one, definition));
  const handed = names.every((one) => one !== undefined) ? names : [];
  const [name, ids, pattern] = [
    inputOf(step, 'name'),
    handed.length > 0 ? '' : given,
    inputOf(step, 'pattern'),
  ];
  const picks = [name, ids, pattern].join('\n');
  const isNested = !definition.steps.includes(step);
  const unknown =
    unsettledIn(expressionsIn(picks), step, definition) ??
    unrenderableIn(picks, step) ??
    expressionsIn(picks).find((source) => isNested && /\b(?:inputs|steps|env)\b/i.test(source));
  return unknown === undefined
    ? { step, name, handed, ids, pattern }
    : `takes in what another job built, and picks it by ${unknown}, which is not known beforehand`;
}
