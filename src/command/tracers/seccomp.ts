import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { messageOf } from '../../decide/text.ts';
import type { Exit, Launch } from '../../system/launch.ts';
import { isPending, kill } from '../../system/processes.ts';
import { readReports, usageInReports } from './seccomp-reports.ts';
import { type TracedRun, TracerRefused } from './usage.ts';

function exitOf(status: number | undefined): Exit {
  if (status === undefined) return { code: 1 };
  const number = status & 0x7f;
  const signal = Object.entries(constants.signals).find(([, value]) => value === number)?.[0] as
    NodeJS.Signals | undefined;
  return number === 0 ? { code: (status >> 8) & 0xff } : { code: 128 + number, signal };
}

/** `lookups` reports no content and nothing outside the work tree, and so can run beside a job's tracer. */
export function runUnderSeccomp(
  helper: string,
  { root, directory, command, environment, stdio, grouped }: Launch,
  mode: 'seccomp' | 'lookups' = 'seccomp',
): TracedRun {
  const child = spawn(helper, [mode, String(stdio.length), root, ...command], {
    cwd: directory,
    env: environment,
    stdio: [...stdio, 'pipe'],
    detached: grouped,
  });
  // The helper outlives the command for as long as anything that the command started does.
  child.unref();
  const reports = child.stdio[stdio.length] as Readable;
  const chunks: Buffer[] = [];
  let commandId: number | undefined;
  let waiting: NodeJS.Signals | undefined;

  function signalCommand(signal: NodeJS.Signals): void {
    if (grouped && child.pid !== undefined && (signal === 'SIGSTOP' || signal === 'SIGCONT'))
      kill(-child.pid, signal);
    else if (commandId !== undefined && child.pid !== undefined)
      kill(grouped ? -child.pid : commandId, signal);
    else if (signal !== 'SIGTSTP' && signal !== 'SIGCONT') waiting = signal;
  }
  reports.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    if (commandId !== undefined) return;
    const [first] = readReports(Buffer.concat(chunks));
    if (first?.type === 'started') commandId = first.number;
    if (waiting) signalCommand(waiting);
  });

  const ended = new Promise<Awaited<TracedRun['ended']>>((resolve, reject) => {
    child.on('error', (error) => {
      reject(new TracerRefused(messageOf(error)));
    });
    reports
      .on('error', () => undefined)
      .on('close', () => {
        const all = [...readReports(Buffer.concat(chunks))];
        const exit = exitOf(all.find(({ type }) => type === 'exited')?.number);
        // An interrupted call can change what a command does, but it hides no lookup.
        const heeded =
          mode === 'lookups' && exit.code === 0 ? all.filter(({ type }) => type !== 'disturbed') : all;
        if (all[0]?.type !== 'started') reject(new TracerRefused(all[0]?.text ?? 'the helper did not start'));
        else resolve({ exit, seen: usageInReports(heeded, root) });
      });
  });
  return {
    kill: signalCommand,
    // The helper is in that group, and leaves its signals pending.
    groupGot: (signal) => isPending(child.pid ?? 0, constants.signals[signal]),
    ended,
  };
}
