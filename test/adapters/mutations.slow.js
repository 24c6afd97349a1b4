// Seeded edits to a generated suite. Whatever the full run then fails must have been selected.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { needsPython, py, PythonProject } from '../rig/python.js';

const SEED = Number(process.env.SEED ?? 15);
const MODULES = 24;
const ROUNDS = 8;
const range = (count) => Array.from({ length: count }, (_, n) => n);

function random(seed) {
  return (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
}

/** Each way to compute `NAME(x)` from `value`. A memo's key is x, so later calls fill it too. */
const SHAPES = [
  (name, value) => `def ${name}(x):\n    return ${value}\n`,
  (name, value) => `@functools.lru_cache(None)\ndef ${name}(x):\n    return ${value}\n`,
  (name, value) => `@remembering\ndef ${name}(x):\n    return ${value}\n`,
  (name, value) => `def ${name}(x):\n    return (lambda: ${value})()\n`,
  (name, value) =>
    `def ${name}_all(x):\n    yield ${value}\ndef ${name}(x):\n    return sum(${name}_all(x))\n`,
  (name, value) => py`
    ${name}_kept = {}
    def ${name}(x):
        if x not in ${name}_kept:
            ${name}_kept[x] = ${value}
        return ${name}_kept[x]
  `,
  (name, value) => py`
    class Class_${name}:
        def __init__(self, x):
            self.x, self.kept = x, None
        def get(self):
            if self.kept is None:
                x = self.x
                self.kept = ${value}
            return self.kept
    ${name}_objects = [Class_${name}(x) for x in range(4)]
    def ${name}(x):
        return ${name}_objects[x].get()
  `,
  (name, value) => py`
    def ${name}(x):
        with concurrent.futures.ThreadPoolExecutor(1) as pool:
            return pool.submit(lambda: ${value}).result()
  `,
];

const HEAD = py`
  import concurrent.futures, functools, pathlib, subprocess
  from shared import remembering
`;
const SHARED = py`
  def remembering(function):
      kept = {}
      def wrapper(x):
          if x not in kept:
              kept[x] = function(x)
          return kept[x]
      return wrapper
`;

/** Every number that a result rests on has four digits and stands once, so that any can be edited. */
function generate(pick) {
  const files = { 'shared.py': SHARED };
  const places = { narrow: [], wide: [] };
  let last = 1000;
  const number = (file, reach = 'narrow') => (places[reach].push([file, String(++last)]), last);
  const calls = [];
  for (const m of range(MODULES)) {
    const file = `m${m}.py`;
    const data = (name) => (
      (files[`data/${m}${name}`] = String(number(`data/${m}${name}`))),
      `"data/${m}${name}"`
    );
    const sources = [
      `int(pathlib.Path(${data('a')}).read_text())`,
      `int(subprocess.check_output(["cat", ${data('b')}]))`,
      'SCALE',
      'offset()',
    ];
    const functions = range(6).map((f) => {
      const below = f > 0 && pick(2) ? `f${pick(f)}(x)` : sources[pick(sources.length)];
      return SHAPES[pick(SHAPES.length)](`f${f}`, `${number(file)} + (${below} if x == ${pick(4)} else x)`);
    });
    const top = `SCALE = ${number(file, 'wide')}\ndef offset(by=${number(file, 'wide')}):\n    return by\n`;
    files[file] = HEAD + top + functions.join('');
    calls.push(range(18).map(() => `m${m}.f${pick(6)}(${pick(4)})`));
    const tests = calls[m].map((call, n) =>
      n % 6 === 0
        ? `def test_${n}(base):\n    assert base + ${call} == "?"\n`
        : `def test_${n}():\n    assert ${call} == "?"\n`,
    );
    const fixture = `@pytest.fixture(scope="module")\ndef base():\n    return m${m}.f5(1) + ${number(`test_${m}.py`)}\n`;
    files[`test_${m}.py`] = `import pytest, m${m}\n${fixture}${tests.join('')}`;
  }
  return { files, places };
}

/** Puts what each expression now gives in the place of its "?". */
const EXPECTING = py`
  import glob, re
  for file in glob.glob("test_*.py"):
      text, module = open(file).read(), file[5:-3]
      names = {f"m{module}": __import__(f"m{module}")}
      names["base"] = eval(re.search("return (.*)", text)[1], names)
      text = re.sub(r'assert (.*) == "\?"', lambda one: f"assert {one[1]} == {hex(eval(one[1], names))}", text)
      open(file, "w").write(text)
`;

it('selects every pytest example that an edit breaks, and few others', { skip: needsPython() }, async (t) => {
  const pick = random(SEED);
  const { files, places } = generate(pick);
  const project = new PythonProject(t, files, { args: ['--tb=no', '--assert=plain'] });
  project.plain({ command: [project.command[0], '-c', EXPECTING] });
  const total = (await project.passes()).ran.length;
  assert.ok(total > 400);

  const tally = { broken: 0, selected: 0, offered: 0 };
  for (const round of range(ROUNDS)) {
    // The edits of one round are taken back in the next, so most traces come from runs that left examples out.
    const isWide = round === ROUNDS / 2;
    const chosen = isWide
      ? [places.wide[pick(places.wide.length)]]
      : range(6).map(() => places.narrow[pick(places.narrow.length)]);
    const edits = [...new Set(chosen)].map(([file, number]) => [file, number, `${number}${round}`]);
    const undo = edits.map((edit) => project.edit(edit));
    const [full, ours] = [project.plain(), await project.test()];
    assert.equal(full.ran.length, total);
    assert.deepEqual(ours.failed, full.failed, `seed ${SEED}, after ${edits.join('; ')}\n${ours.err}`);
    for (const one of undo.reverse()) one();
    tally.broken += full.failed.length;
    if (isWide) await project.passes();
    else Object.assign(tally, { selected: tally.selected + ours.ran.length, offered: tally.offered + total });
  }
  t.diagnostic(JSON.stringify(tally));
  assert.ok(tally.broken > 80, 'the edits broke too little to show anything');
  assert.ok(tally.selected < tally.offered / 3);
});
