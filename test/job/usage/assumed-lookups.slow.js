import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { projectFor } from '../../rig/project.js';
import { INOTIFY, TRACERS } from '../../rig/setups.js';

const ALLOWED = { allow: 'unseen-lookups' };
const files = {
  'packages/api/src/a': '1',
  'packages/web/src/a': '1',
  'packages/web/link': { symlink: '../api/src/a' },
  'fixtures/deep/a': '1',
  '.changeset/one': '1',
};

/** Each change is made to the first commit. Gives the files that ran the job, or `skip`. */
async function verdicts(project, changes) {
  const all = [];
  for (const change of changes) {
    project.commit(change, { from: project.first });
    const { outputs } = await project.run({
      withoutPre: true,
      withoutPost: true,
      serviceVariables: { ACTIONS_CACHE_MODE: 'read' },
    });
    all.push(
      outputs.skip === 'true' ? 'skip' : JSON.parse(outputs['changed-files']).join() || outputs.reason,
    );
  }
  return all;
}

for (const { skip, ...setup } of TRACERS) {
  describe(`allow: unseen-lookups, under ${setup.tracer}`, { skip }, () => {
    it('runs for a file in a folder that the job used or listed, or above one', async (t) => {
      const steps = ['cat packages/api/src/*; ls fixtures/deep; test -f docs/x || true'];
      const project = await projectFor(t, { ...setup, files, steps, inputs: ALLOWED });
      await project.record();
      const elsewhere = {
        'packages/web/src/b': '1',
        '.changeset/one': null,
        '.changeset/two': '1',
        'docs/x': '1',
      };
      const added = ['packages/api/src/b', 'NOTICE', 'packages/new/a', 'fixtures/deep/b'];
      const changes = [
        elsewhere,
        ...added.map((path) => ({ [path]: '1' })),
        { 'packages/web/link': { symlink: 'src/a' } },
      ];
      assert.deepEqual(await verdicts(project, changes), ['skip', ...added, 'packages/web/link']);
    });

    it("does not take the listings of git status for the job's, where it can tell", async (t) => {
      const project = await projectFor(t, { ...setup, files, steps: ['git status'], inputs: ALLOWED });
      await project.record();
      const [verdict] = await verdicts(project, [{ 'packages/web/src/b': '1' }]);
      assert.equal(verdict, setup.tracer === 'fanotify' ? 'skip' : 'packages/web/src/b');
    });
  });
}

describe('allow: unseen-lookups', { skip: INOTIFY.skip }, () => {
  const setup = { tracer: TRACERS.find(({ skip }) => !skip).tracer, files };
  const WHOLE = {
    'lists the index': { steps: ['git ls-files'], why: /git ls-files in .* every file's name/ },
    'lists the index with a git that keeps no log': { steps: ['env -i git ls-files'], why: /git/ },
    'asks the index what is ignored': { steps: ['git check-ignore a || true'], why: /git check-ignore/ },
    'runs a program that reads the index': {
      steps: ['cp "$(command -v cat)" ~/cargo; ~/cargo .git/index | wc -c'],
      why: /git/,
    },
    'gives git a path': { steps: ['git add fixtures'], why: /git add/ },
    'asks for the status of files that git converts': {
      steps: ['git status'],
      files: { ...files, '.gitattributes': '*.bat eol=crlf' },
      why: /git status/,
    },
    'has a sparse checkout': {
      steps: ['mkdir -p .git/info; echo /a > .git/info/sparse-checkout'],
      why: /is sparse/,
    },
  };
  for (const [name, { why, ...options }] of Object.entries(WHOLE)) {
    it(`counts the whole shape for a job that ${name}`, async (t) => {
      const project = await projectFor(t, { ...setup, ...options, inputs: ALLOWED });
      await project.record();
      project.edit('docs/new');
      const { ownLog } = await project.expectRun('tree-changed');
      assert.match(/docs\/new was added.* lookups could not be used.*?: (.*)/.exec(ownLog)?.[1], why);
    });
  }

  it('counts the whole shape where an earlier job left files', async (t) => {
    const project = await projectFor(t, { ...setup, inputs: ALLOWED });
    const machine = project.machine();
    await project.record({ machine });
    project.edit('a');
    const why = /lookups could not be used.*: an earlier job left files in the workspace\./;
    assert.match((await project.record({ machine })).ownLog, why);
    project.edit('docs/new');
    assert.match((await project.expectRun('tree-changed')).ownLog, why);
  });

  it('is suggested only where it would have skipped the run, and then names the step', async (t) => {
    const options = { ...setup, steps: [{ name: 'Test', run: 'cat packages/api/src/*' }] };
    const project = await projectFor(t, options);
    await project.record();
    project.commit({ 'docs/new': '1', '.changeset/one': null, '.changeset/two': '1' });
    assert.match(
      (await project.record()).summary,
      /would have been skipped, saving about .* The risk: .*\n<pre>allow: unseen-lookups/,
    );
    project.edit('packages/api/src/b');
    assert.doesNotMatch((await project.record()).summary, /unseen-lookups/);

    const allowed = await projectFor(t, { ...options, inputs: ALLOWED });
    await allowed.record();
    allowed.edit('packages/api/src/b');
    assert.match(
      (await allowed.expectRun('tree-changed')).ownLog,
      /packages\/api\/src\/b was added since run 1 \(in a folder used by "Test"\)/,
    );
  });
});
