import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BYSTANDERS } from '../../src/known/bystanders.ts';
import { bystanderOf } from '../../src/workflow/artifact-steps.ts';
import { stepsOf } from '../../src/workflow/steps.ts';

const CASES = {
  "monitors of the job's traffic": [
    'step-security/harden-runner@v2',
    'GitHubSecurityLab/actions-permissions/monitor@v1',
  ],
  "GitHub's installers": ['actions/setup-node@v6'],
  'other installers of a language or a tool': [
    'actions-rust-lang/setup-rust-toolchain@v1',
    'pnpm/action-setup@v4',
    'dtolnay/rust-toolchain@stable',
  ],
  "GitHub's actions for artifacts": ['actions/download-artifact@v8'],
};
const rowOf = (uses) => bystanderOf(stepsOf([{ uses }])[0]);

describe('the table of bystanders', () => {
  for (const { tool, why } of BYSTANDERS) {
    it(`knows ${tool}`, () => {
      assert.ok(why && CASES[tool]?.length > 0, 'a row needs a reason and a case');
      for (const uses of CASES[tool]) assert.equal(rowOf(uses)?.tool, tool);
    });
  }

  it('has no row for a local action, or one that may fetch', () => {
    for (const uses of ['./setup-tools', 'actions/github-script@v8']) assert.equal(rowOf(uses), undefined);
  });
});
