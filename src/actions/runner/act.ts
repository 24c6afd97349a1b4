/** nektos/act, which runs a workflow from the user's own work tree, pushed or not. */
import { readFileSync, readlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { statOf } from '../../system/files.ts';
import { argumentsOf, setterOf, startOf } from '../../system/processes.ts';
import type { Act } from '../../workflow/run.ts';

/** More than the error in a process's starting time. */
const START_MILLISECONDS = 50;

/** Gitea's and Forgejo's runners are built on act, but have a server and check out from it. */
function isAct(): boolean {
  const { GITHUB_OUTPUT = '', GITEA_ACTIONS, FORGEJO_ACTIONS } = process.env;
  return basename(GITHUB_OUTPUT) === 'outputcmd.txt' && !GITEA_ACTIONS && !FORGEJO_ACTIONS;
}

function configuredArguments(started: string): string[] {
  const settings = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'act', 'actrc');
  return [settings, join(homedir(), '.actrc'), join(started, '.actrc')]
    .filter((file) => statOf(file))
    .flatMap((file) => readFileSync(file, 'utf8').split(/\r?\n/))
    .filter((line) => line.trim().startsWith('-'))
    .flatMap((line) => /^(\S+)\s+(.*)$/.exec(line.trim())?.slice(1) ?? line.trim());
}

/** The last one counts, in any of its spellings. */
function valueOf(args: readonly string[], short: string, long: string): string | undefined {
  const flag = new RegExp(`^(?:-[a-z]*${short}=?|--${long}(?:=|$))(.*)$`, 's');
  return args
    .flatMap((word, at) => {
      const attached = flag.exec(word)?.[1];
      return attached === undefined ? [] : attached || (args[at + 1] ?? '');
    })
    .at(-1);
}

export function findAct(): Act | undefined {
  if (!isAct()) return undefined;
  const pid = setterOf('GITHUB_OUTPUT');
  const [program = '', ...typed] = argumentsOf(pid);
  if (!/act/.test(basename(program))) return { copies: true };
  const started = readlinkSync(`/proc/${pid}/cwd`);
  const args = [...configuredArguments(started), ...typed];
  const directory = resolve(started, valueOf(args, 'C', 'directory') ?? '');
  const workflows = valueOf(args, 'W', 'workflows');
  const real = args.findLast((word) => word.startsWith('--no-skip-checkout'));
  return {
    directory,
    started: startOf(pid) + START_MILLISECONDS,
    workflows: workflows && resolve(directory, workflows),
    copies: real === undefined || /=(?:f|0)/i.test(real),
  };
}

/** act keeps no file for each step, but writes the event's as the job starts. */
export function actJobStart(): number | undefined {
  const status = isAct() ? statOf(process.env.GITHUB_EVENT_PATH ?? '') : undefined;
  return status && status.ctimeMs;
}
