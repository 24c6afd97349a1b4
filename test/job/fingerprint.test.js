import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { projectFor } from '../rig/project.js';
import { inLocalAction, WORKFLOW, workflowOf } from '../rig/workflows.js';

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
        { uses: 'actions/upload-artifact@v6' },
        { if: "failure() && steps.cache.outputs.report != ''", run: 'true' },
        { uses: 'docker/build-push-action@v6', with: { context: '.' } },
      ],
    });
    await project.record({ contexts: { secrets: { KEY: 'one' } } });
    project.editDocs({ branch: 'topic' });
    await project.expectSkip({ branch: 'topic', contexts: { secrets: { KEY: 'two' } } });
  });

  it("lets a pull request skip on main's trace, whatever is saved, told of a failure or labelled", async (t) => {
    const project = await projectFor(t, {
      steps: [
        { uses: 'Swatinem/rust-cache@v2', with: { 'save-if': "${{ github.ref == 'refs/heads/main' }}" } },
        { run: 'cat a', env: { REPORT_COMMIT: '${{ github.event.pull_request.head.sha }}' } },
        { if: "failure() && github.ref_name == 'main'", run: 'true ${{ github.ref }}' },
      ],
    });
    const pull = { branch: 'topic', event: 'pull_request' };
    await project.record();
    project.editDocs(pull);
    await project.expectSkip(pull);
    project.edit('a', pull);
    await project.expectRun('files-changed', pull);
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
