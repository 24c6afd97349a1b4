// Projects whose jobs use the stand-in artifact actions.
import { unzipSync } from 'fflate';
import { artifactActions } from '../../rig/artifact-actions.js';
import { projectFor } from '../../rig/project.js';
import { WORKFLOW, workflowOf } from '../../rig/workflows.js';

export const upload = (inputs, more) => ({ uses: 'actions/upload-artifact@v7', with: inputs, ...more });
export const download = (inputs) => ({ uses: 'actions/download-artifact@v8', with: inputs });

/** `unguarded` has steps for the end of the job `test`. */
export async function pipelineFor(t, { unguarded = [], ...options }) {
  const project = await projectFor(t, { actions: artifactActions(), ...options });
  const job = project.job();
  job.steps.push(...unguarded);
  project.commit({ [WORKFLOW]: workflowOf({ test: job, ...options.jobs }) });
  return project;
}

/** The latest run's artifacts: for each name, each file's text. */
export function artifactsOf({ github: { actions } }) {
  const run = Math.max(...actions.runs.keys());
  const texts = (bytes) =>
    Object.fromEntries(
      Object.entries(unzipSync(bytes)).map(([path, file]) => [path, Buffer.from(file).toString()]),
    );
  return Object.fromEntries(
    actions.artifacts
      .filter((one) => one.workflow_run.id === run)
      .map(({ name, bytes }) => [name, texts(bytes)]),
  );
}
