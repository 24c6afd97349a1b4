import assert from 'node:assert/strict';
import { lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { parse } from 'yaml';
import { Laptop } from '../rig/laptop.js';
import { projectFor } from '../rig/project.js';
import { errorsIn } from '../rig/schema.js';
import { GUARD, WORKFLOW, workflowOf } from '../rig/workflows.js';

const CHECKOUT = { uses: 'actions/checkout@v7' };
const OWN = { id: 'trace', uses: 'org/diff-tracer@v1' };
const job = (steps, more) => ({ 'runs-on': 'ubuntu-latest', ...more, steps });
const read = (laptop, file = WORKFLOW) => readFileSync(join(laptop.tree, file));

/** A line that starts with + is only in the edited file, and one with - only in the original. */
function sides(marked) {
  const side = (dropped) => marked.replace(new RegExp(`^\\${dropped}.*\n`, 'gm'), '').replace(/^[+-]/gm, '');
  return { before: side('+'), after: side('-') };
}

const WRITTEN = sides(`# The checks.
on: [push,   pull_request]
jobs:
  test:
    runs-on: ubuntu-latest   # For now.
    steps:
+    - id: trace
+      uses: org/diff-tracer@v1
+
    # Get the code.
    - uses: "actions/checkout@v7" # Pinned soon.
+      if: ${GUARD}

-    - run: |
+    - if: ${GUARD}
+      run: |
        cat a
        # Café.
        sh test.sh
    -   name: Always
-        if: always() # Even so.
+        if: ${GUARD} && always() # Even so.
        run: echo did-always
-    - if: \${{ failure() }}
+    - if: \${{ ${GUARD} && failure() }}
      run: echo did-failure
-    - if: '!cancelled() && runner.os == ''Linux'''
+    - if: 'steps.trace.outputs.skip != ''true'' && !cancelled() && runner.os == ''Linux'''
      run: echo did-quoted
    - run: echo did-either
      if: >-
-        runner.os == 'macOS' ||
-        runner.os == 'Linux'
+        ${GUARD} && (runner.os == 'macOS' ||
+        runner.os == 'Linux')
-    - { run: echo did-flow }
+    - { if: "${GUARD}", run: echo did-flow }
    -
-      if: False
+      if: ${GUARD} && false
      run: echo did-never

  deploy:
    runs-on: ubuntu-latest
    environment: production
    steps:
      - uses: actions/checkout@v7
      - run: ./ship
`);

async function edited(t, workflow, flags = [], files = {}) {
  const laptop = new Laptop(t, { [WORKFLOW]: workflow, ...files });
  const { err } = await laptop.ok(['init', WORKFLOW, '--write', ...flags]);
  const text = read(laptop).toString();
  assert.deepEqual(await errorsIn(text), []);
  return { jobs: parse(text).jobs, text, err };
}

describe('init', { concurrency: 2 }, () => {
  it('shows a patch, applies it only with --write, and changes nothing the second time', async (t) => {
    const laptop = new Laptop(t, { [WORKFLOW]: WRITTEN.before });
    const { out, err } = await laptop.ok(['init', WORKFLOW]);
    assert.equal(read(laptop).toString(), WRITTEN.before);
    assert.match(
      err,
      /test: gets the step, and guards on 8 steps\.\n.*deploy: left alone: it deploys to an env/,
    );
    laptop.write({ 'edit.patch': out });
    assert.equal(laptop.sh(`git apply edit.patch && cat ${WORKFLOW} && git checkout -q .`), WRITTEN.after);

    await laptop.ok(['init', '--write']);
    assert.equal(read(laptop).toString(), WRITTEN.after);
    assert.deepEqual(await errorsIn(WRITTEN.after), []);
    const again = await laptop.ok(['init', 'ci.yml', '--write'], { cwd: '.github/workflows' });
    assert.deepEqual([again.out, read(laptop).toString()], ['', WRITTEN.after]);
    assert.match(again.err, /it has the step already[^]*Nothing to change/);
  });

  it('gives a job that runs the same steps as before, or none', async (t) => {
    const project = await projectFor(t, { files: { [WORKFLOW]: WRITTEN.after, 'test.sh': 'true' } });
    const stepsOf = ({ log }) => log.match(/(?<=^did-)\w+/gm) ?? [];
    assert.deepEqual(stepsOf(await project.record()), ['always', 'quoted', 'either', 'flow']);
    project.editDocs();
    assert.deepEqual(stepsOf(await project.expectSkip()), []);
    project.commit({ 'test.sh': 'false' });
    assert.deepEqual(stepsOf(await project.run()), ['always', 'failure', 'quoted']);
  });

  it("keeps each file's line ends, encoding, mode and link", async (t) => {
    const savings = {
      crlf: (text) => text.replaceAll('\n', '\r\n'),
      cr: (text) => text.replaceAll('\n', '\r'),
      mark: (text) => `\ufeff${text}`,
      unended: (text) => text.trimEnd(),
      little: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      big: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    };
    const files = Object.entries(savings).map(([name, save]) => [`w/${name}.yml`, save(WRITTEN.before)]);
    const linked = { 'w/link.yaml': { symlink: '../real' }, real: { executable: WRITTEN.before } };
    const laptop = new Laptop(t, { ...Object.fromEntries(files), ...linked });
    await laptop.ok(['init', 'w', '--write']);
    for (const [name, save] of Object.entries(savings))
      assert.ok(read(laptop, `w/${name}.yml`).equals(Buffer.from(save(WRITTEN.after))), name);
    assert.equal(read(laptop, 'real').toString(), WRITTEN.after);
    assert.ok(lstatSync(join(laptop.tree, 'w/link.yaml')).isSymbolicLink());
    assert.equal(statSync(join(laptop.tree, 'real')).mode & 0o777, 0o755);
  });

  it('leaves alone what deploys or could never be skipped, and says why', async (t) => {
    const test = { run: 'make test' };
    const cases = {
      npm: [/"npm publish --provenance", it deploys/, job([CHECKOUT, { run: 'npm publish --provenance' }])],
      image: [/it deploys/, job([CHECKOUT, { uses: 'docker/build-push-action@v6', with: { push: true } }])],
      nested: [/"git push", it deploys/, job([CHECKOUT, { uses: './act' }])],
      'release-it': [/its name/, job([CHECKOUT, test])],
      writer: [/"contents: write"/, job([CHECKOUT, test], { permissions: { contents: 'write' } })],
      scan: [/it deploys or publishes/, job([CHECKOUT, { uses: 'github/codeql-action/analyze@v4' }])],
      caller: [/calls another workflow/, { uses: 'acme/shared/.github/workflows/ci.yml@v1' }],
      bare: [/no actions\/checkout step/, job([test])],
      feeder: [/uploads an artifact/, job([CHECKOUT, { uses: 'actions/upload-artifact@v6' }])],
      fed: [/another job built/, job([CHECKOUT, { run: 'gh run download' }], { needs: 'feeder' })],
      filtered: [
        /may have tested nothing/,
        job([CHECKOUT, { id: 'f', run: 'sh choose.sh' }, { if: "steps.f.outputs.x == 'true'", ...test }]),
      ],
      truthy: [/always true/, job([CHECKOUT, { if: '${{ false }} && ${{ false }}', ...test }])],
      split: [
        /comes between its checkouts/,
        job([CHECKOUT, test, { ...CHECKOUT, with: { path: 'b' } }, test]),
      ],
    };
    const workflow = workflowOf(Object.fromEntries(Object.entries(cases).map(([id, [, one]]) => [id, one])));
    const laptop = new Laptop(t, {
      [WORKFLOW]: workflow,
      '.github/workflows/tags.yml': workflowOf(
        { tagged: job([CHECKOUT, test]) },
        { on: { push: { tags: ['v*'] } } },
      ),
      '.github/workflows/size.yml': workflowOf(
        { size: job([CHECKOUT, { uses: 'actions/upload-artifact@v6' }]) },
        { name: 'Size' },
      ),
      '.github/workflows/then.yml': workflowOf(
        { then: job([test]) },
        { on: { workflow_run: { workflows: ['Size'] } } },
      ),
      '.github/workflows/off.yml': '# Switched off.',
      'act/action.yml': 'runs: { using: composite, steps: [{ run: git push, shell: bash }] }',
    });
    const { err } = await laptop.ok(['init', '--write']);
    for (const [id, [why]] of Object.entries({
      ...cases,
      tagged: [/only branch pushes/],
      size: [/a workflow that follows/],
    }))
      assert.match(new RegExp(`^  ${id}: left alone: .*`, 'm').exec(err)?.[0] ?? err, why);
    assert.equal(laptop.sh('git status --porcelain'), '');

    const named = await edited(t, workflow, [
      '--job',
      'release-it',
      '--job',
      'fed',
      '--uses',
      'me/tracer@abc',
    ]);
    assert.deepEqual(
      Object.keys(named.jobs).filter((id) => named.jobs[id].steps?.[0].uses === 'me/tracer@abc'),
      ['release-it', 'fed'],
    );
    assert.equal((await edited(t, named.text)).text, named.text);
    assert.match(named.err, /fed: .* It will not be skipped yet: .*allow: artifacts/);
  });

  it('leaves an upload alone beside a workflow that it cannot read', async (t) => {
    const workflow = workflowOf({ size: job([CHECKOUT, { uses: 'actions/upload-artifact@v6' }]) });
    const { text, err } = await edited(t, workflow, [], { '.github/workflows/other.yml': '[' });
    assert.equal(text, workflow);
    assert.match(err, /size: left alone: a workflow that follows/);
  });

  it('finds the place, the id and the key that the job needs', async (t) => {
    const test = { run: 'make test' };
    const guardedTest = { ...test, if: GUARD };
    const head = { ...CHECKOUT, with: { ref: '${{ github.event.pull_request.head.sha }}' } };
    const strategy = { matrix: { os: ['ubuntu-latest', 'windows-latest'] } };
    const { jobs, err } = await edited(
      t,
      workflowOf(
        {
          head: job([head, test]),
          windows: job([{ run: 'early' }, CHECKOUT, test], { 'runs-on': '${{ matrix.os }}', strategy }),
          mac: job([CHECKOUT, test], { 'runs-on': 'macos-15' }),
          given: job([CHECKOUT, test], { 'runs-on': '${{ inputs.machine }}' }),
          taken: job([{ ...CHECKOUT, id: 'trace' }]),
          keyed: job([CHECKOUT, { run: 'make ${{ vars.TARGET }}' }, { run: 'npm publish --dry-run' }]),
        },
        { on: { pull_request: { paths: ['src/**'] } } },
      ),
    );
    assert.deepEqual(jobs.head.steps, [head, OWN, guardedTest]);
    assert.deepEqual(jobs.windows.steps, [{ run: 'early' }, CHECKOUT, OWN, guardedTest]);
    for (const id of ['mac', 'given'])
      assert.deepEqual(
        jobs[id].steps.map(({ uses }) => uses),
        [CHECKOUT.uses, OWN.uses, undefined],
      );
    assert.deepEqual(
      [jobs.taken.steps[0].id, jobs.taken.steps[1].if],
      ['trace2', GUARD.replace('trace', 'trace2')],
    );
    assert.deepEqual(jobs.keyed.steps[0], { ...OWN, with: { key: 'TARGET=${{ vars.TARGET }}' } });
    assert.match(err, /"paths" or "paths-ignore" stays/);
  });

  it('guards the steps within a parallel group, and not one that only waits', async (t) => {
    const steps = (more) => [
      { ...CHECKOUT, ...more },
      { parallel: [{ run: 'a', ...more }] },
      { id: 'b', run: 'b', background: true, ...more },
      { wait: 'b' },
    ];
    const laptop = new Laptop(t, { [WORKFLOW]: workflowOf({ test: job(steps()) }) });
    await laptop.ok(['init', '--write']);
    assert.deepEqual(parse(read(laptop).toString()).jobs.test.steps, [OWN, ...steps({ if: GUARD })]);
  });

  it('follows anchors and flow style, unless the edit would reach a job that is left alone', async (t) => {
    const opening = `on: push
jobs:
  flow: { runs-on: x, steps: [{ uses: actions/checkout@v7 }, { run: a, if: "always()" }] }
  one:
    runs-on: x
    steps: &steps
      - &checkout
        uses: actions/checkout@v7
      - { run: a, if: &linux runner.os == 'Linux' }
      - run: b
        if: *linux
  two: { runs-on: x, steps: *steps }
`;
    const { jobs } = await edited(t, opening);
    assert.deepEqual(jobs.flow.steps, [
      OWN,
      { if: GUARD, ...CHECKOUT },
      { run: 'a', if: `${GUARD} && always()` },
    ]);
    assert.deepEqual(
      jobs.two.steps.map((step) => step.if),
      [undefined, GUARD, ...Array(2).fill(`${GUARD} && runner.os == 'Linux'`)],
    );
    const shared = `${opening}  ship: { runs-on: x, environment: live, steps: [*checkout] }\n`;
    const partly = await edited(t, shared);
    assert.deepEqual(partly.jobs, { ...parse(shared).jobs, flow: jobs.flow });
    assert.match(partly.err, /one: left alone: .*anchor/);
  });

  it('names the cause of bad input, and writes nothing', async (t) => {
    const laptop = new Laptop(t, { [WORKFLOW]: WRITTEN.before, 'broken.yml': 'a: [\n', 'other.yml': 'a: 1' });
    for (const [args, cause] of [
      ['broken.yml', /broken\.yml cannot be parsed: .*line \d/],
      ['other.yml', /other\.yml has no "jobs"/],
      ['gone.yml', /There is no gone\.yml/],
      ['--job tset', /"--job" cannot be "tset"/],
      ['--uses a:b', /"--uses" cannot be/],
    ]) {
      const { code, err } = await laptop.cli(['init', '--write', WORKFLOW, ...args.split(' ')]);
      assert.equal(code, 2);
      assert.match(err, cause);
    }
    assert.equal(laptop.sh('git status --porcelain'), '');
  });
});
