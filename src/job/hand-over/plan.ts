/** What the job's uploads and downloads come to in this run. */
import { textAt, textsIn } from '../../decide/data.ts';
import { digestOf } from '../../decide/digest.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import { messageOf } from '../../decide/text.ts';
import type { Analysis } from '../../workflow/analysis.ts';
import { bystanderOf, downloads, toolOf } from '../../workflow/artifact-steps.ts';
import type { Contexts } from '../../workflow/contexts.ts';
import type { Definition } from '../../workflow/definition.ts';
import { conditionOf, literalParts } from '../../workflow/expressions.ts';
import type { Download } from '../../workflow/hand-over/downloads.ts';
import { StepInputs } from '../../workflow/hand-over/inputs.ts';
import { sendsFiles, sentPaths } from '../../workflow/hand-over/uploads.ts';
import { failsOnNothing, isTaken } from '../../workflow/rules/side-effects.ts';
import type { WorkflowRun } from '../../workflow/run.ts';
import {
  inputOf,
  isCheckout,
  isLocalAction,
  runsOnlyOnFailure,
  type Step,
  titleOf,
} from '../../workflow/steps.ts';
import { type Pattern, patternOf } from './bases.ts';
import type { Intake, Pick } from './downloads.ts';
import type { Neighbour, Position } from './since-upload.ts';

export interface Upload {
  readonly title: string;
  /** Its row among the known tools. */
  readonly tool: string;
  readonly patterns: readonly Pattern[];
  readonly takesHidden: boolean;
  /** Its version may be one that takes hidden files unasked. */
  readonly mayTakeHidden: boolean;
  /** The name of the artifact that shows what it sent, if one does. */
  readonly artifact?: string;
  /** No step after it could change its files. */
  readonly isLast: boolean;
  /** An action of the job may have a post step that tidies files away. */
  readonly mayBeTidied: boolean;
  /** Another job may take it. */
  readonly isTaken: boolean;
  readonly failsOnNothing: boolean;
  readonly position?: Position;
}

/** Plain data, for post. */
export interface HandOver {
  readonly uploads: readonly Upload[];
  /** A digest of each variable that an input was worked out from. */
  readonly variables: Readonly<Record<string, string>>;
  readonly intake?: Intake;
  /** The pull request's own commit, if there is one. */
  readonly head: string;
  /** A step that makes files is told the commit's id. */
  readonly namesCommit: boolean;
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

/** An artifact shows the files only if it is a zip of them that no later step replaces. */
function witnessOf(step: Step, later: readonly Step[], inputs: StepInputs): string | undefined {
  const name = artifactOf(step, inputs);
  const isZip = /^(?:true|)$/i.test(inputOf(step, 'archive'));
  return isZip && !later.some((one) => sendsFiles(one) && artifactOf(one, inputs) === name)
    ? name
    : undefined;
}

const mayChangeFiles = (step: Step): boolean => !sendsFiles(step) && !runsOnlyOnFailure(step);

function positionOf(step: Step, { steps, own }: Definition, inputs: StepInputs): Position | undefined {
  if (steps.some(({ concurrent }) => concurrent)) return undefined;
  // These hold throughout a job that runs and passes.
  const holds = new RegExp(
    `\\bsteps\\.${own.id}\\.outputs\\.skip\\s*!=\\s*'true'|\\b(?:always|success)\\(\\)|!\\s*cancelled\\(\\)`,
    'gi',
  );
  const isSure = ({ data }: Step): boolean =>
    inputs.isOff(`!(${conditionOf(textAt(data, 'if')).replace(holds, 'true') || 'true'})`);
  const neighbourOf = (one: Step): Neighbour => ({
    script: one.run ? literalParts(one.run.trim()) : undefined,
    isSure: isSure(one),
    name: one.id || String(steps.indexOf(one)),
  });
  const next = steps.slice(steps.indexOf(step) + 1).find(mayChangeFiles);
  return {
    ownFile: process.env.GITHUB_OUTPUT ?? '',
    before: steps
      .slice(steps.indexOf(own) + 1, steps.indexOf(step))
      .filter(({ run, uses }) => run || uses)
      .map(neighbourOf),
    after: next && neighbourOf(next),
  };
}

function uploadOf(step: Step, definition: Definition, inputs: StepInputs): Upload {
  const { steps, own } = definition;
  const later = steps.slice(steps.indexOf(step) + 1);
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
    mayTakeHidden: sends.heedsHidden?.test(step.uses.replace(/^.*@/, '')) === false,
    artifact: witnessOf(step, later, inputs),
    isLast: !later.some(mayChangeFiles),
    // Our post step is the last of all, so those of the steps above ours count too.
    mayBeTidied: steps.some(
      (one) =>
        one !== own && one.uses && mayChangeFiles(one) && !isCheckout(one) && !bystanderOf(one)?.leavesFiles,
    ),
    failsOnNothing: failsOnNothing(step),
    isTaken: isTaken(step, definition, steps),
    position: positionOf(step, definition, inputs),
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
      namesCommit: textsIn([
        definition.workflow.env,
        definition.job.env,
        definition.steps.filter((step) => mayChangeFiles(step) && !isCheckout(step)).map(({ data }) => data),
      ]).some((text) => /\b(?:github[._]|head\.)sha\b/i.test(text)),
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
