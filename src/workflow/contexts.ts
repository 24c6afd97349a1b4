/** Which values of GitHub's contexts an action can see, and which of those belong in a fingerprint. */
import { isMapping, type Mapping } from '../decide/data.ts';
import { Expressions, type Reference } from './expressions.ts';
import type { WorkflowRun } from './run.ts';

/** Properties of `github` that say what is being built, and for whom. Each is also a GITHUB_ variable. */
const CIRCUMSTANCES = new Set(
  `actor actor_id api_url base_ref event_name graphql_url head_ref ref ref_name ref_protected ref_type repository
  repository_id repository_owner repository_owner_id server_url triggering_actor workflow workflow_ref`.split(
    /\s+/,
  ),
);
/** These differ on every run, or only say where things are. They are left out, except from conditions. */
const INCIDENTALS = new Set(
  'sha workflow_sha run_id run_number run_attempt job workspace retention_days'.split(' '),
);
/** These have no value outside their own step, or are secret. */
const LEFT_OUT = new Set(
  `token action action_path action_ref action_repository action_status path env output state step_summary
  event_path artifacts artifacts_list`.split(/\s+/),
);
/** The circumstances that all runs of one workflow share. */
const CONSTANTS = /^(?:repository\w*|(?:api|graphql|server)_url|workflow)$/;
const RUNNER = ['os', 'arch', 'environment', 'debug'];

/** A script that opens the event's file may use any of it. */
const READS_EVENT = /GITHUB_EVENT_PATH|github\.event_path/i;
/** What actions/github-script calls some of the circumstances. */
const SCRIPT_CONTEXT = { eventName: 'event_name', ref: 'ref', actor: 'actor' };

/** Whether the reference would join the fingerprint with a value that another branch, event or author changes. */
export function differsByRun([context, key = 'event']: Reference): boolean {
  const name = key.toLowerCase();
  return context === 'github' && (name === 'event' || (CIRCUMSTANCES.has(name) && !CONSTANTS.test(name)));
}

export class Contexts {
  readonly expressions: Expressions;
  readonly #github: Mapping;
  readonly #variables: WorkflowRun['variables'];
  readonly #hasMatrix: boolean;
  /** The variables that were consulted, which earlier steps may change between pre and main. */
  readonly consulted = new Set<string>();

  constructor({
    variables,
    event,
    matrix,
    strategy,
  }: Pick<WorkflowRun, 'variables' | 'event' | 'matrix' | 'strategy'>) {
    const from = (prefix: string, names: Iterable<string>): Mapping =>
      Object.fromEntries(
        [...names].map((name) => [name, variables[`${prefix}_${name.toUpperCase()}`] ?? '']),
      );
    this.#variables = variables;
    this.#hasMatrix = isMapping(matrix);
    this.#github = {
      ...from('GITHUB', [...CIRCUMSTANCES, ...INCIDENTALS]),
      ref_protected: variables.GITHUB_REF_PROTECTED === 'true',
      event,
    };
    const runner = from('RUNNER', RUNNER);
    this.expressions = new Expressions({ github: this.#github, runner, matrix, strategy, env: variables });
  }

  variable(name: string): string | undefined {
    this.consulted.add(name);
    return this.#variables[name];
  }

  /** Whether the reference can be evaluated at all. */
  readonly isVisible = ([context, key]: Reference): boolean => {
    const name = key?.toLowerCase();
    if (context === 'env' && key !== undefined) this.variable(key);
    if (context === 'env') return key !== undefined;
    if (context === 'github') return name === undefined || Object.hasOwn(this.#github, name);
    if (context === 'runner') return name === undefined || RUNNER.includes(name);
    return context === 'matrix' || context === 'strategy';
  };

  /** Whether the reference has its value here, and no step can change that. */
  readonly isSettled = (reference: Reference): boolean => {
    const [context] = reference;
    if (context === 'matrix') return this.#hasMatrix;
    if (context === 'runner') return Boolean(this.#variables.RUNNER_OS) && this.isVisible(reference);
    return context === 'github' && !this.isLeftOut(reference) && this.isVisible(reference);
  };

  /** Whether the reference is, on purpose, no part of the fingerprint. */
  isLeftOut([context, key = '']: Reference): boolean {
    const name = key.toLowerCase();
    if (context === 'github') return INCIDENTALS.has(name) || LEFT_OUT.has(name);
    return (
      context === 'secrets' ||
      context === 'job' ||
      (context === 'runner' && key !== '' && !RUNNER.includes(name))
    );
  }

  wholeEvent(): Mapping {
    return { 'the event': [this.#github.event_name, this.#github.event] };
  }

  /** The circumstances that a script's text names, by the name under which they join the fingerprint. */
  namedIn(script: string, isIdle: boolean): Mapping {
    const names = [
      ...[...script.matchAll(/GITHUB_([A-Z_]+)/gi)].map((match) => (match[1] ?? '').toLowerCase()),
      ...Object.entries(SCRIPT_CONTEXT).flatMap(([key, name]) =>
        script.includes(`context.${key}`) ? name : [],
      ),
    ].filter((name) => CIRCUMSTANCES.has(name) && (!isIdle || CONSTANTS.test(name)));
    return {
      ...Object.fromEntries(names.map((name) => [`$GITHUB_${name.toUpperCase()}`, this.#github[name]])),
      ...(!isIdle && READS_EVENT.test(script) ? this.wholeEvent() : {}),
    };
  }
}
