// Runs in a guest: the whole action, through the bundle.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { it } from 'node:test';
import { PROJECT, temporaryDirectory } from '../../../rig/machine.js';
import { projectFor } from '../../../rig/project.js';

const FILES = {
  'packages/api/src/a': 'a\n',
  'packages/web/src/a': 'a\n',
  'packages/web/src/b': 'b\n',
  '.changeset/old': 'old\n',
  'target/file': 'text\n',
  link: { symlink: 'target' },
};
const STEPS = [
  { name: 'read', run: 'cat packages/api/src/*' },
  { name: 'list', run: 'ls packages' },
  {
    name: 'probe',
    run: 'test -f docs/x || test -f docs/guide.md; test ! -e link/deep/x; test ! -e "hush$((6 * 7))"',
  },
  { name: 'status', run: 'git status --porcelain' },
];
const RUNS = {
  'a file is added to a folder that it listed': [
    { 'packages/api/src/b': 'b\n' },
    /packages\/api\/src.*"read"/,
  ],
  'a package is added': [{ 'packages/cli/a': 'a\n' }, /packages.*"list"/],
  'a file that it missed comes': [{ 'docs/x': 'x\n' }, /docs\/x.*"probe"/],
  'a file that it found goes': [{ 'docs/guide.md': null }, /docs.*"probe"/],
  "a folder appears under a link's target": [{ 'target/deep/y': 'y\n' }, /target\/deep.*"probe"/],
};

it('auto takes ebpf, and the job runs only when what it looked at has changed', async (t) => {
  const project = await projectFor(t, { files: FILES, steps: STEPS });
  const recorded = await project.record();
  assert.match(recorded.ownLog, /^Tracing with ebpf\.$/m);
  assert.doesNotMatch(recorded.ownLog + recorded.summary, /hush42/);

  await t.test('files come and go where it never looked', async () => {
    const elsewhere = {
      'packages/web/src/c': 'c\n',
      'packages/web/src/b': null,
      'docs/y': 'y\n',
      unasked: 'x\n',
    };
    project.commit({ ...elsewhere, '.changeset/new': 'new\n', '.changeset/old': null });
    await project.expectSkip();
  });
  for (const [change, [files, reason]] of Object.entries(RUNS)) {
    await t.test(change, async () => {
      const sha = project.commit(files, { from: project.first });
      assert.match((await project.expectRun('tree-changed', { sha })).ownLog, reason);
    });
  }
});

it('doctor says that auto takes ebpf', () => {
  const cwd = temporaryDirectory();
  execFileSync('git', ['init', '-q'], { cwd });
  const out = execFileSync(process.execPath, [join(PROJECT, 'dist/cli.js'), 'doctor'], {
    cwd,
    encoding: 'utf8',
  });
  assert.match(out, /jobs \("auto" takes ebpf\)\n {2}ok {2}ebpf: saw a read, a miss/);
});
