// Three small projects, each tested by its language's real runner.
const range = (count) => Array.from({ length: count }, (_, n) => n);
const FILES = 8;
const CASES = 25;
const perFile = (make) => Object.assign({}, ...range(FILES).map(make));
const cases = (make) => range(CASES).map(make).join('\n');
const data = (n) => ({
  [`data/${n}.json`]: JSON.stringify(range(2000).map((value) => (value * 7919 + n) % 2003)),
});

export const SUITES = {
  'node:test': {
    glob: 'test/*.mjs',
    one: ['node', '--test', '{}'],
    all: ['node', '--test', '--test-concurrency=1'],
    files: perFile((n) => ({
      ...data(n),
      [`src/${n}.mjs`]: `import { readFileSync } from 'node:fs';\nexport const smallest = (count) => JSON.parse(readFileSync('data/${n}.json')).sort((a, b) => a - b).slice(0, count);\n`,
      [`test/${n}.mjs`]: `import assert from 'node:assert';\nimport test from 'node:test';\nimport { smallest } from '../src/${n}.mjs';\n${cases((k) => `test('${k}', () => assert.equal(smallest(${k}).length, ${k}));`)}`,
    })),
  },
  pytest: {
    glob: 'tests/*.py',
    one: ['/usr/bin/python3', '-m', 'pytest', '-q', '{}'],
    all: ['/usr/bin/python3', '-m', 'pytest', '-q'],
    files: perFile((n) => ({
      ...data(n),
      [`app/m${n}.py`]: `import json\ndef smallest(count):\n    with open('data/${n}.json') as file:\n        return sorted(json.load(file))[:count]\n`,
      [`tests/test_${n}.py`]: `from app.m${n} import smallest\n${cases((k) => `def test_${k}():\n    assert len(smallest(${k})) == ${k}`)}\n`,
    })),
  },
  RSpec: {
    glob: 'spec/*_spec.rb',
    one: ['rspec', '{}'],
    all: ['rspec'],
    files: perFile((n) => ({
      ...data(n),
      [`lib/m${n}.rb`]: `require 'json'\ndef smallest${n}(count) = JSON.parse(File.read('data/${n}.json')).sort.first(count)\n`,
      [`spec/m${n}_spec.rb`]: `require 'm${n}'\nRSpec.describe('m${n}') do\n${cases((k) => `  it('${k}') { expect(smallest${n}(${k}).size).to eq(${k}) }`)}\nend\n`,
    })),
  },
};
