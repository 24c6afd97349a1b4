/** Holds a job's steps against the tables of deployments and live work. */
import { dig, type Mapping, textAt, textsIn } from '../decide/data.ts';
import { DEPLOYMENTS, type KnownTool, REHEARSALS } from '../known/init/deployments.ts';
import { KINDS, LIVE_WORK, type LiveWork } from '../known/init/live-work.ts';
import type { WorkspaceReader } from '../workflow/local-actions.ts';
import { legsOf } from '../workflow/matrix.ts';
import { inputOf, runsOnlyOnFailure, type Step, stepsOf, titleOf } from '../workflow/steps.ts';
import { fits } from '../workflow/traits.ts';
import { commandsBehind, type FoundCommand } from './scripts.ts';
import { mayHoldOnChange } from './triggers.ts';

/** A step that a skip could leave out, as one of the matrix's legs has it. */
export interface ActiveStep extends Step {
  /** Its own, and those of the scripts that it calls. */
  readonly commands: readonly FoundCommand[];
}

export interface Sign {
  /** What suggests it, to follow "going by". */
  readonly evidence: string;
  /** To follow "it". */
  readonly work: string;
  readonly row?: KnownTool;
}

export const DEPLOYS = 'deploys or publishes';
/** Inputs in which actions such as retry wrappers and emulators take a shell script. */
const SCRIPT_INPUTS = ['run', 'command', 'script'];

function withValues(value: unknown, leg: Mapping): unknown {
  const text = JSON.stringify(value).replace(/\$\{\{\s*matrix\.([\w.-]+)\s*\}\}/g, (whole, path: string) => {
    const found = textAt(leg, ...path.split('.'));
    return found === '' ? whole : JSON.stringify(found).slice(1, -1);
  });
  return JSON.parse(text);
}

export async function activeSteps(
  workflow: Mapping,
  job: Mapping,
  steps: readonly Step[],
  read: WorkspaceReader,
): Promise<ActiveStep[]> {
  const legs = legsOf(dig(job, 'strategy', 'matrix'))?.map(({ values }) => values) ?? [{}];
  const variants = steps
    .filter((step) => !runsOnlyOnFailure(step) && mayHoldOnChange(textAt(step.data, 'if'), workflow))
    .flatMap(({ data }) => legs.map((leg) => withValues(data, leg)));
  const distinct = new Map(variants.map((data) => [JSON.stringify(data), data]));
  const active: ActiveStep[] = [];
  for (const step of stepsOf([...distinct.values()])) {
    const holders = [step.data, dig(job, 'defaults', 'run'), dig(workflow, 'defaults', 'run')];
    const directory = holders.map((holder) => textAt(holder, 'working-directory')).find(Boolean) ?? '';
    const given = step.uses.includes('github-script') ? [] : SCRIPT_INPUTS.map((name) => inputOf(step, name));
    active.push({
      ...step,
      commands: await commandsBehind([step.run, ...given].join('\n'), directory, read),
    });
  }
  return active;
}

/** `assembleRelease` and `lsb_release` as words in lower case. */
export function wordsOf(name: string): string {
  return name
    .replace(/\$\{\{.*?\}\}/g, ' ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/[&+]/g, ' and ')
    .replace(/[^a-z\d]+/g, ' ')
    .trim();
}

export const CHECKING = /test|lint|check|coverage|report|result|download|verif|validat|\bspecs?\b/i;
const BUILDING =
  /\b(?:build|compile|assemble|bundle|install|package|clippy|debug|mode|profile|linux|windows|macos|ubuntu|gcc|clang|msvc)/;

/** "Publish test results", "Linux (Release)" and "assembleRelease" ship nothing, but "Test and publish" does. */
export function namesShipping(name: string): boolean {
  const words = wordsOf(name.replace(/\([^)]*\brelease\b[^)]*\)/gi, ' '));
  if (/\b(?:local|dry ?run|m2|prepublish)\b/.test(words)) return false;
  if (words.includes('deploy')) return true;
  if (/\band (?:\w+ )?(?:publish|release)|(?:publish|release) and\b/.test(words))
    return !words.includes('debug');
  if (CHECKING.test(words)) return false;
  return words.includes('publish') || (words.includes('release') && !BUILDING.test(words));
}

/** The row that a name suggests. "Build benchmarks" runs none. */
export function liveWorkNamed(name: string): LiveWork | undefined {
  const words = wordsOf(name);
  const row = LIVE_WORK.find((one) => one.name?.test(words));
  return row?.kind === 'measures' && /build|compile|check|lint|test|smoke/.test(words) ? undefined : row;
}

function usesTool(step: Step, { action, when }: KnownTool): boolean {
  return action !== undefined && step.uses !== '' && fits(step, { action, when });
}

const signOf = (evidence: string, row: KnownTool | LiveWork): Sign => ({
  evidence,
  work: 'kind' in row ? KINDS[row.kind] : DEPLOYS,
  row,
});

/** The particular before the general, which "any program told to deploy" is. */
const ROWS = [...LIVE_WORK, ...DEPLOYMENTS];

export function rehearses({ lines }: FoundCommand): boolean {
  return lines.some((line) => REHEARSALS.some((row) => row.command?.test(line)));
}

function signOfCommand(command: FoundCommand, step: Step): Sign | undefined {
  const { program, lines, tasks, file } = command;
  if (lines.length === 0 || rehearses(command)) return undefined;
  const evidence = file
    ? `"${titleOf({ ...step, data: {}, run: lines[0] ?? '' })}" in ${file}`
    : `"${titleOf(step)}"`;
  // In a script's file, a bare word is more often a function than a program.
  const isNamed = !program.includes('$') && (!file || /[/.-]/.test(command.path));
  const names = [...(isNamed ? [program.replace(/\.\w+$/, '')] : []), ...tasks];
  const row =
    ROWS.find((one) => lines.some((line) => one.command?.test(line))) ??
    names.map(liveWorkNamed).find(Boolean);
  if (row) return signOf(evidence, row);
  const ships = names.some(
    (name) => namesShipping(name) || /(?:^| )push$/.test(wordsOf(name).replace('pre push', '')),
  );
  return ships ? { evidence, work: DEPLOYS } : undefined;
}

export function signOfStep(step: ActiveStep, workflow: Mapping): Sign | undefined {
  const evidence = `"${titleOf(step)}"`;
  if (REHEARSALS.some((row) => usesTool(step, row))) return undefined;
  // An input that is an expression may be false wherever a job can be skipped, as `push` often is.
  const isOn = ({ when }: KnownTool): boolean =>
    mayHoldOnChange(
      when?.inputs.map((name) => inputOf(step, name)).find((text) => text.startsWith('${{')) ?? '',
      workflow,
    );
  const texts = [step.run, ...textsIn([step.data.with, step.data.env])];
  const row =
    ROWS.find((one) => usesTool(step, one) && isOn(one)) ??
    LIVE_WORK.find((one) => texts.some((text) => one.text?.test(text)));
  if (row) return signOf(evidence, row);
  const ofCommand = step.commands.map((command) => signOfCommand(command, step)).find(Boolean);
  if (ofCommand) return ofCommand;

  // A step's name adds nothing where all that the step does is known.
  const isKnown =
    step.uses === ''
      ? step.commands.every((command) => command.lines.length === 0 || rehearses(command))
      : ROWS.some(({ action }) => usesTool(step, { tool: '', why: '', action }));
  const action = step.uses.replace(/@.*/s, '');
  const ships = !isKnown && [textAt(step.data, 'name'), action].some(namesShipping);
  return ships ? { evidence, work: DEPLOYS } : undefined;
}
