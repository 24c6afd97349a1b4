import { readSettings } from '../../job/settings.ts';
import { BUDGET } from '../runner/time-limits.ts';
import { assess } from './judge-this-job.ts';
import { Session } from './state.ts';

/** Says nothing and never fails: main may not run at all, and if it does, it meets the same trouble and reports it. */
export async function pre(): Promise<void> {
  const jobStart = Date.now();
  const session = Session.create();
  session.write({ jobStart, spent: 0 });
  const request = {
    stage: 'pre',
    settings: readSettings(),
    session,
    jobStart,
    milliseconds: BUDGET.verdict,
  } as const;
  const assessment = await assess(request);
  session.write({ jobStart, spent: Date.now() - jobStart, assessment });
}
