/** Where the step goes, and which steps stay unguarded so that a skip hands on what a run would. */
import { dig, type Mapping, mappingAt } from '../decide/data.ts';
import { reportsCoverage, uploads } from '../workflow/artifact-steps.ts';
import type { Definition } from '../workflow/definition.ts';
import { sendsFiles, whyNotPutBack } from '../workflow/hand-over/uploads.ts';
import { type Step, stepsOf, titleOf } from '../workflow/steps.ts';
import { withInsertions } from './guards.ts';
import { placeIn } from './placement.ts';
import { Unsuitable } from './unsuitable.ts';

export interface HandOver {
  readonly position: number;
  readonly unguarded: readonly number[];
  readonly notes: string[];
}

export interface Circumstances {
  /** The steps of the job's local actions. */
  readonly nested: readonly Step[];
  /** Another workflow starts when this one ends. */
  readonly isFollowed: boolean;
  /** The user has named the job, and so vouches for it. */
  readonly isNamed: boolean;
}

/** The job with a guard on every step after ours but those that send files. */
function draftOf(workflow: Mapping, id: string, position: number): Definition {
  const job = mappingAt(workflow, 'jobs', id);
  const unguarded = [job.steps].flat().flatMap((data, at) => (stepsOf([data]).every(sendsFiles) ? at : []));
  const insertion = { job: id, id: 'diff-tracer', uses: 'diff-tracer', position, unguarded };
  const steps = stepsOf(dig(withInsertions(workflow, [insertion]), 'jobs', id, 'steps'));
  const own = steps[position];
  if (!own) throw new Unsuitable('it has no steps');
  return { id, workflow, job, steps, own };
}

export function handOverOf(
  workflow: Mapping,
  id: string,
  { nested, isFollowed, isNamed }: Circumstances,
): HandOver {
  const job = mappingAt(workflow, 'jobs', id);
  const steps = stepsOf(job.steps);
  const reports = steps.some((step) => reportsCoverage(step) && sendsFiles(step));
  const { position, notes } = placeIn(workflow, job, steps, reports);
  const draft = draftOf(workflow, id, position);
  const later = draft.steps.slice(position + 1);
  const unguarded: number[] = [];

  for (const step of [...later, ...nested].filter(sendsFiles)) {
    const title = `"${titleOf(step)}"`;
    const why = whyNotPutBack(step, draft);
    if (why === undefined) {
      unguarded.push(...[job.steps].flat().flatMap((data, at) => (data === step.data ? at : [])));
      notes.push(`${title} has no guard: a skip puts its files back.`);
    } else if (reportsCoverage(step)) {
      if (!isNamed)
        throw new Unsuitable(
          `a service waits for a report of each commit, and a skip could send none: ${title} ${why}. If you do not require that service's check, use --job ${id}`,
        );
      notes.push(`A skip sends nothing through ${title}, so do not require that service's check.`);
    } else if (isFollowed && !isNamed) {
      throw new Unsuitable(
        `a workflow that follows this one may need what ${title} uploads, and that step ${why}. If none does, use --job ${id}`,
      );
    } else {
      notes.push(`A skip uploads nothing through ${title}, which ${why}.`);
    }
  }
  for (const step of steps.slice(position).filter((one) => uploads(one) && !sendsFiles(one)))
    notes.push(`"${titleOf(step)}" has a guard, as it runs only on a failure.`);
  return { position, unguarded: [...new Set(unguarded)], notes: [...new Set(notes)] };
}
