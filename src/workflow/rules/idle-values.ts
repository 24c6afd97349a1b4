/**
 * Takes out of a job's texts the values that differ from run to run, and cannot bear on a pass. Values that are
 * the same on every run stay, so that stored traces keep their fingerprints.
 */
import { posix } from 'node:path';
import { dig, mappingAt, sameName, textAt, textsIn } from '../../decide/data.ts';
import { IDLE_INPUTS } from '../../known/idle-inputs.ts';
import { type Contexts, differsByRun } from '../contexts.ts';
import type { Definition } from '../definition.ts';
import { conditionOf, expressionsIn, referencesOf } from '../expressions.ts';
import type { LocalAction } from '../local-actions.ts';
import { actionOf, isLocalAction, runsOnlyOnFailure, type Step } from '../steps.ts';
import { type JobText, textsOfJob } from '../texts.ts';
import { labelsCommit } from './commit-ids.ts';

const OWN_BRANCH = /^github\.(?:ref|ref_name|head_ref|event\.(?:pull_request\.)?number)$/i;
/** No pipe, substitution, workflow command or redirection, unless to the job's summary. */
const PRINTS = /^echo(?: (?:(?!\$\(|::|\$\{\w+[^\w}])[^|&;<>`])*)?(?:>> *"?\$\{?GITHUB_STEP_SUMMARY\}?"?)?$/;

const rowsFor = (step: Step): typeof IDLE_INPUTS =>
  step.uses === '' || isLocalAction(step) ? [] : IDLE_INPUTS.filter((row) => row.action.test(actionOf(step)));

/** A step that writes the event to the log, for whoever debugs the workflow. */
function dumpsEvent({ run, data }: Step): boolean {
  const lines = run.trim().split('\n');
  return (
    textsIn(data.env).some((text) => /tojson\(\s*github\b/i.test(text)) &&
    lines.every((line) => PRINTS.test(line.trim()) && !line.includes('${{'))
  );
}

class Idleness {
  readonly #definition: Definition;
  readonly #actions: readonly LocalAction[];
  readonly #contexts: Contexts;
  readonly #texts: readonly JobText[];
  readonly #steps = new Map<Step, JobText['idle']>();

  constructor(definition: Definition, actions: readonly LocalAction[], contexts: Contexts, texts: JobText[]) {
    this.#definition = definition;
    this.#actions = actions;
    this.#contexts = contexts;
    this.#texts = texts;
  }

  #actionOf(step: Step): LocalAction | undefined {
    return isLocalAction(step)
      ? this.#actions.find(({ path }) => path === posix.join(step.uses, '.'))
      : undefined;
  }

  #standsAlone(): boolean {
    const { id, workflow, job, caller } = this.#definition;
    const needed = Object.values(mappingAt(workflow, 'jobs')).flatMap((other) =>
      textsIn(dig(other, 'needs')),
    );
    return job.needs === undefined && caller === undefined && !needed.some((name) => sameName(name, id));
  }

  #judge(step: Step): JobText['idle'] {
    const every = [...this.#definition.steps, ...this.#actions.flatMap((action) => action.steps)];
    const users = every.filter((user) => this.#actionOf(user)?.steps.includes(step));
    // Within an action, failure() is the action's own, and the job may let that through.
    const mayFail =
      !this.#definition.steps.includes(step) &&
      every.some((one) => isLocalAction(one) && dig(one.data, 'continue-on-error'));
    if (runsOnlyOnFailure(step) && !mayFail) return 'always';
    if (dumpsEvent(step)) return 'always';
    // An entry that is named after this branch or commit may be what another job waits for.
    const mayHandOver =
      !this.#standsAlone() &&
      textsIn(step.data.with).flatMap(expressionsIn).flatMap(referencesOf).some(differsByRun);
    if (rowsFor(step).some((row) => !row.inputs) && !mayHandOver) return 'always';
    if (users.length > 0 && users.every((user) => this.ofStep(user)))
      return users.every((user) => this.ofStep(user) === 'always') ? 'always' : 'in-this-run';
    const condition = conditionOf(textAt(step.data, 'if'));
    const isOff =
      !mayFail && this.#contexts.expressions.truthOf(condition, this.#contexts.isSettled) === false;
    return isOff ? 'in-this-run' : undefined;
  }

  ofStep(step: Step): JobText['idle'] {
    // An action that uses itself finds the first answer.
    if (!this.#steps.has(step)) this.#steps.set(step, undefined).set(step, this.#judge(step));
    return this.#steps.get(step);
  }

  /** Whether a composite action passes this input on to idle places only. */
  #isPassedToIdle({ steps }: LocalAction, input: string, depth: number): boolean {
    const uses = this.#texts.filter(
      ({ siblings, expressions }) =>
        siblings === steps &&
        expressions
          .flatMap(referencesOf)
          .some(([context, name = input]) => context === 'inputs' && name.toLowerCase() === input),
    );
    return depth < 10 && uses.length > 0 && uses.every((use) => this.ofText(use, depth + 1) === 'always');
  }

  ofText({ step, input, expressions, inAction }: JobText, depth = 0): JobText['idle'] {
    if (!step) return undefined;
    if (this.ofStep(step) || input === undefined) return this.ofStep(step);
    const action = this.#actionOf(step);
    if (action) return this.#isPassedToIdle(action, input, depth) ? 'always' : undefined;
    const holds = {
      unguarded: () => !inAction && !/\bsteps\b/i.test(textAt(step.data, 'if')),
      branch: () =>
        !inAction &&
        this.#standsAlone() &&
        !this.#texts.some(({ text }) => /cache-hit|fail-on-cache-miss/i.test(text)) &&
        expressions
          .flatMap(referencesOf)
          .every((reference) => !differsByRun(reference) || OWN_BRANCH.test(reference.join('.'))),
    };
    return rowsFor(step).some(({ inputs, only }) => inputs?.test(input) && (!only || holds[only]()))
      ? 'always'
      : undefined;
  }
}

export function textsThatCount(
  definition: Definition,
  actions: readonly LocalAction[],
  contexts: Contexts,
): JobText[] {
  const texts = textsOfJob(definition, actions);
  const idleness = new Idleness(definition, actions, contexts, texts);
  const marked = texts.map((jobText) => ({ ...jobText, idle: idleness.ofText(jobText) }));
  const bearing = marked.filter(({ idle }) => !idle);

  const counts = (source: string, jobText: JobText): boolean => {
    // The runner evaluates a step's `env` even if it does not run the step, and fromJSON can fail.
    if (!referencesOf(source).some(differsByRun) || /fromjson/i.test(source)) return true;
    if (!jobText.idle) return !labelsCommit(source, jobText, bearing);
    // Of a condition that is off, only that counts, and not which of its operands says so.
    return (
      jobText.idle === 'in-this-run' &&
      jobText.guards !== undefined &&
      contexts.expressions.dissect(source, true, contexts.isSettled).values.length === 1
    );
  };
  return marked.map((jobText) => ({
    ...jobText,
    expressions: jobText.expressions.filter((source) => counts(source, jobText)),
  }));
}

/** The steps that may bear on a pass. */
export function bearingSteps(jobTexts: readonly JobText[]): Step[] {
  return jobTexts.flatMap(({ guards, idle }) => (guards && !idle ? guards : []));
}
