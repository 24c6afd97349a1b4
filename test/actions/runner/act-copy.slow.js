import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ActProject, NO_ACT } from '../../rig/act.js';
import { jobOf, WORKFLOW, workflowOf } from '../../rig/workflows.js';

const FILES = { a: 'one\n', 'docs/guide.md': 'words\n', 'src/good.sh': 'true\n' };
const create = (t, jobs, files) => new ActProject(t, { ...FILES, [WORKFLOW]: workflowOf(jobs), ...files });

function passes({ code, log }) {
  assert.equal(code, 0, log);
}

function fails({ code, log }) {
  assert.equal(code, 1, log);
}

describe("what act's copy of a work tree hides", { skip: NO_ACT, concurrency: 2 }, () => {
  it('a job passes in a linked work tree', async (t) => {
    const project = create(t, { test: jobOf({ steps: ['cat a'] }) });
    project.sh('git worktree add -q ../linked');
    const cwd = join(project.root, 'linked');
    passes(await project.act([], { cwd }));
    project.write({
      [`../linked/${WORKFLOW}`]: workflowOf({ test: jobOf({ place: 'after', steps: ['cat a'] }) }),
    });
    assert.match((await project.act([], { cwd })).log, /Saved the trace/);
  });

  it('a job that lists tracked files runs once a new file is committed', async (t) => {
    const project = create(t, { test: jobOf({ steps: ["git ls-files '*.sh' | xargs -n 1 sh -n"] }) });
    project.write({ 'src/bad.sh': 'if\n' });
    passes(await project.act());
    project.commit({});
    fails(await project.act());
  });

  it('a job that looks at the index runs once an edit is staged', async (t) => {
    const project = create(t, { test: jobOf({ steps: ['git diff --cached --quiet'] }) });
    project.write({ a: 'two\n' });
    passes(await project.act());
    project.sh('git add a');
    fails(await project.act());
  });

  it('the tree tracer tells a committed edit from one that is not', async (t) => {
    const job = jobOf({ place: 'after', inputs: { tracer: 'tree' }, steps: ['git diff --quiet'] });
    const project = create(t, { test: job });
    project.commit({ a: 'two\n' });
    passes(await project.act());
    project.sh('git reset -q HEAD~');
    fails(await project.act());
  });

  it('a workflow that is edited while act runs gets no pass', async (t) => {
    const project = create(t, {});
    const edited = join(project.home, 'edited.yml');
    // The first job stands in for the user's editor.
    const first = {
      'runs-on': 'ubuntu-latest',
      steps: [{ run: `cp ${edited} ${join(project.tree, WORKFLOW)}` }],
    };
    const running = (step) => workflowOf({ first, test: jobOf({ job: { needs: 'first' }, steps: [step] }) });
    project.commit({ [WORKFLOW]: running('true') });
    project.write({ '../home/edited.yml': running('false') });
    passes(await project.act());
    fails(await project.act());
  });

  it('a workflow in a subfolder is not taken for its namesake', async (t) => {
    const running = (step) => workflowOf({ test: jobOf({ steps: [step] }) }, { name: 'CI' });
    const project = create(
      t,
      {},
      { [WORKFLOW]: running('true'), '.github/workflows/next/ci.yml': running('false') },
    );
    passes(await project.act(['-W', WORKFLOW]));
    fails(await project.act());
  });

  it('an interrupted job leaves no pass', async (t) => {
    const project = create(t, { test: jobOf({ steps: ['kill -INT $PPID; sleep 5', 'false'] }) });
    const { log } = await project.act();
    assert.match(log, /Tracing with/);
    assert.doesNotMatch(log, /Saved the trace/);
  });
});
