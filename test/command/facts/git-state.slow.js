import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Laptop, sh } from '../../rig/laptop.js';
import { IS_LINUX } from '../../rig/machine.js';

const COMMIT = 'echo more >> docs; git commit -qam Docs';
const SUBMODULE = `git init -q ../lib; (cd ../lib; echo 1 > f; git add f; git commit -qm One)
  git -c protocol.file.allow=always submodule -q add ../lib lib; git commit -qm Lib`;

describe("a command that learns of git's state", { skip: !IS_LINUX, concurrency: 2 }, () => {
  for (const [script, ...changes] of [
    ['git rev-parse HEAD', COMMIT, 'git pack-refs --all; git commit -q --allow-empty -m Empty'],
    ['git symbolic-ref HEAD', 'git checkout -qb other'],
    ['git describe --tags --always --dirty', 'git tag v1', 'echo 2 > a'],
    ['git config user.nick || true', 'git config user.nick one', 'git config user.nick two'],
    ['git stash list', 'echo 2 > a; git stash -q', 'echo 3 > a; git stash -q'],
    ['git reflog', 'git checkout -q --detach; git checkout -q -'],
    ['git diff --cached', 'echo 2 > a; git add a', 'echo 3 > a; git add a; echo 2 > a'],
    ['git status', 'git checkout -qb other', 'git rev-parse HEAD > .git/MERGE_HEAD'],
    ['git ls-files -o --exclude-standard', 'mkdir -p .git/info; echo x > .git/info/exclude'],
    ['test -e .git/MERGE_HEAD || true', 'git rev-parse HEAD > .git/MERGE_HEAD'],
    ['test -d .git/rebase-merge || true', 'mkdir .git/rebase-merge'],
    ['cat .git/hooks/* || true', 'mkdir .git/hooks; echo 1 > .git/hooks/a', 'echo 2 > .git/hooks/a'],
  ])
    it(`runs when it has changed: ${script}`, (t) =>
      new Laptop(t, { a: '1', docs: '1' }).runsAfter(sh(script), changes));

  it('is skipped after a commit that cannot show in what it asks', async (t) => {
    const laptop = new Laptop(t, { docs: '1' });
    for (const script of [
      'git status',
      'git status --porcelain',
      'git ls-files',
      'git rev-parse --show-toplevel',
    ]) {
      await laptop.ok(sh(script));
      await laptop.skipsAfter(sh(script), `${COMMIT}; git tag t$RANDOM; git config branch.x.remote r$RANDOM`);
    }
  });

  it('is skipped if the user waives git by name, and not by a broad glob', async (t) => {
    const laptop = new Laptop(t, { docs: '1' });
    const waived = sh('git rev-parse HEAD; cat .git/HEAD', '--ignore', '.git/**');
    await laptop.ok(waived);
    await laptop.skipsAfter(waived, `${COMMIT}; git checkout -qb other`);
    await laptop.runsAfter(sh('cat .git/HEAD', '--ignore', '.*'), ['git checkout -qb third']);
  });

  it('is never skipped while it changes that state', async (t) => {
    const laptop = new Laptop(t);
    const { err } = await laptop.ok(sh('echo Signed >> .git/COMMIT_EDITMSG'));
    assert.match(err, /No trace was saved: it changed \.git\/COMMIT_EDITMSG/);
  });

  for (const tracer of ['seccomp', 'atime', 'tree']) {
    it(`follows the git directory of a linked work tree, under ${tracer}`, async (t) => {
      const laptop = new Laptop(t, { a: '1' });
      laptop.sh('git worktree add -q ../linked');
      const changes = ['git -C ../linked checkout -qb other', 'git tag v1'];
      await laptop.runsAfter(sh('git branch --show-current; git tag', '--tracer', tracer), changes, {
        cwd: '../linked',
      });
    });

    it(`reads the message that a hook is given, under ${tracer}`, (t) =>
      new Laptop(t).runsAfter(
        ['run', '--tracer', tracer, '--', 'cat', '.git/COMMIT_EDITMSG'],
        ['git commit -q --allow-empty -m Other'],
      ));
  }

  it('sees the index that a hook is given', async (t) => {
    const laptop = new Laptop(t, { a: '1' });
    laptop.sh('cp .git/index ~/index');
    const stage = (text) => `echo ${text} > a; GIT_INDEX_FILE=~/index git add a; printf 1 > a`;
    const env = { GIT_INDEX_FILE: `${laptop.home}/index` };
    await laptop.runsAfter(sh('git diff --cached'), [stage(2), stage(3)], { env });
  });

  it("sees a submodule's state, from above and from within", async (t) => {
    const laptop = new Laptop(t);
    laptop.sh(SUBMODULE);
    const commit = 'git -C lib commit -q --allow-empty -m More$RANDOM';
    await laptop.runsAfter(sh('git submodule status'), [commit, commit]);
    await laptop.runsAfter(sh('git diff'), [commit]);
    await laptop.runsAfter(sh('git -C lib diff'), ['echo 2 > lib/f', 'echo 3 > lib/f']);
    await laptop.runsAfter(sh('git rev-parse HEAD'), [commit], { cwd: 'lib' });
  });
});
