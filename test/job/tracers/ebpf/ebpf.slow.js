// The *.guest.js files beside this one, on real kernels. One guest runs at a time.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { deserialize } from 'node:v8';
import fc from 'fast-check';
import { emptyTally, historyOn, judge, loadCore, prepare } from '../../../property/job-history.js';
import { guestNode, inGuest, NO_GUEST } from '../../../rig/guest.js';
import { PROGRAMS, PROJECT, remove } from '../../../rig/machine.js';

/** A guest has a /tmp of its own, but sees this. */
const BUILD = join(PROJECT, 'build');
const PROBER = join(BUILD, 'prober');
const [seed, numRuns] = [process.env.SEED ?? 1, process.env.HISTORIES ?? 50].map(Number);

const guestFile = (name) => join(import.meta.dirname, `${name}.guest.js`);

async function pass(t, version, names) {
  mkdirSync(BUILD, { recursive: true });
  execFileSync('cc', ['-static', '-O1', '-o', PROBER, join(PROGRAMS, 'prober.c')]);
  const options = ['--test', '--test-isolation=none', '--test-reporter=spec'];
  const { status, output } = await inGuest(version, [...guestNode(), ...options, ...names.map(guestFile)], {
    variables: { PROBER, RIG_EBPF: '1' },
    signal: t.signal,
  });
  assert.equal(status, 0, output);
  assert.match(output, /^ℹ pass [1-9]/m);
  t.diagnostic(/^ℹ (pass .*)/m.exec(output)[1]);
}

/** Only the tracing needs the guest. The rest is done here, where a process starts far sooner. */
async function recordHistories(t, core, version) {
  mkdirSync(BUILD, { recursive: true });
  const root = mkdtempSync(join(BUILD, 'histories-'));
  t.after(() => remove(root));
  const all = [];
  for (const history of fc.sample(historyOn(['ebpf']), { seed, numRuns, unbiased: true }))
    all.push(await prepare(core, history, join(root, String(all.length))));
  const file = join(root, 'jobs.json');
  writeFileSync(file, JSON.stringify(all.map((prepared) => ({ ...prepared, edited: undefined }))));
  const { status, output } = await inGuest(version, [...guestNode(), guestFile('histories'), file], {
    signal: t.signal,
  });
  const lines = output.match(/(?<=^recorded ).*/gm) ?? [];
  assert.deepEqual([status, lines.length], [0, numRuns], output.replace(/^recorded .*\n/gm, ''));
  return all.map((prepared, at) => ({ prepared, ...deserialize(Buffer.from(lines[at], 'base64')) }));
}

const isIn = ({ entries }, path) => entries.some((entry) => `${entry.path}/`.startsWith(`${path}/`));
const only = (paths, keeps) => new Map([...paths].filter(([path]) => keeps(path)));
/** How many histories each is tried with, and what is left of the lookups. */
const WITHOUT = {
  'paths that a job found': [
    50,
    ({ looked }, tree) => ({ looked: only(looked, (path) => !isIn(tree, path)) }),
  ],
  'names that a job missed': [
    300,
    ({ looked }, tree) => ({ looked: only(looked, (path) => isIn(tree, path)) }),
  ],
  'folders that a job listed': [300, () => ({ listed: new Map() })],
};

describe('the ebpf tracer', { skip: NO_GUEST }, () => {
  it('case by case, and through the whole action, on Linux 6.1', (t) => pass(t, '6.1', ['helper', 'action']));
  it('case by case on Linux 6.12', (t) => pass(t, '6.12', ['helper']));

  it('skips only what would print the same, in random histories on Linux 6.12', async (t) => {
    const core = await loadCore();
    const histories = await recordHistories(t, core, '6.12');
    const tally = emptyTally();
    for (const { prepared, ...recorded } of histories) {
      try {
        judge(core, prepared, recorded, tally);
      } catch (cause) {
        throw new Error(`seed ${seed}: ${fc.stringify({ prepared, recorded })}`, { cause });
      }
    }
    t.diagnostic(`seed ${seed}: ${JSON.stringify(tally)}`);
    assert.ok(tally.skipsByLookups > tally.verdicts / 10);

    for (const [kind, [least, rest]] of Object.entries(WITHOUT)) {
      await t.test(
        `and skips wrongly without the ${kind}`,
        { skip: numRuns < least && `needs HISTORIES=${least}` },
        (own) => {
          const counted = emptyTally();
          assert.throws(() => {
            for (const { prepared, output, usage } of histories) {
              const lookups = usage.lookups && { ...usage.lookups, ...rest(usage.lookups, prepared.tree) };
              judge(core, prepared, { output, usage: { ...usage, lookups } }, counted);
            }
          }, /wrong skip/);
          own.diagnostic(`after ${counted.histories} histories`);
        },
      );
    }
  });
});
