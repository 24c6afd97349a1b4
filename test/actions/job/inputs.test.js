import assert from 'node:assert/strict';
import { chmodSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { installation, IS_LINUX, UNPRIVILEGED } from '../../rig/machine.js';
import { projectFor } from '../../rig/project.js';
import { WORKFLOW } from '../../rig/workflows.js';

describe('inputs', { concurrency: 2 }, () => {
  for (const [name, value, fix] of [
    ['max-age', '7', /units s, m, h, d or w/],
    ['tracer', 'strace', /auto, ebpf, fanotify, inotify, atime/],
    ['force', 'yes', /true, false/],
    ['allow', 'everything', /step-conditions, artifacts, side-effects/],
    ['env', 'TOKEN=hunter2', /"TOKEN=\.\.\.".*without \$ or a value/],
    ['ignore', '!docs/**', /cannot be negated/],
    ['ignore', "- 'docs/**'", /without dashes, quotes/],
    ['include', 'a, b', /one glob a line/],
    ['include', '../x\n::error::injected', /from the root of the repository/],
    ['include', 'src\\main.txt', /Separate folders with \//],
  ]) {
    it(`fails the step and names the fix for ${name}: ${JSON.stringify(value)}`, async (t) => {
      const { own, ownLog, status } = await (await projectFor(t, { inputs: { [name]: value } })).run();
      assert.deepEqual([status, own.map(({ code }) => code)], ['failure', [0, 1, 0]]);
      assert.match(ownLog, new RegExp(`^::error::The input "${name}" cannot be .*\\r?\\n$`));
      assert.match(ownLog, fix);
    });
  }

  it('takes lists with CRLF, blank lines, stray spaces, comments, ./ and a trailing /', async (t) => {
    const files = { 'app/[id]/page': 'one\n' };
    const inputs = {
      ignore: '\r\n  ./docs/  \r\n\r\n# Notes\r\n**/*.log\r\n',
      include: ' ./app/[id]/ \r\n',
      env: ' B\r\n\r\nA ',
      key: ' v1 \r\n\r\n',
    };
    const project = await projectFor(t, { files, inputs });
    await project.record();
    const clean = { ignore: '**/*.log\ndocs', include: 'app/[id]', env: 'A\nB', key: 'v1' };
    project.commit({
      [WORKFLOW]: project.workflow({ inputs: clean }),
      'docs/new': 'x',
      '.hidden/x.log': 'x',
    });
    await project.expectSkip();
    project.edit('app/[id]/page');
    await project.expectRun('files-changed');
  });

  it('warns of an include that matches nothing', async (t) => {
    const project = await projectFor(t, { inputs: { include: 'scr/**' } });
    assert.match(
      (await project.expectRun('no-trace')).warnings.join(),
      /scr\/\*\*, which matches no tracked file/,
    );
  });
});

describe('what the user sees', { concurrency: 2 }, () => {
  it('is one line for a verdict, and a summary that links the evidence', async (t) => {
    const project = await projectFor(t);
    const { url, sha, outputs } = await project.record();
    const number = url.slice(-1);
    assert.deepEqual(outputs, {
      skip: 'false',
      'would-skip': 'false',
      reason: 'no-trace',
      'changed-files': '[]',
      'traced-commit': '',
      'traced-run-url': '',
    });
    const { ownLog, summary } = await project.expectSkip({ allStages: true });
    assert.deepEqual(ownLog.match(/^(?!::add-mask::).+/gm), [
      `Skipping: run ${number} passed at ${sha.slice(0, 7)}, and the one file that it used is unchanged.`,
    ]);
    assert.ok(summary.includes(`Evidence: <a href="${url}">run ${number}</a>`));
  });

  it('names the step that first read each file', async (t) => {
    const files = { b: 'one\n', c: 'one\n' };
    const steps = [
      { if: 'false', run: 'cat never' },
      { uses: 'other/reader@v1' },
      { name: 'Unit tests', run: 'cat ${{ env.FILE }}' },
      'cat a b c',
    ];
    const project = await projectFor(t, { files, steps, job: { env: { FILE: 'b' } } });
    const machine = project.machine();
    const reader = machine.directory('reader');
    machine.write(join(reader, 'action.yml'), 'runs: { main: read.sh }');
    machine.write(join(reader, 'read.sh'), 'cat a');
    await project.record({ machine, actions: { 'other/reader': reader } });
    project.commit({ a: 'two\n', b: 'two\n', c: 'two\n' });
    const { summary } = await project.expectRun('files-changed');
    const readers = [...summary.matchAll(/<code>(.)<.*read by &#34;(.*)&#34;/g)].map(
      ([, file, step]) => `${file}: ${step}`,
    );
    assert.deepEqual(readers, ['a: other/reader@v1', 'b: Unit tests', 'c: cat a b c']);
  });

  it('caps changed-files', async (t) => {
    const project = await projectFor(t);
    await project.record();
    project.commit(Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`new/${n}`, 'x'])));
    const { outputs, ownLog } = await project.expectRun('tree-changed');
    assert.equal(JSON.parse(outputs['changed-files']).length, 100);
    assert.match(ownLog, /new\/0 was added since run \d+, with 299 more files/);
  });
});

describe('the action, as installed', { concurrency: 2 }, () => {
  for (const place of ['before', 'after']) {
    it(`works with no pre stage, ${place} checkout`, async (t) => {
      const project = await projectFor(t, { place });
      await project.record({ withoutPre: true });
      project.editDocs();
      await project.expectSkip({ withoutPre: true });
    });
  }

  it(
    "works with no root and no sudo, even if the helper's run bit was lost",
    { skip: !IS_LINUX },
    async (t) => {
      const project = await projectFor(t, {
        user: UNPRIVILEGED,
        inputs: { tracer: UNPRIVILEGED.uid ? undefined : 'inotify' },
      });
      const copy = join(project.root, 'action');
      cpSync(installation().actions['org/diff-tracer'], copy, { recursive: true });
      chmodSync(join(copy, `dist/native/helper-linux-${process.arch}`), 0o644);
      assert.match(
        (await project.record({ actions: { 'org/diff-tracer': copy } })).ownLog,
        /Tracing with inotify/,
      );
    },
  );
});
