import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { needsPython, PYTHON, PYTHONS, PythonProject } from '../rig/python.js';
import { ALL, CASES } from './pytest-cases.js';

/** Records one run of all the cases, and then asks what each edit would run. */
async function tryCases(t, python, cases) {
  const files = cases.map(([name, { lib, tests, files }]) => ({
    [`${name}.py`]: lib,
    [`test_${name}.py`]: `from ${name} import *\n${tests}`,
    ...files,
  }));
  // When pytest 7 searches a folder, every file there counts for all examples.
  const args = python === PYTHON ? [] : cases.map(([name]) => `test_${name}.py`);
  const project = new PythonProject(t, Object.assign({}, ...files), { python, args });
  // Caches of bytecode spare a process from reading the sources.
  project.plain();
  const { ran: all } = await project.passes();
  for (const [name, { why, edits, may = [], spreads }] of cases) {
    const shortly = (id) => (id.startsWith(`test_${name}.py::`) ? id.replace(/.*::test_/, '') : id);
    await t.test(why, async () => {
      for (const edit of edits) {
        const runs = edit.at(-1) === ALL ? all.map(shortly) : edit.at(-1);
        const undo = project.edit([`${name}.py`, ...edit.slice(0, -1)].slice(-3));
        const selected = (await project.selected()).map(shortly);
        undo();
        const judged = selected.filter((one) => runs.includes(one) || !(spreads || may.includes(one)));
        assert.deepEqual(judged.sort(), runs.toSorted(), edit.slice(0, -1).join(' | '));
      }
    });
  }
}

describe('what a pytest example depends on', { skip: needsPython(), concurrency: 2 }, () => {
  for (const python of PYTHONS) {
    const has = (module) => spawnSync(python, ['-c', `import ${module}`]).status === 0;
    const cases = Object.entries(CASES).filter(([, { needs }]) => !needs || has(needs));
    it(`in one process, under ${python}`, (t) =>
      tryCases(
        t,
        python,
        cases.filter(([, { alone }]) => !alone),
      ));
    // One that forks runs after any edit, to another case too.
    for (const one of cases.filter(([, { alone }]) => alone))
      it(`with ${one[0]}, under ${python}`, (t) => tryCases(t, python, [one]));
  }
});
