/** What the job's uploads and downloads come to in this run. */
import { textAt } from '../../decide/data.ts';
import { digestOf } from '../../decide/digest.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import { messageOf } from '../../decide/text.ts';
import type { Analysis } from '../../workflow/analysis.ts';
import { downloads, toolOf } from '../../workflow/artifact-steps.ts';
import type { Contexts } from '../../workflow/contexts.ts';
import type { Definition } from '../../workflow/definition.ts';
import { conditionOf } from '../../workflow/expressions.ts';
import type { Download } from '../../workflow/hand-over/downloads.ts';
import { StepInputs } from '../../workflow/hand-over/inputs.ts';
import { sendsFiles, sentPaths } from '../../workflow/hand-over/uploads.ts';
import type { WorkflowRun } from '../../workflow/run.ts';
import { inputOf, isLocalAction, runsOnlyOnFailure, type Step, titleOf } from '../../workflow/steps.ts';
import { type Pattern, patternOf } from './bases.ts';
import type { Intake, Pick } from './downloads.ts';

export interface Upload {
  readonly title: string;
  /** Its row among the known tools. */
  readonly tool: string;
  readonly patterns: readonly Pattern[];
  readonly takesHidden: boolean;
  /** The name of the artifact that shows what it sent, if one does. */
  readonly artifact?: string;
  /** No step after it could change its files. */
  readonly isLast: boolean;
}

/** Plain data, for post. */
export interface HandOver {
  readonly uploads: readonly Upload[];
  /** A digest of each variable that an input was worked out from. */
  readonly variables: Readonly<Record<string, string>>;
  readonly intake?: Intake;
  /** The pull request's own commit, if there is one. */
  readonly head: string;
}

/** A name may hold a secret, or whatever else only its own step can see. */
function artifactOf(step: Step, inputs: StepInputs): string | undefined {
  const fallback = toolOf(step)?.sends?.artifact;
  try {
    if (fallback === undefined) return undefined;
    if (inputs.render(inputOf(step, 'archive'), step) === 'false')
      return inputs.render(inputOf(step, 'path'), step).replace(/^.*[/\\]/s, '');
    return inputs.render(inputOf(step, 'name'), step) || fallback;
  } catch {
    return undefined;
  }
}

function uploadOf(step: Step, { steps }: Definition, inputs: StepInputs): Upload {
  const { tool = '', sends } = toolOf(step) ?? {};
  if (!sends) throw new Error(`"${titleOf(step)}" does not say which files it sends`);
  const lines = sentPaths(step, sends)
    .flatMap((template) => inputs.render(template, step).split(sends.separator))
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  const leftOut = lines.flatMap((line) => (sends.leavesOut ?? []).map((name) => `!${line}/**/${name}`));
  // A service takes a name from whichever folder it is told to work in.
  const named = sends.search
    ? lines.map((line) => line.replace(/^(?:\.\/)?(?![~/!\\]|\.\.|\w:)/, '**/'))
    : [];
  const isElsewhere = ['directory', 'working-directory'].some((name) => inputOf(step, name) !== '');
  return {
    title: titleOf(step),
    tool,
    patterns: [...lines, ...(isElsewhere ? named : []), ...leftOut].map(patternOf),
    takesHidden:
      sends.hiddenIf === undefined || /^true$/i.test(inputs.render(inputOf(step, sends.hiddenIf), step)),
    artifact: artifactOf(step, inputs),
    isLast: steps.slice(steps.indexOf(step) + 1).every((one) => sendsFiles(one) || runsOnlyOnFailure(one)),
  };
}

function pickOf({ step, name, handed, ids, pattern }: Download, inputs: StepInputs): Pick {
  const render = (template: string): string => inputs.render(template, step);
  return {
    title: titleOf(step),
    name: render(name),
    handed: handed.map(render),
    ids: render(ids).match(/\d+/g) ?? [],
    pattern: render(pattern),
  };
}

export async function planHandOver(
  definition: Definition,
  analysis: Analysis,
  { run, contexts, key }: { run: WorkflowRun; contexts: Contexts; key: string },
): Promise<{ handOver: HandOver; parts: Record<string, unknown> } | Obstacle> {
  const inputs = new StepInputs(definition, run, contexts, key);
  const isOn = (step: Step): boolean => !inputs.isOff(conditionOf(textAt(step.data, 'if')));
  let uploads: Upload[];
  try {
    uploads = analysis.served.filter(isOn).map((step) => uploadOf(step, definition, inputs));
  } catch (error) {
    return { reason: 'side-effects', detail: `what the job uploads is not known: ${messageOf(error)}` };
  }

  let taken: { parts: Record<string, unknown>; intake: Intake } | undefined;
  try {
    const picks = analysis.downloads.filter(({ step }) => isOn(step)).map((one) => pickOf(one, inputs));
    const { steps } = definition;
    const afterwards = steps.slice(steps.findLastIndex((step) => downloads(step) || isLocalAction(step)) + 1);
    const own = afterwards.flatMap((step) => artifactOf(step, inputs) ?? []);
    if (picks.length > 0) taken = await (await import('./downloads.ts')).takeIn(picks, own);
  } catch (error) {
    return {
      reason: 'artifacts',
      detail: `what the job downloads could not be examined: ${messageOf(error)}`,
    };
  }

  const variables = Object.fromEntries(
    [...inputs.variables].map((name) => [name, digestOf(process.env[name])]),
  );
  const paths = uploads.map(({ patterns, takesHidden }) => [patterns, takesHidden]);
  return {
    handOver: {
      uploads,
      variables,
      intake: taken?.intake,
      head: textAt(run.event, 'pull_request', 'head', 'sha'),
    },
    parts: { ...taken?.parts, ...(paths.length > 0 && { 'the paths that it uploads': paths }) },
  };
}

/** Throws unless the job's steps were given what the plan says. */
export async function checkHandOver({ variables, intake }: HandOver): Promise<void> {
  const changed = Object.keys(variables).find((name) => variables[name] !== digestOf(process.env[name]));
  if (changed !== undefined)
    throw new Error(`a step changed ${changed}, which an upload or a download uses and a skip would not set`);
  if (intake) await (await import('./downloads.ts')).checkIntake(intake);
}
