/** The steps that send files away, and whether a skip can put those files back for them. */
import { posix } from 'node:path';
import { mappingAt, textAt, textsIn } from '../../decide/data.ts';
import { matcher } from '../../decide/selection.ts';
import { linesOf } from '../../decide/text.ts';
import type { SentFiles } from '../../known/artifacts.ts';
import { reportsCoverage, toolOf, uploads } from '../artifact-steps.ts';
import type { Definition } from '../definition.ts';
import { conditionOf, expressionsIn } from '../expressions.ts';
import { staysOffOnSkip } from '../rules/skip-would-fail.ts';
import { inputOf, isCheckout, runsOnlyOnFailure, type Step, titleOf } from '../steps.ts';
import { unrenderableIn, unsettledIn } from './inputs.ts';

export const sendsFiles = (step: Step): boolean =>
  (uploads(step) || reportsCoverage(step)) && !runsOnlyOnFailure(step);

const mayWrite = (step: Step): boolean =>
  step.run + step.uses !== '' && !sendsFiles(step) && !runsOnlyOnFailure(step);
const MAY_LIE_OUTSIDE = /^(?:[~/\\]|\w:|\$\{\{)|(?:^|\/)\.\.(?:\/|$)/;

/** The templates that name the files. */
export function sentPaths(step: Step, { inputs, otherwise }: SentFiles): string[] {
  const given = inputs.map((name) => inputOf(step, name)).filter((text) => text.trim() !== '');
  return given.length === 0 && otherwise !== undefined ? [otherwise] : given;
}

/** Why the step would not send on a skip what it sends after a run, even with no guard. It follows the step's title. */
export function whyNotPutBack(step: Step, definition: Definition): string | undefined {
  const { steps, own } = definition;
  const sends = toolOf(step)?.sends;
  if (!steps.includes(step)) return 'lies in a local action, which a skip leaves out whole';
  if (!sends) return 'does not say which files it sends';
  const paths = sentPaths(step, sends);
  if (paths.length === 0 && !sends.search) return `names no file in "${sends.inputs[0] ?? ''}"`;
  if (step.concurrent) return 'runs beside other steps';

  const later = steps.slice(steps.indexOf(own) + 1);
  const checkout = later.find((one) => isCheckout(one) && !staysOffOnSkip(one, own));
  if (checkout) return 'comes with a checkout that has no guard, and would delete what a skip puts back';
  const repeated = later
    .slice(0, later.indexOf(step))
    .find((one) => mayWrite(one) && !staysOffOnSkip(one, own));
  if (repeated)
    return `comes after "${titleOf(repeated)}", which has no guard and may change what a skip puts back`;
  const given = textsIn([mappingAt(step.data, 'with'), mappingAt(step.data, 'env')]).flatMap(expressionsIn);
  const condition = conditionOf(textAt(step.data, 'if'));
  const unsettled = unsettledIn([condition, ...given], step, definition);
  if (unsettled !== undefined) return `uses ${unsettled}, which a skip may leave empty`;
  const steering = [...paths, inputOf(step, sends.hiddenIf ?? '')].join('\n');
  const perRun = /\bgithub\.(?:sha|run_id|run_number)\b/i.exec(expressionsIn(steering).join(' '))?.[0];
  if (perRun !== undefined) return `has ${perRun} in its path, so no two runs make the same file`;
  const unknown = unrenderableIn(steering, step);
  if (unknown !== undefined) return `has ${unknown} in its path, which cannot be worked out beforehand`;

  // Files are taken when the job ends. Only an artifact can show that they were the same when they were sent.
  const next = steps.slice(steps.indexOf(step) + 1).find(mayWrite);
  return next && sends.artifact === undefined
    ? `is followed by "${titleOf(next)}", which may change its files`
    : undefined;
}

/** The globs start at the checkout, and an upload's paths at the workspace. */
export function isAmongOutputs(step: Step, globs: readonly string[], definition: Definition): boolean {
  if (globs.length === 0) return false;
  if (!uploads(step)) return !reportsCoverage(step) || whyNotPutBack(step, definition) !== undefined;
  const checkout = definition.steps.find(isCheckout);
  const matches = matcher(globs);
  const paths = linesOf(inputOf(step, 'path'))
    .filter((path) => !/^[!#]/.test(path))
    .map((path) => path.replace(/^\$\{\{\s*github\.workspace\s*\}\}\//, ''))
    .map((path) =>
      MAY_LIE_OUTSIDE.test(path)
        ? '..'
        : posix.relative(`/${checkout ? inputOf(checkout, 'path') : ''}`, `/${path}`),
    );
  return (
    paths.length > 0 &&
    paths.every((path) => !path.startsWith('..') && (matches(path) || matches(`${path}/any/file`)))
  );
}

/** The steps after ours that send files even on a skip, less those that the user's `outputs` provide for. */
export function unguardedSenders(definition: Definition, outputs: readonly string[]): Step[] {
  const { steps, own } = definition;
  return steps
    .slice(steps.indexOf(own) + 1)
    .filter(
      (step) => sendsFiles(step) && !staysOffOnSkip(step, own) && !isAmongOutputs(step, outputs, definition),
    );
}

/** The steps whose files a skip puts back. */
export function servedSteps(definition: Definition, outputs: readonly string[]): Step[] {
  return unguardedSenders(definition, outputs).filter(
    (step) => whyNotPutBack(step, definition) === undefined,
  );
}
