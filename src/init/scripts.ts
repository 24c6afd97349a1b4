/** Follows a step's commands into the repository's own shell scripts, package scripts and Makefile targets. */
import { posix } from 'node:path';
import { dig, textsIn } from '../decide/data.ts';
import type { WorkspaceReader } from '../workflow/local-actions.ts';
import { type Command, commandsIn, programRow } from './commands.ts';

export interface FoundCommand extends Command {
  /** The file that it stands in, unless that is the workflow. */
  readonly file?: string;
}

const MOST_SCRIPTS = 200;
const SHELL_SCRIPT = /\.(?:(?:ba|z)?sh|ps1|bat|cmd)$/;
const WORKSPACE = /^\$(?:\{\{\s*github\.workspace\s*\}\}|\{?GITHUB_WORKSPACE\}?)(?:\/|$)/;

function packageScript(text: string, task: string): string {
  try {
    const scripts = dig(JSON.parse(text), 'scripts');
    return ['pre', '', 'post']
      .flatMap((stage) => textsIn(dig(scripts, stage + task)))
      .map((line) => line.replace(/^@(?!php)/, 'composer '))
      .join('\n');
  } catch {
    return '';
  }
}

/** A target's recipe, after a call for its prerequisites. With no task, the first target's. */
function recipe(text: string, task: string | undefined, program: string): string {
  const joined = text.replaceAll('\r', '').replaceAll('\\\n', ' ');
  const variables = new Map([['MAKE', 'make']]);
  for (const [, name = '', value = ''] of joined.matchAll(/^(\w+)[ \t]*[:?]*=[ \t]*(.*)/gm))
    variables.set(name, value);
  const rules = [...joined.matchAll(/^@?(\w[^:=\n#]*):(?!:?=)([^\n#]*).*((?:\n(?:[ \t].*|#.*|(?=\n)))*)/gm)];
  const wanted =
    task === undefined
      ? rules.slice(0, 1)
      : rules.filter(([, names = '']) => names.split(/\s+/).includes(task));
  return wanted
    .map(([, , needs = '', body = '']) => (needs.trim() === '' ? '' : `${program} ${needs}`) + body)
    .join('\n')
    .replace(/\$[({](\w+)[)}]/g, (_, name: string) => variables.get(name) ?? `$${name}`)
    .replace(/^\s*[@+-]+/gm, '');
}

function folderOf({ args }: Command, directory: string): string {
  const at = args.findIndex((word) => /^(?:-C|--prefix|--cwd|--dir(?:ectory)?)$/.test(word));
  return at < 0 ? directory : posix.join(directory, args[at + 1] ?? '');
}

export async function commandsBehind(
  script: string,
  directory: string,
  read: WorkspaceReader,
): Promise<FoundCommand[]> {
  const found: FoundCommand[] = [];
  const seen = new Set<string>();
  const textOf = async (file: string): Promise<string | undefined> =>
    /^(?:\/|\.\.\/)/.test(file) ? undefined : (await read(file))?.toString().replace(/^\ufeff/, '');

  async function follow(command: Command, here: string, from?: string): Promise<void> {
    const { path, program, args, tasks } = command;
    for (const name of programRow(program)?.files ?? []) {
      const folder = folderOf(command, here);
      const file = posix.join(folder, name);
      const text = await textOf(file);
      if (text === undefined) continue;
      for (const task of tasks.length > 0 ? tasks : [undefined]) {
        const body = name.endsWith('.json') ? packageScript(text, task ?? '') : recipe(text, task, program);
        await visit(body, folder, file);
      }
      return;
    }
    if (command.lines.length === 0) return;
    for (const word of [path, ...args.filter((one) => SHELL_SCRIPT.test(one))]) {
      if (!/[/\\]/.test(word) && !SHELL_SCRIPT.test(word)) continue;
      const plain = word.replaceAll('\\', '/');
      // A script's own folder is the likeliest value of a variable before a name.
      const file = WORKSPACE.test(plain)
        ? posix.normalize(plain.replace(WORKSPACE, ''))
        : plain.startsWith('$')
          ? posix.join(posix.dirname(from ?? ''), posix.basename(plain))
          : posix.join(here, plain);
      const text = (await textOf(file)) ?? '';
      if (SHELL_SCRIPT.test(file) || /^#!.*sh\b/.test(text)) await visit(text, here, file);
    }
  }

  async function visit(text: string, start: string, file?: string): Promise<void> {
    const id = JSON.stringify([text, start]);
    if (text === '' || seen.has(id) || seen.size > MOST_SCRIPTS) return;
    seen.add(id);
    let here = start;
    for (const command of commandsIn(text)) {
      found.push({ ...command, file });
      if (command.program === 'cd') here = posix.join(here, command.args[0] ?? '');
      // A `cd` may have been in a subshell, or to a variable.
      for (const folder of new Set([here, start])) await follow(command, folder, file);
    }
  }

  await visit(script, posix.join(directory.replace(WORKSPACE, ''), '.'));
  return found;
}
