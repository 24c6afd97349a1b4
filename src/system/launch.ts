import { randomUUID } from 'node:crypto';
import spawn from 'cross-spawn';
import { type Exit, exitOn, type Launch, type Running } from '../command/tracers/usage.ts';
import { messageOf, printable } from '../decide/text.ts';
import { guard, MARK } from './orphans.ts';
import { kill } from './processes.ts';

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
