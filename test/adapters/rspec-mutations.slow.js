// Seeded edits to a generated suite in random order. Whatever RSpec alone then fails must have been selected.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { needs } from '../rig/laptop.js';
import { RSPEC_FILES, RubyProject } from '../rig/ruby.js';

const SEED = Number(process.env.SEED ?? 15);
const [MODULES, FUNCTIONS, EXAMPLES, KEYS, ROUNDS] = [24, 6, 20, 4, 4];

/** Each way to write a function `f` of `x`. Every memo is keyed by x, so later calls fill it too. */
const WAYS = [
  (f, value) => `def self.${f}(x) = ${value}`,
  (f, value) => `define_singleton_method(:${f}) { |x| ${value} }`,
  (f, value) => `def self.${f}(x) = Thread.new { ${value} }.value`,
  (f, value) => `def self.${f}(x) = (@all_${f} ||= {})[x] ||= ${value}`,
  (f, value) => `kept_${f} = {}\ndefine_singleton_method(:${f}) do |x|\n kept_${f}[x] ||= ${value}\nend`,
  (f, value) =>
    `ALL_${f} = {}\ndef self.${f}(x) = ALL_${f}[x] || fill_${f}(x)\ndef self.fill_${f}(x) = ALL_${f}[x] = ${value}`,
  (f, value) =>
    `@by_${f} = {}\ndef self.${f}(x) = @by_${f}[x] || keep_${f}(x, ${value})\ndef self.keep_${f}(x, y) = @by_${f}[x] = y`,
  (f, value) =>
    `class Box_${f}\n def get(x) = @got_${f} ||= yield\nend\nBOXES_${f} = Array.new(${KEYS}) { Box_${f}.new }\n` +
    `def self.${f}(x) = BOXES_${f}[x].get(x) { ${value} }`,
];

/** Every number that a result rests on stands once in the project, so that any can be edited. */
function generateSuite(pick) {
  const files = { ...RSPEC_FILES };
  const numbers = { narrow: [], wide: [] };
  let next = 10_000;
  function place(file, reach = 'narrow') {
    numbers[reach].push([file, ++next]);
    return next;
  }

  for (let m = 0; m < MODULES; m++) {
    const [lib, spec] = [`lib/m${m}.rb`, `spec/m${m}_spec.rb`];
    const [scale, offset] = [place(lib, 'wide'), place(lib, 'wide')];
    const [read, piped] = ['a', 'b'].map(
      (name) => (files[`data/${m}${name}`] = `${place(`data/${m}${name}`)}`),
    );
    const inputs = [
      [`File.read('data/${m}a').to_i`, () => Number(read)],
      [`\`cat data/${m}b\`.to_i`, () => Number(piped)],
      ['SCALE', () => scale],
      ['offset', () => offset],
    ];
    const [results, code] = [[], []];
    for (let f = 0; f < FUNCTIONS; f++) {
      const lower = pick(f);
      const [text, input] = f > 0 && pick(2) ? [`f${lower}(x)`, results[lower]] : inputs[pick(inputs.length)];
      const [own, key] = [place(lib), pick(KEYS)];
      results.push((x) => own + (x === key ? input(x) : x));
      code.push(WAYS[pick(WAYS.length)](`f${f}`, `${own} + (x == ${key} ? ${text} : x)`));
    }
    files[lib] =
      `module M${m}\nSCALE = ${scale}\ndef self.offset(by = ${offset}) = by\n${code.join('\n')}\nend\n`;

    const [hooked, lazy] = [place(spec), place(spec)];
    const extras = [
      ['0', 0],
      ['0', 0],
      ['lazy', lazy],
      ['@hooked', hooked + results[0](1)],
    ];
    const its = Array.from({ length: EXAMPLES }, (_, n) => {
      const [f, x, [text, extra]] = [pick(FUNCTIONS), pick(KEYS), extras[n % extras.length]];
      return `it('${n}') { expect(M${m}.f${f}(${x}) + ${text}).to eq 0x${(results[f](x) + extra).toString(16)} }\n`;
    });
    const isHooked = (one) => one.includes('@hooked');
    files[spec] = `require 'm${m}'
RSpec.describe 'M${m}' do
let(:lazy) { ${lazy} }
${its.filter((one) => !isHooked(one)).join('')}context 'hooked' do
before(:context) { @hooked = ${hooked} + M${m}.f0(1) }
${its.filter(isHooked).join('')}end
end
`;
  }
  return { files, numbers };
}

const failuresIn = (out) => [...out.matchAll(/^rspec \S+ # (.*)$/gm)].map(([, name]) => name).sort();

it(
  'selects every RSpec example that an edit breaks, and few others',
  { skip: needs('rspec', '-v') },
  async (t) => {
    let state = SEED;
    const pick = (count) => (state = (state * 16_807) % 0x7fffffff) % (count || 1);
    const { files, numbers } = generateSuite(pick);
    const project = new RubyProject(t, ['rspec', '--seed', `${SEED}`], files);
    const total = MODULES * EXAMPLES;
    assert.equal((await project.passes()).ran.length, total);

    let [broken, selected] = [0, 0];
    for (let round = 0; round <= ROUNDS; round++) {
      const from = round === ROUNDS ? numbers.wide : numbers.narrow;
      const chosen = new Set(Array.from({ length: round === ROUNDS ? 1 : 7 }, () => from[pick(from.length)]));
      const edits = [...chosen].map(([file, number]) => [file, `${number}`, `${number}${round}`]);
      project.edit(...edits);
      const expected = failuresIn(project.sh(`rspec --seed ${round} || true`));
      const { out, err, ran } = await project.test();
      assert.deepEqual(failuresIn(out), expected, `seed ${SEED}, after ${edits.join('; ')}\n${err}`);
      // Taking them back leaves traces from runs that each left out other examples.
      project.edit(...edits.map(([file, was, now]) => [file, now, was]));
      broken += expected.length;
      selected += round < ROUNDS ? ran.length : 0;
    }
    t.diagnostic(`${broken} failures; ${selected} of ${total * ROUNDS} selected after narrow edits`);
    assert.ok(broken > 50, 'the edits must break enough to show something');
    assert.ok(selected < (total * ROUNDS) / 2);
  },
);
