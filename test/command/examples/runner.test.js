import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Laptop } from '../../rig/laptop.js';
import { IS_LINUX } from '../../rig/machine.js';

describe('the runner of `test`', { skip: !IS_LINUX }, () => {
  it('has to be one that is known, or the error points to `each`', async (t) => {
    const laptop = new Laptop(t);
    for (const [args, message] of [
      [['--', 'touch', 'ran'], /No test runner is recognised.*--runner.*"each"/],
      [['--runner', 'jest', '--', 'touch', 'ran'], /--runner.*jest.*pytest, rspec.*minitest.*"each"/],
      [['pytest'], /Put the command after --/],
    ]) {
      const { code, err } = await laptop.cli(['test', ...args]);
      assert.equal(code, 2);
      assert.match(err, message);
    }
    assert.equal(laptop.sh('ls'), '');
  });

  it('runs every time, with one warning, if it never loads the adapter', async (t) => {
    const laptop = new Laptop(t);
    for (let round = 0; round < 2; round++) {
      const { out, err } = await laptop.ok(['test', '--runner', 'pytest', '--', 'echo', 'ran']);
      assert.deepEqual([out, err.match(/Every example runs/g).length], ['ran\n', 1]);
    }
  });
});
