import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { stringify } from 'yaml';
import { projectFor } from './rig/project.js';
import { GUARD, WORKFLOW, workflowOf } from './rig/workflows.js';

const DOWNLOAD = { uses: 'actions/download-artifact@v6' };
const UPLOAD = { uses: 'actions/upload-artifact@v6' };
const FILTER = { id: 'filter', run: 'echo "code=$CODE" >> "$GITHUB_OUTPUT"' };
const composite = (...steps) =>
  stringify({ runs: { using: 'composite', steps: steps.map((step) => ({ shell: 'bash', ...step })) } });
const inLocalAction = (...steps) => ({
  files: { 'act/action.yml': composite(...steps) },
  steps: [{ uses: './act' }],
});

describe('a job whose passes prove nothing', { concurrency: 2 }, () => {
  const cases = {
    'uses vars': ['unseen-context', /key: "X=\$\{\{ vars\.X \}\}"/, { steps: ['echo ${{ vars.X }}'] }],
    'uses vars in the workflow env': [
      'unseen-context',
      /vars\.X/,
      { top: { env: { A: "${{ VARS['X'] }}" } } },
    ],
    'uses inputs and needs': [
      'unseen-context',
      /inputs\.a .*toJSON\(needs\.b\.outputs\)/,
      { steps: ['echo ${{ inputs.a }} ${{ toJSON(needs.b.outputs) }}'] },
    ],
    'passes only part of a value in key': [
      'unseen-context',
      /vars\.X/,
      { steps: ['echo ${{ vars.X }}'], inputs: { key: "${{ vars.X == 'a' }} ${{ vars }}" } },
    ],
    'uses the output of a step before ours': [
      'unseen-context',
      /steps\.filter\.outputs\.code/,
      { early: [FILTER], steps: ['echo ${{ steps.filter.outputs.code }}'] },
    ],
    'checks out another ref later': [
      'other-checkout',
      /right after the job's last checkout/,
      { checkout: { ref: 'main' } },
    ],
    'checks out another repository later': [
      'other-checkout',
      /last checkout/,
      { steps: [{ uses: 'actions/checkout@v7', with: { repository: 'acme/lib', path: 'lib' } }] },
    ],
    'uses its own repository as a remote action': [
      'other-checkout',
      /ref that can move/,
      { steps: [{ uses: 'acme/app/act@main' }] },
    ],
    'installs before our step': [
      'late-step',
      /"cat a" comes between.*Move this step higher/,
      { place: 'after', between: ['cat a'] },
    ],
    'checks out in a script before our step': [
      'late-step',
      /earlier step checked out/,
      { checkout: false, early: ['git init -q'] },
    ],
    "guards its tests with a step's output": [
      'step-conditions',
      /allow: step-conditions/,
      { steps: [FILTER, { if: "steps.filter.outputs.code == 'true'", run: 'cat a' }] },
    ],
    'guards its tests with a variable that a step sets': [
      'step-conditions',
      /env\.GO/,
      { job: { env: { GO: '' } }, steps: ['echo GO=1 >> $GITHUB_ENV', { if: 'env.GO', run: 'cat a' }] },
    ],
    'guards its tests with a step that may fail': [
      'step-conditions',
      /outcome/,
      {
        steps: [
          { ...FILTER, 'continue-on-error': true },
          { if: "steps.filter.outcome == 'success'", run: 'cat a' },
        ],
      },
    ],
    'tests only the files that a path filter lists': [
      'step-conditions',
      /steps\.f\.outputs/,
      { steps: [{ id: 'f', uses: 'tj-actions/changed-files@v47' }, 'cat ${{ steps.f.outputs.all }}'] },
    ],
    'tests only the files that this step lists': [
      'step-conditions',
      /changed-files/,
      { steps: ["echo '${{ steps.trace.outputs.changed-files }}'"] },
    ],
    'builds only if the commit is not cached': [
      'step-conditions',
      /cache-hit/,
      {
        steps: [
          { id: 'c', uses: 'actions/cache@v5', with: { key: '${{ github.sha }}' } },
          { if: '!steps.c.outputs.cache-hit', run: 'cat a' },
        ],
      },
    ],
    'runs an image that another job built': [
      'artifacts',
      /an image/,
      { job: { needs: 'build', env: { TAG: '${{ github.sha }}' } }, steps: ['echo docker run app:$TAG'] },
    ],
    'builds an image for another job': [
      'side-effects',
      /an image/,
      {
        steps: ['echo docker push app:$GITHUB_SHA'],
        jobs: { next: { needs: 'test', container: 'app:${{ github.sha }}' } },
      },
    ],
    'may upload from within an action': [
      'side-effects',
      /an artifact/,
      {
        steps: [{ uses: 'some/site-builder@v1' }],
        jobs: { next: { needs: 'test', steps: [{ uses: 'actions/deploy-pages@v4' }] } },
      },
    ],
    'downloads an artifact': ['artifacts', /allow: artifacts/, { steps: [DOWNLOAD] }],
    'restores what another job cached for this commit': [
      'artifacts',
      /another job built/,
      {
        job: { needs: 'build' },
        steps: [{ uses: 'actions/cache/restore@v5', with: { key: 'out-${{ github.sha }}' } }],
      },
    ],
    'deploys to an environment': [
      'side-effects',
      /allow: side-effects/,
      { job: { environment: 'production' } },
    ],
    'feeds outputs to another job': [
      'side-effects',
      /feeds outputs/,
      { job: { outputs: { v: '${{ steps.filter.outputs.code }}' } }, jobs: { next: { needs: ['test'] } } },
    ],
    'feeds an artifact to another job': [
      'side-effects',
      /uploads an artifact/,
      { steps: [UPLOAD], jobs: { next: { needs: 'test', steps: [DOWNLOAD] } } },
    ],
    'downloads an artifact in a local action': ['artifacts', /download-artifact/, inLocalAction(DOWNLOAD)],
    'guards a step in a local action': [
      'step-conditions',
      /steps\.filter/,
      inLocalAction(FILTER, { if: 'steps.filter.outputs.code', run: 'cat a' }),
    ],
    'uses a local action that is not in the commit': [
      'unreadable-workflow',
      /has no action\.yml/,
      { steps: [{ uses: './generated' }] },
    ],
    'has an expression that cannot be parsed': [
      'unreadable-workflow',
      /cannot be parsed/,
      { steps: ['echo ${{ novel.context }}'] },
    ],
  };
  for (const [name, [reason, advice, options]] of Object.entries(cases)) {
    it(`runs, untraced, if it ${name}`, async (t) => {
      const { ownLog } = await (await projectFor(t, options)).expectRun(reason);
      assert.match(ownLog, advice);
      assert.doesNotMatch(ownLog, /Tracing with|not being traced/);
    });
  }

  it('is skipped once the user allows what it does', async (t) => {
    const steps = [DOWNLOAD, FILTER, { if: "steps.filter.outputs.code != 'no'", run: 'cat a' }];
    const inputs = { allow: 'artifacts\nside-effects, step-conditions' };
    const project = await projectFor(t, { steps, inputs, job: { environment: 'staging' } });
    await project.record();
    project.editDocs();
    await project.expectSkip();
  });
});

describe("a job's fingerprint", { concurrency: 2 }, () => {
  it('leaves out what differs on every run, and what only looks suspect', async (t) => {
    const project = await projectFor(t, {
      checkout: { ref: '${{ github.event.pull_request.head.sha || github.sha }}' },
      job: {
        if: "needs.lint.result == 'success'",
        concurrency: '${{ github.ref }}',
        env: { TAG: '${{ github.sha }}', KEY: '${{ secrets.KEY }}' },
        outputs: { skipped: '${{ steps.trace.outputs.skip }}' },
      },
      jobs: {
        gate: { needs: 'test', steps: [{ run: 'true' }] },
        apart: { needs: 'lint', steps: [{ uses: './act' }] },
      },
      steps: [
        { id: 'cache', uses: 'actions/cache@v5' },
        { if: "steps.cache.outputs.cache-hit != 'true' && github.ref != 'refs/heads/release'", run: 'cat a' },
        'echo ${{ env.TAG }} ${{ env.KEY }} ${{ github.run_id }} ${{ runner.temp }} $GITHUB_SHA',
        UPLOAD,
        { if: "failure() && steps.cache.outputs.report != ''", run: 'true' },
        { uses: 'docker/build-push-action@v6', with: { context: '.' } },
      ],
    });
    await project.record({ contexts: { secrets: { KEY: 'one' } } });
    project.editDocs({ branch: 'topic' });
    await project.expectSkip({ branch: 'topic', contexts: { secrets: { KEY: 'two' } } });
  });

  for (const [name, options, part] of [
    [
      'a condition',
      { steps: [{ if: "github.event_name == 'pull_request'", run: 'cat a' }] },
      /the condition ".*github\.event_name/,
    ],
    [
      "the event's payload",
      { steps: ['echo ${{ github.event.pull_request.number }}'] },
      /github\.event\.pull_request\.number/,
    ],
    ['a variable in a script', { steps: ['echo "${GITHUB_BASE_REF}"'] }, /\$GITHUB_BASE_REF changed/],
    ["a script that opens the event's file", { steps: ['cat "$GITHUB_EVENT_PATH"'] }, /the event changed/],
    [
      'a github-script',
      { steps: [{ uses: 'actions/github-script@v8', with: { script: 'const { payload } = context' } }] },
      /the event changed/,
    ],
    ['a local action', inLocalAction({ if: 'github.head_ref', run: 'cat a' }), /github\.head_ref/],
  ]) {
    it(`tells a pull request from a push by ${name}`, async (t) => {
      const project = await projectFor(t, options);
      await project.record();
      project.editDocs({ branch: 'topic' });
      assert.match(
        (await project.expectRun('job-changed', { branch: 'topic', event: 'pull_request' })).ownLog,
        part,
      );
    });
  }

  it('has the whole commit behind it when an action fetches the commit by itself', async (t) => {
    const project = await projectFor(t, { steps: [{ uses: 'docker/build-push-action@v6' }] });
    await project.record();
    project.editDocs();
    assert.match((await project.expectRun('git-read')).ownLog, /build-push-action/);
  });

  it('follows vars once they are in key, even where a value moves to the next line', async (t) => {
    const project = await projectFor(t, {
      steps: ['echo ${{ vars.X }} ${{ vars.Y }}'],
      inputs: { key: '${{ vars.X }}\n${{ vars.Y }}' },
    });
    const vars = (X, Y) => ({ contexts: { vars: { X, Y } } });
    await project.record(vars('1', ''));
    await project.expectSkip(vars('1', ''));
    await project.expectRun('no-trace', vars('2', ''));
    await project.expectRun('job-changed', vars('', '1'));
  });

  it('is the same after edits to comments, other jobs, triggers and the list of legs', async (t) => {
    const project = await projectFor(t, { job: { strategy: { matrix: { n: [1] } } } });
    await project.record({ contexts: { matrix: { n: 1 } } });
    const changes = {
      job: { strategy: { matrix: { n: [1, 2] } } },
      jobs: { other: { steps: [{ run: 'true' }] } },
      top: { on: 'push' },
    };
    project.commit({ [WORKFLOW]: `# A comment.\n${project.workflow(changes)}` });
    await project.expectSkip({ contexts: { matrix: { n: 1 } } });
  });

  it("changes with the workflow's env, the runner's image and the named variables", async (t) => {
    const project = await projectFor(t, { inputs: { env: 'MODE' } });
    const variables = { MODE: 'secret-value', ImageOS: 'ubuntu24' };
    await project.record({ variables });
    await project.expectSkip({ variables: { ...variables, ImageVersion: 'newer' } });
    await project.expectRun('no-trace', { variables: { ...variables, ImageOS: 'ubuntu26' } });
    const { ownLog } = await project.expectRun('job-changed', { variables: { ...variables, MODE: 'other' } });
    assert.match(ownLog, /the variable MODE changed/);
    project.commit({ [WORKFLOW]: project.workflow({ top: { env: { A: '1' } } }) });
    await project.expectRun('job-changed', { variables });
  });

  it('takes in what steps before ours set, though pre could not see it', async (t) => {
    const early = [{ id: 'probe', run: 'echo "MODE=$A" >> $GITHUB_ENV; echo "b=$B" >> $GITHUB_OUTPUT' }];
    const project = await projectFor(t, {
      allStages: true,
      early,
      inputs: { env: 'MODE', key: '${{ steps.probe.outputs.b }}' },
    });
    await project.record({ variables: { A: '', B: '' } });
    await project.expectRun('no-trace', { variables: { A: '', B: '1' } });
    await project.record({ variables: { A: '1', B: '' } });
    await project.expectRun('job-changed', { variables: { A: '2', B: '' } });
  });

  it('is frozen before the job can change its variables', async (t) => {
    const project = await projectFor(t, {
      inputs: { env: 'MODE' },
      steps: ['echo MODE=late >> $GITHUB_ENV'],
    });
    await project.record();
    await project.expectSkip();
  });

  it('judges earlier checkouts by what they hold: this one by content, others by commit', async (t) => {
    const between = [{ uses: 'actions/checkout@v7', with: { repository: 'acme/lib', path: 'lib' } }];
    const project = await projectFor(t, {
      place: 'after',
      checkout: { ref: '${{ vars.BRANCH }}' },
      between,
      steps: ['cat a lib/b'],
    });
    const library = project.github.createRepository('acme/lib');
    const on = (BRANCH) => ({ contexts: { vars: { BRANCH } } });
    library.commit({ b: 'one\n' });
    project.editDocs({ branch: 'docs' });
    project.edit('a', { branch: 'code' });
    await project.record(on('main'));
    await project.expectSkip(on('docs'));
    await project.expectRun('files-changed', on('code'));
    library.commit({ b: 'two\n' });
    assert.match((await project.expectRun('job-changed', on('main'))).ownLog, /the checkout in lib changed/);
  });

  it('covers a reusable workflow and its caller', async (t) => {
    const file = '.github/workflows/called.yaml';
    const caller = (flavour, others) =>
      workflowOf({ call: { uses: `./${file}`, with: { flavour } }, ...others });
    const project = await projectFor(t, {
      steps: ['cat a # ${{ inputs.flavour }}'],
      inputs: { key: '${{ toJSON(inputs) }}' },
    });
    project.commit({
      [file]: project.workflow({ top: { on: 'workflow_call' } }),
      [WORKFLOW]: caller('sweet'),
    });
    const call = (flavour) => ({ file, caller: WORKFLOW, contexts: { inputs: { flavour } } });
    await project.record(call('sweet'));
    project.commit({ [WORKFLOW]: caller('sweet', { other: { steps: [] } }) });
    await project.expectSkip(call('sweet'));
    await project.expectRun('no-trace', call('sour'));
    project.commit({ [WORKFLOW]: `${caller('sweet')}permissions: write-all\n` });
    assert.match(
      (await project.expectRun('job-changed', call('sweet'))).ownLog,
      /the calling workflow changed/,
    );
  });

  it('is not guessed where the server does not say which workflow defines the job', async (t) => {
    const project = await projectFor(t, {
      protocol: 'v1',
      jobs: { call: { uses: './.github/workflows/called.yml' } },
    });
    assert.match((await project.expectRun('unreadable-workflow')).ownLog, /does not say which/);
  });
});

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
