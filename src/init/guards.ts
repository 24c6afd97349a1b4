/** What a workflow means once it has the step and its guards, however it is spelt. */
import { isMapping, type Mapping, mappingAt, textAt } from '../decide/data.ts';

export interface Insertion {
  readonly job: string;
  readonly id: string;
  readonly uses: string;
  readonly key?: string;
  /** Among the job's steps. Those after it are guarded. */
  readonly position: number;
  /** The positions, before the insertion, of the steps after it that get no guard. */
  readonly unguarded?: readonly number[];
}

export const guardOf = (id: string): string => `steps.${id}.outputs.skip != 'true'`;

/**
 * `source` is a condition, or its spelling within quotes. A status function such as always() still lifts the implied
 * success() when it is an operand.
 */
export function guarded(source: string, guard: string): string {
  const [, before = '', condition = '', after = ''] =
    /^(\s*\$\{\{\s*)(.*?)(\s*\}\}\s*)$/s.exec(source) ?? /^(\s*)(.*?)(\s*)$/s.exec(source) ?? [];
  if (condition === '') return before + guard + after;
  return `${before}${guard} && ${condition.includes('||') ? `(${condition})` : condition}${after}`;
}

/** A `parallel` group takes no condition, nor does a step that only waits for others or cancels them. */
function withGuard(step: unknown, guard: string): unknown {
  if (!isMapping(step)) return step;
  if (Array.isArray(step.parallel))
    return { ...step, parallel: step.parallel.map((one) => withGuard(one, guard)) };
  return 'run' in step || 'uses' in step ? { ...step, if: guarded(textAt(step, 'if'), guard) } : step;
}

export function withInsertions(workflow: Mapping, insertions: readonly Insertion[]): Mapping {
  const jobs = insertions.map(({ job: name, id, uses, key, position, unguarded }) => {
    const job = mappingAt(workflow, 'jobs', name);
    const steps = [job.steps]
      .flat()
      .map((step, at) => (at < position || unguarded?.includes(at) ? step : withGuard(step, guardOf(id))));
    const own = { id, uses, ...(key !== undefined && { with: { key } }) };
    return [name, { ...job, steps: steps.toSpliced(position, 0, own) }] as const;
  });
  return { ...workflow, jobs: { ...mappingAt(workflow, 'jobs'), ...Object.fromEntries(jobs) } };
}
