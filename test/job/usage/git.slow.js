import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { projectFor } from '../../rig/project.js';
import { ATIME, WATCHERS } from '../../rig/setups.js';

const HAS_LFS = spawnSync('git', ['lfs', 'version']).status === 0;
/** From 100 objects on, a fetch keeps its pack instead of unpacking it. */
const PACKED = Object.fromEntries(Array.from({ length: 120 }, (_, n) => [`many/${n}`, `${n}\n`]));

async function skipsDocsAndRunsFor(project, path, options) {
  await project.record(options);
  project.editDocs();
  await project.expectSkip(options);
  project.edit(path);
  await project.expectRun('files-changed', options);
}

for (const { skip, ...setup } of [...WATCHERS, ...(process.env.EXHAUSTIVE ? [ATIME] : [])]) {
  const watches = setup.tracer !== 'atime';

  describe(`git and checkouts, under ${setup.tracer}`, { skip, concurrency: 2 }, () => {
    for (const [script, culprit, files] of [
      ['git show HEAD:a', /git show in "git show HEAD:a" reads through git/, {}],
      ['env -i git show HEAD:a', /"env -i git show HEAD:a" reads through git/, PACKED],
    ]) {
      it(`depends on the whole commit after \`${script}\``, async (t) => {
        const project = await projectFor(t, { ...setup, files, steps: [script] });
        await project.record();
        project.edit('a');
        assert.match((await project.expectRun('git-read')).ownLog, culprit);
      });
    }

    it('does not let a harmless git command hide a reader that keeps no log', async (t) => {
      // The first git blocks on its full pipe, so it is still running while the second reads.
      const steps = [
        `git log -1 --format='%H${'%H'.repeat(4000)}' | { head -c1; env -i git show HEAD:a; cat; } >/dev/null`,
      ];
      for (const files of [{}, PACKED]) {
        const project = await projectFor(t, { ...setup, files, steps });
        await project.record();
        project.edit('a');
        await project.expectRun('git-read');
      }
    });

    it('depends on the whole commit if the job fetches it again, to another place', async (t) => {
      const fetch =
        'git -c "http.extraheader=authorization: token ${{ github.token }}" fetch -q "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"';
      const project = await projectFor(t, {
        ...setup,
        steps: [`cd; git init -q; ${fetch}; git checkout -q FETCH_HEAD; cat a`],
      });
      await project.record();
      project.edit('a');
      assert.match((await project.expectRun('git-read')).ownLog, /git fetch in/);
    });

    it('runs a check for changes when an unread file would be dirty from checkout', async (t) => {
      const files = { '.gitattributes': '* text=auto\n*.md text eol=lf\n' };
      const project = await projectFor(t, {
        ...setup,
        files,
        steps: ['git add -A; git diff --cached --exit-code docs'],
      });
      await project.record();
      project.edit('a');
      if (setup.tracer === 'fanotify') await project.expectSkip();
      project.commit({ 'docs/guide.md': 'words\r\n' });
      assert.equal((await project.run()).outputs.skip, 'false');
    });

    it('waives reads through git when .git/** is ignored', async (t) => {
      const project = await projectFor(t, {
        ...setup,
        steps: ['git log -1; cat a'],
        inputs: { ignore: '.git/**' },
      });
      await skipsDocsAndRunsFor(project, 'a');
    });

    for (const [objects, files] of [
      ['loose', {}],
      ['packed', PACKED],
    ]) {
      it(
        `skips a job that stamps a version and lists names, with ${objects} objects`,
        { skip: !watches && 'access times cannot tell readers apart' },
        async (t) => {
          const stamp =
            'git rev-parse HEAD; git rev-parse --short HEAD; git log -1 --format=%H; git log -n 1 --pretty=format:%ct';
          const steps = [
            stamp,
            'git describe --always; git config user.name || true; git ls-files -z >/dev/null',
          ];
          const project = await projectFor(t, { ...setup, files, steps });
          await project.record();
          project.editDocs();
          await project.expectSkip();
        },
      );
    }

    it('skips a job that calls git status where it can tell who read, and else names git', async (t) => {
      const steps = ['cat a', 'git status --porcelain; git diff --exit-code'];
      const project = await projectFor(t, { ...setup, files: { '.gitignore': 'out\n' }, steps });
      const { ownLog } = await project.record();
      project.editDocs();
      if (setup.tracer !== 'fanotify') {
        assert.match(ownLog, /git status in "git status/);
        const run = await project.run();
        assert.equal(run.outputs.skip, 'false');
        assert.match(run.ownLog, /^Running: .*git status/m);
        return;
      }
      await project.expectSkip();
      project.edit('.gitignore');
      await project.expectRun('files-changed');
    });

    it('follows a nested submodule by its commit', async (t) => {
      const project = await projectFor(t, {
        ...setup,
        checkout: { submodules: 'recursive' },
        steps: ['cat outer/inner/deep'],
      });
      const [outer, inner] = ['outer', 'inner'].map((name) =>
        project.github.createRepository(`acme/${name}`),
      );
      const link = (name, commit) => ({
        '.gitmodules': `[submodule "${name}"]\npath = ${name}\nurl = ../${name}\n`,
        [name]: { submodule: commit },
      });
      const advance = (deep) =>
        project.commit(link('outer', outer.commit(link('inner', inner.commit({ deep })))));
      advance('one\n');
      await project.record();
      project.editDocs();
      await project.expectSkip();
      advance('two\n');
      assert.equal((await project.expectRun('tree-changed')).outputs['changed-files'], '["outer"]');
    });

    it('follows an LFS file by its pointer', { skip: !HAS_LFS && 'needs git-lfs' }, async (t) => {
      const files = { '.gitattributes': '*.bin filter=lfs -text\n' };
      const project = await projectFor(t, {
        ...setup,
        protocol: 'v1',
        files,
        checkout: { lfs: true },
        steps: ['grep large used.bin'],
      });
      const pointer = (text) => {
        const oid = createHash('sha256').update(text).digest('hex');
        project.github.lfs.set(oid, Buffer.from(text));
        return `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize ${text.length}\n`;
      };
      project.commit({ 'used.bin': pointer('large one'), 'unused.bin': pointer('other one') });
      await project.record();
      project.commit({ 'docs/guide.md': 'edited\n', 'unused.bin': pointer('other two') });
      await project.expectSkip();
      project.commit({ 'used.bin': pointer('large two') });
      await project.expectRun('files-changed');
    });

    for (const place of ['before', 'after']) {
      it(`traces a checkout into a path, ${place} it`, async (t) => {
        const options = { place, checkout: { path: './nested/code' }, steps: ['cat nested/code/a'] };
        await skipsDocsAndRunsFor(await projectFor(t, { ...setup, ...options }), 'a');
      });

      it(`traces a checkout made without git, ${place} it`, async (t) => {
        const project = await projectFor(t, { ...setup, place });
        const machine = project.machine();
        chmodSync(machine.write(join(machine.home, 'git'), '#!/bin/sh\nexit 127\n'), 0o755);
        await skipsDocsAndRunsFor(project, 'a', {
          variables: { PATH: `${machine.home}:${process.env.PATH}` },
        });
      });
    }

    it('traces a sparse checkout', async (t) => {
      const options = {
        checkout: { 'sparse-checkout': 'src' },
        steps: ['test ! -e docs && cat src/main.txt'],
      };
      await skipsDocsAndRunsFor(await projectFor(t, { ...setup, ...options }), 'src/main.txt');
    });

    it('traces a SHA-256 repository', async (t) => {
      const project = await projectFor(t, { ...setup, objectFormat: 'sha256' });
      await skipsDocsAndRunsFor(project, 'a');
      project.commit({ 'docs/guide.md': '' }, { from: project.first });
      await project.expectRun('tree-changed');
    });

    it('sees what a script reads right after its own clone', async (t) => {
      const header = 'http.extraheader=authorization: token ${{ github.token }}';
      const steps = [
        `git -c '${header}' clone -q "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" . && read line < src/main.txt`,
      ];
      const project = await projectFor(t, { ...setup, checkout: false, steps });
      await project.record();
      project.edit('src/main.txt');
      await project.expectRun('files-changed');
    });

    it('saves nothing if the job never checks out, or ends at another commit', async (t) => {
      const commit = 'git -c user.name=a -c user.email=a@example.invalid commit -q --allow-empty -m more';
      for (const [options, why] of [
        [{ checkout: false, steps: ['true'] }, /never checked out/],
        [{ steps: [commit] }, /does not end the job at commit/],
      ]) {
        const project = await projectFor(t, { ...setup, ...options });
        const run = await project.run();
        assert.deepEqual([run.status, project.github.cache.saved], ['success', []]);
        assert.match(run.warnings.join(), why);
      }
    });
  });
}

describe('git, under atime', { concurrency: 2 }, () => {
  for (const place of ['before', 'after']) {
    it(`ties the job to its commit even if it keeps no log, ${place} checkout`, async (t) => {
      const project = await projectFor(t, { ...ATIME, place, steps: ['env -i git show HEAD:a'] });
      await project.record();
      project.edit('a');
      await project.expectRun('git-read');
    });
  }
});
