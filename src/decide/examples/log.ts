/** An adapter's log of one process, as docs/adapters.md defines it. */
import { isMapping, type Mapping } from '../data.ts';
import { type Example, isExample } from './names.ts';

/** From one mark to another. */
export type Marks = readonly [from: number, to: number];

export interface Span {
  readonly marks: Marks;
  /** Positions in the log's `names`. */
  readonly ran: readonly number[];
}

const OUTCOMES = ['passed', 'failed', 'flaky'] as const;

export interface ExampleRun extends Span {
  readonly example: Example;
  readonly outcome: (typeof OUTCOMES)[number];
  readonly duration: number;
}

export interface AdapterLog {
  readonly lane: number;
  interpreter?: string;
  readonly names: (readonly [file: string | null, part: string])[];
  collected?: Example[];
  readonly examples: ExampleRun[];
  readonly calls: (Span & { readonly of: number; readonly isHook: boolean })[];
  readonly loading: Span[];
  readonly files: string[];
  readonly libraries: string[];
  readonly excused: { readonly marks: Marks; readonly file?: string; readonly nonblocking: boolean }[];
  /** When the runner was looking for tests. */
  readonly searches: Marks[];
  /** Folders that the runner searched before the first mark. */
  readonly searched: string[];
  /** The source that the interpreter opened before the first mark. */
  main?: string;
  coverage?: true;
  declined?: string;
  broken?: string;
  /** Absent if the process did not live to say. */
  complete?: boolean;
}

function checked<T>(value: unknown, test: (value: unknown) => value is T): T {
  if (test(value)) return value;
  throw new Error('a line has a value of the wrong kind');
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;
const isName = (value: unknown): value is AdapterLog['names'][number] =>
  Array.isArray(value) && (value[0] === null || isText(value[0])) && isText(value[1]);
const isMarks = (value: unknown): value is Marks =>
  Array.isArray(value) && isCount(value[0]) && isCount(value[1]) && value[0] <= value[1];
const isOutcome = (value: unknown): value is ExampleRun['outcome'] => OUTCOMES.some((one) => one === value);

function listOf<T>(value: unknown, test: (item: unknown) => item is T): T[] {
  return checked(value ?? [], (list): list is T[] => Array.isArray(list) && list.every(test));
}

function append<T>(list: T[], items: readonly T[]): void {
  for (const item of items) list.push(item);
}

const spanOf = (line: Mapping, marks = line.marks): Span => ({
  marks: checked(marks, isMarks),
  ran: listOf(line.ran, isCount),
});

function addLine(log: AdapterLog, line: Mapping): void {
  switch (line.type) {
    case 'start':
      log.interpreter = checked(line.interpreter, isText);
      return;
    case 'names':
      append(log.names, listOf(line.names, isName));
      return;
    case 'collected':
      append((log.collected ??= []), listOf(line.examples, isExample));
      return;
    case 'example':
      log.examples.push({
        ...spanOf(line),
        example: checked(line.example, isExample),
        outcome: checked(line.outcome, isOutcome),
        duration: checked(Math.max(0, Math.round(Number(line.duration))), isCount),
      });
      return;
    case 'call':
    case 'hook':
      log.calls.push({ ...spanOf(line), of: checked(line.of, isCount), isHook: line.type === 'hook' });
      return;
    case 'loading':
      log.loading.push(spanOf(line, line.marks ?? [0, 0]));
      return;
    case 'loaded':
      append(log.files, listOf(line.files, isText));
      append(log.libraries, listOf(line.libraries, isText));
      append(log.searched, listOf(line.searched, isText));
      if (isText(line.main)) log.main = line.main;
      return;
    case 'excused':
      log.excused.push({
        marks: checked(line.marks, isMarks),
        file: (line.file ?? undefined) === undefined ? undefined : checked(line.file, isText),
        nonblocking: line.nonblocking === true,
      });
      return;
    case 'search':
      log.searches.push(checked(line.marks, isMarks));
      return;
    case 'coverage':
      log.coverage = true;
      return;
    case 'declined':
    case 'broken':
      log[line.type] = checked(line.why, isText);
      return;
    case 'end':
      log.complete = line.complete === true;
      return;
    default:
      throw new Error('a line is of an unknown type');
  }
}

/** Never throws: a log that makes no sense is `broken`. A last line that was cut short is passed over. */
export function parseLog(lane: number, text: string): AdapterLog {
  const log: AdapterLog = {
    ...{ lane, names: [], examples: [], calls: [], loading: [] },
    ...{ files: [], libraries: [], excused: [], searches: [], searched: [] },
  };
  try {
    for (const line of text.split('\n').slice(0, -1)) addLine(log, checked(JSON.parse(line), isMapping));
    const isKnown = (name: number): boolean => name < log.names.length;
    const spans = [log.examples, log.calls, log.loading].flat();
    if (log.complete !== undefined && !spans.every(({ ran }) => ran.every(isKnown)))
      throw new Error('it uses a name that it does not give');
  } catch (error) {
    log.broken ??= `its log cannot be read (${(error as Error).message})`;
  }
  return log;
}
