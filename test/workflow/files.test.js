import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { projectFor } from '../rig/project.js';
import { GUARD, WORKFLOW } from '../rig/workflows.js';

describe('a workflow file as people save it', { concurrency: 2 }, () => {
  const CLEAN = `on: push
jobs:
  test:
    runs-on: ubuntu-latest
    novel-key: { deep: [1] }
    steps:
      - id: trace
        uses: org/diff-tracer@v1
      - if: ${GUARD}
        uses: actions/checkout@v7
      - if: ${GUARD}
        run: |
          cat a
          echo café
`;
  const variants = {
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    'a byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    anchors: CLEAN.replace(`if: ${GUARD}`, `if: &go ${GUARD}`).replace(`if: ${GUARD}`, 'if: *go'),
    'flow style and another order of keys': `{jobs: {test: {steps: [{uses: org/diff-tracer@v1, id: trace}, {uses: "actions/checkout@v7", if: "${GUARD}"},
      {run: "cat a\\necho café\\n", if: "${GUARD}"}], novel-key: {deep: [1]}, runs-on: ubuntu-latest}}, "on": push, cache-mode: write}`,
  };

  it('gives the same verdicts as a clean one', async (t) => {
    const run = { file: '.github/workflows/saved@home.yaml', source: CLEAN };
    const project = await projectFor(t, { files: { [run.file]: CLEAN } });
    await project.record(run);
    for (const [name, content] of Object.entries(variants)) {
      project.commit({ [run.file]: content });
      await t.test(name, () => project.expectSkip(run));
    }
    project.commit({ [run.file]: CLEAN.replace('[1]', '[2]') });
    await project.expectRun('job-changed', run);
  });

  const bomb = Array.from(
    { length: 9 },
    (_, n) => `x${n + 1}: &x${n + 1} [${Array(9).fill(`*x${n}`)}]\n`,
  ).join('');
  for (const [name, content, reason, cause] of [
    ['is not YAML', `${CLEAN}\t: [`, 'unreadable-workflow', /ci\.yml cannot be parsed: .*line \d+/],
    ['lacks the job', 'jobs: {}', 'unreadable-workflow', /has no job "test"/],
    [
      'lacks our step',
      CLEAN.replace('org/diff-tracer', 'org/wrapper'),
      'unreadable-workflow',
      /was not found among the steps/,
    ],
    ['refers to itself', `${CLEAN}x: &x [*x]`, 'unreadable-workflow', /cannot be parsed/],
    ['explodes through aliases', `${CLEAN}x0: &x0 text\n${bomb}`, 'unreadable-workflow', /cannot be parsed/],
    ['is too large', `${CLEAN}#${'x'.repeat(1024 * 1024)}`, 'too-large', /over the limit of 1 MiB/],
  ]) {
    it(`runs the job, with one warning, if it ${name}`, async (t) => {
      const project = await projectFor(t, { files: { [WORKFLOW]: content } });
      const { warnings } = await project.expectRun(reason, { source: CLEAN });
      assert.equal(warnings.length, 1);
      assert.match(warnings[0], cause);
    });
  }
});
