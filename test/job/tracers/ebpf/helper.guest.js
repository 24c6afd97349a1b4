// Runs in a guest. Calls the sources rather than the bundle's stages, since Node is slow to start there.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { startTracing, stopTracing } from '../../../../src/job/tracers/start-and-stop.ts';
import { watchListOf } from '../../../../src/job/tracers/watch-list.ts';
import { folderPaths } from '../../../../src/job/usage/seen-lookups.ts';
import { usageOf } from '../../../../src/job/usage/usage.ts';
import { listCommit } from '../../../../src/tree/checkout.ts';
import { treeOf } from '../../../../src/tree/listing.ts';
import { PROJECT, temporaryDirectory } from '../../../rig/machine.js';
import { GIT_ENV, Repository } from '../../../rig/repository.js';
import { eventually } from '../../../rig/wait.js';

const { PROBER } = process.env;
const LONG = 'n'.repeat(254);
const DEEP = Array(34).fill('d').join('/');
const FOLDERS = ['api', 'web', 'docs', 'ring', 'held', 'boxed', 'under', 'target', 'one', 'two', `${LONG}f`];
const FILES = {
  ...Object.fromEntries(FOLDERS.map((folder) => [`${folder}/file`, 'text\n'])),
  'api/src/main': 'code\n',
  link: { symlink: 'target' },
};

const origin = new Repository(temporaryDirectory(), 'origin');
const treeAt = async (commit) => treeOf(await listCommit(origin.directory, commit));
const [TREE, DEEP_TREE] = [
  await treeAt(origin.commit(FILES)),
  await treeAt(origin.commit({ [`${DEEP}/file`]: 'text\n', [`${LONG}g/file`]: 'text\n' })),
];
const sh = (script, cwd) => execFileSync('sh', ['-ec', script], { cwd, encoding: 'utf8' });

class Job {
  #labels = [];
  #variables = {};

  /** `prepare` is a script that runs beside the empty workspace. */
  constructor({ prepare, tree = TREE, ...site } = {}) {
    this.root = temporaryDirectory();
    this.tree = tree;
    const [workspace, stepFiles, scratch] = ['work', 'temp/steps', 'tracer'].map((name) =>
      join(this.root, name),
    );
    for (const folder of [workspace, stepFiles]) mkdirSync(folder, { recursive: true });
    if (prepare) sh(prepare, this.root);
    this.site = {
      ...{ workspace, stepFiles, scratch, programs: join(PROJECT, 'dist'), repository: 'acme/app', path: '' },
      ...{ checkoutOrder: 'later', owner: process.pid, allow: [], jobStart: Date.now() - 100, ...site },
    };
    // In place of a fetch. Were it traced, a copy of the objects would be a read of the whole commit.
    const git = join(workspace, this.site.path, '.git');
    cpSync(origin.directory, git, { recursive: true });
    writeFileSync(join(git, 'config'), '[core]\nfsync = none\n');
  }

  static async checkedOut(options) {
    const job = new Job(options);
    await job.start();
    job.checkout();
    return job;
  }

  async start(tracer = 'ebpf') {
    this.tracing = await startTracing(tracer, this.site, this.tree);
    this.#variables = this.tracing.variables;
  }

  /** Steps are told apart by their files' times, and on a runner no two share a tick. */
  #awaitTick() {
    const now = () => {
      writeFileSync(join(this.root, 'clock'), 'tick');
      return statSync(join(this.root, 'clock')).mtimeMs;
    };
    for (const before = now(); now() === before;);
  }

  step(script, { title = 'job', variables } = {}) {
    this.#awaitTick();
    writeFileSync(join(this.site.stepFiles, `set_output_${randomUUID()}`), '');
    this.#labels.push({ title });
    const env = { ...GIT_ENV, PROBER, ...this.#variables, ...variables };
    return execFileSync('sh', ['-ec', script], { cwd: this.site.workspace, env, encoding: 'utf8' });
  }

  /** Like actions/checkout, it lists the workspace by itself before it runs git. */
  checkout(more = '') {
    this.step(`ls -A; cd ./${this.site.path}; git checkout -q --force ${this.tree.commit}; ${more}`, {
      title: 'checkout',
      variables: { GIT_HTTP_USER_AGENT: '(github-actions-checkout)' },
    });
  }

  /** Gives the lookups, or why there are none. */
  async finish() {
    const observation = await stopTracing(this.tracing);
    assert.ok(observation.complete, observation.why);
    this.events = observation.lookupEvents;
    this.usage = await usageOf(observation, this.tracing, this.tree, this.#labels);
    assert.ok(this.usage.complete, this.usage.why);
    const { lookups, whyNoLookups } = this.usage;
    if (!lookups) return whyNoLookups;
    return { looked: [...lookups.looked.keys()].sort(), listed: [...lookups.listed.keys()].sort() };
  }
}

const hooked = () => readFileSync('/sys/kernel/tracing/enabled_functions', 'utf8');
sh('mount -t tracefs tracefs /sys/kernel/tracing');

describe('the ebpf tracer', () => {
  // Each is one step of a single job: the script, then all that it looks up, then all that it lists.
  const WAYS = {
    'a first miss, and nothing beyond it': ['test ! -e docs/no/deep', ['docs', 'docs/no']],
    'a miss that an earlier step left in the cache': ['test ! -e docs/no', ['docs', 'docs/no']],
    'a stat': ['test -f api/src/main', ['api', 'api/src', 'api/src/main']],
    'a listing': ['echo web/*', ['web'], ['web']],
    'a creation': [': > api/made', ['api', 'api/made']],
    'a symlink hop': ['test ! -e link/deep/x', ['link', 'target', 'target/deep']],
    "a static program's io_uring": ['$PROBER io_uring ring/x', ['ring', 'ring/x']],
    "openat from a folder's descriptor": ['$PROBER openat held x', ['held', 'held/x']],
    'a container that mounts one folder': [
      `mkdir ../box; unshare -mpfnU --map-root-user sh -ec 'mount --bind boxed ../box; cd ../box; test ! -e x; echo *'`,
      ['boxed', 'boxed/x'],
      ['boxed'],
    ],
    'an overlay over the workspace': [
      `mkdir ../up ../spare ../over; cd ..; mount -t overlay -o lowerdir=work/under,upperdir=up,workdir=spare o over; test ! -e over/x; echo over/*`,
      ['under', 'under/x'],
      ['under'],
    ],
    'names that differ only in their 255th byte': [
      `cd ${LONG}f; test ! -e ${LONG}a; test ! -e ${LONG}b; test ! -e ${LONG}ab`,
      [`${LONG}f`, `${LONG}f/${LONG}a`, `${LONG}f/${LONG}b`],
    ],
    'a name that is not UTF-8': [`test ! -e "$(printf 'a\\377 \\nb')"`, ['a\xff \nb']],
    'that rmdir learns whether a folder is empty': ['! rmdir one 2>/dev/null', ['one'], ['one']],
    'that a rename onto a folder does': ['mkdir new; ! $PROBER move new two', ['new', 'two'], ['two']],
    'nothing within a folder that is not tracked': [
      'mkdir -p modules/api; echo modules/* modules/api/*',
      ['modules'],
    ],
    'nothing outside the workspace': ['mkdir -p ../other/api; test ! -e ../other/api/x; echo ../other/*', []],
  };

  it('sees just what each step looks at', async (t) => {
    const job = await Job.checkedOut();
    for (const [title, [script]] of Object.entries(WAYS)) job.step(script, { title });
    const all = await job.finish();
    const paths = folderPaths(watchListOf(job.site, TREE));
    const steps = [];
    for (const { kind, folder, name } of job.events) {
      if (kind === 'step') steps.push({ looked: new Set(), listed: new Set() });
      else steps.at(-1)?.[kind]?.add([paths.get(folder), name].filter(Boolean).join('/'));
    }
    for (const [at, [title, [, looked, listed = []]]] of Object.entries(WAYS).entries()) {
      await t.test(title, () =>
        assert.deepEqual(steps[at + 1], { looked: new Set(looked), listed: new Set(listed) }),
      );
    }
    const union = (column) => [...new Set(Object.values(WAYS).flatMap((way) => way[column] ?? []))].sort();
    assert.deepEqual(all, { looked: union(1), listed: union(2) });
    assert.equal(job.usage.lookups.looked.get('api/src/main'), '"a stat"');
  });

  it("leaves out what checkout and git status look at, yet not the job's look at the same", async () => {
    const job = await Job.checkedOut();
    job.step('git status --porcelain; test -f web/file; git status --porcelain; echo docs/*');
    const { looked, listed } = await job.finish();
    assert.deepEqual(
      looked.filter((path) => !/(?:^|\/)\.git/.test(path)),
      ['docs', 'web', 'web/file'],
    );
    assert.deepEqual(listed, ['docs']);
  });

  it('counts what the runner looks at for hashFiles(), between checkout and the next step', async () => {
    const job = await Job.checkedOut();
    sh('test ! -e docs/no; echo *', job.site.workspace);
    job.step(':');
    assert.deepEqual(await job.finish(), { looked: ['docs', 'docs/no'], listed: [''] });
  });

  it("counts an earlier step's daemon that looks during checkout, into a folder of its own", async () => {
    const job = new Job({ path: 'a/b', prepare: 'mkfifo go done' });
    await job.start();
    job.step('(read line < ../go; test -f a/b/web/file; echo > ../done) >/dev/null 2>&1 &');
    job.checkout(`test -f docs/file; echo > ${job.root}/go; read line < ${job.root}/done`);
    job.step(':');
    assert.deepEqual(await job.finish(), { looked: ['web', 'web/file'], listed: [] });
  });

  it('counts all of a folder that was moved, swapped, mounted on, or cannot be told from others', async () => {
    const job = await Job.checkedOut({
      tree: DEEP_TREE,
      prepare: 'mkdir work/web spare; mount --bind spare work/web',
    });
    job.step(
      'mv api ../away; mv ../away api; mkdir ../new; $PROBER move ../new one swap; $PROBER move one ../new swap',
    );
    const { looked, listed } = await job.finish();
    assert.deepEqual(listed, ['api', 'api/src', DEEP.slice(2), DEEP, `${LONG}f`, `${LONG}g`, 'one', 'web']);
    for (const path of ['api/src/main', 'one/file', 'web/file', `${DEEP}/file`])
      assert.ok(looked.includes(path), path);
  });

  it('works after checkout, on a workspace that is an overlay', async () => {
    const prepare =
      'mkdir low up spare; mount -t overlay -o lowerdir=low,upperdir=up,workdir=spare,nfs_export=on,index=on o work';
    const job = new Job({ checkoutOrder: 'earlier', prepare });
    job.checkout();
    await job.start();
    job.step('test ! -e docs/x; echo web/*');
    assert.deepEqual(await job.finish(), { looked: ['docs', 'docs/x', 'web'], listed: ['web'] });
  });

  it('is passed over in silence where case is ignored, and says why when named', async () => {
    const prepare =
      'truncate -s 16M disk; mkfs.ext4 -q -O casefold disk; mkdir mount; mount -o loop disk mount; mkdir mount/w; chattr +F mount/w; mount --bind mount/w work';
    const job = new Job({ prepare });
    await assert.rejects(job.start(), /ebpf: the workspace's file system ignores case/);
    assert.deepEqual(readdirSync(job.site.workspace), ['.git']);
    await job.start('auto');
    assert.deepEqual([job.tracing.tracer, job.tracing.refusals], ['fanotify', []]);
    job.checkout();
    assert.equal(await job.finish(), undefined);
  });

  it('removes duplicates in the kernel, but gives no lookups once its buffer is full', async () => {
    for (const [script, expected] of [
      ['for pass in $(seq 70); do $PROBER flood 1000 255; done', 1000],
      ['$PROBER flood 70000 255', 'lookups came faster than they could be read'],
    ]) {
      const job = await Job.checkedOut();
      process.kill(job.tracing.pid, 'SIGSTOP');
      job.step(`cat docs/file; ${script}`);
      process.kill(job.tracing.pid, 'SIGCONT');
      const result = await job.finish();
      assert.equal(result.looked?.filter((path) => path.length === 255).length ?? result, expected);
      assert.equal(job.usage.files.size, 1);
    }
  });

  it('drops its privileges, keeps names private, and leaves nothing loaded when it is killed', async () => {
    const job = await Job.checkedOut();
    await job.finish();
    await eventually(() => hooked() === '', 'the programs to go');
    const { scratch, workspace, stepFiles } = job.site;
    sh(`rm ${scratch}/stop ${scratch}/ebpf-events*`);
    for (const folder of [scratch, workspace, stepFiles]) chownSync(folder, 65534, 65534);
    const helper = join(job.root, 'helper');
    cpSync(join(PROJECT, 'dist/native/helper-linux-x64'), helper);
    const files = ['watch-list', 'ebpf-events'].map((name) => join(scratch, name));
    const pid = Number(execFileSync(helper, ['ebpf', ...files, '0', '65534', '65534']));
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    assert.match(status, /^Uid:(?:\t65534){4}$[^]*^CapPrm:\t0+\nCapEff:\t0+$[^]*^NoNewPrivs:\t1$/m);
    assert.equal(statSync(`${files[1]}-lookups`).mode & 0o777, 0o600);
    assert.match(hooked(), /__d_lookup_rcu/);
    process.kill(pid, 'SIGKILL');
    await eventually(() => hooked() === '', 'the programs to go');
  });

  it('leaves nothing loaded when the job dies', async () => {
    const owner = spawn('cat');
    await new Job({ owner: owner.pid }).start();
    assert.match(hooked(), /iterate_dir/);
    owner.kill('SIGKILL');
    await once(owner, 'close');
    await eventually(() => hooked() === '', 'the programs to go');
  });
});
