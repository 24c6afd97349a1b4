/** Whether a command may have read input, for the tracers that cannot see it do so. */
import { fstatSync, readFileSync, readlinkSync, statSync, utimesSync } from 'node:fs';
import { release } from 'node:os';
import { isatty } from 'node:tty';
import { namesIn, statOf } from '../../system/files.ts';
import type { Launch } from '../../system/launch.ts';

/** Linux moves a terminal's access time only into another span of this many milliseconds. */
const TERMINAL_TICK = 8000;
const FIRST_PTS_MAJOR = 136;
const CLOSE_ON_EXEC = 0o2000000;

const isRecent = (time: number): boolean => Date.now() - time < TERMINAL_TICK;

function procText(name: string): string {
  try {
    return readFileSync(`/proc/self/${name}`, 'latin1');
  } catch {
    return '';
  }
}

/** The controlling terminal's number. 0 if there is none, or outside Linux. */
export function terminalNumber(): number {
  return Number(/\) \S+ \S+ \S+ \S+ (\d+) [^)]*$/.exec(procText('stat'))?.[1] ?? 0);
}

function terminalsOf({ stdio, grouped }: Launch): string[] {
  if (grouped || process.platform === 'win32') return [];
  const streams = [0, 1, 2].filter((stream) => stdio[stream] === 'inherit' && isatty(stream));
  if (process.platform !== 'linux') return streams.map((stream) => `/dev/fd/${stream}`);
  const number = terminalNumber();
  const own = `/dev/pts/${(number & 0xff) | ((number >> 12) & 0xfff00)}`;
  const isPts = ((number >> 8) & 0xfff) === FIRST_PTS_MAJOR && statOf(own) !== undefined;
  // An older kernel marks only the name that was read.
  const marksAllNames = release().localeCompare('6.6', 'en', { numeric: true }) >= 0;
  return [
    ...streams.map((stream) => `/proc/self/fd/${stream}`),
    ...(isPts ? [own] : []),
    ...(number !== 0 && !(isPts && marksAllNames) ? ['/dev/tty'] : []),
  ];
}

/** The access time, if a read is bound to move it. */
function armed(terminal: string): number | undefined {
  try {
    const { atimeMs, mtime } = statSync(terminal);
    if (!isRecent(atimeMs)) return atimeMs;
    if (terminal === '/dev/tty') return undefined;
    utimesSync(terminal, new Date(Date.now() - 2 * TERMINAL_TICK), mtime);
    return statSync(terminal).atimeMs;
  } catch {
    return undefined;
  }
}

function isPiped(): boolean {
  try {
    return !fstatSync(0).isCharacterDevice();
  } catch {
    return false;
  }
}

function handsOnInput({ stdio }: Launch): boolean {
  return namesIn('/proc/self/fd').some((name) => {
    const descriptor = Number(name);
    const flags = parseInt(/^flags:\s*(\d+)/m.exec(procText(`fdinfo/${name}`))?.[1] ?? '1', 8);
    const isHandedOn = descriptor > 2 && (stdio[descriptor] === descriptor || !(flags & CLOSE_ON_EXEC));
    return isHandedOn && (flags & 3) !== 1 && readlinkSync(`/proc/self/fd/${name}`) !== '/dev/null';
  });
}

/** Call before the command, and the result after it, which says what it may have read. */
export function watchInput(launch: Launch): () => string | undefined {
  if (launch.stdio[0] === 'inherit' && isPiped()) return () => 'it may read its standard input';
  if (handsOnInput(launch)) return () => 'it may read a descriptor that it was handed';
  const terminals = terminalsOf(launch).map((terminal) => ({ terminal, time: armed(terminal) }));
  const wasRead = ({ terminal, time }: (typeof terminals)[number]): boolean =>
    time === undefined || statSync(terminal).atimeMs !== time;
  return () => (terminals.some(wasRead) ? 'it may have read the terminal' : undefined);
}
