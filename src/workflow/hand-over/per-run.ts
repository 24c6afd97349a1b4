/** Cache entries and images that carry files from one job of a run to another. */
import { dig, mappingAt, textsIn } from '../../decide/data.ts';
import type { Definition } from '../definition.ts';
import { inputOf, type Step } from '../steps.ts';
import { isCache } from '../traits.ts';

/** A job, with the workflow that it stands in. */
type Job = Pick<Definition, 'workflow' | 'job'>;

// A cache entry or an image that is named after the commit or the run is an artifact by another name.
const PER_RUN = /github[._](?:sha|run_id|run_number)\b/i;
const PER_RUN_TAG = /[\w}]:[\w.-]*\$(?:\{\{?\s*)?github[._](?:sha|run_id|run_number)\b/i;

/** The text with the declared variables that it names written out. */
function expanded(text: string, { workflow, job }: Job): string {
  const variables = { ...mappingAt(workflow, 'env'), ...mappingAt(job, 'env') };
  return text.replace(
    /\$\{\{\s*env\.(\w+)\s*\}\}|\$\{?(\w+)\}?/g,
    (whole, inExpression?: string, inScript?: string) => {
      const value = dig(variables, inExpression ?? inScript ?? '');
      return typeof value === 'string' ? value : whole;
    },
  );
}

export function cachesPerRun(step: Step, job: Job): boolean {
  return isCache(step) && PER_RUN.test(expanded(inputOf(step, 'key'), job));
}

export function namesImagePerRun(job: Job): boolean {
  return textsIn(job.job).some((text) => PER_RUN_TAG.test(expanded(text, job)));
}
