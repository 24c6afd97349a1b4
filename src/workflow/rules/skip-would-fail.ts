/**
 * A skipped step writes no output and no variable, and `fromJSON` of nothing is an error. The runner evaluates
 * a step's `env` and `name` before its `if`, so a guard does not protect those.
 */
import { dig, type Mapping, mappingAt, sameName, textAt, textsIn, without } from '../../decide/data.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import type { Contexts } from '../contexts.ts';
import type { Definition } from '../definition.ts';
import { conditionOf, CONTEXTS, Expressions, expressionsIn, type Reference } from '../expressions.ts';
import { type Step, titleOf } from '../steps.ts';

const EMPTY_CONTEXTS = Object.fromEntries(CONTEXTS.map((name) => [name, {}]));

const remedyFor = (value: string): string => `Write fromJSON(${value} || '{}')`;

const isVerdict = ([context, id, , output]: Reference, own: Step): boolean =>
  context === 'steps' && sameName(id, own.id) && sameName(output, 'skip');

const onSkip = (own: Step, env: Mapping = {}): Expressions =>
  new Expressions({ ...EMPTY_CONTEXTS, steps: { [own.id]: { outputs: { skip: 'true' } } }, env });

export function staysOffOnSkip(step: Step, own: Step): boolean {
  return (
    onSkip(own).truthOf(conditionOf(textAt(step.data, 'if')), (reference) => isVerdict(reference, own)) ===
    false
  );
}

/** The job's expressions as they come out once our step has said skip. */
class Skipped {
  readonly #definition: Definition;
  readonly #contexts: Contexts;

  constructor(definition: Definition, contexts: Contexts) {
    this.#definition = definition;
    this.#contexts = contexts;
  }

  /** Whether the step runs on a skip if it does otherwise. */
  #runsAnyway(step: Step): boolean {
    const { steps, own } = this.#definition;
    return (
      steps.indexOf(step) <= steps.indexOf(own) || !/\b(?:steps|env)\s*[.[]/i.test(textAt(step.data, 'if'))
    );
  }

  #mayBeUnwritten([context, name = '']: Reference, declared: Mapping): boolean {
    if (context === 'steps')
      return this.#definition.steps.some(
        (step) => (!name || sameName(step.id, name)) && !this.#runsAnyway(step),
      );
    if (context !== 'env' || expressionsIn(textAt(declared, name)).length > 0) return false;
    return !this.#contexts.variable(name);
  }

  /** The first value that one of these expressions needs to be JSON, and that only a skipped step would write. */
  missingIn(sources: readonly string[], step?: Step): string | undefined {
    const { workflow, job } = this.#definition;
    const declared = {
      ...mappingAt(workflow, 'env'),
      ...mappingAt(job, 'env'),
      ...mappingAt(step?.data, 'env'),
    };
    const expressions = onSkip(this.#definition.own, declared);
    const isKnown = (reference: Reference): boolean =>
      reference[0] === 'env'
        ? !Object.hasOwn(declared, reference[1] ?? '') && this.#mayBeUnwritten(reference, declared)
        : isVerdict(reference, this.#definition.own) || this.#isOutputOfSkipped(reference);
    return sources
      .flatMap((source) => expressions.failingJson(source, isKnown))
      .find((reference) => this.#mayBeUnwritten(reference, declared))
      ?.join('.');
  }

  #isOutputOfSkipped([context, id, field]: Reference): boolean {
    const source = this.#definition.steps.find((step) => sameName(step.id, id));
    return (
      context === 'steps' &&
      sameName(field, 'outputs') &&
      source !== undefined &&
      staysOffOnSkip(source, this.#definition.own)
    );
  }
}

const expressionsOf = (value: unknown): string[] => textsIn(value).flatMap(expressionsIn);
const stepsAfter = ({ steps, own }: Definition): readonly Step[] => steps.slice(steps.indexOf(own) + 1);

export function failureOnSkip(definition: Definition, contexts: Contexts): Obstacle | undefined {
  const skipped = new Skipped(definition, contexts);
  const places = stepsAfter(definition).map((step) => ({
    place: `"${titleOf(step)}"`,
    value:
      skipped.missingIn(expressionsOf(step.data.env)) ??
      skipped.missingIn(
        [
          conditionOf(textAt(step.data, 'if')),
          ...(staysOffOnSkip(step, definition.own)
            ? []
            : expressionsOf(without(step.data, ['name', 'if', 'env']))),
        ],
        step,
      ),
  }));
  const { job } = definition;
  const ofJob = skipped.missingIn(expressionsOf([job.outputs, dig(job, 'environment', 'url')]));
  const found = [...places, { place: 'an output of the job', value: ofJob }].find(({ value }) => value);
  if (found?.value === undefined) return undefined;
  return {
    reason: 'skip-would-fail',
    detail: `${found.place} parses ${found.value} even on a skip, when that is empty, and the job would fail. ${remedyFor(found.value)}`,
  };
}

/** An error in a step's title only gives an annotation. */
export function annotationOnSkip(definition: Definition, contexts: Contexts): string | undefined {
  const skipped = new Skipped(definition, contexts);
  for (const step of stepsAfter(definition)) {
    const title = textAt(step.data, 'name') || (step.run.trim().split('\n')[0] ?? '');
    const value = skipped.missingIn(expressionsIn(title), step);
    if (value !== undefined)
      return `The title of "${titleOf(step)}" parses ${value}, which is empty on a skip, so each skip gets an error annotation. ${remedyFor(value)}, or give the step a plain name.`;
  }
  return undefined;
}
