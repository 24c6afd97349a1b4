import spawn from 'cross-spawn';
import { messageOf, printable } from '../../decide/text.ts';
import { kill } from '../../system/processes.ts';
import { type Exit, exitOn, type Launch, type Running } from './sighting.ts';

/** Runs a command as it is. cross-spawn starts Windows' `.cmd` programs without letting a shell read the arguments. */
export function runPlainly({ directory, command, environment, stdio, grouped }: Launch): Running<Exit> {
  const [program = '', ...args] = command;
  const detached = grouped && process.platform !== 'win32';
  const child = spawn(program, args, { cwd: directory, env: environment, stdio: [...stdio], detached });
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
