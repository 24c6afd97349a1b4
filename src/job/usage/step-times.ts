/** When each step began and what it is called, from the files that the runner makes for it. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bornAt, namesIn, statOf } from '../../system/files.ts';

/** A step of the job after ours. */
export interface StepLabel {
  readonly title: string;
  /** For a `run` step, its script's text around any expressions. */
  readonly script?: readonly string[];
}

export interface StepTimes {
  /** Oldest first, each with the script that it ran, if any. */
  readonly starts: readonly (Moment & { readonly script?: string })[];
  /** When the first step after `time` began. */
  stepAfter(time: number): number | undefined;
  labelAt(time: number): string;
  /** Undefined unless the file is the one that marks a step. */
  labelOf(stepFile: string): string | undefined;
}

interface Moment {
  readonly name: string;
  readonly time: number;
}

export const SOME_STEP = 'a step';
const SCRIPT_NAME = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?:\.(?:sh|ps1|cmd|py))?$/;

export function stepFilesIn(directory: string): string[] {
  return namesIn(directory).filter((name) => name.startsWith('set_output_'));
}

function momentsOf(directory: string, names: readonly string[]): Moment[] {
  return names
    .flatMap((name) => {
      const status = statOf(join(directory, name));
      return status?.isFile() && status.size < 1024 * 1024 ? { name, time: bornAt(status) } : [];
    })
    .sort((a, b) => a.time - b.time);
}

/** The runner empties its temporary directory for each job, so the oldest step file is this job's first. */
export function firstStepTime(stepFiles: string): number | undefined {
  return momentsOf(stepFiles, stepFilesIn(stepFiles))[0]?.time;
}

function quoted(labels: readonly StepLabel[]): string {
  return labels.length === 0 || labels.length > 3
    ? SOME_STEP
    : labels.map(({ title }) => `"${title}"`).join(' or ');
}

/**
 * Skipped steps leave no files and composite actions leave many, so steps cannot simply be counted. Scripts
 * are matched by their text, and the actions between two scripts by their order. Only explanations rest on this.
 */
function nameSteps(scripts: readonly (string | undefined)[], labels: readonly StepLabel[]): string[] {
  const names: string[] = [];
  let next = 0;
  const nameActions = (untilStep: number, untilLabel: number): void => {
    const actions = labels.slice(next, untilLabel).filter((label) => !label.script);
    const inOrder = untilStep - names.length === actions.length;
    for (let at = 0; names.length < untilStep; at++)
      names.push(quoted(inOrder ? actions.slice(at, at + 1) : actions));
  };
  scripts.forEach((script, step) => {
    if (script === undefined) return;
    const matches = (label: StepLabel, at: number): boolean =>
      at >= next && !!label.script?.every((part) => script.includes(part));
    const whole = labels.findIndex(
      (label, at) => matches(label, at) && label.script?.join('') === script.trim(),
    );
    const match = whole >= 0 ? whole : labels.findIndex(matches);
    if (match < 0) return;
    nameActions(step, match);
    names.push(quoted(labels.slice(match, match + 1)));
    next = match + 1;
  });
  nameActions(scripts.length, labels.length);
  return names;
}

export function stepTimesOf(stepFiles: string, since: number, labels: readonly StepLabel[]): StepTimes {
  const steps = momentsOf(stepFiles, stepFilesIn(stepFiles)).filter(({ time }) => time >= since);
  const stepAt = (time: number): number => steps.findLastIndex((step) => step.time <= time);

  const temporary = dirname(stepFiles);
  const scripts: (string | undefined)[] = steps.map(() => undefined);
  for (const { name, time } of momentsOf(
    temporary,
    namesIn(temporary).filter((one) => SCRIPT_NAME.test(one)),
  )) {
    try {
      if (stepAt(time) >= 0)
        scripts[stepAt(time)] ??= readFileSync(join(temporary, name), 'utf8').replaceAll('\r', '');
    } catch {
      // The step goes unnamed.
    }
  }
  const names = nameSteps(scripts, labels);

  return {
    starts: steps.map((step, at) => ({ ...step, script: scripts[at] })),
    stepAfter: (time) => steps[stepAt(time) + 1]?.time,
    labelAt(time) {
      // Within one tick of the clock, one step may end and another begin.
      const possible = names.slice(
        Math.max(
          0,
          steps.findLastIndex((step) => step.time < time),
        ),
        stepAt(time) + 1,
      );
      return possible.findLast((name) => name !== SOME_STEP) ?? SOME_STEP;
    },
    labelOf: (stepFile) => names[steps.findIndex(({ name }) => name === stepFile)],
  };
}
