// A typical job of each tool, with the real tool. None of them reaches the network.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { after, describe, it } from 'node:test';
import { remove, temporaryDirectory } from '../rig/machine.js';
import { projectFor } from '../rig/project.js';
import { WATCHERS } from '../rig/setups.js';
import { TOOL_JOBS, TOOL_VARIABLES } from '../rig/tool-jobs.js';

const works = (script) =>
  spawnSync('bash', ['-ec', script], { stdio: 'ignore', env: { ...process.env, ...TOOL_VARIABLES } })
    .status === 0;

/** The verdict is all that is asked for. */
function cancel(step, runner) {
  if (step.id === 'trace') runner.status = 'cancelled';
}

describe('a job of a real tool', { concurrency: 2 }, () => {
  // Building Go's own library takes longer than all the rest.
  const goCache = temporaryDirectory();
  after(() => remove(goCache));

  for (const { name, needs, files, steps, source, tiedUnder = [] } of TOOL_JOBS) {
    // Asked before any test starts, since it would hold up their stand-in server.
    const missing = !works(needs) && `needs \`${needs}\` to work`;
    // The tools may lie where only this user can run them.
    for (const { tracer, skip } of WATCHERS) {
      const isTied = tiedUnder.includes(tracer);
      it(
        `${name}, under ${tracer}: ${isTied ? 'runs for a docs edit' : 'skips a docs edit, and runs for a source'}`,
        { skip: skip || missing },
        async (t) => {
          const project = await projectFor(t, {
            tracer,
            files,
            steps,
            variables: { ...TOOL_VARIABLES, GOCACHE: goCache },
          });
          await project.record();
          project.editDocs();
          if (isTied) {
            const { outputs } = await project.run({ afterStep: cancel });
            assert.match(outputs.reason, /^(?:git-read|files-changed)$/);
            return;
          }
          await project.expectSkip();
          project.commit({ [source]: `${files[source]}\n` });
          await project.expectRun('files-changed');
        },
      );
    }
  }
});
