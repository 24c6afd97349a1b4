import { delimiter, isAbsolute, join } from 'node:path';
import { getExecOutput } from '@actions/exec';
import { statOf } from './files.ts';
import { deadline, until } from './time.ts';

/** sudo can hang on a name lookup or a directory service. */
const PATIENCE = 15_000;
/** Once it has, the next tracer that needs root must not wait as long again. */
let sudoHung = false;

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
  const bySudo = asRoot && process.getuid?.() !== 0;
  if (bySudo && sudoHung) throw new Error('it needs root, and sudo does not answer');
  const [program = '', ...args] = bySudo ? [findSudo(), '-n', ...command] : command;
  const quoted = `"${program.replaceAll('"', '\\"')}"`;
  const options = { silent: true, ignoreReturnCode: true, cwd: '/' };
  const limit = deadline(PATIENCE);
  const result = await until(limit, () => getExecOutput(quoted, args, options)).finally(() => {
    sudoHung ||= bySudo && limit.aborted;
  });
  if (result.exitCode === 0) return result.stdout;
  throw new Error(
    result.stderr.trim().split('\n').at(-1) || `${program} ended with status ${result.exitCode}`,
  );
}
