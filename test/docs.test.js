import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { parse, stringify } from 'yaml';
import { parseJobSettings } from '../src/job/settings.ts';
import { announcementOf } from '../src/actions/job/announce.ts';
import { helpFor } from '../src/cli/help.ts';
import { FLAGS, SUBCOMMANDS } from '../src/cli/subcommands.ts';
import { parseConfig } from '../src/command/config.ts';
import { LIST_SETTINGS, SINGLE_SETTINGS } from '../src/command/settings.ts';
import { needs } from './rig/laptop.js';
import { PROJECT } from './rig/machine.js';
import { projectFor } from './rig/project.js';
import { errorsIn } from './rig/schema.js';
import { WORKFLOW } from './rig/workflows.js';

const read = (file) => readFileSync(join(PROJECT, file), 'utf8');
const filesIn = (folder) => readdirSync(join(PROJECT, folder)).map((name) => `${folder}/${name}`);
const PAGES = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs').filter((file) => file.endsWith('.md'))];
const MANIFESTS = Object.fromEntries(
  ['', '/plan', '/run'].map((path) => [`org/diff-tracer${path}@v1`, parse(read(`.${path}/action.yml`))]),
);
const [ACTION, PLAN, RUN] = Object.values(MANIFESTS);

const examplesIn = (text) => [...text.matchAll(/^```ya?ml\n([^]*?)^```/gm)].map(([, example]) => example);
const sectionOf = (page, heading) => read(page).split(`\n## ${heading}\n`)[1].split('\n## ')[0];
const sameSet = (actual, expected) =>
  assert.deepEqual([...new Set(actual)].sort(), [...new Set(expected)].sort());
const settable = ({ inputs }) => Object.keys(inputs).filter((name) => !name.endsWith('-context'));

/** For each row that starts with a name in code: that name, and the next cell. */
function rowsOf(heading, page = 'docs/reference.md') {
  const rows = sectionOf(page, heading).matchAll(/^\| `([\w-]+)` +\|([^|]*)/gm);
  return Object.fromEntries([...rows].map(([, name, cell]) => [name, cell.trim()]));
}

/** The values that a verdict's `reason` can have, by the compiler's account. */
function reasonsOf(file, name) {
  const path = join(PROJECT, 'src/decide', file);
  const program = ts.createProgram([path], { noLib: true, types: [], strict: true });
  const checker = program.getTypeChecker();
  const alias = program.getSourceFile(path).statements.find((one) => one.name?.text === name);
  const reason = checker.getTypeAtLocation(alias).getProperty('reason');
  return checker.getTypeOfSymbol(reason).types.map(({ value }) => value);
}

/** An example may be only a job's steps, or only some keys of a workflow. */
function asWorkflow({ steps = [{ run: 'true' }], ...rest }) {
  return { on: 'push', jobs: { example: { 'runs-on': 'ubuntu-latest', steps } }, ...rest };
}

function checkOurSteps({ steps }) {
  for (const { id, uses, with: inputs = {} } of steps.filter((step) => step.uses?.includes('diff-tracer'))) {
    const manifest = MANIFESTS[uses];
    for (const name of Object.keys(inputs))
      assert.ok(name in manifest.inputs, `${uses} has no input ${name}`);
    for (const [, name] of JSON.stringify(steps).matchAll(
      new RegExp(`steps\\.${id}\\.outputs\\.([\\w-]+)`, 'g'),
    ))
      assert.ok(name in manifest.outputs, `${uses} has no output ${name}`);
    if (manifest === ACTION) parseJobSettings((name) => String(inputs[name] ?? '').replace(/\$\{\{.*/, ''));
  }
}

describe('the YAML examples', () => {
  for (const page of PAGES.filter((one) => examplesIn(read(one)).length > 0)) {
    it(`of ${page} are valid`, async () => {
      for (const example of examplesIn(read(page))) {
        const value = parse(example);
        if ('rules' in value) {
          assert.equal(parseConfig(Buffer.from(example), page).rules.length, value.rules.length);
          continue;
        }
        const workflow = asWorkflow(value);
        assert.deepEqual(await errorsIn(stringify(workflow)), [], example);
        Object.values(workflow.jobs).forEach(checkOurSteps);
      }
    });
  }

  it("are held to a parser that takes this project's workflows, and finds mistakes", async () => {
    for (const file of [...filesIn('.github/workflows'), `demo/project/${WORKFLOW}`])
      assert.deepEqual(await errorsIn(read(file)), [], file);
    for (const step of [
      { run: 'a', iff: 'true' },
      { run: 'a', if: 'step.trace' },
    ])
      assert.notDeepEqual(await errorsIn(stringify(asWorkflow({ steps: [step] }))), []);
  });

  it(
    'skip on a self-hosted runner that keeps its workspace',
    { skip: needs('make', '--version') },
    async (t) => {
      const [recipe] = examplesIn(sectionOf('docs/recipes.md', 'Run on a self-hosted runner'));
      const files = { [WORKFLOW]: recipe, Makefile: 'test:\n\tcat a\n' };
      const project = await projectFor(t, { files });
      const { machine } = await project.record();
      project.edit('a');
      await project.record({ machine });
      project.editDocs();
      await project.expectSkip({ machine, allStages: true });
    },
  );
});

describe('the reference', () => {
  it('has the inputs that the action declares and reads, with their defaults', () => {
    const rows = rowsOf('Inputs');
    const asked = [];
    const blank = parseJobSettings((name) => asked.push(name) && '');
    sameSet(Object.keys(rows), settable(ACTION));
    sameSet([...asked, 'token'], settable(ACTION));
    assert.deepEqual(
      parseJobSettings((name) => ACTION.inputs[name].default ?? ''),
      blank,
    );
    for (const name of asked)
      assert.equal(/^`(.*)`$/.exec(rows[name])?.[1], ACTION.inputs[name].default, name);
  });

  it('has the outputs that the action declares and sets', () => {
    sameSet(Object.keys(rowsOf('Outputs')), Object.keys(ACTION.outputs));
    sameSet(Object.keys(announcementOf({ reason: 'no-trace' }).outputs), Object.keys(ACTION.outputs));
  });

  it('has every reason code, and no other', () => {
    const ofJobs = reasonsOf('job-verdict.ts', 'JobVerdict');
    sameSet(Object.keys(rowsOf('Reason codes')), ofJobs);
    sameSet(
      Object.keys(rowsOf('Reason codes', 'docs/cli.md')),
      reasonsOf('command-verdict.ts', 'CommandVerdict').filter((reason) => !ofJobs.includes(reason)),
    );
  });

  it('has the inputs and outputs of plan and run', () => {
    const settings = [...LIST_SETTINGS, ...SINGLE_SETTINGS];
    sameSet(settable(RUN), [...settings, 'command', 'each', 'test', 'runner', 'working-directory', 'token']);
    for (const [manifest, text] of [
      [PLAN, sectionOf('docs/reference.md', 'The plan action')],
      [RUN, sectionOf('docs/commands.md', 'Run it as a step')],
    ]) {
      for (const name of [...settable(manifest), ...Object.keys(manifest.outputs)])
        assert.match(text, new RegExp(`\`(?:--)?${name}\\b`));
    }
  });

  it('has every flag, as the help does', () => {
    const flagsIn = (text) => text.match(/(?<=--)[a-z][a-z-]+/g);
    sameSet(flagsIn(Object.keys(SUBCOMMANDS).map(helpFor).join()), Object.keys(FLAGS));
    const documented = flagsIn(PAGES.map(read).join());
    assert.deepEqual(
      Object.keys(FLAGS).filter((flag) => !documented.includes(flag)),
      [],
    );
  });
});

describe('the links of the manual', () => {
  it('all lead somewhere', () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
    for (const page of PAGES) {
      for (const [link, path, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)) {
        const target = path ? join(dirname(page), path) : page;
        assert.ok(existsSync(join(PROJECT, target)), `${page}: ${link}`);
        if (anchor)
          assert.ok(
            read(target)
              .match(/(?<=^#+ ).*/gm)
              .map(anchorOf)
              .includes(anchor),
            `${page}: ${link}`,
          );
      }
    }
  });
});
