import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

/** For what another process does with no way to signal it, such as exiting. */
export async function eventually(condition, what) {
  for (const limit = performance.now() + 15_000; !condition(); await sleep(10)) {
    assert.ok(performance.now() < limit, `gave up waiting for ${what}`);
  }
}

/** Gives a function whose promises all resolve once it has been called `count` times. */
export function meeting(count) {
  const { promise, resolve } = Promise.withResolvers();
  return () => {
    if (--count === 0) resolve();
    return promise;
  };
}
