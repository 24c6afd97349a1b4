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
const trace = fc.record({
  outcome: fc.constantFrom(...COMMAND_OUTCOMES),
  time: fc.nat(),
  duration: fc.nat(),
  facts: fc.array(fact),
});
const entry = fc
  .dictionary(fc.string(), fc.array(trace, { maxLength: 5 }))
  .map((tests) => ({ layouts: [1], traces: new Map(Object.entries(tests)) }));

const plainly = ({ traces }) =>
  [...traces].map(([name, list]) => [
    name,
    list.map(({ outcome, time, duration, facts }) => [
      outcome,
      time,
      duration,
      new Set(facts.map((one) => [one.kind, one.name, one.value].join())),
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
              commandVerdict(traces, { settings: [], holds: () => false }, { now: 0, maxAge: 1 }),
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
