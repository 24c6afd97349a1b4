/** The stored form of one trace's lookups. docs/formats.md describes the layout. */
import { isMapping } from '../data.ts';
import { FACT_KINDS, type LookupFact, MOST_STEPS, type TracedLookups } from '../shape/lookups.ts';
import type { BytePath } from '../text.ts';
import { check, isCount } from './envelope.ts';

export interface LookupsHeader extends Omit<TracedLookups, 'facts'> {
  readonly steps: readonly string[];
  readonly facts: number;
  readonly bytes: number;
}

/** For each fact: its kind, its step's number and the four bytes of its code. */
const COLUMNS = 6;

export function packLookups({ facts, ...rest }: TracedLookups): { header: LookupsHeader; bytes: Buffer } {
  const steps = [...new Set(facts.map(({ step }) => step))];
  const columns = Buffer.alloc(facts.length * COLUMNS);
  facts.forEach(({ kind, step, code }, row) => {
    columns[row] = FACT_KINDS.indexOf(kind);
    columns[facts.length + row] = steps.indexOf(step);
    columns.writeUInt32LE(code, facts.length * 2 + row * 4);
  });
  const bytes = Buffer.concat([
    columns,
    Buffer.from(facts.map(({ path }) => `${path}\0`).join(''), 'latin1'),
  ]);
  return { header: { ...rest, steps, facts: facts.length, bytes: bytes.length }, bytes };
}

export function isLookupsHeader(value: unknown): value is LookupsHeader {
  if (!isMapping(value)) return false;
  const { digest, steps, assumed } = value;
  return (
    typeof digest === 'string' &&
    [value.facts, value.bytes].every(isCount) &&
    (assumed === undefined || assumed === true) &&
    Array.isArray(steps) &&
    steps.length <= MOST_STEPS &&
    steps.every((step) => typeof step === 'string' && step.length <= 1000)
  );
}

export function unpackLookups(header: LookupsHeader, bytes: Buffer): TracedLookups {
  const { digest, assumed, steps, facts: rows } = header;
  check(bytes.length === header.bytes && rows * COLUMNS <= bytes.length);
  const paths = bytes.toString('latin1', rows * COLUMNS).split('\0', rows + 2) as BytePath[];
  check(paths.pop() === '' && paths.length === rows);
  const facts = paths.map((path, row): LookupFact => {
    const [kind, step] = [FACT_KINDS[bytes.readUInt8(row)], steps[bytes.readUInt8(rows + row)]];
    check(kind !== undefined && step !== undefined);
    return { kind, path, code: bytes.readUInt32LE(rows * 2 + row * 4), step };
  });
  return { digest, facts, ...(assumed && { assumed }) };
}
