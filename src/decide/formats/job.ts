/** The stored form of a scope's traces. docs/formats.md describes the layout. */
import { MOST_TRACES } from '../add-trace.ts';
import { dig, isMapping, isObjectId } from '../data.ts';
import { type JobTrace, MOST_READERS, OUTCOMES } from '../job-trace.ts';
import { LIMITS, TooLarge } from '../limits.ts';
import type { BytePath } from '../text.ts';
import { check, isCount, seal, unseal } from './envelope.ts';
import { isLookupsHeader, type LookupsHeader, packLookups, unpackLookups } from './lookups.ts';

const FORMAT = { magic: 'DTRC', version: 2, oldest: 1 };
const MOST_HEADER_BYTES = 4 * 1024 * 1024;
/** For each trace and path: the reader's number plus one, or 0 if unused, and the two bytes of the hint. */
const COLUMNS = 3;

type Header = Omit<JobTrace, 'paths' | 'hints' | 'readers' | 'lookups'> & {
  readonly lookups?: LookupsHeader;
};

function unionOf(traces: readonly JobTrace[]): readonly BytePath[] {
  const [only] = traces;
  if (only && traces.length === 1) return only.paths;
  return [...new Set(traces.flatMap((trace) => trace.paths))].sort();
}

function columnsOf(trace: JobTrace, union: readonly BytePath[]): Buffer {
  const columns = Buffer.alloc(union.length * COLUMNS);
  let at = 0;
  union.forEach((path, row) => {
    if (trace.paths[at] !== path) return;
    columns[row] = (trace.readers[at] ?? 0) + 1;
    columns.writeUInt16LE(trace.hints[at] ?? 0, union.length + row * 2);
    at++;
  });
  return columns;
}

/** Traces mostly agree, so each is stored as its difference from the one before, which compresses to nothing. */
function xor(columns: Buffer, previous: Buffer | undefined): Buffer {
  if (!previous) return columns;
  const result = Buffer.allocUnsafe(columns.length);
  for (let at = 0; at < columns.length; at++) result[at] = (columns[at] ?? 0) ^ (previous[at] ?? 0);
  return result;
}

function pack(traces: readonly JobTrace[]): Buffer | undefined {
  const union = unionOf(traces);
  const lookups = traces.map((trace) => trace.lookups && packLookups(trace.lookups));
  const facts = Buffer.concat(lookups.flatMap((packed) => packed?.bytes ?? []));
  const headers = traces.map((trace, at) => ({
    ...trace,
    lookups: lookups[at]?.header,
    paths: undefined,
    hints: undefined,
    readers: undefined,
  }));
  const header = Buffer.from(`${JSON.stringify({ paths: union.length, traces: headers })}\n`);
  const size = union.reduce(
    (sum, path) => sum + path.length + 1 + traces.length * COLUMNS,
    header.length + facts.length,
  );
  if (
    size > LIMITS.unpackedEntryBytes ||
    union.length > LIMITS.treeFiles ||
    header.length > MOST_HEADER_BYTES
  ) {
    return undefined;
  }
  const columns = traces.map((trace) => columnsOf(trace, union));
  const plain = Buffer.concat([
    header,
    facts,
    ...columns.map((one, at) => xor(one, columns[at - 1])),
    Buffer.from([...union, ''].join('\0'), 'latin1'),
  ]);
  const entry = seal(FORMAT, plain);
  return entry.length > LIMITS.storedEntryBytes ? undefined : entry;
}

/** Drops traces from the end, as few as it takes to stay within the limits. */
export function encodeJobTraces(traces: readonly JobTrace[]): Buffer {
  for (let kept = traces.length; kept > 0; kept--) {
    const entry = pack(traces.slice(0, kept));
    if (entry) return entry;
  }
  throw new TooLarge('the trace', LIMITS.unpackedEntryBytes, 'bytes');
}

const isText = (value: unknown): boolean => typeof value === 'string' && value.length <= 1000;
const isDigest = (value: unknown): boolean => typeof value === 'string' && /^[0-9a-f]{64}$/.test(value);

function isAbout(value: unknown): boolean {
  const isGlobs = (list: unknown): boolean =>
    Array.isArray(list) && list.every((glob) => typeof glob === 'string' && glob.length <= LIMITS.globLength);
  return (
    isText(dig(value, 'name')) &&
    typeof dig(value, 'maxAge') === 'number' &&
    [dig(value, 'include'), dig(value, 'ignore')].every(isGlobs)
  );
}

function isHeader(value: unknown): value is Header {
  if (!isMapping(value)) return false;
  const hints = dig(value, 'fingerprint', 'hints');
  const names = value.readerNames;
  return (
    OUTCOMES.some((outcome) => outcome === value.outcome) &&
    [dig(value, 'fingerprint', 'digest'), value.shape, value.content].every(isDigest) &&
    isMapping(hints) &&
    Object.values(hints).every(isText) &&
    (value.about === undefined || isAbout(value.about)) &&
    (value.lookups === undefined || isLookupsHeader(value.lookups)) &&
    [value.commit, value.runCommit ?? value.commit].every(isObjectId) &&
    ['id', 'number', 'attempt', 'time', 'duration'].every((key) => isCount(dig(value, 'run', key))) &&
    isCount(dig(value, 'run', 'check') ?? 0) &&
    [value.gitReader, value.outputs, value.whyNoLookups].every(
      (text) => text === undefined || isText(text),
    ) &&
    (value.home === undefined || ['digest', 'file'].every((key) => isText(dig(value.home, key)))) &&
    Array.isArray(names) &&
    names.length <= MOST_READERS &&
    names.every(isText)
  );
}

function readPaths(text: string, expected: number): BytePath[] {
  const paths = text.split('\0', expected + 2) as BytePath[];
  check(paths.pop() === '' && paths.length === expected);
  check(paths.every((path, at) => path > (paths[at - 1] ?? '')));
  return paths;
}

function readTrace(header: Omit<Header, 'lookups'>, columns: Buffer, union: readonly BytePath[]): JobTrace {
  const paths: BytePath[] = [];
  const hints = new Uint16Array(union.length);
  const readers = new Uint8Array(union.length);
  union.forEach((path, row) => {
    const reader = columns[row] ?? 0;
    if (reader === 0) return;
    check(reader <= header.readerNames.length);
    readers[paths.length] = reader - 1;
    hints[paths.length] = columns.readUInt16LE(union.length + row * 2);
    paths.push(path);
  });
  return { ...header, paths, hints: hints.slice(0, paths.length), readers: readers.slice(0, paths.length) };
}

function unpack(plain: Buffer): JobTrace[] {
  let at = plain.subarray(0, MOST_HEADER_BYTES).indexOf('\n') + 1;
  const head: unknown = JSON.parse(plain.toString('utf8', 0, at));
  const pathCount = dig(head, 'paths');
  const headers = dig(head, 'traces');
  check(isCount(pathCount) && pathCount <= LIMITS.treeFiles);
  check(Array.isArray(headers) && headers.length <= MOST_TRACES && headers.every(isHeader));
  const parts = headers.map(({ lookups, ...header }) => ({
    ...header,
    ...(lookups && { lookups: unpackLookups(lookups, plain.subarray(at, (at += lookups.bytes))) }),
  }));
  const size = pathCount * COLUMNS;
  check(at + size * headers.length <= plain.length);
  const union = readPaths(plain.toString('latin1', at + size * headers.length), pathCount);
  let columns: Buffer | undefined;
  return parts.map((header) => {
    columns = xor(plain.subarray(at, (at += size)), columns);
    return readTrace(header, columns, union);
  });
}

export function decodeJobTraces(entry: Buffer): JobTrace[] {
  return unseal(FORMAT, entry, unpack);
}
