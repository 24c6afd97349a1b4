import { TIME_LIMITS } from '../runner/time-limits.ts';
import { readInputs } from './inputs.ts';
import { judgeThisJob } from './judge-this-job.ts';
import { StateFolder } from './state.ts';

/** Says nothing and never fails: main may not run at all, and if it does, it meets the same trouble and reports it. */
export async function pre(): Promise<void> {
  const jobStart = Date.now();
  const folder = StateFolder.create();
  folder.write({ jobStart, spent: 0 });
  const request = {
    stage: 'pre',
    settings: readInputs(),
    folder,
    jobStart,
    milliseconds: TIME_LIMITS.verdict,
  } as const;
  const judgement = await judgeThisJob(request);
  folder.write({ jobStart, spent: Date.now() - jobStart, judgement: judgement });
}
