import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

/** For what another process does with no way to signal it, such as exiting. */
export async function eventually(condition, what) {
  for (const limit = performance.now() + 15_000; !condition(); await sleep(10)) {
    assert.ok(performance.now() < limit, `gave up waiting for ${what}`);
  }
}
