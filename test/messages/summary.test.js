import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, it } from 'node:test';
import { projectFor } from '../rig/project.js';
import { WORKFLOW } from '../rig/workflows.js';

const textOf = (html) => html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const rowsOf = ({ summary }) =>
  [...summary.matchAll(/<tr><td>(.*)<\/td><\/tr>/g)].map(([, row]) =>
    textOf(row.replaceAll('</td><td>', ' | ').replace(/<\/?code>/g, '')),
  );

describe("a job's summary", { concurrency: 2 }, () => {
  it('has the files that each step used, and on a skip the time saved', async (t) => {
    const steps = [{ name: 'Build <b>', run: 'cat src/*' }, 'cat a src/*; sleep 0.2'];
    const project = await projectFor(t, { files: { 'src/more': '1' }, steps });
    const rows = ['read by "Build <b>" | 2 | src/ (2)', 'read by "cat a src/*; sleep 0.2" | 1 | a'];
    const recorded = await project.record({ afterStep: () => sleep(20) });
    assert.deepEqual(rowsOf(recorded), rows);
    assert.doesNotMatch(recorded.summary, /Advice|<b>/);
    const skipped = await project.expectSkip();
    assert.deepEqual(rowsOf(skipped), rows);
    assert.ok(Number(/Time saved: about ([\d.]+) s/.exec(skipped.summary)[1]) >= 0.2);
  });

  it('names a step that reads everything, and a file that was read though it is ignored', async (t) => {
    const files = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`lib/${n}`, 'x']));
    const steps = [{ name: 'Spelling', run: 'cat a */*' }];
    const project = await projectFor(t, { files, steps, inputs: { ignore: 'docs' } });
    const summary = textOf((await project.record()).summary);
    assert.match(summary, /used 94% of the repository.*32 files were read by "Spelling"/);
    assert.match(summary, /docs\/guide\.md was read by "Spelling", but "ignore" covers it\./);
  });

  it('gives the ignore line for a folder that the job never touched, and that line works', async (t) => {
    const project = await projectFor(t, { steps: ['cat src/*.txt'], inputs: { ignore: '*.log' } });
    await project.record();
    project.commit({ 'docs/api/new.md': 'x', 'src/notes/new': 'x' });
    const [, block] = /<pre>ignore: \|\n([^]*)<\/pre>/.exec(textOf((await project.record()).summary));
    assert.equal(block, '  *.log\n  docs\n  src/notes');
    project.commit({ [WORKFLOW]: project.workflow({ inputs: { ignore: block } }) });
    await project.record();
    project.edit('docs/api/newer.md');
    await project.expectSkip();
  });

  it('gives no such line for a new folder that the job reads, or for a name that is a glob', async (t) => {
    const project = await projectFor(t, { steps: ['cat a; cat suites/*/* || true'] });
    await project.record();
    for (const path of ['suites/new/case', '*/new']) {
      project.edit(path);
      const { outputs, summary } = await project.record();
      assert.equal(outputs.reason, 'tree-changed');
      assert.doesNotMatch(summary, /<pre>/);
    }
  });
});
