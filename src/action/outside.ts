/** What another job of this run would find when it started, as far as that can be known from here. */
import { dig, type Mapping, mappingAt, textAt } from '../decide/data.ts';
import { Contexts } from '../workflow/contexts.ts';
import type { Definition } from '../workflow/definition.ts';
import { conditionOf, expressionsIn, type Reference, referencesOf } from '../workflow/expressions.ts';
import { textsIn, without } from '../workflow/passages.ts';
import { inputOf, isCheckout } from '../workflow/steps.ts';
import { readSettings, type Settings } from './inputs.ts';
import type { RunContext } from './run.ts';

export class Unknowable extends Error {}

type Variables = Record<string, string | undefined>;

/** A wrong guess at a machine finds no trace, and so runs. What must not be guessed is that a label has not moved. */
function pinnedMachine(label: string): Variables | undefined {
  const [, family, version = '', arm] =
    /^(ubuntu|macos|windows)-(?:20(?=\d\d$))?(\d\d)(?:\.04)?(-arm)?$/.exec(label) ?? [];
  const hosted = {
    RUNNER_ENVIRONMENT: 'github-hosted',
    RUNNER_ARCH: arm || family === 'macos' ? 'ARM64' : 'X64',
  };
  if (family === 'ubuntu')
    return { ...hosted, RUNNER_OS: 'Linux', ImageOS: `ubuntu${version}${arm ? '-arm64' : ''}` };
  if (family === 'macos') return { ...hosted, RUNNER_OS: 'macOS', ImageOS: `macos${version}` };
  return family === 'windows' ? { ...hosted, RUNNER_OS: 'Windows', ImageOS: `win${version}` } : undefined;
}

function machineOf(label: string, job: Mapping, planJob: Mapping, here: RunContext['variables']): Variables {
  const { RUNNER_OS, RUNNER_ARCH, RUNNER_ENVIRONMENT, ImageOS } = here;
  const isAlike =
    label === planJob['runs-on'] && planJob.container === undefined && RUNNER_ENVIRONMENT === 'github-hosted';
  const machine = isAlike ? { RUNNER_OS, RUNNER_ARCH, RUNNER_ENVIRONMENT, ImageOS } : pinnedMachine(label);
  if (!machine)
    throw new Unknowable(
      `the machine behind "${label}" cannot be known from here. Run this job on the same label, or pin that one to a version`,
    );
  return job.container === undefined ? machine : { ...machine, ImageOS: undefined };
}

export class Outside {
  readonly run: RunContext;
  readonly contexts: Contexts;
  readonly settings: Settings;
  readonly #variables: Variables;
  /** The variables whose values at our step are certain. */
  readonly #certain = new Set<string>();

  constructor(here: RunContext, planJob: Mapping, definition: Definition, matrix: Mapping | null) {
    const { id, workflow, job, steps, own } = definition;
    const inherited = Object.entries(here.variables).filter(([name]) =>
      /^(?:GITHUB_|RUNNER_DEBUG$)/.test(name),
    );
    this.#variables = { ...Object.fromEntries(inherited), GITHUB_JOB: id };
    this.run = {
      ...here,
      variables: this.#variables,
      matrix,
      strategy: {},
      where: { ...here.where, job: id },
    };

    const references = textsIn(without(job, ['strategy', 'name']))
      .flatMap(expressionsIn)
      .flatMap(referencesOf);
    if (
      references.some(([context]) => context === 'strategy') ||
      steps.some(({ data }) => /\bstrategy\./.test(textAt(data, 'if')))
    ) {
      throw new Unknowable('it uses its place in the matrix, which leaving out legs would change');
    }
    Object.assign(
      this.#variables,
      machineOf(this.#require(textAt(job, 'runs-on'), 'runs-on'), job, planJob, here.variables),
    );

    // Any other step before ours could set a variable.
    const untouched = steps.slice(0, steps.indexOf(own)).every(isCheckout);
    for (const holder of untouched ? [workflow, job, own.data] : []) {
      const declared = Object.keys(mappingAt(holder, 'env')).map(
        (name) => [name, this.#render(textAt(dig(holder, 'env'), name))] as const,
      );
      for (const [name, value] of declared) {
        this.#variables[name] = value;
        if (value === undefined) this.#certain.delete(name);
        else this.#certain.add(name);
      }
    }
    this.settings = readSettings((name) => this.#require(inputOf(own, name), name));
    this.contexts = new Contexts(this.run);

    if (this.#render(`\${{ !!(${conditionOf(textAt(own.data, 'if'))}) }}`) !== 'true')
      throw new Unknowable('its diff-tracer step has a condition that may be false');
    if (this.settings.urls.length > 0 && textsIn(job.needs).some((name) => name !== here.where.job))
      throw new Unknowable('a job that it waits for may change what its "urls" give');
  }

  #render(template: string): string | undefined {
    if (!template.includes('${{')) return template;
    const contexts = new Contexts(this.run);
    const isKnown = (reference: Reference): boolean =>
      contexts.isVisible(reference) && (reference[0] !== 'env' || this.#certain.has(reference[1] ?? ''));
    return contexts.expressions.render(template, isKnown);
  }

  #require(template: string, name: string): string {
    // The store's address may be a secret, which this job is given in the same way.
    const value =
      this.#render(template) ?? (name === 'store' ? process.env.INPUT_STORE || undefined : undefined);
    if (value === undefined) throw new Unknowable(`its "${name}" cannot be worked out from outside the job`);
    return value;
  }

  /** Call once the verdict has been reached. */
  checkVariables(): void {
    const unknown = [...this.settings.env, ...this.contexts.consulted].find(
      (name) => !this.#certain.has(name),
    );
    if (unknown !== undefined)
      throw new Unknowable(`it depends on the variable ${unknown}, whose value only the job can see`);
  }
}
