import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { analysisOf, isAlike, RUNS } from '../rig/fingerprints.js';
import { GUARD, inLocalAction } from '../rig/workflows.js';

const HEAD = '${{ github.event.pull_request.head.sha }}';
const ON_MAIN = "github.ref == 'refs/heads/main'";
const TELL = 'tell ${{ github.ref }} $GITHUB_ACTOR $GITHUB_EVENT_PATH';
const one = (step, more) => ({ steps: [step], ...more });
const passing = (inner, outer) => ({
  ...inLocalAction(...inner),
  steps: [{ uses: './act', with: { keep: `\${{ ${ON_MAIN} }}` }, ...outer }],
});
const SAVER = { uses: 'Swatinem/rust-cache@v2', with: { 'save-if': '${{ inputs.keep }}' } };

async function assertAll(cases, expected, runs) {
  for (const options of cases) assert.equal(await isAlike(options, runs), expected, JSON.stringify(options));
}

describe('values that cannot bear on a pass', () => {
  it('are those of a step that a pass never reaches, or that only logs the event', async () => {
    await assertAll(
      [
        one({ if: `failure() && ${ON_MAIN}`, run: TELL }),
        one({ if: `(failure() || cancelled()) && (${ON_MAIN} || github.head_ref)`, run: TELL }),
        one({ if: "always() && job.status != 'success'", run: TELL }),
        one({ if: 'failure()', uses: 'actions/github-script@v8', with: { script: 'tell(context)' } }),
        one({
          if: "always() && github.event_name == 'push' && startsWith(github.ref, 'refs/tags/')",
          run: TELL,
        }),
        one({ if: `always() && matrix.n == 2 && ${ON_MAIN}`, run: TELL }),
        one({
          env: { ALL: '${{ toJSON(github) }}' },
          run: 'echo "$ALL"\necho $GITHUB_REF >> $GITHUB_STEP_SUMMARY',
        }),
        passing([{ run: TELL }], { if: 'failure()' }),
        passing([SAVER]),
      ],
      true,
    );
  });

  it('are not those of a step that a pass may reach', async () => {
    await assertAll(
      [
        one({ if: `failure() || ${ON_MAIN}`, run: 'make' }),
        one({ if: '!failure()', run: TELL }),
        one({ if: "env.LATE == 'yes'", run: TELL }),
        one({ if: `!(env.LATE || ${ON_MAIN})`, run: 'make' }),
        one({ if: ON_MAIN, run: 'make' }),
        one({ if: 'failure()', env: { A: '${{ fromJSON(github.event.after) }}' }, run: 'tell' }),
        ...['>> $GITHUB_ENV', '| grep main', '$(false)', '; make', '${A:?}'].map((end) =>
          one({ env: { ALL: '${{ toJSON(github) }}' }, run: `echo $ALL ${end}` }),
        ),
        { last: [{ if: '${{ failure() }} && true', run: TELL }] },
        passing([{ if: 'failure()', run: TELL }], { with: {}, 'continue-on-error': true }),
        passing([SAVER, { run: 'make ${{ inputs.keep }}' }]),
        passing([SAVER, { run: 'make ${{ toJSON(inputs) }}' }]),
      ],
      false,
    );
  });

  it("include the commit's id, where it is a label", async () => {
    const either =
      "${{ github.event_name == 'pull_request' && github.event.pull_request.head.sha || github.sha }}";
    await assertAll(
      [
        one({ env: { REPORT_COMMIT: HEAD }, run: 'make test' }),
        one('make test STAMP=${{ github.event.after }}'),
        one('make test STAMP=$STAMP', { job: { env: { STAMP: either } } }),
        one({ uses: 'acme/report@v1', with: { sha: HEAD } }),
      ],
      true,
    );
  });

  it('do not include an id that picks what is compared, fetched or tested', async () => {
    await assertAll(
      [
        one(`git checkout ${HEAD}`),
        one(`pip install acme@${HEAD}`),
        one({ env: { A: HEAD, B: '${{ github.event.pull_request.base.sha }}' }, run: 'make' }),
        one({ env: { A: HEAD }, run: '[ -z "$A" ] || make' }),
        one({ env: { B: '${{ env.A }}' }, run: 'curl -O "$B"' }, { job: { env: { A: HEAD } } }),
        one('make', { job: { container: `acme/app:${HEAD}` } }),
        one({ uses: 'acme/test@v1', with: { ref: HEAD } }),
        one({ uses: 'actions/cache@v5', with: { key: HEAD } }),
        passing([{ run: 'git fetch origin ${{ inputs.id }}' }], { with: { id: HEAD } }),
      ],
      false,
      [RUNS.pull, RUNS.laterPull],
    );
    await assertAll([one('make SINCE=${{ github.event.before }}')], false);
  });

  it('leave in the fingerprint what stored traces have there, if no run changes it', async () => {
    const steps = [
      { if: 'failure()', run: 'tell ${{ matrix.n }} $GITHUB_REPOSITORY ${{ vars.CHANNEL }}' },
      { if: "github.event_name == 'schedule'", run: 'make' },
    ];
    const { parts, obstacle } = await analysisOf({ steps }, RUNS.main);
    assert.deepEqual(Object.entries(parts).slice(1), [
      ['$GITHUB_REPOSITORY', 'acme/app'],
      ['${{ matrix.n }}', ['1']],
      [`the condition "${GUARD} && (github.event_name == 'schedule')"`, [false]],
    ]);
    assert.equal(obstacle, undefined);
  });
});
