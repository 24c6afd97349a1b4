/** Takes a script apart into its commands, well enough to guess what they do. */
import { posix } from 'node:path';
import { type KnownProgram, OPTIONS_WITH_VALUE, PROGRAMS, RUNS_ANOTHER } from '../known/init/programs.ts';

export interface Command {
  /** As written, with its folder. */
  readonly path: string;
  readonly program: string;
  readonly args: readonly string[];
  /** The program and its arguments. After them, each command that those arguments may be, as in `uv run twine`. */
  readonly lines: readonly string[];
  readonly tasks: readonly string[];
}

const TOKEN = /(?:\$\{\{.*?\}\}|[^\s;&|()`'"]|'[^']*'|"(?:[^"\\]|\\.)*")+|[;&|()`]/g;

/** Its lines are prose, unless a shell is given them. */
const HERE_DOCUMENT = /^(.*<<-? *['"]?(\w+)['"]?.*)\r?\n[^]*?^\s*\2\s*$/gm;

export function programRow(word: string): KnownProgram | undefined {
  return PROGRAMS.find((row) => row.program.test(word));
}

const programAt = (path: string): string =>
  posix.basename(path.replaceAll('\\', '/')).replace(/(?<=.)@.*|\.(?:exe|bat|cmd)$/, '');

function commandOf(words: readonly string[]): Command[] {
  const start = words.findIndex((word) => programRow(word)?.role !== 'launcher');
  const [path, ...args] = start < 0 ? [] : words.slice(start);
  if (path === undefined) return [];
  const program = programAt(path);
  const role = programRow(program)?.role;
  const isBystander = (word: string): boolean => programRow(word)?.role === 'bystander';
  if (role === 'bystander') return [{ path, program, args, lines: [], tasks: [] }];

  const wraps = start > 0 || RUNS_ANOTHER.test([program, ...args].join(' '));
  const end = args.findIndex((word) => isBystander(word) && word !== 'test');
  const own = end < 0 ? args : args.slice(0, end);
  const inner = wraps ? own.map((word, at) => [programAt(word), ...args.slice(at + 1)].join(' ')) : [];
  const isTask = (word: string, at: number): boolean =>
    !/^-|[/=$]/.test(word) && !OPTIONS_WITH_VALUE.test(args[at - 1] ?? '');
  const tasks = role === 'task-runner' ? own.filter(isTask) : [];
  return [{ path, program, args, lines: [[program, ...args].join(' '), ...inner], tasks }];
}

export function commandsIn(script: string): Command[] {
  return script
    .replace(HERE_DOCUMENT, (whole, opening: string) => (/\b(?:ba|z|s)?sh\s/.test(opening) ? whole : opening))
    .replace(/[\\`]\r?\n/g, ' ')
    .split(/\r?\n/)
    .flatMap((line) => {
      const groups: string[][] = [[]];
      const nested: string[] = [];
      let previous = '';
      for (const token of line.replace(/^\s*[\w|*"'-]+\s*\(?\)/, '').match(TOKEN) ?? []) {
        if (token.startsWith('#')) break;
        const word = token.replace(/(["'])(.*?)\1/g, '$2');
        if (/^[;&|()`]$/.test(token)) groups.push([]);
        else groups.at(-1)?.push(word);
        if (word !== token && /^(?:-\w?c|--run|--command)$/.test(previous)) nested.push(word);
        else if (word !== token && word.includes('$(')) nested.push(word.slice(word.indexOf('$(') + 2));
        previous = token;
      }
      return [...groups.flatMap(commandOf), ...nested.flatMap(commandsIn)];
    });
}
