import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { INDEX_READERS, readsOnlyNames } from '../../src/known/index-readers.ts';

/** For each row, a program that must not pass for it. */
const CASES = { cargo: 'cargo-turbo' };

describe('the table of programs that read the index', () => {
  it('has a case and a reason for every row', () => {
    assert.deepEqual(
      INDEX_READERS.filter(({ program, why }) => !(program in CASES) || !why),
      [],
    );
  });

  for (const [program, other] of Object.entries(CASES)) {
    it(`excuses ${program}, and not ${other}`, () => {
      assert.deepEqual([readsOnlyNames(program), readsOnlyNames(other)], [true, false]);
    });
  }
});
