import { getExecOutput } from '@actions/exec';
import { deadline, until } from './time.ts';

/** sudo can hang on a name lookup or a directory service. */
const PATIENCE = 15_000;

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Gives the program's output, or throws its complaint. `asRoot` goes through sudo where it must, never asking. */
export async function runProgram(
  command: readonly string[],
  { asRoot }: { asRoot: boolean },
): Promise<string> {
  const [program = '', ...args] = asRoot && !isRoot() ? ['sudo', '-n', ...command] : command;
  const options = { silent: true, ignoreReturnCode: true, cwd: '/' };
  const result = await until(deadline(PATIENCE), () =>
    getExecOutput(`"${program.replaceAll('"', '\\"')}"`, args, options).catch((error: unknown) => {
      throw program === 'sudo' ? new Error('it needs root, and there is no sudo') : error;
    }),
  );
  if (result.exitCode === 0) return result.stdout;
  throw new Error(
    result.stderr.trim().split('\n').at(-1) || `${program} ended with status ${result.exitCode}`,
  );
}
