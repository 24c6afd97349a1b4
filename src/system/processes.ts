import { readFileSync } from 'node:fs';
import { uptime } from 'node:os';

function procFile(pid: number, name: string): string | undefined {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return undefined;
  }
}

/** Linux only. Process ids are reused, and a container may never reap its dead, so the command line decides. */
export function isRunning(pid: number, argument: string): boolean {
  return procFile(pid, 'cmdline')?.includes(argument) ?? false;
}

/** Linux only. */
export function argumentsOf(pid: number): string[] {
  return procFile(pid, 'cmdline')?.split('\0').slice(0, -1) ?? [];
}

/** When the process began, to some hundredths of a second. Linux only. */
export function startOf(pid: number): number {
  const hundredths = Number(
    procFile(pid, 'stat')
      ?.replace(/^.*\) /s, '')
      .split(' ')[19] ?? 0,
  );
  return Date.now() - uptime() * 1000 + hundredths * 10;
}

export function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function kill(pid: number, signal: NodeJS.Signals = 'SIGKILL'): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}

/**
 * The nearest ancestor whose environment lacks `variable` as we have it: the process that set it, past any
 * wrapper. 0 if there is none to be seen, as in a container or outside Linux.
 */
export function setterOf(variable: string): number {
  const setting = `${variable}=${process.env[variable] ?? ''}\0`;
  let pid = process.ppid;
  while (pid > 1) {
    const environment = procFile(pid, 'environ');
    if (environment === undefined) return 0;
    if (!environment.includes(setting)) return pid;
    pid = Number(/^PPid:\s*(\d+)/m.exec(procFile(pid, 'status') ?? '')?.[1] ?? 0);
  }
  return 0;
}

/** Linux only. */
export function isPending(pid: number, signal: number): boolean {
  const mask = /^ShdPnd:\s*(\w+)/m.exec(procFile(pid, 'status') ?? '')?.[1] ?? '0';
  return ((BigInt(`0x${mask}`) >> BigInt(signal - 1)) & 1n) === 1n;
}

export function requiredVariable(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`the runner did not set ${name}`);
  return value;
}
