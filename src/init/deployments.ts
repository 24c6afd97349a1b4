/** Signs that a job changes something outside itself. Without an `environment`, nothing at run time would stop its skip. */
import { posix } from 'node:path';
import { type Mapping, textAt } from '../decide/data.ts';
import { DEPLOYMENTS, type KnownProgram, PROGRAMS, REHEARSALS, WRITE_SCOPES } from '../known/deployments.ts';
import { literalParts } from '../workflow/expressions.ts';
import { actionOf, inputOf, type Step, titleOf } from '../workflow/steps.ts';
import { buildsImage } from '../workflow/traits.ts';

const CHECKING = /test|lint|check|coverage|report|result|download/i;

const plays = (role: KnownProgram['role'], word: string): boolean =>
  PROGRAMS.some((row) => row.role === role && row.program.test(word));

/** "Publish test results" and "Test (release)" ship nothing, but "Test and publish" does. */
function namesShipping(name: string): boolean {
  const words = literalParts(name).join(' ');
  if (/deploy/i.test(words)) return true;
  return /publish|release/i.test(words) && (!CHECKING.test(words) || /\band\b|[&+]/i.test(words));
}

function commandShips(command: string): boolean {
  const words = command.trim().split(/\s+/);
  const [path = '', ...args] = words.slice(
    Math.max(
      0,
      words.findIndex((word) => !plays('launcher', word)),
    ),
  );
  const program = posix.basename(path);
  const line = [program, ...args].join(' ');
  if (plays('bystander', program) || REHEARSALS.some((row) => row.command?.test(line))) return false;
  const isTask = (word: string, at: number): boolean => !/^-|[/=]/.test(word) && args[at - 1] !== '--profile';
  const tasks = plays('task-runner', program) ? args.filter(isTask) : [];
  return (
    [program, ...tasks].some((name) => namesShipping(name) || /(?:^|[-:_])push$/.test(name)) ||
    DEPLOYMENTS.some((row) => row.command?.test(line))
  );
}

function stepShips(step: Step): boolean {
  if (namesShipping(textAt(step.data, 'name'))) return true;
  if (buildsImage(step)) return !['', 'false'].includes(inputOf(step, 'push'));
  const commands = step.run.replaceAll('\\\n', ' ').split(/[\n;&|]/);
  return (
    DEPLOYMENTS.some((row) => row.action?.test(actionOf(step))) ||
    namesShipping(actionOf(step)) ||
    commands.some(commandShips)
  );
}

/** What suggests it, for a sentence. */
export function deploymentHint(
  workflow: Mapping,
  id: string,
  job: Mapping,
  steps: readonly Step[],
): string | undefined {
  const step = steps.find(stepShips);
  if (step) return `"${titleOf(step)}"`;
  const names = [id, textAt(job, 'name')];
  if (names.some(namesShipping)) return 'its name';
  if (names.some((name) => CHECKING.test(name))) return undefined;
  if (namesShipping(textAt(workflow, 'name'))) return "the workflow's name";
  const permissions = job.permissions ?? workflow.permissions;
  if (permissions === 'write-all') return 'its permission "write-all"';
  const scope = WRITE_SCOPES.find((name) => textAt(permissions, name) === 'write');
  return scope && `its permission "${scope}: write"`;
}
