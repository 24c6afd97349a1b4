import { dig, isMapping, type Mapping, mappingAt, textAt } from '../decide/data.ts';
import { conditionOf, Expressions } from './expressions.ts';

export interface Step {
  readonly data: Mapping;
  readonly id: string;
  readonly uses: string;
  readonly run: string;
  /** It runs beside other steps, so its place in the list says little about when. */
  readonly concurrent: boolean;
}

export function stepsOf(list: unknown, concurrent = false): Step[] {
  if (!Array.isArray(list)) return [];
  return list.filter(isMapping).flatMap((data) => {
    if (Array.isArray(data.parallel)) return stepsOf(data.parallel, true);
    return {
      data,
      id: textAt(data, 'id'),
      uses: textAt(data, 'uses').trim(),
      run: textAt(data, 'run'),
      concurrent: concurrent || (data.background !== undefined && data.background !== false),
    };
  });
}

export function stepsOfAll(workflow: Mapping): Step[] {
  return Object.values(mappingAt(workflow, 'jobs')).flatMap((job) => stepsOf(dig(job, 'steps')));
}

/** `owner/repository/path` in lower case, without the ref. */
export function actionOf(step: Step): string {
  return step.uses.replace(/@.*/s, '').toLowerCase();
}

export function isLocalAction(step: Step): boolean {
  return /^\.(?:[/\\]|$)/.test(step.uses);
}

export function isCheckout(step: Step): boolean {
  return !isLocalAction(step) && /^(?:https?:\/\/[^/]+\/)?[^/]+\/checkout$/.test(actionOf(step));
}

/** The runner ignores the case of input names. */
export function inputOf(step: Step, name: string): string {
  const inputs = dig(step.data, 'with');
  const key = isMapping(inputs) ? Object.keys(inputs).find((one) => one.toLowerCase() === name) : undefined;
  return key === undefined ? '' : textAt(inputs, key);
}

export function titleOf(step: Step): string {
  const [firstLine = ''] = (textAt(step.data, 'name') || step.run || step.uses).trim().split('\n');
  return firstLine.length > 60 ? `${firstLine.slice(0, 57)}...` : firstLine;
}

const PASSING = new Expressions({ job: { status: 'success' } });

/** Such a step plays no part in a job that passes. */
export function runsOnlyOnFailure(step: Step): boolean {
  const condition = conditionOf(textAt(step.data, 'if'));
  if (!/(?:failure|cancelled|success)\(|job\.status/i.test(condition)) return false;
  try {
    return PASSING.truthOf(condition, (reference) => reference.join('.') === 'job.status') === false;
  } catch {
    return false;
  }
}
