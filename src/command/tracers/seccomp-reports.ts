/** Reads the seccomp tracer's reports, which native/command/report.h defines. */
import type { Moment } from '../../decide/examples/timeline.ts';
import type { BytePath } from '../../decide/text.ts';
import { gitUseOf } from './git-use.ts';
import { type StatReader, statReader } from './stats.ts';
import { type Access, type CommandUsage, type Found, type IncompleteCommandUsage, USE } from './usage.ts';

const TYPES = [
  'started',
  'refused',
  'access',
  'program',
  'git',
  'daemon',
  'doubt',
  'unsuited',
  'hindered',
  'disturbed',
  'exited',
  'words',
  'mark',
] as const;
const HEADER_BYTES = 72;

export interface Report {
  readonly type: (typeof TYPES)[number];
  readonly uses: number;
  readonly route: number;
  readonly number: number;
  readonly found: Found;
  readonly text: BytePath;
  readonly data?: Buffer;
}

/** All the whole reports at the start of `bytes`. */
export function* readReports(bytes: Buffer): Generator<Report> {
  // In halves, since a BigInt for each would be most of the cost.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const wide = (at: number): number => view.getUint32(at + 4, true) * 2 ** 32 + view.getUint32(at, true);
  const time = (at: number): number =>
    (view.getInt32(at + 4, true) * 2 ** 32 + view.getUint32(at, true)) * 1000 +
    view.getUint32(at + 8, true) / 1e6;
  for (let at = 0; at + HEADER_BYTES <= bytes.length;) {
    const type = TYPES[bytes.readUInt8(at) - 1];
    const hasData = bytes.readUInt8(at + 2) !== 0;
    const textEnd = at + HEADER_BYTES + bytes.readUInt32LE(at + 12);
    const end = textEnd + (hasData ? wide(at + 16) : 0);
    if (!type || end > bytes.length) return;
    yield {
      type,
      uses: bytes.readUInt8(at + 1),
      route: bytes.readUInt8(at + 3),
      number: bytes.readUInt32LE(at + 4),
      found: {
        mode: bytes.readUInt32LE(at + 8),
        ino: wide(at + 24),
        size: wide(at + 32),
        ctimeMs: time(at + 40),
        mtimeMs: time(at + 56),
      },
      text: bytes.toString('latin1', at + HEADER_BYTES, textEnd) as BytePath,
      data: hasData ? bytes.subarray(textEnd, end) : undefined,
    };
    at = end;
  }
}

const stringsIn = (data: Buffer | undefined, encoding: BufferEncoding): string[] =>
  data?.toString(encoding).split('\0').slice(0, -1) ?? [];
const utf8 = (text: BytePath): string => Buffer.from(text, 'latin1').toString();

function accessOf({ text: path, uses, route, found, data }: Report, useOfStat: StatReader): Access {
  if (uses === USE.stat) {
    const occasion = stringsIn(data, 'latin1');
    const [, , , , ...command] = occasion;
    return { path, uses: useOfStat(path, occasion), route, found, command };
  }
  if (!(uses & USE.list)) return { path, uses, route, found, content: data };
  const children = stringsIn(data, 'latin1').map((entry) => ({
    type: entry.slice(0, 1),
    name: entry.slice(1) as BytePath,
  }));
  return { path, uses, route, found, children: data && children };
}

function momentOf(data: Buffer | undefined): Moment | undefined {
  const [lane = -1, mark = 0, born = 0] = [0, 4, 8].map((at) => data?.readInt32LE(at));
  return lane < 0 ? undefined : { lane, mark, born: born < 0 ? undefined : born };
}

function accessesIn(reports: readonly Report[], useOfStat: StatReader): (Access & { git: number })[] {
  let moment: Moment | undefined;
  return reports.flatMap((report) => {
    if (report.type === 'mark') moment = momentOf(report.data);
    if (report.type !== 'access') return [];
    return {
      ...accessOf(report, useOfStat),
      git: report.number,
      moment: report.text.startsWith('/') ? undefined : moment,
    };
  });
}

export function usageInReports(
  reports: readonly Report[],
  root: string,
): CommandUsage | IncompleteCommandUsage {
  const ofType = (type: Report['type']): Report[] => reports.filter((report) => report.type === type);
  const [doubt] = (['hindered', 'unsuited', 'disturbed', 'doubt'] as const).flatMap(ofType);
  const hindered = ofType('hindered').length + ofType('disturbed').length > 0;
  if (doubt)
    return {
      complete: false,
      why: doubt.text,
      unsuited: ['hindered', 'unsuited'].includes(doubt.type),
      hindered,
    };
  if (reports.at(-1)?.type !== 'exited') return { complete: false, why: 'the tracer was killed' };

  const useOfStat = statReader(ofType('access'), root);
  const { accesses, git } = gitUseOf(
    accessesIn(reports, useOfStat),
    new Map(ofType('git').map(({ number, data }) => [number, stringsIn(data, 'utf8').slice(1)])),
    root,
  );
  return {
    complete: true,
    accesses: accesses.filter(({ path }) => !path.startsWith('/')),
    outside: accesses.filter(({ path }) => path.startsWith('/')),
    words: ofType('words').map(({ data }) => data?.toString('latin1') ?? ''),
    outlined: false,
    programs: ofType('program').map(({ text, found }) => ({ path: utf8(text), found })),
    git,
    daemons: ofType('daemon').map(({ text }) => utf8(text)),
  };
}
