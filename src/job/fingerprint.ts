/** What makes a job the same job. */
import { posix } from 'node:path';
import { dig, isMapping, textAt, textsIn, without } from '../decide/data.ts';
import { digestOf } from '../decide/digest.ts';
import { linesOf } from '../decide/text.ts';
import type { Definition } from '../workflow/definition.ts';
import type { WorkflowRun } from '../workflow/run.ts';
import type { JobSettings } from './settings.ts';

/** Jobs that differ in these keep their traces apart, and so cannot push each other's out. */
export function jobIdentity(run: WorkflowRun, key: string): string {
  const { matrix, variables } = run;
  const files = [run.startedFile, run.definingFile ?? run.startedFile].map(({ repository, path }) => [
    repository,
    path,
  ]);
  const machine = ['RUNNER_OS', 'RUNNER_ARCH', 'RUNNER_ENVIRONMENT', 'ImageOS'].map(
    (name) => variables[name],
  );
  return digestOf([files, run.jobId, matrix, machine, linesOf(key)]);
}

/** For reports. It is stored, so it has the matrix's values only where the workflow itself spells them out. */
export function jobName({ id, job }: Definition, run: WorkflowRun): string {
  const { matrix, strategy } = run;
  const name = `${posix.basename(run.startedFile.path)}: ${id}`;
  if (!isMapping(matrix)) return name;
  const spelt = dig(job, 'strategy', 'matrix');
  if (!isMapping(spelt) || textsIn(without(spelt, ['exclude'])).some((text) => text.includes('${{')))
    return `${name} (leg ${Number(textAt(strategy, 'job-index')) + 1})`;
  const values = Object.values(matrix).map((value) => textAt(value) || JSON.stringify(value));
  return `${name} (${values.join(', ')})`;
}

/** The parts of the fingerprint that do not come from the job's definition. */
export function settingParts(
  run: WorkflowRun,
  settings: JobSettings,
  keyTemplate: string,
): Record<string, unknown> {
  const { include, ignore, allow, tracer, key } = settings;
  return {
    'the job': jobIdentity(run, key),
    // Where expressions fill the key, even a blank line stands for a value.
    '"key"': keyTemplate.includes('${{') ? [keyTemplate, key] : linesOf(key),
    '"include"': include,
    '"ignore"': ignore,
    '"allow"': allow,
    '"tracer"': tracer,
    '"outputs"': settings.outputs,
    // So that switching it off also disowns the traces that it let in.
    '"trust-pull-requests"': settings.trustPullRequests,
    ...Object.fromEntries(settings.env.map((name) => [`the variable ${name}`, run.variables[name] ?? null])),
  };
}
