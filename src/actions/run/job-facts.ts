/** What a step's command takes from its job besides files. */
import type { SuiteSettings } from '../../command/settings.ts';
import type { SuiteHost } from '../../command/suite.ts';
import { isMapping, mappingAt, without } from '../../decide/data.ts';
import type { Shard } from '../../decide/shards.ts';
import { messageOf } from '../../decide/text.ts';
import { reasonToAlwaysRun } from '../../job/always-run.ts';
import { jobIdentity } from '../../job/fingerprint.ts';
import { deadline } from '../../system/time.ts';
import { inherited, type JobSource } from '../../workflow/definition.ts';
import { readJob, remotesOf, withWorkflowFile } from '../runner/repositories.ts';
import { TIME_LIMITS } from '../runner/time-limits.ts';
import { readWorkflowRun } from '../runner/workflow-run.ts';
import { exportedBySteps } from './earlier-steps.ts';

interface JobFacts extends Pick<SuiteHost, 'identity' | 'fingerprint' | 'scopes' | 'exported'> {
  /** The variables from earlier steps that do not count, or not in whole. */
  readonly uncounted?: readonly string[];
  /** Why nothing may be skipped, if so. */
  readonly alwaysRun?: string;
}

/** Secret, or different on every run. */
const LEFT_OUT = /secrets\.|github\.(?:token|sha|run_|workspace)|runner\.temp/i;

/** Shards of one leg share their traces, so the value that only says which shard this is must not count. */
function withoutShard(matrix: unknown, { index, count }: Shard): unknown {
  if (count === 1 || !isMapping(matrix)) return matrix;
  const names = Object.keys(matrix).filter((name) =>
    [`${index}`, `${index}/${count}`].includes(String(matrix[name])),
  );
  const named = names.filter((name) => /shard|index|part|chunk|split|group/i.test(name));
  const dropped = named.length === 1 ? named : names.length === 1 ? names : [];
  const rest = without(matrix, dropped);
  return Object.keys(rest).length > 0 ? rest : null;
}

/** Here, unlike before a job, the variables that the workflow declares can simply be read. */
function fingerprintPartsOf({ workflow, job, steps }: JobSource): SuiteHost['fingerprint'] {
  const declared = [workflow, job, ...steps.map((step) => step.data)].flatMap((holder) =>
    Object.entries(mappingAt(holder, 'env')),
  );
  const names = declared
    .map(([name]) => name)
    .filter((name) => !declared.some(([one, value]) => one === name && LEFT_OUT.test(String(value))));
  const isOurs = (uses: string): boolean => /(?:diff-tracer|^\.)\/run\/?(?:@|$)/.test(uses);
  return {
    "the job's definition": {
      ...inherited(workflow),
      job: {
        ...without(job, ['strategy']),
        steps: steps.map(({ data, uses }) => (isOurs(uses) ? without(data, ['with']) : data)),
      },
    },
    ...Object.fromEntries(
      names.map((name) => [`the workflow's variable ${name}`, process.env[name] ?? null]),
    ),
  };
}

export async function jobFactsOf(settings: SuiteSettings, scratch: string): Promise<JobFacts> {
  let known: JobFacts = { identity: null, fingerprint: {}, scopes: [] };
  try {
    const given = readWorkflowRun();
    known = { ...known, scopes: given.scopes };
    const remotes = remotesOf(given, scratch, deadline(TIME_LIMITS.stepDefinition));
    const run = await withWorkflowFile(given, remotes);
    known = {
      ...known,
      identity: jobIdentity({ ...run, matrix: withoutShard(run.matrix, settings.shard) }, ''),
    };
    const [source, alwaysRun] = await Promise.all([
      readJob(run, remotes),
      reasonToAlwaysRun(false, run, remotes(run.repository)),
    ]);
    return {
      ...known,
      ...exportedBySteps(source),
      fingerprint: fingerprintPartsOf(source),
      alwaysRun: alwaysRun?.detail,
    };
  } catch (error) {
    // No later run has this fact, so none will believe what this one records.
    return {
      ...known,
      fingerprint: { "the job's definition": null },
      alwaysRun: `the job's definition could not be read: ${messageOf(error)}`,
    };
  }
}
