import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { artifactActions } from '../../rig/artifact-actions.js';
import { Laptop } from '../../rig/laptop.js';
import { download, pipelineFor, upload } from './pipeline.js';

const BUILD = 'mkdir -p out; cp a out/built; cp a out/second';
const jobs = { ship: { needs: 'test', 'runs-on': 'ubuntu-latest', steps: [download({})] } };

/** Artifact actions that keep their files elsewhere, as version 3 does, and an action whose post step tidies up. */
function actionsFor(t) {
  const { home } = new Laptop(t);
  const action = (name, post) => {
    const folder = join(home, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'action.yml'), 'runs: { using: node24, main: main.cjs, post: post.cjs }\n');
    writeFileSync(join(folder, 'main.cjs'), '');
    writeFileSync(join(folder, 'post.cjs'), post);
    return folder;
  };
  const idle = action('idle', '');
  const tidy = action('tidy', 'require("node:fs").rmSync("out/second")');
  return {
    'actions/upload-artifact': idle,
    'actions/download-artifact': idle,
    'other/tidy': tidy,
    'other/setup-rust': tidy,
  };
}

const refusal = ({ url }) => url.pathname.includes('ArtifactService') && [404, { msg: 'no' }];

async function expectPutBack(project) {
  await project.record();
  project.editDocs();
  const { machine } = await project.expectSkip();
  assert.equal(readFileSync(join(machine.workspace, 'out/built'), 'utf8'), 'one\n');
}

describe('a job whose artifacts cannot be fetched back', { concurrency: 3 }, () => {
  it('skips if later steps leave the files alone, though the service refuses', async (t) => {
    const project = await pipelineFor(t, {
      actions: actionsFor(t),
      jobs,
      steps: [BUILD],
      unguarded: [upload({ path: 'out\nout/*.none\nout/**/b*' }), { run: 'touch other' }],
    });
    project.github.fault = refusal;
    await expectPutBack(project);
  });

  it("skips if an upload searches the workspace's own folder, where the action makes its canaries", async (t) => {
    const unguarded = [upload({ path: 'o*\nabsent' }), { run: 'true' }];
    await expectPutBack(await pipelineFor(t, { actions: actionsFor(t), jobs, steps: [BUILD], unguarded }));
  });

  const BESIDE = { run: 'true', background: true };
  const REMOVAL = [{ run: 'rm -r out' }];
  for (const [name, steps, later, { inputs, isRefused, ...options } = {}] of [
    ['a later step deletes them', [BUILD], [{ run: 'rm -r out' }]],
    ['a later step changes one', [BUILD], [{ run: 'echo more >> out/built' }]],
    ['a post step deletes one', [{ uses: 'other/tidy@v1' }, BUILD], []],
    ["an installer's post step does", [{ uses: 'other/setup-rust@v1' }, BUILD], []],
    ['the post step of an action above ours does', [BUILD], [], { early: [{ uses: 'other/tidy@v1' }] }],
    ['a post step does, and steps run side by side', [BESIDE, { uses: 'other/tidy@v1' }, BUILD], []],
    [
      'no job takes them, and steps run side by side',
      [BESIDE, BUILD],
      [{ run: 'rm out/second' }],
      { jobs: {} },
    ],
    [
      'they are gone, and finding none fails',
      [BUILD],
      REMOVAL,
      { jobs: {}, inputs: { 'if-no-files-found': 'error' } },
    ],
    ['they are gone, and the service refuses', [BUILD], REMOVAL, { jobs: {}, isRefused: true }],
  ]) {
    it(`is not recorded if ${name}`, async (t) => {
      const unguarded = [upload({ path: 'out', ...inputs }), ...later];
      const project = await pipelineFor(t, { actions: actionsFor(t), jobs, steps, unguarded, ...options });
      if (isRefused) project.github.fault = refusal;
      const { status, warnings } = await project.run();
      assert.deepEqual([status, project.github.cache.saved], ['success', []]);
      assert.match(warnings.join(), /may not be, at the end of the job, what it uploaded/);
    });
  }

  it('skips if a second upload takes the same name', async (t) => {
    const project = await pipelineFor(t, {
      actions: artifactActions(),
      jobs,
      steps: [BUILD],
      unguarded: [upload({ path: 'out/none' }), upload({ path: 'out/built' })],
    });
    await expectPutBack(project);
  });

  it('runs if it downloads what the run does not list', async (t) => {
    const project = await pipelineFor(t, { actions: actionsFor(t), steps: [download({ name: 'site' })] });
    assert.match((await project.expectRun('artifacts')).ownLog, /lists no artifact/);
  });
});
