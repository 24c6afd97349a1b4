// Each rule that excuses a user of git, beside its nearest neighbours that must not be excused.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { processesNaming } from '../../rig/machine.js';
import { projectFor } from '../../rig/project.js';
import { WATCHERS } from '../../rig/setups.js';

const PACKED = Object.fromEntries(Array.from({ length: 120 }, (_, n) => [`many/${n}`, `${n}\n`]));
/** A program is known by its file's name, so a copy of bash can play cargo's part. */
const asCargo = (script) => `cp "$(command -v bash)" ~/cargo; ~/cargo -c '${script}'`;

const EXCUSED = [
  'git branch -a --no-color --no-abbrev -v; git branch; git describe --exact-match --tags || true',
  'git tag -l; git remote -v; git --version; git check-attr -a a; git check-ignore a || true',
];
const EXCUSED_BY_FANOTIFY = [
  'git diff --no-ext-diff --no-textconv --ignore-submodules; git show-ref; git for-each-ref',
  'git config core.excludesFile ~/rules; git describe --dirty || true; git add -A; git diff --cached docs',
  'env -i git describe --always --dirty; cd src; env -i git status --short',
  `env -i git --git-dir "$PWD/.git" ls-files -z -s -- . ':(exclude,attr:export-ignore)' >/dev/null`,
  'for n in $(seq 150); do env -i git log -1 --format=%H; done',
  asCargo(': <.git/index'),
];
const TIED = [
  'git branch -v',
  'git for-each-ref "--format=%(tree)"',
  'env -i git describe --always --dirty; env -i git show HEAD:a',
  'env -i git ls-files -s',
  'env -i git write-tree',
  'env -i git archive HEAD >/dev/null',
  // These take an empty folder for the work tree, and so print every file as deleted.
  'cd; env -i git --git-dir "$GITHUB_WORKSPACE/.git" diff',
  'mkdir empty; cd empty; env -i git --git-dir ../.git diff',
  'env -i GIT_WORK_TREE="$HOME" git diff',
  // These hold the work tree against another index, so every file is a change.
  'git init -q ~/other; GIT_DIR=~/other/.git git add -A',
  'GIT_INDEX_FILE=~/index git status',
  'git init -q ~/other; echo two > ~/other/a; git -C ~/other add a; git --git-dir ~/other/.git diff',
  'git config core.excludesFile docs/guide.md; git status',
  'ln -s "$PWD/a" ~/rules; git config --global core.attributesFile "~/rules"; git status',
  // A tag has a folder's name.
  'git rev-parse HEAD > .git/refs/tags/docs; cd src; git diff docs',
  'od .git/index >/dev/null',
  asCargo(': <.git/index; exec od .git/index >/dev/null'),
  asCargo(': <.git/index; for one in .git/objects/??/* .git/objects/pack/*; do : <$one; done || true'),
];

for (const { skip, ...setup } of WATCHERS) {
  const knowsProcess = setup.tracer === 'fanotify';

  describe(`readers of git, under ${setup.tracer}`, { skip, concurrency: 2 }, () => {
    for (const [objects, files] of Object.entries({ loose: {}, packed: PACKED })) {
      it(`skips a job that only glances at git, with ${objects} objects`, async (t) => {
        const steps = ['cat a', ...EXCUSED, ...(knowsProcess ? EXCUSED_BY_FANOTIFY : [])];
        const project = await projectFor(t, { ...setup, files, steps });
        await project.record();
        project.editDocs();
        await project.expectSkip();
        project.edit('a');
        await project.expectRun('files-changed');
      });
    }

    // inotify excuses nothing that keeps no log, so a few are enough for it.
    for (const script of knowsProcess ? TIED : [...TIED.slice(0, 4), asCargo(': <.git/index')]) {
      it(`depends on the whole commit after \`${script}\``, async (t) => {
        const project = await projectFor(t, { ...setup, steps: [script] });
        assert.match((await project.record()).ownLog, /depends on the whole commit/);
      });
    }

    if (!knowsProcess) return;

    it('counts a file that an excused program reads, or that git prints from this commit', async (t) => {
      const steps = [
        asCargo(': <.git/index; read line <a'),
        'git cat-file blob "$(git rev-parse HEAD):src/main.txt"',
      ];
      const project = await projectFor(t, { ...setup, steps });
      await project.record();
      project.editDocs();
      await project.expectSkip();
      for (const path of ['a', 'src/main.txt']) {
        project.edit(path, { from: project.first });
        await project.expectRun('files-changed');
      }
    });

    it('depends on the whole commit if git prints a file from another commit', async (t) => {
      const steps = ['git cat-file blob "$(git rev-parse HEAD~):a"'];
      const project = await projectFor(t, { ...setup, steps, checkout: { 'fetch-depth': 0 } });
      project.editDocs();
      assert.match((await project.record()).ownLog, /git cat-file in .* depends on the whole commit/);
    });

    it('lets git through, and excuses nothing, once the gate is killed', async (t) => {
      const project = await projectFor(t, { ...setup, steps: ['true', 'env -i git ls-files'] });
      const afterStep = (step, runner) => {
        if (step.run !== 'true') return;
        const [helper] = processesNaming(runner.setup.machine.temp);
        const isGate = (pid) => readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ')[3] === String(helper);
        process.kill(processesNaming('\0gate').find(isGate), 'SIGKILL');
      };
      assert.match((await project.record({ afterStep })).ownLog, /depends on the whole commit/);
    });
  });
}
