/** Whether a job should get the step, and where. */
import { dig, type Mapping, mappingAt, textAt, textsIn } from '../decide/data.ts';
import { analyse } from '../workflow/analysis.ts';
import { Contexts } from '../workflow/contexts.ts';
import { isThisAction } from '../workflow/definition.ts';
import { isOneExpression } from '../workflow/expressions.ts';
import { loadLocalActions, throughCheckout, type WorkspaceReader } from '../workflow/local-actions.ts';
import { annotationOnSkip } from '../workflow/rules/skip-would-fail.ts';
import { type Step, stepsOf, titleOf } from '../workflow/steps.ts';
import { judgeWork } from './deployments.ts';
import { guardOf, type Insertion, withInsertions } from './guards.ts';
import { handOverOf } from './hand-over.ts';
import { prospectsOf } from './prospects.ts';
import { repositoryOf } from './sample-runs.ts';
import { activeSteps } from './signs.ts';
import { eventsOf, mayHoldOnChange } from './triggers.ts';
import { Unsuitable } from './unsuitable.ts';

export interface InitOptions {
  /** The action, with its ref. */
  readonly uses: string;
  /** If any are named, only these jobs, and on the user's word that they may be skipped. */
  readonly jobs: readonly string[];
  readonly read: WorkspaceReader;
  /** Whether another workflow starts when this one ends, and so may want its artifacts. */
  readonly isFollowed: boolean;
  readonly defaultBranch: string;
}

export interface Suitable extends Insertion {
  readonly notes: readonly string[];
}

function checkShape(job: Mapping, steps: readonly Step[], action: string): void {
  if (job.uses !== undefined) throw new Unsuitable('it calls another workflow. Run init on that one');
  // A fork may have any name, but leaves the same guards.
  const isGuard = ({ id, uses }: Step): boolean =>
    id.startsWith('trace') &&
    uses !== '' &&
    steps.some(({ data }) => textAt(data, 'if').includes(guardOf(id)));
  if (steps.some((step) => isThisAction(step, action) || isGuard(step)))
    throw new Unsuitable('it has the step already');
  if (job.environment !== undefined) throw new Unsuitable('it deploys to an environment');
  const odd = steps.find((step) => !isOneExpression(textAt(step.data, 'if')));
  if (odd)
    throw new Unsuitable(
      `the condition of "${titleOf(odd)}" has text or a line break outside \${{ }}, which can make it always true. Mend that first`,
    );
}

export async function examine(
  workflow: Mapping,
  id: string,
  { uses, jobs, read, isFollowed, defaultBranch }: InitOptions,
): Promise<Suitable> {
  const job = mappingAt(workflow, 'jobs', id);
  const steps = stepsOf(job.steps);
  checkShape(job, steps, uses.replace(/@.*/, ''));
  const events = eventsOf(workflow);
  if (!mayHoldOnChange(textAt(job, 'if'), workflow))
    throw new Unsuitable(
      'only branch pushes, pull requests and merge queues are ever skipped, and none that passes starts it',
    );
  const actions = await loadLocalActions(steps, throughCheckout(steps, read));
  const every = [...steps, ...actions.flatMap((action) => action.steps)];
  const active = await activeSteps(workflow, job, every, read);
  const { sign, notes: doubts } = judgeWork({ workflow, id, job, steps: active, isFollowed });
  if (sign && !jobs.includes(id))
    throw new Unsuitable(`going by ${sign.evidence}, it ${sign.work}. If it does not, use --job ${id}`);
  const { position, unguarded, notes } = handOverOf(workflow, id, {
    nested: every.slice(steps.length),
    isFollowed,
    isNamed: jobs.includes(id),
  });

  let stepId = 'trace';
  for (let number = 2; steps.some((step) => step.id.toLowerCase() === stepId); number++)
    stepId = `trace${number}`;
  const own = { data: {}, id: stepId, uses, run: '', concurrent: false };
  const caller = 'workflow_call' in events ? {} : undefined;
  const guarded = stepsOf(
    dig(withInsertions(workflow, [{ job: id, id: stepId, uses, position, unguarded }]), 'jobs', id, 'steps'),
  );
  const definition = { id, workflow, job, own, caller, steps: guarded.with(position, own) };
  const contexts = new Contexts({ variables: {}, event: {}, matrix: null, strategy: {} });
  const {
    obstacle,
    key,
    notes: hindrances,
  } = prospectsOf(definition, active, defaultBranch, (sample) =>
    analyse(definition, actions, sample, {
      repository: repositoryOf(workflow),
      allow: ['unseen-context'],
      outputs: [],
    }),
  );
  if (obstacle && !jobs.includes(id))
    throw new Unsuitable(`${obstacle}. To add the step all the same, use --job ${id}`);
  if (obstacle) notes.push(`It will not be skipped yet: ${obstacle}.`);
  notes.push(...hindrances, ...doubts);
  const annotation = annotationOnSkip(definition, contexts);
  if (annotation) notes.push(annotation);
  if (key !== undefined) notes.push('"key" passes on the values that an action cannot see.');
  return { job: id, id: stepId, uses, key, position, unguarded, notes };
}

export function hasPathFilter(workflow: Mapping): boolean {
  return Object.values(eventsOf(workflow)).some((event) => dig(event, 'paths') ?? dig(event, 'paths-ignore'));
}

/** `path` is how `workflow_run` names a workflow that has no name. */
export function follows(other: Mapping, workflow: Mapping, path: string): boolean {
  const name = textAt(workflow, 'name') || path;
  return textsIn(dig(eventsOf(other), 'workflow_run', 'workflows')).some(
    (one) => one === name || one.includes('*'),
  );
}
