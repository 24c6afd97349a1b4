/** The jobs that wait for this one, and which of its `outputs` are read. */
import { dig, type Mapping, mappingAt, sameName, textAt, textsIn } from '../../decide/data.ts';
import type { Definition } from '../definition.ts';
import { conditionOf, expressionsIn, type Reference, referencesOf } from '../expressions.ts';
import { stepsOf } from '../steps.ts';

/** The jobs that wait for this one, directly or through others. */
export function dependents({ id, workflow }: Definition): Mapping[] {
  const jobs = mappingAt(workflow, 'jobs');
  const reached = [id];
  for (const needed of reached) {
    const waiting = Object.keys(jobs).filter((name) =>
      textsIn(dig(jobs, name, 'needs')).some((one) => sameName(one, needed)),
    );
    reached.push(...waiting.filter((name) => !reached.includes(name)));
  }
  return reached.slice(1).map((name) => mappingAt(jobs, name));
}

function referencesIn(holder: Mapping): Reference[] {
  const conditions = [holder, ...stepsOf(holder.steps).map(({ data }) => data)].map((one) =>
    conditionOf(textAt(one, 'if')),
  );
  return [...conditions, ...textsIn(holder).flatMap(expressionsIn)].flatMap((source) => {
    try {
      return referencesOf(source.replace(/\bneeds\.\*\.result\b/gi, 'null'));
    } catch {
      // It may read any of them.
      return [['needs']];
    }
  });
}

/** The names of the job's outputs that a later job, or the caller of its workflow, may read. */
export function outputsRead(definition: Definition): string[] {
  const { id, job, workflow } = definition;
  const names = Object.keys(mappingAt(job, 'outputs'));
  if (names.length === 0) return [];
  const references = [...dependents(definition), mappingAt(workflow, 'on', 'workflow_call')]
    .flatMap(referencesIn)
    .filter(([context]) => context === 'needs' || context === 'jobs');
  return names.filter((name) =>
    references.some(([, ...keys]) =>
      [id, 'outputs', name].every((key, at) => at >= keys.length || sameName(key, keys[at])),
    ),
  );
}
