// The *.guest.js files beside this one, on real kernels. One guest runs at a time.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { guestNode, inGuest, NO_GUEST } from '../../../rig/guest.js';
import { PROGRAMS, PROJECT } from '../../../rig/machine.js';

const PROBER = join(PROJECT, 'build', 'prober');
const { SEED = '1', HISTORIES = '12' } = process.env;

async function pass(t, version, names) {
  mkdirSync(join(PROJECT, 'build'), { recursive: true });
  execFileSync('cc', ['-static', '-O1', '-o', PROBER, join(PROGRAMS, 'prober.c')]);
  const files = names.map((name) => join(import.meta.dirname, `${name}.guest.js`));
  const command = [...guestNode(), '--test', '--test-isolation=none', '--test-reporter=spec', ...files];
  const { status, output } = await inGuest(version, command, {
    variables: { PROBER, SEED, HISTORIES },
    signal: t.signal,
  });
  assert.equal(status, 0, output);
  assert.match(output, /^ℹ pass [1-9]/m);
  for (const line of output.match(/^ℹ (?:pass|seed) .*/gm)) t.diagnostic(line.slice(2));
}

describe('the ebpf tracer', { skip: NO_GUEST }, () => {
  it('case by case, and through the whole action, on Linux 6.1', (t) => pass(t, '6.1', ['helper', 'action']));
  it('case by case on Linux 6.12', (t) => pass(t, '6.12', ['helper']));
  it('in random histories on Linux 6.12', (t) => pass(t, '6.12', ['histories']));
});
