import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { parse } from 'yaml';
import { Laptop } from '../rig/laptop.js';
import { GUARD, WORKFLOW, workflowOf } from '../rig/workflows.js';

const CHECKOUT = { uses: 'actions/checkout@v7' };
const MAKE = { id: 'make', run: 'make' };
const job = (steps, more) => ({ 'runs-on': 'ubuntu-latest', ...more, steps });
const upload = (name, path = 'out', more) => ({
  uses: 'actions/upload-artifact@v7',
  with: { name, path },
  ...more,
});
const download = (name) => ({ uses: 'actions/download-artifact@v8', with: { name } });
const composite = (step) => JSON.stringify({ runs: { using: 'composite', steps: [step] } });
const FROM_STEP = '${{ steps.make.outputs.file }}';

/** Each job's steps as letters: T is ours, g has a guard and - has none. Or what init says as it leaves the job alone. */
const CASES = {
  built: ['Tgg-', job([CHECKOUT, MAKE, upload('built', 'out/${{ matrix.os }}', { if: 'always()' })])],
  early: ['Tg-g', job([CHECKOUT, upload('early'), MAKE])],
  failing: ['Tggg', job([CHECKOUT, MAKE, upload('logs', 'out', { if: 'failure()' })])],
  untaken: ['Tggg', job([CHECKOUT, MAKE, upload('untaken', FROM_STEP)])],
  stepped: [/uses steps\.make\.outputs\.file/, job([CHECKOUT, MAKE, upload('stepped', FROM_STEP)])],
  named: [/uses env\.NAME/, job([CHECKOUT, MAKE, upload('${{ env.NAME }}')])],
  stamped: [/github\.sha in its path/, job([CHECKOUT, MAKE, upload('stepped', 'app-${{ github.sha }}')])],
  nested: [/lies in a local action/, job([CHECKOUT, { uses: './send' }])],
  pages: ['Tgg-', job([CHECKOUT, MAKE, { uses: 'actions/upload-pages-artifact@v4' }])],
  fed: ['Tggg', job([CHECKOUT, download('stepped'), MAKE], { needs: 'stepped' })],
  bare: ['Tggg', job([{ uses: 'actions/setup-node@v6' }, download('built'), MAKE], { needs: 'built' })],
  reaching: [/may get at the repository/, job([download('built'), { run: 'curl $GITHUB_API_URL' }])],
  covered: ['-Tg-', job([CHECKOUT, MAKE, { uses: 'codecov/codecov-action@v5' }])],
  scanned: [/a service waits for a report/, job([CHECKOUT, MAKE, { run: 'npx coveralls' }])],
  unread: ['Tgg', job([CHECKOUT, MAKE], { outputs: { file: FROM_STEP } })],
  read: [/would leave "file" empty/, job([CHECKOUT, MAKE], { outputs: { file: FROM_STEP } })],
  reader: [
    /no actions\/checkout/,
    job([MAKE], {
      needs: ['read', 'unread'],
      if: "needs.read.outputs.file && !contains(needs.*.result, 'x')",
    }),
  ],
  inside: ['Tgg', job([{ ...CHECKOUT, with: { path: 'project' } }, { uses: './project/prepare' }])],
  hardened: ['-Tgg', job([{ uses: 'step-security/harden-runner@v2' }, CHECKOUT, MAKE])],
};

describe('init, for jobs that hand things on', () => {
  it('leaves a step unguarded where a skip can serve it, and otherwise says why not', async (t) => {
    const laptop = new Laptop(t, {
      [WORKFLOW]: workflowOf(Object.fromEntries(Object.entries(CASES).map(([id, [, one]]) => [id, one]))),
      'send/action.yml': composite(upload('built')),
      'prepare/action.yml': composite({ run: 'true', shell: 'bash' }),
    });
    const { err } = await laptop.ok(['init', '--write']);
    const { jobs } = parse(readFileSync(join(laptop.tree, WORKFLOW), 'utf8'));
    const letterOf = (step) => (step.id === 'trace' ? 'T' : step.if?.includes(GUARD) ? 'g' : '-');
    for (const [id, [expected]] of Object.entries(CASES)) {
      if (typeof expected === 'string')
        assert.equal(jobs[id].steps.map(letterOf).join(''), expected, `${id}\n${err}`);
      else assert.match(new RegExp(`^  ${id}: left alone: .*`, 'm').exec(err)?.[0] ?? err, expected);
    }
    assert.match(err, /failing: .*runs only on a failure/);
    assert.match(err, /untaken: .*A skip uploads nothing/);
  });
});
