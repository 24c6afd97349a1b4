import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ARTIFACT_TOOLS } from '../../src/known/artifacts.ts';
import * as kinds from '../../src/workflow/artifact-steps.ts';
import { stepsOf } from '../../src/workflow/steps.ts';

/** For each row, steps that it fits and what holds of each. */
const CASES = {
  'actions/upload-artifact': [[{ uses: 'actions/upload-artifact@v7' }, 'uploads']],
  'actions/upload-pages-artifact': [[{ uses: 'actions/upload-pages-artifact@v4' }, 'uploads']],
  Codecov: [[{ uses: 'codecov/codecov-action@v5' }, 'reportsCoverage']],
  Coveralls: [[{ uses: 'coverallsapp/github-action@v2' }, 'reportsCoverage']],
  Codacy: [[{ uses: 'codacy/codacy-coverage-reporter-action@v1' }, 'reportsCoverage']],
  'actions/download-artifact': [
    [{ uses: 'actions/download-artifact@v8' }, 'downloads downloadsAll'],
    [{ uses: 'Actions/Download-Artifact@v8', with: { pattern: 'a-*' } }, 'downloads'],
  ],
  'actions/upload-artifact/merge': [
    [{ uses: 'actions/upload-artifact/merge@v7', with: { name: 'all' } }, 'uploads downloads downloadsAll'],
  ],
  'any other uploading action': [[{ uses: 'acme/upload-big-artifact@v1' }, 'uploads']],
  'any other downloading action': [
    [{ uses: 'dawidd6/action-download-artifact@v9' }, 'downloads'],
    [{ uses: 'actions/deploy-pages@v4' }, 'downloads'],
  ],
  'gh and the REST API': [
    [{ run: 'gh run download 1' }, 'downloads downloadsAll'],
    [{ run: 'gh run download 1 -n site' }, 'downloads'],
    [
      { uses: 'actions/github-script@v8', with: { script: 'github.rest.actions.downloadArtifact()' } },
      'downloads',
    ],
  ],
  'any other coverage service': [
    [{ uses: 'SonarSource/sonarqube-scan-action@v6' }, 'reportsCoverage'],
    [{ run: 'npx coveralls < lcov.info' }, 'reportsCoverage'],
  ],
};

describe('the table of artifact tools', () => {
  for (const { tool, why } of ARTIFACT_TOOLS) {
    it(`knows ${tool}`, () => {
      assert.ok(why && CASES[tool]?.length > 0, 'a row needs a reason and a case');
      for (const [data, expected] of CASES[tool]) {
        const [step] = stepsOf([data]);
        const holding = ['uploads', 'downloads', 'downloadsAll', 'reportsCoverage'].filter((kind) =>
          kinds[kind](step),
        );
        assert.deepEqual([kinds.toolOf(step).tool, holding.join(' ')], [tool, expected]);
      }
    });
  }

  it('has no row for an ordinary step', () => {
    assert.equal(kinds.toolOf(stepsOf([{ run: 'make coverage' }])[0]), undefined);
  });
});
