import { delimiter, isAbsolute, join } from 'node:path';
import { getExecOutput } from '@actions/exec';
import { statOf } from './files.ts';
import { deadline, until } from './time.ts';

/** sudo can hang on a name lookup or a directory service. */
const PATIENCE = 15_000;

/** The toolkit's own search prints a complaint for each directory that it may not enter. */
function findSudo(): string {
  const directories = (process.env.PATH ?? '').split(delimiter).filter((directory) => isAbsolute(directory));
  const sudo = directories.map((directory) => join(directory, 'sudo')).find((file) => statOf(file));
  if (!sudo) throw new Error('it needs root, and there is no sudo');
  return sudo;
}

/** Gives the program's output, or throws its complaint. `asRoot` goes through sudo where it must, never asking. */
export async function runProgram(
  command: readonly string[],
  { asRoot }: { asRoot: boolean },
): Promise<string> {
  const [program = '', ...args] =
    asRoot && process.getuid?.() !== 0 ? [findSudo(), '-n', ...command] : command;
  const quoted = `"${program.replaceAll('"', '\\"')}"`;
  const options = { silent: true, ignoreReturnCode: true, cwd: '/' };
  const result = await until(deadline(PATIENCE), () => getExecOutput(quoted, args, options));
  if (result.exitCode === 0) return result.stdout;
  throw new Error(
    result.stderr.trim().split('\n').at(-1) || `${program} ended with status ${result.exitCode}`,
  );
}
