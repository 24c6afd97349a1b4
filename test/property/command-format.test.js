import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { brotliDecompressSync } from 'node:zlib';
import fc from 'fast-check';
import { seal, UnreadableEntry } from '../../src/decide/formats/envelope.ts';
import { decodeCommandTraces, encodeCommandTraces } from '../../src/decide/formats/command.ts';
import { COMMAND_OUTCOMES, FACT_KINDS } from '../../src/decide/command-trace.ts';
import { commandVerdict } from '../../src/decide/command-verdict.ts';
import { decodeBundle } from '../../src/decide/formats/outputs.ts';
import { commandLine } from '../../src/messages/command.ts';

const PARAMETERS = { seed: Number(process.env.SEED ?? 1), numRuns: 200 };

const fact = fc.record({
  kind: fc.constantFrom(...FACT_KINDS),
  name: fc.constantFrom('a', 'b\n\xff'),
  value: fc.constantFrom('1', '2'),
});
const facts = fc.array(fact);
const trace = fc.record({
  outcome: fc.constantFrom(...COMMAND_OUTCOMES),
  time: fc.nat(),
  duration: fc.nat(),
  facts,
  loading: fc.option(facts, { nil: undefined }),
  runner: fc.option(fc.record({ examples: fc.array(fc.string()), interpreter: fc.string() }), {
    nil: undefined,
  }),
});
const entry = fc
  .dictionary(fc.string(), fc.array(trace, { maxLength: 5 }))
  .map((tests) => ({ layouts: [1], traces: new Map(Object.entries(tests)) }));

const plainly = ({ traces }) =>
  [...traces].map(([name, list]) => [
    name,
    list.map(({ outcome, time, duration, facts, loading, runner }) => [
      outcome,
      time,
      duration,
      ...[facts, loading].map(
        (some) => some && new Set(some.map((one) => [one.kind, one.name, one.value].join())),
      ),
      runner && [new Set(runner.examples), runner.interpreter],
    ]),
  ]);

describe("the format of a command's records", () => {
  it('gives back what it was given', () => {
    fc.assert(
      fc.property(entry, (given) =>
        assert.deepEqual(plainly(decodeCommandTraces(encodeCommandTraces(given))), plainly(given)),
      ),
      PARAMETERS,
    );
  });

  it('rejects, or can safely use, an altered entry whose checksum is right', () => {
    const property = fc.property(entry, fc.nat(), fc.integer({ min: 1, max: 15 }), (given, at, bits) => {
      const plain = brotliDecompressSync(encodeCommandTraces(given).subarray(21));
      plain[at % plain.length] ^= bits;
      try {
        for (const traces of decodeCommandTraces(
          seal({ magic: 'DTCM', version: 2 }, plain),
        ).traces.values()) {
          assert.match(
            commandLine(
              commandVerdict(
                traces,
                { settings: [], holds: () => false, changed: (all) => all },
                { now: 0, maxAge: 1 },
              ),
              0,
            ),
            /^Running/,
          );
        }
      } catch (error) {
        assert.ok(error instanceof UnreadableEntry, error);
      }
    });
    fc.assert(property, PARAMETERS);
  });

  it('still opens records of version 2', () => {
    const { traces } = decodeCommandTraces(
      readFileSync(new URL('../fixtures/records-v2.bin', import.meta.url)),
    );
    assert.deepEqual(
      traces.get('t/a')[0].facts,
      ['repository', 'outside', 'entries', 'bytecode', 'location', 'context'].map((kind) => ({
        kind,
        name: 'a',
        value: '1',
      })),
    );
  });

  it("still opens examples' traces of version 2", () => {
    const { traces } = decodeCommandTraces(
      readFileSync(new URL('../fixtures/examples-v2.bin', import.meta.url)),
    );
    const name = '["t/a.py","test_a","1"]';
    const [{ facts, loading }] = traces.get(name);
    assert.deepEqual(traces.get('')[0].runner, { examples: [name], interpreter: '/usr/bin/python3' });
    assert.deepEqual(
      [facts, loading],
      [[{ kind: 'part', name: 'a.py\0f', value: '1 2' }], [{ kind: 'presence', name: 'b', value: 'file' }]],
    );
  });

  it('still opens records and outputs of version 1', () => {
    const { layouts, traces } = decodeCommandTraces(
      readFileSync(new URL('../fixtures/records-v1.bin', import.meta.url)),
    );
    const [{ outcome, facts, outputs }] = traces.get('t/a');
    assert.deepEqual(
      [layouts, outcome, facts],
      [[2], 'passed', [{ kind: 'path', name: 'a', value: 'absent' }]],
    );
    assert.deepEqual(decodeBundle(outputs.bundle), [
      { path: 'out/a', kind: 'executable', content: Buffer.from('text') },
    ]);
  });
});
