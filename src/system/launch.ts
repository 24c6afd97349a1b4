/** Starting a command, and how it ended. */
import { randomUUID } from 'node:crypto';
import { constants } from 'node:os';
import spawn from 'cross-spawn';
import { messageOf, printable } from '../decide/text.ts';
import { guard, MARK } from './orphans.ts';
import { kill } from './processes.ts';

export interface Launch {
  readonly root: string;
  readonly directory: string;
  readonly command: readonly string[];
  readonly environment: NodeJS.ProcessEnv;
  /** Descriptors, or how Node is to provide them. */
  readonly stdio: readonly [Stream, Stream, Stream, ...Stream[]];
  /** In a process group of its own, which a signal then reaches as a whole. */
  readonly grouped: boolean;
}

type Stream = number | 'inherit' | 'ignore';

export interface Exit {
  readonly code: number;
  readonly signal?: NodeJS.Signals;
}

export function exitOn(signal: NodeJS.Signals): Exit {
  return { code: 128 + constants.signals[signal], signal };
}

export interface Running<Ending> {
  kill(signal: NodeJS.Signals): void;
  /** Whether a signal was sent to the command's whole process group, where that can be told. */
  groupGot?(signal: NodeJS.Signals): boolean;
  readonly ended: Promise<Ending>;
}

/** Runs a command as it is. cross-spawn starts Windows' `.cmd` programs without letting a shell read the arguments. */
export function runPlainly({ directory, command, environment, stdio, grouped }: Launch): Running<Exit> {
  const [program = '', ...args] = command;
  const detached = grouped && process.platform !== 'win32';
  const mark = randomUUID();
  const env = { ...environment, [MARK]: mark };
  const child = spawn(program, args, { cwd: directory, env, stdio: [...stdio], detached });
  if (child.pid !== undefined) child.on('exit', guard(child.pid, mark));
  const ended = new Promise<Exit>((resolve) => {
    child.on('error', (error: NodeJS.ErrnoException) => {
      process.stderr.write(`diff-tracer: the command cannot be run: ${printable(messageOf(error))}\n`);
      resolve({ code: error.code === 'ENOENT' ? 127 : 126 });
    });
    child.on('exit', (code, signal) => {
      resolve(signal ? exitOn(signal) : { code: code ?? 1 });
    });
  });
  return {
    ended,
    kill(signal) {
      if (child.pid !== undefined) kill(detached ? -child.pid : child.pid, signal);
    },
  };
}
