/** The values of a later step's inputs, as far as they are settled when our step runs. */
import { dig, mappingAt, sameName, textAt, textsIn, without } from '../../decide/data.ts';
import type { Contexts } from '../contexts.ts';
import type { Definition } from '../definition.ts';
import { expressionsIn, literalParts, type Reference, referencesOf, wholeReference } from '../expressions.ts';
import { declaresVariable } from '../rules/unseen-context.ts';
import type { WorkflowRun } from '../run.ts';
import { inputOf, type Step } from '../steps.ts';

const isOwnVariable = (step: Step, name: string): boolean => Object.hasOwn(mappingAt(step.data, 'env'), name);

function isUnsettledVariable(name: string, step: Step, definition: Definition): boolean {
  const { steps, own } = definition;
  if (isOwnVariable(step, name)) {
    const outer = { ...step, data: without(step.data, ['env']) };
    return unsettledIn(expressionsIn(textAt(step.data, 'env', name)), outer, definition) !== undefined;
  }
  const writes = (text: string): boolean => /GITHUB_ENV|exportVariable/i.test(text) && text.includes(name);
  return (
    !declaresVariable(definition, name) ||
    steps.slice(steps.indexOf(own) + 1).some(({ data }) => textsIn(data).some(writes))
  );
}

/** The first value in these expressions that a step after ours may give, and so a skip may lack. */
export function unsettledIn(
  sources: readonly string[],
  step: Step,
  definition: Definition,
): string | undefined {
  const { steps, own } = definition;
  const earlier = steps.slice(0, steps.indexOf(own));
  if (sources.some((source) => /\bhashFiles\s*\(/i.test(source))) return 'hashFiles()';
  return sources
    .flatMap(referencesOf)
    .find(([context, name = '']) =>
      context === 'steps'
        ? !earlier.some(({ id }) => id !== '' && sameName(id, name))
        : context === 'env' && isUnsettledVariable(name, step, definition),
    )
    ?.join('.');
}

/** The first expression that `StepInputs` could not render in any run. */
export function unrenderableIn(template: string, step: Step): string | undefined {
  const needsOurHelp = ([context = '', name = '']: Reference): boolean =>
    ['inputs', 'needs', 'vars', 'steps'].includes(context) ||
    (context === 'env' && isOwnVariable(step, name)) ||
    (context === 'runner' && sameName(name, 'temp'));
  return expressionsIn(template).find((source) => {
    const references = referencesOf(source);
    const isWhole = wholeReference(source)?.asJson === false;
    return references.some(
      (one) => ['secrets', 'job'].includes(one[0] ?? '') || (!isWhole && needsOurHelp(one)),
    );
  });
}

const nameOf = (reference: Reference): string => reference.join('.').toLowerCase();

/** What `key` passes on, wherever its text can be cut up in only one way. */
function valuesInKey(template: string, key: string): Map<string, string> {
  const literals = literalParts(template.trim()).map((text) => text.replace(/[^\w\s]/g, '\\$&'));
  const [shortest, longest] = ['(.*?)', '(.*)'].map((gap) =>
    new RegExp(`^${literals.join(gap)}$`, 's').exec(key.trim())?.slice(1),
  );
  return new Map(
    expressionsIn(template).flatMap((source, at) => {
      const [whole, value] = [wholeReference(source), shortest?.[at]];
      const isSure = whole?.asJson === false && value !== undefined && value === longest?.[at];
      return isSure ? [[nameOf(whole.reference), value]] : [];
    }),
  );
}

export class StepInputs {
  /** The variables that were used. A step that changes one changes the input. */
  readonly variables = new Set<string>();
  readonly #contexts: Contexts;
  readonly #values: Map<string, string>;

  constructor({ own }: Definition, { variables }: WorkflowRun, contexts: Contexts, key: string) {
    this.#contexts = contexts;
    this.#values = valuesInKey(inputOf(own, 'key'), key);
    this.#values.set('runner.temp', variables.RUNNER_TEMP ?? process.env.RUNNER_TEMP ?? '');
  }

  #value(source: string, step: Step): string {
    const whole = wholeReference(source);
    const reference = whole?.asJson === false ? whole.reference : [];
    const [context, name = ''] = reference;
    if (context === 'env' && dig(step.data, 'env', name) !== undefined)
      return this.render(textAt(step.data, 'env', name), { ...step, data: without(step.data, ['env']) });
    for (const [one, key = ''] of referencesOf(source)) if (one === 'env') this.variables.add(key);
    const value =
      this.#values.get(nameOf(reference)) ??
      this.#contexts.expressions.render(`\${{ ${source} }}`, this.#contexts.isVisible);
    if (value === undefined)
      throw new Error(`${source} cannot be worked out from this step. Put it on a line of its own in "key"`);
    return value;
  }

  /** Throws if it cannot. */
  render(template: string, step: Step): string {
    const values = expressionsIn(template).map((source) => this.#value(source, step));
    return literalParts(template)
      .map((text, at) => text + (values[at] ?? ''))
      .join('')
      .trim();
  }

  /** Whether the step's condition is false in this run, whatever the steps before it do. */
  isOff(condition: string): boolean {
    const isKnown = (reference: Reference): boolean =>
      reference[0] !== 'env' && this.#contexts.isVisible(reference);
    return this.#contexts.expressions.truthOf(condition, isKnown) === false;
  }
}
