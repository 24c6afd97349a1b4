/** What the user asked to have run, and the test files that it comes to. */
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { basename, isAbsolute, join, posix, relative, sep } from 'node:path';
import { Minimatch } from 'minimatch';
import { exampleNamed } from '../decide/examples/names.ts';
import { type BytePath, pathText, toBytePath } from '../decide/text.ts';
import { onDisk, statOf } from '../system/files.ts';
import { UsageError } from '../system/settings.ts';
import { walk } from '../tree/walk.ts';
import { combine, type GivenSettings, parseSettings, type SuiteSettings } from './settings.ts';

/** Plain data, so that `explain` and `affected` can take it up later. */
export interface Invocation {
  readonly command: readonly string[];
  /** For `each`: the test files, from the root. */
  readonly globs?: readonly string[];
  /** For `test`: the runner, whose examples are judged one by one. */
  readonly runner?: string;
  /** Where the command runs, from the root. */
  readonly directory: string;
  readonly given: GivenSettings;
}

export interface Unit {
  /** A test file's path from the root, an example's name, or "" for a whole command. */
  readonly name: string;
  /** An example's file, from the root, and its id there. */
  readonly example?: { readonly file: string; readonly id: string };
  /** What the user knows it by: the path from where the command runs, or the command itself. */
  readonly title: string;
  readonly command: readonly string[];
}

const PLACEHOLDER = '{}';
const CONFIG_FILES = ['.diff-tracer.yml', '.diff-tracer.yaml'];

export async function settingsOf({ given }: Invocation, root: string): Promise<SuiteSettings> {
  const [file, second] = CONFIG_FILES.filter((name) => statOf(join(root, name)));
  if (file === undefined) return parseSettings(given);
  if (second !== undefined) throw new UsageError(`Both ${file} and ${second} exist. Keep one.`);
  const config = (await import('./config.ts')).parseConfig(readFileSync(join(root, file)), file);
  return { ...parseSettings(combine(config.given, given)), rules: config.rules };
}

/** A path or glob as typed in `directory`, from the root and with `/`. */
export function fromRoot(root: string, directory: string, typed: string): string {
  const slashed = (isAbsolute(typed) ? relative(root, typed) : typed).replaceAll(sep, '/');
  const path = posix.join(isAbsolute(typed) ? '' : directory, slashed).replace(/\/$/, '');
  if (path === '..' || path.startsWith('../'))
    throw new UsageError(`${typed} is outside the work tree, ${root}.`);
  return path;
}

export function checkPlaceholder(command: readonly string[]): void {
  const shell = command.findIndex((word) =>
    /^(?:(?:ba|da|z|k|fi|a)?sh|pwsh|powershell|cmd)(?:\.exe)?$/.test(basename(word)),
  );
  const script = command.find(
    (_, at) => shell >= 0 && at > shell && /^(?:-[a-z]*c|-command|\/c)$/i.test(command[at - 1] ?? ''),
  );
  if (!script?.includes(PLACEHOLDER)) return;
  throw new UsageError(
    `A shell would read the file's name as code. Pass it as an argument instead: sh -c 'your-command "$1"' sh {}`,
  );
}

/** As in a shell, a wildcard passes over hidden files. It passes over node_modules too. */
function filesMatching(root: string, glob: string): BytePath[] {
  const status = statOf(join(root, glob));
  if (status && !status.isDirectory()) return [toBytePath(glob)];
  const pattern = new Minimatch(glob, { nonegate: true, nocomment: true, platform: 'linux' });
  const enters = (path: BytePath): boolean =>
    pattern.match(pathText(path), true) &&
    (glob.includes('node_modules') || !/(?:^|\/)node_modules$/.test(path));
  const isFile = ({ path, type }: { path: BytePath; type: string }): boolean =>
    type === 'f' ||
    (type === 'l' && !statOf(Buffer.concat([Buffer.from(onDisk(root, path)), Buffer.from('/.')])));
  return [...walk(root, '' as BytePath, enters)]
    .filter((entry) => pattern.match(pathText(entry.path)) && isFile(entry))
    .map(({ path }) => path);
}

/** A path from the root, as it is from `directory`. */
export const pathFrom = (directory: string, path: string): string =>
  directory ? posix.relative(`/${directory}`, `/${path}`) : path;

export function exampleUnit({ command, directory }: Invocation, name: string): Unit {
  const [file = '', id = ''] = exampleNamed(name) ?? [];
  return { name, example: { file, id }, title: `${pathFrom(directory, file)}::${id}`, command };
}

export function unitsOf({ command, globs, directory }: Invocation, root: string): Unit[] {
  if (!globs) return [{ name: '', title: command.join(' '), command }];
  const template = command.some((word) => word.includes(PLACEHOLDER)) ? command : [...command, PLACEHOLDER];
  return [...new Set(globs.flatMap((glob) => filesMatching(root, glob)))].sort().map((path) => {
    const name = pathText(path);
    if (!isUtf8(Buffer.from(path, 'latin1')))
      throw new UsageError(`The name of ${name} is not UTF-8, so it cannot be passed on. Rename it.`);
    const title = pathFrom(directory, name);
    // Many programs take these for an option, or for a file of options.
    const argument = /^[-@+]/.test(title) ? `./${title}` : title;
    return { name, title, command: template.map((word) => word.split(PLACEHOLDER).join(argument)) };
  });
}
