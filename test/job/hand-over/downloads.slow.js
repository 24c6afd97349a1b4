import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { download, pipelineFor, upload } from './pipeline.js';

/** `build` has no diff-tracer step, so its zips are new in each run. */
const buildOf = (...names) => ({
  'runs-on': 'ubuntu-latest',
  outputs: { id: '${{ steps.one.outputs.artifact-id }}' },
  steps: [
    {
      run: 'for name in one two; do echo "${!name}" > $name; touch -d "-$GITHUB_RUN_NUMBER hours" $name; done',
    },
    ...names.map((name) => upload({ name: `part-${name}`, path: name }, { id: name })),
  ],
});

/** Runs `build`, and gives the options for a later job of the same run. */
async function afterBuild(project, variables) {
  const { status, log, jobOutputs } = await project.run({ job: 'build', variables });
  assert.equal(status, 'success', log);
  return { sameRun: true, contexts: { needs: { build: { outputs: jobOutputs } } } };
}

const create = (t, options) =>
  pipelineFor(t, { jobs: { build: buildOf('one', 'two') }, job: { needs: 'build' }, ...options });

describe('a job that downloads', { concurrency: 2 }, () => {
  for (const [how, inputs, changed, options] of [
    ['by name', { name: 'part-one' }, { one: 'other' }],
    ['by an id that it is handed', { 'artifact-ids': '${{ needs.build.outputs.id }}' }, { one: 'other' }],
    [
      'by a pattern, and uploads too',
      { pattern: 'part-*' },
      { two: 'other' },
      { unguarded: [upload({ name: 'part-all', path: 'a' })] },
    ],
    ['all, with no checkout', {}, { two: 'other' }, { checkout: false }],
  ]) {
    it(`${how}, skips while it would get the same content`, async (t) => {
      const project = await create(t, { steps: [download(inputs)], ...options });
      await project.record(await afterBuild(project, {}));
      project.editDocs();
      const same = 'one' in changed ? { two: 'not taken' } : {};
      await project.expectSkip({ ...(await afterBuild(project, same)), allStages: true });
      const { ownLog } = await project.expectRun('job-changed', await afterBuild(project, changed));
      assert.match(ownLog, /what "actions\/download-artifact@v8" downloads changed/);
    });
  }

  it('is not recorded if an artifact arrives while it runs, and runs if it cannot ask', async (t) => {
    const project = await create(t, {
      steps: [download({})],
      jobs: { build: buildOf('one'), late: buildOf('two') },
    });
    const afterStep = ({ id }) => id === 'trace' && project.run({ job: 'late', sameRun: true });
    const { warnings } = await project.run({ ...(await afterBuild(project, {})), afterStep });
    assert.match(warnings.join(), /changed while the job ran/);
    project.github.fault = ({ url }) => url.pathname.includes('ArtifactService') && [403, { msg: 'no' }];
    assert.match((await project.expectRun('artifacts')).ownLog, /could not be examined: HTTP 403/);
  });

  it('is not recorded if it has no checkout, and a script that it was given fetches the repository', async (t) => {
    const project = await create(t, { checkout: false, steps: [download({ name: 'part-one' }), 'sh one'] });
    const one = 'git init -q ours && git -C ours remote add origin $GITHUB_SERVER_URL/$GITHUB_REPOSITORY';
    const { status, warnings } = await project.run(await afterBuild(project, { one }));
    assert.deepEqual([status, project.github.cache.saved], ['success', []]);
    assert.match(warnings.join(), /git got at the repository/);
  });
});
