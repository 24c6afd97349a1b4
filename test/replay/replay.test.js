import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { withHistory } from '../rig/history.js';
import { IS_LINUX, IS_ROOT, processesNaming } from '../rig/machine.js';
import { eventually } from '../rig/wait.js';
import { WORKFLOW } from '../rig/workflows.js';

const NO_LFS = spawnSync('git', ['lfs', 'version']).status !== 0 && 'git-lfs is not installed';
const JOB = ['--', 'sh', 'test.sh'];

describe('replay', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it('stops a commit that hangs, with all that it started, and counts it as failed', async (t) => {
    const hang = 'trap "" TERM; sh -c "sleep 600; : $HOME" & wait';
    const laptop = withHistory(t, [[{ 'test.sh': hang }], [{ 'test.sh': 'true' }]]);
    const { out, err } = await laptop.ok([
      'replay',
      '--last',
      '2',
      '--timeout',
      '2s',
      '--format',
      'json',
      ...JOB,
    ]);
    const { failed, history } = JSON.parse(out);
    assert.deepEqual([failed, history.map(({ timedOut }) => timedOut)], [1, [true, false]]);
    assert.match(err, /FAILED, as it timed out/);
    await eventually(() => processesNaming(laptop.home).length === 0, 'the job to end');
  });

  const history = [
    [
      {
        'test.sh': 'echo >> "$HOME/runs"; grep -q ok src/a && mkdir built',
        'src/a': 'ok',
        'README.md': '1',
        'tools/x': '1',
      },
    ],
    [{ 'README.md': '2' }],
    [{ 'tools/x': '2' }],
    [{ 'src/a': 'bad' }],
    [{ 'src/a': 'ok' }],
    [{ 'tools/new': '1' }],
    [{ 'README.md': '3' }, { message: 'Again [no skip]' }],
    [{ 'README.md': '4' }, { day: 8 }],
  ];

  it('judges each commit as the action would, in a clone that it then removes', async (t) => {
    const laptop = withHistory(t, history);
    laptop.write({ 'src/a': 'uncommitted' });
    const state = () => laptop.sh('find . -printf "%p %s %T@ %n\\n"');
    const before = state();
    const { out, err } = await laptop.ok([
      'replay',
      '--last',
      '8',
      '--tracer',
      'inotify',
      '--format',
      'json',
      ...JOB,
    ]);
    const { history: played, skipped, docsOnly, failed, notes } = JSON.parse(out);
    assert.deepEqual(
      played.map(({ reason, exitCode }) => `${reason} ${exitCode}`),
      [
        'no-trace 0',
        'unchanged null',
        'unchanged null',
        'files-changed 1',
        'unchanged null',
        'tree-changed 0',
        'commit-message 0',
        'expired 0',
      ],
    );
    assert.deepEqual([skipped.commits, skipped.wrongSkips, docsOnly.commits, failed], [3, null, 3, 1]);
    const passes = played.filter(({ exitCode }) => exitCode === 0).map(({ milliseconds }) => milliseconds);
    assert.equal(skipped.milliseconds, 3 * passes.sort((a, b) => a - b)[1]);
    assert.equal(readFileSync(join(laptop.home, 'runs'), 'utf8').length, 5);
    assert.match(notes.at(-1), /^1 run came only from .* --ignore tools$/);
    assert.match(err, /^\[4\/8\] \w{7} "Change": run \(files-changed: src\/a\), FAILED with exit 1/m);
    assert.equal(state(), before);
    assert.deepEqual(readdirSync(laptop.env.TMPDIR), []);
  });

  it('takes the settings of the action, and prints the shares beside those of a filter', async (t) => {
    const laptop = withHistory(t, history, IS_ROOT ? {} : undefined);
    const flags = ['--last', '8', '--verify', '--ignore', 'tools', '--include', 'tools/x', '--max-age', '2w'];
    const { out } = await laptop.ok(['replay', ...flags, ...JOB]);
    assert.match(
      out,
      /^diff-tracer +4 \(50%\) +[\d.]+ s \(\d+%\) +0\ndocs-only paths-ignore +3 \(38%\) .* 0$/m,
    );
    assert.equal(readFileSync(join(laptop.home, 'runs'), 'utf8').length, 8);
    const { items } = JSON.parse((await laptop.ok(['report', '--format', 'json'])).out);
    assert.deepEqual(
      items.map(({ name, reason, uses }) => [name, reason, uses.length]),
      [['replay of sh test.sh', 'unchanged', 3]],
    );
  });

  it('counts a wrong skip with --verify, shows its output as text, and fails', async (t) => {
    // A file's size is unseen.
    const script = 'printf "::error::\\033[2Jtoo long\\n"; test "$(stat -c %s notes.md)" = 1';
    const laptop = withHistory(t, [
      [{ 'sub/test.sh': script, 'sub/notes.md': '1' }],
      [{ 'sub/notes.md': '22' }],
    ]);
    const { code, out, err } = await laptop.cli(['replay', '--verify', ...JOB], { cwd: 'sub' });
    assert.equal(code, 1);
    assert.match(out, /^diff-tracer +1 \(33%\) .* 1\ndocs-only paths-ignore +2 \(67%\) .* 2$/m);
    assert.match(
      err,
      /Playing 3 commits[^]*This commit has no sub[^]*WRONG SKIP.*\n {2}\| ::error::\\x1b\[2Jtoo long/,
    );
  });

  it('runs a commit that changes the named job, and tells a flaky skip from a wrong one', async (t) => {
    const workflow = (test, other) => ({
      [WORKFLOW]: `jobs: { test: { steps: [${test}] }, other: ${other} }`,
    });
    const second = 'echo >> ~/runs; test "$(wc -l < ~/runs)" != 2';
    const laptop = withHistory(t, [
      [{ 'test.sh': second, ...workflow(1, 1) }],
      [workflow(1, 2)],
      [workflow(2, 2)],
    ]);
    const { out, err } = await laptop.ok([
      'replay',
      '--last',
      '3',
      '--verify',
      '--job',
      'ci.yml:test',
      ...JOB,
    ]);
    assert.match(err, /no-trace.*\n.*skip, FLAKY: it failed, then passed.*\n.*run \(job-changed\)/);
    assert.match(out, /^diff-tracer +1 .* 0$[^]*1 of the skipped commits failed, then passed/m);
  });

  it('runs the commits at which the named job cannot be read', async (t) => {
    const laptop = withHistory(t, [
      [{ 'test.sh': 'true', [WORKFLOW]: '[' }],
      [{ [WORKFLOW]: '[[' }],
      [{ [WORKFLOW]: 'jobs: { test: {} }' }],
    ]);
    const { err } = await laptop.ok(['replay', '--last', '3', '--job', 'ci.yml:test', ...JOB]);
    assert.match(err, /^\[2\/3\].*run \(job-changed\)/m);
  });

  it('follows the first parent of merges, and says when git ties the job to the commit', async (t) => {
    const laptop = withHistory(t, [[{ 'test.sh': 'git show HEAD:a', a: '1' }]]);
    laptop.sh(`git checkout -qb topic; for n in 1 2; do echo $n > x.md; git add .; git commit -qm Side; done
      git checkout -q -; git merge -q --no-ff topic -m Merge`);
    const { out, err } = await laptop.ok(['replay', '--last', '2', '--ignore', '*.md', ...JOB]);
    assert.match(err, /"Change": run \(no-trace\).*\n.*"Merge": run \(git-read\)/);
    assert.match(out, /docs-only paths-ignore +1 [^]*git show in a step reads through git/);
  });

  it("keeps the job out of the user's work tree, and the user's git settings out of its checkout", async (t) => {
    const laptop = withHistory(t, [
      [{ a: 'ok\n' }],
      [{ a: 'bad\n' }],
      [{ a: 'ok\n', b: '1' }, { message: 'Tidy [skip ci]' }],
    ]);
    laptop.write({
      '../hooks/reference-transaction': { executable: '#!/bin/sh\ntouch "$HOME/hooked"\n' },
      '../config': `[core]\nhooksPath = ${laptop.root}/hooks\nautocrlf = true\n[protocol "file"]\nallow = never\n`,
    });
    const env = { SOURCES: `/nowhere:${laptop.tree}`, GIT_CONFIG_GLOBAL: join(laptop.root, 'config') };
    const script = `cd ${laptop.tree} && touch made && grep -qx ok "\${SOURCES#*:}/a"`;
    const { out } = await laptop.ok(['replay', '--last', '3', '--format', 'json', '--', 'sh', '-c', script], {
      env,
    });
    assert.deepEqual(
      JSON.parse(out).history.map(({ exitCode }) => exitCode),
      [0, 1],
    );
    assert.equal(laptop.sh('git status --porcelain; ls ~'), '');
  });

  it(
    'lets the command fetch LFS files, and submodules at a relative address',
    { skip: NO_LFS },
    async (t) => {
      const laptop = withHistory(t, []);
      laptop.sh(`git init -q ../lib; echo 1 > ../lib/x; git -C ../lib add .; git -C ../lib commit -qm Lib
      git -c protocol.file.allow=always submodule -q add ../lib
      git lfs install --local; git lfs track big; echo large > big; git add -A; git commit -qm Both`);
      const script = `git lfs install --local && git lfs pull && grep -qx large big &&
      git -c protocol.file.allow=always submodule update --init && cat lib/x`;
      assert.match((await laptop.ok(['replay', '--last', '1', '--', 'sh', '-c', script])).err, /passed/);
    },
  );

  it('stops on Ctrl-C with what it has, and leaves nothing behind', async (t) => {
    const waiting = 'touch "$HOME/waiting"; sh -c "sleep 60; :" "$HOME/child" & wait';
    const laptop = withHistory(t, [[{ 'test.sh': 'true' }], [{ 'test.sh': waiting }]]);
    const child = laptop.start(['replay', '--last', '2', ...JOB]);
    await eventually(() => existsSync(join(laptop.home, 'waiting')), 'the second commit');
    child.kill('SIGINT');
    const { signal, out } = await child.done;
    assert.equal(signal, 'SIGINT');
    assert.match(out, /^1 commit, /);
    assert.deepEqual(readdirSync(laptop.env.TMPDIR), []);
    await eventually(() => processesNaming(laptop.root).length === 0, 'its processes to end');
  });

  it('names the cause when it cannot work', async (t) => {
    const laptop = withHistory(t, []);
    for (const [args, code, cause, cwd] of [
      [['npm', 'test'], 2, /Put the job after --/],
      [['--last', '0', ...JOB], 2, /"--last" cannot be "0"/],
      [['--job', 'test', ...JOB], 2, /as in ci\.yml:test/],
      [['--job', 'ci.yml:test', ...JOB], 2, /ci\.yml is missing/],
      [['--tracer', 'seccomp', ...JOB], 2, /auto, ebpf, fanotify, inotify, atime/],
      [JOB, 2, /not in a git work tree/, '../home'],
      [['--', 'npm ci && npm test'], 2, /no program "npm ci && npm test"/],
      [['--', 'false'], 1, /never passed/],
    ]) {
      const result = await laptop.cli(['replay', ...args], { cwd });
      assert.equal(result.code, code);
      assert.match(result.err, cause);
    }
  });
});
