import { dig, type Mapping, mappingAt, textAt } from '../decide/data.ts';
import { parseYaml, UnreadableWorkflow } from './document.ts';
import type { WorkflowFile, WorkflowRun } from './run.ts';
import { actionOf, isLocalAction, type Step, stepsOf } from './steps.ts';

export interface JobSource {
  readonly id: string;
  readonly workflow: Mapping;
  readonly job: Mapping;
  readonly steps: readonly Step[];
  /** For a job of a reusable workflow, what its caller says. */
  readonly caller?: Mapping;
}

export interface Definition extends JobSource {
  /** This action's step. */
  readonly own: Step;
}

export function isThisAction(step: Step, action: string): boolean {
  return (
    step.uses !== '' && (actionOf(step) === action.toLowerCase() || actionOf(step).endsWith('/diff-tracer'))
  );
}

function ownStep(steps: readonly Step[], { stepName, action }: WorkflowRun): Step {
  const candidates = steps.filter((step) =>
    isLocalAction(step) || step.uses.startsWith('$/')
      ? (action === '' || step.uses.startsWith('$/')) && step.id !== '' && step.id === stepName
      : isThisAction(step, action),
  );
  const own = candidates.length === 1 ? candidates[0] : candidates.find((step) => step.id === stepName);
  if (own) return own;
  throw new UnreadableWorkflow(
    'this step was not found among the steps of its job. Give it an id, and use it in the job itself rather than in a composite action',
  );
}

/** What a job inherits from its workflow. */
export function inherited({ env, defaults, permissions }: Mapping): Mapping {
  return { env, defaults, permissions };
}

export function callingJobs(workflow: Mapping): [string, unknown][] {
  return Object.entries(mappingAt(workflow, 'jobs')).filter(([, job]) => textAt(job, 'uses') !== '');
}

function callerOf(workflow: Mapping, callee: WorkflowFile): Mapping {
  const calls = callingJobs(workflow);
  const direct = calls.filter(([, job]) => textAt(job, 'uses').includes(callee.path));
  // With no direct call there is a workflow in between, and any call may be the one.
  return { ...inherited(workflow), jobs: Object.fromEntries(direct.length > 0 ? direct : calls) };
}

export async function loadJob(
  run: WorkflowRun,
  read: (file: WorkflowFile) => Promise<Buffer>,
): Promise<JobSource> {
  const load = async (file: WorkflowFile): Promise<Mapping> => parseYaml(await read(file), file.path);
  const file = run.definingFile ?? run.startedFile;
  const called = (['repository', 'path', 'commit'] as const).some(
    (key) => file[key] !== run.startedFile[key],
  );
  const [workflow, calling] = await Promise.all([load(file), called ? load(run.startedFile) : undefined]);

  if (!run.definingFile && callingJobs(workflow).length > 0) {
    throw new UnreadableWorkflow(
      `${file.path} calls other workflows, and this server does not say which of them defines the job`,
    );
  }
  const job = mappingAt(workflow, 'jobs', run.jobId);
  const steps = stepsOf(dig(job, 'steps'));
  if (steps.length === 0) throw new UnreadableWorkflow(`${file.path} has no job "${run.jobId}" with steps`);
  const mayBeCalled = run.isFileSearched && JSON.stringify(workflow.on ?? '').includes('"workflow_call"');
  return {
    id: run.jobId,
    workflow,
    job,
    steps,
    caller: calling ? callerOf(calling, file) : mayBeCalled ? {} : undefined,
  };
}

export function definitionOf(source: JobSource, run: WorkflowRun): Definition {
  return { ...source, own: ownStep(source.steps, run) };
}

/** The other jobs of a workflow that have exactly one step of this action. `action` is its repository. */
export function tracedJobs({ id: planId, workflow, caller }: JobSource, action: string): Definition[] {
  return Object.keys(mappingAt(workflow, 'jobs')).flatMap((id) => {
    const job = mappingAt(workflow, 'jobs', id);
    const steps = stepsOf(job.steps);
    const [own, second] = steps.filter((step) => isThisAction(step, action));
    return own && !second && id !== planId ? { id, workflow, job, steps, own, caller } : [];
  });
}
