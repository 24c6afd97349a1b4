import { join } from 'node:path';
import { textAt } from '../decide/data.ts';
import { messageOf } from '../decide/text.ts';
import { readJson } from '../system/files.ts';
import type { Exit } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { affected } from './affected.ts';
import { suggestion } from './arguments.ts';
import { each } from './each.ts';
import { explain } from './explain.ts';
import { generalHelp, helpFor } from './help.ts';
import { prune } from './prune.ts';
import { run } from './run.ts';
import { type LocalRepository, repositoryHere } from './shared/local-repository.ts';
import { tell } from './shared/output.ts';
import { isSubcommand, type SubcommandName, SUBCOMMANDS } from './subcommands.ts';
import { test } from './test.ts';

type Work = (local: LocalRepository, args: readonly string[]) => Promise<Exit>;

/** Those that are run seldom are loaded only then. */
const WORK: Record<SubcommandName, Work> = {
  init: async (...args) => (await import('./init.ts')).init(...args),
  doctor: async (...args) => (await import('./doctor.ts')).doctor(...args),
  report: async (...args) => (await import('./report.ts')).report(...args),
  replay: async (...args) => (await import('./replay/index.ts')).replay(...args),
  run,
  each,
  test,
  explain,
  affected,
  prune,
};

function subcommandNamed(name: string): SubcommandName {
  if (isSubcommand(name)) return name;
  const known = Object.keys(SUBCOMMANDS);
  const hint =
    suggestion(name, [...known, 'help', '--help', '--version']) || ` Use one of: ${known.join(', ')}.`;
  throw new UsageError(`There is no command "${name}".${hint}`);
}

async function dispatch([name = 'help', ...args]: readonly string[], programs: string): Promise<Exit> {
  const own = [name, ...args.slice(0, args.includes('--') ? args.indexOf('--') : undefined)];
  if (name === 'help' || own.includes('--help') || own.includes('-h')) {
    const topic = own.slice(0, 2).find(isSubcommand);
    process.stdout.write(topic ? helpFor(topic) : generalHelp());
  } else if (name === '--version') {
    process.stdout.write(`${textAt(readJson(join(programs, 'package.json')), 'version')}\n`);
  } else {
    return WORK[subcommandNamed(name)](repositoryHere(programs), args);
  }
  return { code: 0 };
}

export async function cli(args: readonly string[], programs: string): Promise<void> {
  // A reader such as `head` may leave early. The tests' results are still worth saving.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const { code, signal } = await dispatch(args, programs).catch((error: unknown): Exit => {
    tell(messageOf(error));
    return { code: 2 };
  });
  process.stdout.write('', () => {
    // A shell stops its own loop only if its child died of the signal. Node would take the last two for its own.
    if (signal && signal !== 'SIGUSR1' && signal !== 'SIGPIPE') process.kill(process.pid, signal);
    process.exit(code);
  });
}
