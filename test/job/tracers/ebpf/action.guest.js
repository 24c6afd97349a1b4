// Runs in a guest: the whole action, through the bundle.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import {
  installation,
  PROJECT,
  temporaryDirectory,
  UNPRIVILEGED,
  withoutEbpf,
} from '../../../rig/machine.js';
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

function doctor(action) {
  const cwd = temporaryDirectory();
  execFileSync('git', ['init', '-q'], { cwd });
  return execFileSync(process.execPath, [join(action, 'dist/cli.js'), 'doctor'], { cwd, encoding: 'utf8' });
}

it('doctor says that auto takes ebpf', () => {
  assert.match(doctor(PROJECT), /jobs \("auto" takes ebpf\)\n {2}ok {2}ebpf: saw a read, a miss/);
});

it('where a hook is missing, auto goes on in silence, and doctor says why', async (t) => {
  const action = temporaryDirectory();
  cpSync(installation().actions['org/diff-tracer'], action, { recursive: true });
  withoutEbpf(action);
  const project = await projectFor(t, { actions: { 'org/diff-tracer': action } });
  const { ownLog, summary } = await project.record();
  assert.match(ownLog, /^Tracing with fanotify\.$/m);
  assert.doesNotMatch(ownLog + summary, /ebpf|lookups/i);
  assert.match(doctor(action), /takes fanotify\)\n {2}NO {2}ebpf: the kernel has no function no_such_one/);
});

it('an ordinary user gets ebpf through sudo, and hears why lookups could not be used', async (t) => {
  if (spawnSync('cat', ['/etc/sudoers']).status !== 0) return t.skip('needs sudo, and QEMU run by root');
  const rules = temporaryDirectory();
  writeFileSync(join(rules, 'test'), '#65534 ALL=(ALL) NOPASSWD: ALL\nDefaults !fqdn\n', { mode: 0o440 });
  execFileSync('mount', ['--bind', rules, '/etc/sudoers.d']);
  t.after(() => execFileSync('umount', ['/etc/sudoers.d']));
  const steps = [{ name: 'probe', run: 'test $(id -u) = 65534; test ! -e docs/x || git ls-files' }];
  const project = await projectFor(t, { user: UNPRIVILEGED, steps });
  assert.match((await project.record()).ownLog, /^Tracing with ebpf\.$/m);
  project.edit('docs/y');
  await project.expectSkip();
  project.edit('docs/x');
  const { ownLog } = await project.record();
  assert.match(ownLog, /docs\/x was added since run 1 \(looked for by "probe"\)/);
  assert.match(ownLog, /lookups could not be used.*: git ls-files in "probe" gets every file's name/);
});
