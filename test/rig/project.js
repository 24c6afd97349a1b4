// A repository on the stand-in server, and the runs of its workflow.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { parse } from 'yaml';
import { FORK_ID, REPOSITORY_ID } from './actions-service.js';
import { GitHub, TOKEN } from './github.js';
import { installation, Machine, remove, temporaryDirectory } from './machine.js';
import { Runner } from './runner.js';
import { jobOf, WORKFLOW, workflowOf } from './workflows.js';

const NAME = 'acme/app';
const FILES = { a: 'one\n', 'docs/guide.md': 'words\n', 'src/main.txt': 'code\n' };

export class Project {
  #runs = 0;
  #machines = 0;
  #edits = 0;

  /** `options` has what `jobOf` takes, and `actions`, `files`, `top`, `jobs`, `tracer`, `user`, `protocol` and `objectFormat`. */
  static async create(options = {}) {
    const project = new Project();
    project.options = options;
    project.root = temporaryDirectory();
    project.github = await GitHub.start(join(project.root, 'server'), options.protocol);
    project.repository = project.github.createRepository(NAME, options.objectFormat);
    project.first = project.commit({
      ...(options.defaultFiles ?? FILES),
      [WORKFLOW]: project.workflow(),
      ...options.files,
    });
    return project;
  }

  dispose() {
    this.github.stop();
    remove(this.root);
  }

  job(changes) {
    const { tracer, ...options } = { steps: ['cat a'], ...this.options, ...changes };
    return jobOf({ ...options, inputs: { tracer, ...options.inputs } });
  }

  /** The workflow's text, with some of the project's options changed. */
  workflow(changes) {
    const { top, jobs } = { ...this.options, ...changes };
    return workflowOf({ test: this.job(changes), ...jobs }, top);
  }

  commit(files, options) {
    return this.repository.commit(files, options);
  }

  /** Commits new content for one file. */
  edit(path, options) {
    return this.commit({ [path]: `edit ${++this.#edits}\n` }, options);
  }

  editDocs(options) {
    return this.edit('docs/guide.md', options);
  }

  mergePull(number) {
    const pull = this.github.actions.pulls.get(number);
    pull.merged_at = new Date().toISOString();
    pull.merge_commit_sha = this.repository.merge('main', pull.head.ref, 'refs/heads/main');
  }

  machine(name = `runner-${++this.#machines}`) {
    return new Machine(join(this.root, name), this.options.user);
  }

  #trigger({ event = 'push', branch = 'main', ref = `refs/heads/${branch}`, sha, pull = 1, fork, payload }) {
    const { repository } = this;
    const common = { repository: { default_branch: 'main', full_name: NAME }, ...payload };
    if (event === 'pull_request') {
      ref = `refs/pull/${pull}/merge`;
      const [ours, theirs] = [
        { id: REPOSITORY_ID, full_name: NAME },
        { id: FORK_ID, full_name: 'fork/app' },
      ];
      const [head, base] = [
        [branch, fork ? theirs : ours],
        ['main', ours],
      ].map(([name, repo]) => ({ ref: name, sha: repository.tip(name), repo }));
      const { pulls } = this.github.actions;
      pulls.set(pull, {
        number: pull,
        created_at: new Date().toISOString(),
        merged_at: null,
        ...pulls.get(pull),
        head,
        base,
      });
      const github = { ref, sha: repository.merge('main', branch, ref), base_ref: 'main', head_ref: branch };
      return {
        ...github,
        event_name: event,
        event: { number: pull, pull_request: { number: pull, head, base }, ...common },
      };
    }
    sha ??= repository.tip(branch);
    const head_commit = { id: sha, message: repository.message(sha) };
    const details = { push: { head_commit }, merge_group: { merge_group: { head_commit } } }[event];
    return { ref, sha, base_ref: '', head_ref: '', event_name: event, event: { ...details, ...common } };
  }

  #setup(options, machine) {
    const { file = WORKFLOW, caller = file, job = 'test', attempt = 1 } = options;
    const number = options.sameRun ? this.#runs : ++this.#runs;
    const trigger = this.#trigger(options);
    const { url, serverUrl, cache, port, protocol } = this.github;
    const github = {
      ...trigger,
      ...{ repository: NAME, repository_owner: 'acme', actor: 'author', token: TOKEN, job, workflow: 'CI' },
      ...{ run_id: String(1000 + number), run_number: String(number), run_attempt: String(attempt) },
      ...{
        server_url: serverUrl,
        api_url: `${url}/api/v3`,
        graphql_url: `${url}/api/graphql`,
        workspace: machine.workspace,
      },
      ref_name: trigger.ref.replace(/^refs\/\w+\//, ''),
      workflow_ref: `${NAME}/${caller}@${trigger.ref}`,
      workflow_sha: trigger.sha,
    };
    const head = trigger.event.pull_request?.head;
    this.github.actions.runs.set(1000 + number, {
      ...{
        id: 1000 + number,
        event: trigger.event_name,
        path: caller,
        created_at: new Date().toISOString(),
        pull_requests: [],
      },
      ...{
        head_branch: head?.ref ?? github.ref_name,
        head_sha: head?.sha ?? trigger.sha,
        head_repository: head?.repo ?? { id: REPOSITORY_ID },
      },
    });
    machine.write(
      join(machine.home, '.gitconfig'),
      `[core]\nfsync = none\n[http]\ncurloptResolve = github.localhost:${port}:127.0.0.1\n`,
    );
    return {
      actions: this.options.actions,
      ...options,
      machine,
      contexts: {
        github,
        job:
          protocol === 'v2'
            ? {
                workflow_ref: `${NAME}/${file}@${trigger.ref}`,
                workflow_sha: trigger.sha,
                check_run_id: 1e6 + 1000 + number,
              }
            : {},
        runner: {
          os: { linux: 'Linux', darwin: 'macOS', win32: 'Windows' }[process.platform],
          arch: 'X64',
          temp: machine.temp,
        },
        ...{ matrix: null, strategy: {}, vars: {}, secrets: {}, needs: {}, inputs: {} },
        ...options.contexts,
      },
      variables: {
        CI: 'true',
        GITHUB_ACTIONS: 'true',
        HOME: machine.home,
        GIT_CONFIG_NOSYSTEM: '1',
        ...this.options.variables,
        ...options.variables,
      },
      serviceVariables: {
        ACTIONS_RUNTIME_TOKEN: cache.tokenFor([...new Set([trigger.ref, 'refs/heads/main'])], github.run_id),
        NODE_COMPILE_CACHE: installation().compileCache,
        ACTIONS_CACHE_URL: `${url}/`,
        ACTIONS_RESULTS_URL: `${url}/`,
        ...(protocol === 'v2' && { ACTIONS_CACHE_SERVICE_V2: 'True' }),
        ...options.serviceVariables,
      },
    };
  }

  /** Runs one job, on a new machine unless one is given. With `sameRun` it belongs to the run before. */
  async run(options = {}) {
    const { machine = this.machine(), file = WORKFLOW, job = 'test' } = options;
    machine.emptyTemp();
    const setup = this.#setup(options, machine);
    const { sha, run_id: id } = setup.contexts.github;
    const workflow = parse(options.source ?? this.repository.file(sha, file).toString(), {
      merge: true,
    });
    const {
      status,
      log,
      summary,
      stages,
      steps,
      outputs: jobOutputs,
    } = await new Runner(setup).run(workflow, workflow.jobs[job]);
    this.github.actions.runs.get(Number(id)).conclusion = status;
    const own = stages.filter(({ step }) => step.id === 'trace');
    const ownLog = own.map((stage) => stage.log).join('');
    return {
      ...{ status, log, summary, stages, steps, own, ownLog, machine, sha, jobOutputs },
      url: `${this.github.serverUrl}/${NAME}/actions/runs/${id}`,
      outputs: steps.trace?.outputs,
      warnings: ownLog.match(/^::warning::.*/gm) ?? [],
    };
  }

  /** Runs a job that must run, pass and be saved without a warning. */
  async record(options) {
    const run = await this.run(options);
    assert.deepEqual([run.status, run.outputs.skip, run.warnings], ['success', 'false', []], run.log);
    assert.match(run.ownLog, /^Saved the trace/m, run.log);
    return run;
  }

  /** Unless `allStages` is set, a verdict is asked of main alone, which takes half the time. */
  #probe(options) {
    if (options?.allStages ?? this.options.allStages) return this.run(options);
    const serviceVariables = { ACTIONS_CACHE_MODE: 'read', ...options?.serviceVariables };
    return this.run({ withoutPre: true, withoutPost: true, ...options, serviceVariables });
  }

  async expectSkip(options) {
    const run = await this.#probe(options);
    assert.deepEqual(
      [run.status, run.outputs.skip, run.outputs.reason, run.warnings],
      ['success', 'true', 'unchanged', []],
      run.log,
    );
    return run;
  }

  /** Checks the verdict, then cancels the job, so that the cache stays as it was. */
  async expectRun(reason, options) {
    const afterStep = (step, runner) => {
      if (step.id === 'trace' && runner.status === 'success') runner.status = 'cancelled';
    };
    const run = await this.#probe({ afterStep, ...options });
    assert.deepEqual(
      [run.status, run.outputs.skip, run.outputs.reason],
      ['cancelled', 'false', reason],
      run.log,
    );
    return run;
  }
}

/** A project that lasts as long as the test. */
export async function projectFor(t, options) {
  const project = await Project.create(options);
  t.after(() => project.dispose());
  return project;
}
