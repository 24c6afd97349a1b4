/** Git's own account of its commands: with trace2 aimed at a directory, each process writes one file there. */
import { closeSync, openSync, readSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { dig, textAt } from '../../decide/data.ts';
import { bornAt, namesIn, statOf } from '../../system/files.ts';

export interface GitCommand {
  /** The name of its log. Names sort by starting time. */
  readonly log: string;
  /** The log of the outermost git process above it, or its own. */
  readonly leader: string;
  /** Without the program's name. Empty if the log cannot be read. */
  readonly args: readonly string[];
  readonly worktree: string | undefined;
  /** By the file system's clock. */
  readonly began: number;
  readonly ended: number;
  readonly byCheckoutAction: boolean;
  /** If it is not git, but another program that opened the index. */
  readonly program?: string;
}

/** actions/checkout sets this for every git command that it runs. */
const AGENT = 'GIT_HTTP_USER_AGENT';
const CHECKOUT_AGENT = '(github-actions-checkout)';
/** All that matters is said when a command starts. */
const HEAD_BYTES = 32 * 1024;

/** The variables that make git keep these logs. Nothing, if the job traces git for its own ends. */
export function gitLogVariables(directory: string): Record<string, string> {
  if (process.env.GIT_TRACE2_EVENT) return {};
  const logged = [process.env.GIT_TRACE2_ENV_VARS, AGENT].filter(Boolean).join(',');
  return { GIT_TRACE2_EVENT: directory, GIT_TRACE2_ENV_VARS: logged };
}

/** The helper leaves its notes among the logs. */
export const isNote = (name: string): boolean => /^(?:git|program)\./.test(name);

function eventsIn(file: string, buffer: Buffer): unknown[] {
  try {
    const descriptor = openSync(file, 'r');
    const size = readSync(descriptor, buffer);
    closeSync(descriptor);
    const lines =
      buffer.toString('utf8', 0, size).match(/^\{"event":"(?:start|def_repo|def_param)".*\n/gm) ?? [];
    return lines.map((line) => JSON.parse(line) as unknown);
  } catch {
    return [];
  }
}

function realPath(path: string): string | undefined {
  try {
    return path ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

function readLog(directory: string, log: string, buffer: Buffer): GitCommand {
  const status = statOf(join(directory, log));
  const events = eventsIn(join(directory, log), buffer);
  const first = (kind: string): unknown => events.find((event) => dig(event, 'event') === kind);
  const argv = dig(first('start'), 'argv');
  const [program = '', ...args] = Array.isArray(argv) ? argv.map(String) : [];
  // A helper such as git-upload-pack has its command in its name.
  const dashed = /(?:^|[/\\])git-([^/\\.]+)(?:\.exe)?$/.exec(program)?.[1];
  return {
    log,
    leader: textAt(first('start'), 'sid').split('/')[0] || log,
    args: dashed ? [dashed, ...args] : args,
    worktree: realPath(textAt(first('def_repo'), 'worktree')),
    began: status ? bornAt(status) : 0,
    ended: status?.mtimeMs ?? 0,
    byCheckoutAction: events.some(
      (event) => dig(event, 'param') === AGENT && textAt(event, 'value').includes(CHECKOUT_AGENT),
    ),
  };
}

/** In the order in which they started. */
export function readGitLogs(directory: string): GitCommand[] {
  const buffer = Buffer.alloc(HEAD_BYTES);
  const commands = namesIn(directory)
    .filter((name) => !isNote(name))
    .sort()
    .map((log) => readLog(directory, log, buffer));
  // A command that only starts another, such as `git submodule`, does not log its environment.
  const marked = new Set(
    commands.filter((command) => command.byCheckoutAction).map((command) => command.leader),
  );
  return commands.map((command) => ({ ...command, byCheckoutAction: marked.has(command.leader) }));
}
