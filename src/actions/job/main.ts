import { dirname } from 'node:path';
import { saveState } from '@actions/core';
import { messageOf } from '../../decide/text.ts';
import { readSettings, type Settings } from '../../job/settings.ts';
import { firstStepTime } from '../../job/usage/step-times.ts';
import { InputError } from '../../system/settings.ts';
import { checkedOutSince } from '../../tree/checkout.ts';
import { actJobStart } from '../runner/act.ts';
import { alarm, warn } from '../runner/log.ts';
import { BUDGET } from '../runner/time-limits.ts';
import { required } from '../runner/workflow-run.ts';
import { announce, announcementOf } from './announce.ts';
import { basisOf } from './basis.ts';
import { type Assessment, Session, type State } from './state.ts';

function stillStands({ basis }: Assessment, settings: Settings, jobStart: number): boolean {
  const checkedOut = basis.root !== undefined && checkedOutSince(basis.root, jobStart);
  return !checkedOut && basis.digest === basisOf(settings, basis.variables).digest;
}

/** An action used by its path has no pre, and a step before ours may have emptied the temporary directory. */
function resume(): { session: Session; state: State } {
  const session = Session.existing();
  const state = session?.read();
  if (session && state) return { session, state };
  const jobStart = firstStepTime(dirname(required('GITHUB_OUTPUT'))) ?? actJobStart() ?? Date.now();
  return { session: Session.create(), state: { jobStart, spent: 0 } };
}

async function assessed(settings: Settings, session: Session, state: State): Promise<Assessment> {
  const { jobStart, spent } = state;
  if (state.assessment && stillStands(state.assessment, settings, jobStart)) return state.assessment;
  const { assess } = await import('./judge-this-job.ts');
  const milliseconds = Math.max(BUDGET.verdict - spent, BUDGET.secondVerdict);
  const assessment = await assess({ stage: 'main', settings, session, jobStart, milliseconds });
  if (!assessment) throw new Error('no verdict was reached');
  return assessment;
}

export async function main(programs: string): Promise<void> {
  let session: Session;
  let state: State;
  try {
    const settings = readSettings();
    ({ session, state } = resume());
    const assessment = await assessed(settings, session, state);
    state = { ...state, assessment };
    announce(assessment.announcement);
  } catch (error) {
    if (error instanceof InputError) {
      alarm(`The input ${error.message}`);
      process.exitCode = 1;
    } else {
      announce(announcementOf({ reason: 'error', detail: messageOf(error) }));
    }
    return;
  }

  try {
    const recording = state.assessment?.recording;
    if (recording)
      await (await import('./start-tracer.ts')).beginRecording(session, state, recording, programs);
    else session.close();
    if (state.assessment?.announcement.reason === 'unchanged') saveState('skipped', 'true');
  } catch (error) {
    warn(`This run is not being traced: ${messageOf(error)}.`);
  }
}
