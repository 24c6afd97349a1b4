import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { projectFor } from '../rig/project.js';
import { TRACERS } from '../rig/setups.js';
import { WORKFLOW } from '../rig/workflows.js';

const changed = (run) => JSON.parse(run.outputs['changed-files']);

for (const { skip, ...setup } of TRACERS) {
  for (const place of setup.place ? [setup.place] : ['before', 'after']) {
    describe(`under ${setup.tracer}, ${place} checkout`, { skip, concurrency: 2 }, () => {
      const create = (t, options) =>
        projectFor(t, { ...setup, place, protocol: place === 'before' ? 'v2' : 'v1', ...options });
      const recorded = async (t, options) => {
        const project = await create(t, options);
        await project.record();
        return project;
      };

      it('skips twice when an unread file is edited twice', async (t) => {
        const project = await create(t, { allStages: true });
        const first = await project.record();
        assert.equal(first.outputs.reason, 'no-trace');
        assert.match(first.ownLog, new RegExp(`Tracing with ${setup.tracer}[^]*used 1 of 4 files`));
        project.editDocs();
        await project.expectSkip();
        project.editDocs();
        const { outputs, stages } = await project.expectSkip();
        assert.deepEqual([outputs['traced-commit'], outputs['traced-run-url']], [first.sha, first.url]);
        assert.ok(!stages.some(({ stage }) => stage === 'run'));
      });

      it('runs when a read file is edited, renamed or deleted', async (t) => {
        const project = await recorded(t, { allStages: true });
        for (const files of [{ a: 'two\n' }, { a: null, b: 'one\n' }, { a: null }]) {
          project.commit(files, { from: project.first });
          const run = await project.expectRun('files-changed');
          assert.deepEqual(changed(run), ['a']);
          assert.match(run.ownLog, /^Running: a .* since run \d+ \(read by "cat a"\)\.$/m);
        }
      });

      it('runs on a docs edit that follows a failed or a cancelled run', async (t) => {
        const project = await recorded(t, { steps: ['grep one a'] });
        project.commit({ a: 'broken\n' });
        assert.equal((await project.run()).status, 'failure');
        project.editDocs();
        await project.expectRun('files-changed');

        project.commit({ a: 'one, untested\n' });
        const afterStep = (step, runner) => step.run && (runner.status = 'cancelled');
        assert.match((await project.run({ afterStep })).ownLog, /cancelled, so no trace was saved/);
        project.editDocs();
        await project.expectRun('files-changed');
      });

      it('runs when a file is added where the job globs, or appears where it probes', async (t) => {
        const project = await recorded(t, { steps: ['cat src/*', 'if [ -f x.cfg ]; then cat x.cfg; fi'] });
        for (const path of ['src/new.txt', 'x.cfg']) {
          project.edit(path, { from: project.first });
          assert.deepEqual(changed(await project.expectRun('tree-changed')), [path]);
        }
      });

      it('runs when a step is edited', async (t) => {
        const project = await recorded(t);
        project.commit({ [WORKFLOW]: project.workflow({ steps: ['cat a a'] }) });
        assert.match((await project.expectRun('job-changed')).ownLog, /the job's definition changed/);
      });

      it('gives each job and each matrix leg its own verdict', async (t) => {
        const project = await create(t);
        const legs = project.job({
          steps: ['cat ${{ matrix.file }}'],
          job: { strategy: { matrix: { file: ['a', 'src/main.txt'] } } },
        });
        project.commit({ [WORKFLOW]: project.workflow({ jobs: { legs } }) });
        const leg = (file) => ({ job: 'legs', contexts: { matrix: { file } } });
        for (const options of [{}, leg('a'), leg('src/main.txt')]) await project.record(options);
        project.edit('src/main.txt');
        await project.expectSkip();
        await project.expectSkip(leg('a'));
        await project.expectRun('files-changed', leg('src/main.txt'));
      });

      it('skips after a force push that changes only unread files', async (t) => {
        const project = await create(t);
        project.commit({ a: 'two\n', 'docs/guide.md': 'draft\n' });
        await project.record();
        project.commit({ a: 'two\n', 'docs/guide.md': 'final\n' }, { from: project.first });
        project.repository.git(['gc', '--prune=now']);
        await project.expectSkip();
      });

      it("skips a new branch and its pull request on the default branch's trace", async (t) => {
        const project = await recorded(t);
        project.editDocs({ branch: 'topic' });
        await project.expectSkip({ branch: 'topic' });
        const { outputs } = await project.expectSkip({ branch: 'topic', event: 'pull_request' });
        assert.equal(outputs['traced-commit'], project.first);
      });

      it('finds the one read file among 5,000 changes', async (t) => {
        const bulk = (text) =>
          Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`0/${n % 50}/${n}`, `${text} ${n}`]));
        const project = await recorded(t, { files: bulk('old') });
        project.commit(bulk('new'));
        await project.expectSkip();
        project.edit('a');
        assert.deepEqual(changed(await project.expectRun('files-changed')), ['a']);
      });

      it('runs a docs edit that stands behind a breaking change in the merge queue', async (t) => {
        const project = await recorded(t, { steps: ['grep one a'] });
        project.commit({ a: 'broken\n' }, { branch: 'breaks' });
        project.editDocs({ branch: 'docs' });
        const entry = (base, head) => {
          const ref = `refs/heads/gh-readonly-queue/main/${head}`;
          return { event: 'merge_group', ref, sha: project.repository.merge(base, head, ref) };
        };
        const first = entry('main', 'breaks');
        await project.expectRun('files-changed', entry(first.sha, 'docs'));
        await project.expectSkip(entry('main', 'docs'));
      });

      it('passes over ignored files, read or added, and runs for an included one', async (t) => {
        const project = await recorded(t, {
          files: { 'docs/api.md': 'api\n' },
          steps: ['cat a docs/guide.md'],
          inputs: { ignore: 'docs/**', include: 'docs/api.md' },
        });
        project.commit({ 'docs/guide.md': 'edited\n', 'docs/.new/page.md': 'added\n' });
        await project.expectSkip();
        project.edit('docs/api.md');
        assert.deepEqual(changed(await project.expectRun('files-changed')), ['docs/api.md']);
      });
    });
  }
}
