import { dirname } from 'node:path';
import { saveState } from '@actions/core';
import { messageOf } from '../../decide/text.ts';
import type { JobSettings } from '../../job/settings.ts';
import { firstStepTime } from '../../job/usage/step-times.ts';
import { requiredVariable } from '../../system/processes.ts';
import { InputError } from '../../system/settings.ts';
import { checkedOutSince } from '../../tree/checkout.ts';
import { actJobStart } from '../runner/act.ts';
import { alarm, warn } from '../runner/log.ts';
import { TIME_LIMITS } from '../runner/time-limits.ts';
import { announce, announcementOf } from './announce.ts';
import { readInputs } from './inputs.ts';
import { digestOfInputs, type Judgement, type State, StateFolder } from './state.ts';

function stillStands(
  { variables, inputsDigest, root }: Judgement,
  settings: JobSettings,
  jobStart: number,
): boolean {
  const checkedOut = root !== undefined && checkedOutSince(root, jobStart);
  return !checkedOut && inputsDigest === digestOfInputs(settings, variables);
}

/** An action used by its path has no pre, and a step before ours may have emptied the temporary directory. */
function resume(): { folder: StateFolder; state: State } {
  const folder = StateFolder.existing();
  const state = folder?.read();
  if (folder && state) return { folder, state };
  const jobStart = firstStepTime(dirname(requiredVariable('GITHUB_OUTPUT'))) ?? actJobStart() ?? Date.now();
  return { folder: StateFolder.create(), state: { jobStart, spent: 0 } };
}

async function currentJudgement(
  settings: JobSettings,
  folder: StateFolder,
  state: State,
): Promise<Judgement> {
  const { jobStart, spent } = state;
  if (state.judgement && stillStands(state.judgement, settings, jobStart)) return state.judgement;
  const { judgeThisJob } = await import('./judge-this-job.ts');
  const milliseconds = Math.max(TIME_LIMITS.verdict - spent, TIME_LIMITS.secondVerdict);
  const judgement = await judgeThisJob({ stage: 'main', settings, folder, jobStart, milliseconds });
  if (!judgement) throw new Error('no verdict was reached');
  return judgement;
}

export async function main(programs: string): Promise<void> {
  let folder: StateFolder;
  let state: State;
  try {
    const settings = readInputs();
    ({ folder, state } = resume());
    const judgement = await currentJudgement(settings, folder, state);
    state = { ...state, judgement: judgement };
    announce(judgement.announcement);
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
    const recording = state.judgement?.recording;
    if (recording) await (await import('./start-tracer.ts')).startTracer(folder, state, recording, programs);
    else folder.close();
    if (state.judgement?.announcement.reason === 'unchanged') saveState('skipped', 'true');
  } catch (error) {
    warn(`This run is not being traced: ${messageOf(error)}.`);
  }
}
