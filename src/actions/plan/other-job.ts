/** What another job of this run would find when it started, as far as that can be known from here. */
import { dig, type Mapping, mappingAt, textAt, textsIn, without } from '../../decide/data.ts';
import { type JobSettings, parseJobSettings } from '../../job/settings.ts';
import { type HostedMachine, pinnedMachine } from '../../known/machines.ts';
import { Contexts } from '../../workflow/contexts.ts';
import type { Definition } from '../../workflow/definition.ts';
import { conditionOf, expressionsIn, type Reference, referencesOf } from '../../workflow/expressions.ts';
import type { WorkflowRun } from '../../workflow/run.ts';
import { inputOf, isCheckout } from '../../workflow/steps.ts';

export class Unknowable extends Error {}

type Variables = Record<string, string | undefined>;

/** Undefined for the plan job's own machine. What must not be guessed is that a label has not moved. */
function otherMachine(label: string, planJob: Mapping, here: WorkflowRun): HostedMachine | undefined {
  // A self-hosted label may stand for machines of several kinds.
  const isOneKind = here.act !== undefined || here.variables.RUNNER_ENVIRONMENT === 'github-hosted';
  if (isOneKind && planJob.container === undefined && label === planJob['runs-on']) return undefined;
  const machine = here.act ? undefined : pinnedMachine(label);
  if (machine) return machine;
  throw new Unknowable(
    `the machine behind "${label}" cannot be known from here. Run this job on the same label, or pin that one to a version`,
  );
}

export class OtherJob {
  readonly run: WorkflowRun;
  readonly contexts: Contexts;
  readonly settings: JobSettings;
  /** Set where the name of the job's image has yet to be found. */
  readonly unnamed?: HostedMachine;
  readonly #variables: Variables;
  /** The variables whose values at our step are certain. */
  readonly #certain = new Set<string>();

  constructor(
    here: WorkflowRun,
    planJob: Mapping,
    definition: Definition,
    matrix: Mapping | null,
    image?: string,
  ) {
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
      jobId: id,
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
    const machine = otherMachine(this.#require(textAt(job, 'runs-on'), 'runs-on'), planJob, here);
    const inContainer = job.container !== undefined;
    if (!inContainer && image === undefined) this.unnamed = machine;
    Object.assign(this.#variables, {
      RUNNER_ENVIRONMENT: machine ? 'github-hosted' : here.variables.RUNNER_ENVIRONMENT,
      RUNNER_OS: machine?.os ?? here.variables.RUNNER_OS,
      RUNNER_ARCH: machine?.arch ?? here.variables.RUNNER_ARCH,
      ImageOS: inContainer ? undefined : machine ? image : here.variables.ImageOS,
    });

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
    this.settings = parseJobSettings((name) => this.#require(inputOf(own, name), name));
    this.contexts = new Contexts(this.run);

    if (this.#render(`\${{ !!(${conditionOf(textAt(own.data, 'if'))}) }}`) !== 'true')
      throw new Unknowable('its diff-tracer step has a condition that may be false');
    if (this.settings.urls.length > 0 && textsIn(job.needs).some((name) => name !== here.jobId))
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
