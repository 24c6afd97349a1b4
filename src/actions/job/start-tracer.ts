import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { debug, exportVariable } from '@actions/core';
import { printable } from '../../decide/text.ts';
import type { Tree } from '../../decide/tree.ts';
import type { Recording } from '../../job/save-trace.ts';
import { startTracing } from '../../job/tracers/start-and-stop.ts';
import { TREE_ADVICE } from '../../messages/advice.ts';
import { whyReadOnly } from '../../stores/read-only.ts';
import { requiredVariable, setterOf } from '../../system/processes.ts';
import { treeOf } from '../../tree/listing.ts';
import { say } from '../runner/log.ts';
import type { State, StateFolder } from './state.ts';

export function recordedTree(folder: StateFolder, { commit }: Recording): Tree {
  return treeOf({ commit, bytes: readFileSync(folder.listingFile) });
}

export async function startTracer(
  folder: StateFolder,
  state: State,
  recording: Recording,
  programs: string,
): Promise<void> {
  // Even with no tracer, post has to report a failure that an audit would have skipped.
  const resumed = { ...state, resumed: Date.now() };
  folder.write(resumed);
  const readOnly = whyReadOnly(recording.settings.store);
  if (readOnly) {
    say(`This run is not being traced: ${readOnly}.`);
    return;
  }

  const { workspace, placement, settings } = recording;
  const job = {
    scratch: join(folder.directory, 'tracer'),
    programs,
    repository: requiredVariable('GITHUB_REPOSITORY'),
    workspace,
    path: placement.path,
    checkoutOrder: placement.checkout,
    isCopy: placement.isCopy,
    stepFiles: dirname(requiredVariable('GITHUB_OUTPUT')),
    owner: setterOf('GITHUB_OUTPUT'),
    jobStart: state.jobStart,
    allow: settings.allow,
  };
  const tracing = await startTracing(
    recording.hasNoCheckout ? 'tree' : settings.tracer,
    job,
    recordedTree(folder, recording),
  );
  folder.write({ ...resumed, tracing });
  for (const [name, value] of Object.entries(tracing.variables)) exportVariable(name, value);
  if (recording.hasNoCheckout) {
    say('The job has no checkout, so its trace will rest on what it downloads.');
    return;
  }
  // Having no root is ordinary. Falling further deserves its reasons.
  const tell = tracing.tracer.endsWith('notify')
    ? (line: string): void => {
        debug(printable(line));
      }
    : say;
  for (const refusal of tracing.refusals) tell(`Not using ${refusal}.`);
  say(`Tracing with ${tracing.tracer}.`);
  if (tracing.tracer === 'tree') say(TREE_ADVICE);
  if (tracing.tracer === 'atime' && placement.checkout !== 'earlier')
    say(
      'For atime, put this step right after checkout. Where it stands, a quick next step ties the job to its commit.',
    );
}
