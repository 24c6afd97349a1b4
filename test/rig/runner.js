// Runs one job as actions/runner does: every pre, then the steps, then the posts from a stack, each a process.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { parse } from 'yaml';
import { isTrue, render, renderAll } from './expressions.js';
import { installation } from './machine.js';

const FILE_COMMANDS = {
  PATH: 'add_path_',
  ENV: 'set_env_',
  STEP_SUMMARY: 'step_summary_',
  STATE: 'save_state_',
  OUTPUT: 'set_output_',
};
const SYSTEM_VARIABLES = ['SystemRoot', 'TEMP', 'TMP', 'PATHEXT', 'ComSpec'];

const contentOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

function pairsIn(file) {
  const pairs = contentOf(file).matchAll(/^([^=<\r\n]+)(?:=(.*)|<<(.+)\r?\n([^]*?)\r?\n\3)$/gm);
  return Object.fromEntries([...pairs].map(([, name, line, , block]) => [name, line ?? block]));
}

const prefixed = (prefix, values, spell = (name) => name.toUpperCase()) =>
  Object.fromEntries(
    Object.entries(values)
      .filter(([, value]) => typeof value !== 'object')
      .map(([name, value]) => [prefix + spell(name), String(value)]),
  );

export class Runner {
  log = '';
  summary = '';
  /** Each process that ran, as `{ step, stage, code, log, milliseconds }`. */
  stages = [];
  steps = {};
  status = 'success';
  #posts = [];
  #exported = {};

  /**
   * `setup` has the `machine`, the `contexts`, the `variables` of every step and the `serviceVariables` of actions.
   * Its hooks: `afterStep(step, runner)`, `beforeStage(stage, step)` and `wrap(argv, stage, step)`.
   */
  constructor(setup) {
    this.setup = setup;
  }

  #contexts(scope) {
    const { contexts } = this.setup;
    const env = { ...this.jobEnv, ...this.#exported };
    return { ...contexts, ...scope, env, job: { ...contexts.job, status: this.status } };
  }

  #action(step) {
    const local = step.uses.startsWith('.');
    const name = step.uses.replace(/@.*/, '');
    const directory = local
      ? join(this.setup.machine.workspace, name)
      : { ...installation().actions, ...this.setup.actions }[name];
    const file =
      directory && ['action.yml', 'action.yaml'].map((one) => join(directory, one)).find(existsSync);
    // Any other action does nothing here.
    return file && { directory, name: local ? '' : name, manifest: parse(readFileSync(file, 'utf8')) };
  }

  #inputs(step, manifest, contexts) {
    const defaults = Object.entries(manifest.inputs ?? {}).map(([name, input]) => [name, input.default]);
    return renderAll({ ...Object.fromEntries(defaults), ...step.with }, contexts);
  }

  #stepFiles() {
    const { machine } = this.setup;
    const directory = machine.directory('temp', '_runner_file_commands');
    const id = randomUUID();
    const files = Object.entries(FILE_COMMANDS).map(([name, prefix]) => [
      name,
      machine.write(join(directory, prefix + id)),
    ]);
    return Object.fromEntries(files);
  }

  async #process(step, stage, scope, command, extra = {}) {
    const { machine, contexts, variables, wrap = (argv) => argv } = this.setup;
    await this.setup.beforeStage?.(stage, step, this);
    const files = this.#stepFiles();
    const current = this.#contexts(scope);
    const event = machine.write(
      join(machine.directory('temp', '_github_workflow'), 'event.json'),
      JSON.stringify(contexts.github.event),
    );
    const env = {
      ...Object.fromEntries(
        SYSTEM_VARIABLES.filter((name) => process.env[name]).map((name) => [name, process.env[name]]),
      ),
      PATH: [dirname(installation().node), process.env.PATH].join(delimiter),
      ...prefixed('GITHUB_', {
        ...contexts.github,
        token: {},
        action: step.id ?? '__step',
        event_path: event,
        ...files,
      }),
      ...prefixed('RUNNER_', contexts.runner),
      ...variables,
      ...current.env,
      ...renderAll(step.env, current),
      ...extra,
    };
    const [program, ...args] = wrap(command(current), stage, step);
    const started = performance.now();
    const child = spawn(program, args, {
      cwd: machine.workspace,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      ...machine.user,
    });
    let log = '';
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (log += text));
    const [code] = await once(child, 'close');
    this.stages.push({ step, stage, code, log, milliseconds: performance.now() - started });
    this.log += log;
    this.summary += contentOf(files.STEP_SUMMARY);
    Object.assign(this.#exported, pairsIn(files.ENV));
    if (code !== 0 && !step['continue-on-error'] && this.status === 'success') this.status = 'failure';
    return {
      outcome: code === 0 ? 'success' : 'failure',
      outputs: pairsIn(files.OUTPUT),
      state: pairsIn(files.STATE),
    };
  }

  async #actionStage(use, stage) {
    const { step, scope, action, state } = use;
    if (action.manifest.runs.post && !this.#posts.includes(use)) this.#posts.push(use);
    const file = join(action.directory, action.manifest.runs[stage]);
    const result = await this.#process(
      step,
      stage,
      scope,
      () => [file.endsWith('.sh') ? 'bash' : installation().node, file],
      {
        ...this.setup.serviceVariables,
        ...prefixed('INPUT_', this.#inputs(step, action.manifest, this.#contexts(scope))),
        ...prefixed('STATE_', state, (name) => name),
        GITHUB_ACTION_REPOSITORY: action.name,
      },
    );
    Object.assign(state, result.state);
    return result;
  }

  async #composite({ step, scope, action }) {
    this.#stepFiles();
    const inner = { steps: {}, inputs: this.#inputs(step, action.manifest, this.#contexts(scope)) };
    for (const child of action.manifest.runs.steps)
      await this.#step({ step: child, scope: inner, state: {} });
    return { outcome: this.status, outputs: {} };
  }

  #evaluates(mapping, scope) {
    try {
      return renderAll(mapping, this.#contexts(scope));
    } catch (error) {
      this.log += `::error::${error.message}\n`;
      this.status = 'failure';
      return undefined;
    }
  }

  async #step(use) {
    const { step, scope } = use;
    const { machine } = this.setup;
    let result = { outcome: 'skipped', outputs: {} };
    // The runner evaluates a step's variables before its condition.
    if (this.#evaluates(step.env, scope) && isTrue(step.if, this.#contexts(scope))) {
      if (step.uses) use.action ??= this.#action(step);
      const script = (contexts) => [
        'bash',
        '-e',
        machine.write(join(machine.temp, `${randomUUID()}.sh`), render(step.run, contexts)),
      ];
      if (!step.uses) result = await this.#process(step, 'run', scope, script);
      else if (use.action?.manifest.runs.steps) result = await this.#composite(use);
      else if (use.action) result = await this.#actionStage(use, 'main');
      else this.#stepFiles();
    }
    if (step.id) scope.steps[step.id] = { outcome: result.outcome, outputs: result.outputs };
    await this.setup.afterStep?.(step, this);
  }

  async run(workflow, job) {
    this.jobEnv = renderAll({ ...workflow.env, ...job.env }, this.setup.contexts);
    const scope = { steps: this.steps };
    const uses = job.steps.map((step) => ({ step, scope, state: {} }));
    for (const use of uses) {
      if (use.step.uses && !use.step.uses.startsWith('.')) use.action = this.#action(use.step);
      if (use.action?.manifest.runs.pre && !this.setup.withoutPre) await this.#actionStage(use, 'pre');
    }
    for (const use of uses) await this.#step(use);
    for (const use of this.setup.withoutPost ? [] : this.#posts.toReversed())
      await this.#actionStage(use, 'post');
    this.outputs = this.#evaluates(job.outputs, scope);
    return this;
  }
}
