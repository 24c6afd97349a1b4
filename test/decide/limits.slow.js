import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { projectFor } from '../rig/project.js';

/** Commits a tree in which one folder of 2,000 files stands many times, which takes git no time to store. */
function growTo(project, files) {
  const { repository } = project;
  const tree = (lines) => repository.git(['mktree'], `${lines.join('\n')}\n`);
  const blob = repository.git(['rev-parse', 'main:a']);
  const folder = tree(Array.from({ length: 2000 }, (_, n) => `100644 blob ${blob}\tf${n}`));
  const copies = Array.from({ length: files / 2000 }, (_, n) => `040000 tree ${folder}\td${n}`);
  const root = tree([repository.git(['ls-tree', 'main']), ...copies]);
  repository.git(['update-ref', 'refs/heads/main', repository.git(['commit-tree', root, '-m', 'Grow'])]);
}

describe("a tree's size", () => {
  it('may be 2 million files', async (t) => {
    const project = await projectFor(t);
    growTo(project, 2_000_000);
    const { warnings, ownLog } = await project.expectRun('no-trace', { allStages: true });
    assert.deepEqual(warnings, []);
    assert.match(ownLog, /Tracing with/);
  });

  it('runs the job, and says so, past 3 million', async (t) => {
    const project = await projectFor(t);
    growTo(project, 3_002_000);
    assert.match(
      (await project.expectRun('too-large')).warnings.join(),
      /the tree is over the limit of 3000000 files/,
    );
  });
});
