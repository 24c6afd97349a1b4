/** Matches steps to the rows of src/known/actions.ts. */
import { ACTIONS, type KnownAction, type Trait } from '../known/actions.ts';
import { actionOf, inputOf, type Step } from './steps.ts';

export function fits(step: Step, { action, when }: Pick<KnownAction, 'action' | 'when'>): boolean {
  if (!action.test(actionOf(step))) return false;
  return !when || when.match.test(when.inputs.map((name) => inputOf(step, name)).find(Boolean) ?? '');
}

const has =
  (trait: Trait) =>
  (step: Step): boolean =>
    ACTIONS.some((row) => row.trait === trait && fits(step, row));

export const isCache = has('caches');
export const filtersPaths = has('filters-paths');
export const buildsImage = has('builds-image');
export const fetchesCommit = has('fetches-commit');
export const readsEvent = has('reads-event');
