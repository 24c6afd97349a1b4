// Runs in a guest.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { checkHistories, loadCore } from '../../../property/job-history.js';

it('a job that ebpf skips would have printed what the recorded one did', async (t) => {
  const [seed, numRuns] = [process.env.SEED, process.env.HISTORIES].map(Number);
  const { result, tally } = await checkHistories(await loadCore(), {
    tracers: ['ebpf'],
    seed,
    numRuns,
    endOnFailure: true,
  });
  t.diagnostic(`seed ${seed}: ${JSON.stringify(tally)}`);
  assert.ok(!result.failed, `${fc.defaultReportMessage(result)}\n${result.errorInstance?.stack}`);
  assert.ok(tally.skipsByLookups > 0);
});
