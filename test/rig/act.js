// nektos/act on a work tree of the test's own, without Docker, in a network that has only loopback.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname, join } from 'node:path';
import { Laptop } from './laptop.js';
import { installation, IS_LINUX, IS_ROOT, PROJECT } from './machine.js';

const PATH = [join(PROJECT, 'build/python/bin'), process.env.PATH].join(delimiter);
const ISOLATED = ['unshare', IS_ROOT ? '-n' : '-Urn', 'sh', '-c', 'ip link set lo up && exec "$@"', '-'];

export const NO_ACT =
  (!IS_LINUX ||
    spawnSync(ISOLATED[0], [...ISOLATED.slice(1), 'act', '--version'], {
      env: { PATH, HOME: installation().root },
    }).status !== 0) &&
  'needs act, ip and network namespaces';

export class ActProject extends Laptop {
  /** The folders of other actions, by their name and ref. */
  actions = {};

  constructor(t, files) {
    super(t, files, {});
  }

  commit(files) {
    this.write(files);
    this.sh('git add -A && git commit -q --allow-empty -m Change');
  }

  /** Gives the exit code, all that the steps printed, and for each job by its name that job's share. */
  async act(args = [], { cwd = this.tree } = {}) {
    const { node, actions } = installation();
    const [program, ...rest] = [
      ...ISOLATED,
      ...['act', '--json', '--platform', 'ubuntu-latest=-self-hosted', '--container-daemon-socket', '-'],
      ...['--local-repository', `org/diff-tracer@v1=${actions['org/diff-tracer']}`],
      ...Object.entries(this.actions).flatMap(([name, folder]) => [
        '--local-repository',
        `${name}=${folder}`,
      ]),
      ...['--cache-server-addr', '127.0.0.1', '--artifact-server-addr', '127.0.0.1'],
      ...['--artifact-server-path', join(this.home, 'artifacts')],
      // Nothing listens there, so whatever works has not needed a server.
      ...['SERVER', 'API', 'GRAPHQL'].flatMap((name) => ['--env', `GITHUB_${name}_URL=http://127.0.0.1:9`]),
      ...['--secret', 'GITHUB_TOKEN=none', ...args],
    ];
    const env = { ...this.env, PATH: [dirname(node), PATH].join(delimiter), ACT_DISABLE_VERSION_CHECK: '1' };
    const child = spawn(program, rest, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
    let text = '';
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (more) => (text += more));
    const [code] = await once(child, 'close');

    const result = { code, log: '', jobs: {} };
    for (const line of text.split('\n').filter(Boolean)) {
      const { job, msg } = line.startsWith('{') ? JSON.parse(line) : { msg: line };
      const message = `${msg.trimEnd()}\n`;
      result.log += message;
      const name = job?.replace(/^.*\//, '').trim();
      if (name) result.jobs[name] = (result.jobs[name] ?? '') + message;
    }
    return result;
  }
}
