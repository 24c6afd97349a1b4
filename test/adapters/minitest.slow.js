// The Minitest adapter. What it shares with RSpec's is tried there.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs } from '../rig/laptop.js';
import { ranIn, RubyProject, TEST_HELPER, tryCases } from '../rig/ruby.js';

const HELPER = { 'test/test_helper.rb': TEST_HELPER };
const RAKEFILE =
  "require 'rake/testtask'\nRake::TestTask.new { _1.libs << 'test'; _1.test_files = FileList['test/*_test.rb'] }\n";
const RUBY = ['ruby', '-w', '-Itest', 'test/sums_test.rb'];

const sums = (heading = '') => ({
  ...HELPER,
  'lib/sums.rb': 'module Sums\n  def self.one = 1\n  def self.two = 2\n  def self.unused = 3\nend\n',
  'test/sums_test.rb': `require 'test_helper'
require 'sums'
class SumsTest < Minitest::Test
  ${heading}
  def test_one = assert_equal(1, Sums.one)
  def test_two = assert_equal(2, Sums.two)
  def test_both = assert_equal(3, Sums.one + Sums.two)
end
`,
});
const ALL = ['SumsTest both', 'SumsTest one', 'SumsTest two'];
const USING_ONE = ['SumsTest both', 'SumsTest one'];
const ONE = ['lib/sums.rb', 'one = 1', 'one = 0 + 1'];

function file(name, why, text, edit, runs) {
  const path = `test/${name}_test.rb`;
  return [
    name,
    { why, files: { [path]: `require 'test_helper'\n${text}\n` }, edits: [[path, ...edit]], runs },
  ];
}
const testClass = (name, why, body, edit, runs, base = 'Minitest::Test', before = '') =>
  file(name, why, `${before}\nclass ${name} < ${base}\n${body}\n  def test_apart = pass\nend`, edit, runs);
const spec = (name, why, body, edit, runs) =>
  file(name, why, `describe '${name}' do\n${body}\n  it('apart') { pass }\nend`, edit, runs);

const CASES = Object.fromEntries([
  testClass('Edited', 'an edited test', "def test_a = 'old'", ['old', 'new'], ['a']),
  testClass('Added', 'a new test', '# here', ['# here', 'def test_a = pass'], ['a']),
  testClass('Removed', 'none, for a removed test', 'def test_a = pass', ['def test_a = pass', ''], []),
  testClass('Setup', 'those of a class with a new setup', '# here', ['# here', 'def setup = 1'], ['apart']),
  testClass(
    'Calling',
    'a test that calls an edited one',
    "def test_a = 'old'\ndef test_b = test_a",
    ['old', 'new'],
    ['a', 'b'],
  ),
  testClass(
    'Inherits',
    'those that inherit a new setup',
    '',
    ['# here', 'def setup = 1'],
    ['a', 'apart'],
    'ParentTest',
    'class ParentTest < Minitest::Test\n # here\n def test_a = pass\nend',
  ),
  testClass(
    'Overrides',
    'a test that calls one which is now overridden',
    '# here',
    ['# here', 'def test_a = 2'],
    ['a', 'b', 'apart'],
    'CallerTest',
    'class CallerTest < Minitest::Test\n def test_a = 1\n def test_b = test_a\nend',
  ),
  spec(
    'Inserted',
    'a new `it`, though it shifts the numbers',
    "it('a') { 1 }",
    ["it('a')", "it('new') { 2 }\nit('a')"],
    ['new'],
  ),
  spec('Nameless', 'a new `it` with no description', 'it { 1 }', ['it {', 'it { 2 }\nit {'], ['anonymous']),
  spec('Let', 'those that used an edited let', "let(:a) { 'old' }\nit('a') { a }", ['old', 'new'], ['a']),
]);

describe(
  'Minitest under its adapter',
  { skip: needs('rake', '-V') || needs('ruby', '-rminitest', '-e1'), concurrency: 2 },
  () => {
    it('runs just the tests that an edit can affect, behind Rake', (t) =>
      tryCases(t, ['rake', 'test'], { ...HELPER, Rakefile: RAKEFILE }, CASES));

    for (const command of [RUBY, ['ruby', '-rminitest/autorun', '-Itest', 'test/sums_test.rb']])
      it(`selects in ${command.join(' ')}`, async (t) => {
        const project = new RubyProject(t, command, sums());
        assert.doesNotMatch((await project.passes()).err, /warning/i);
        await project.runsAfterEdit(ONE, USING_ONE);
        await project.runsAfterEdit(
          ['test/sums_test.rb', '(2, Sums.two)', '(1 + 1, Sums.two)'],
          ['SumsTest two'],
        );
      });

    it('does not take a pass of the tests that a variable chose for one of all', async (t) => {
      const project = new RubyProject(t, ['rake', 'test'], { ...sums(), Rakefile: RAKEFILE });
      assert.deepEqual((await project.passes({ env: { TESTOPTS: '--name=test_one' } })).ran, [
        'SumsTest one',
      ]);
      assert.deepEqual((await project.passes()).ran, ALL);
      assert.deepEqual((await project.passes({ env: { SPEC: 'idle' } })).ran, []);
    });

    it('counts a source whole that a file task looks at', async (t) => {
      const project = new RubyProject(t, ['rake', 'test'], {
        ...sums(),
        '.gitignore': 'stamp\n',
        Rakefile: `${RAKEFILE}file('stamp' => 'lib/sums.rb') { touch 'stamp' }\ntask test: 'stamp'\n`,
      });
      project.write({ stamp: '' });
      await project.passes();
      await project.runsAfterEdit(ONE, ALL);
    });

    it('selects though the Rakefile loads the library', async (t) => {
      const Rakefile = `require_relative 'lib/sums'\nSums.unused\n${RAKEFILE}`;
      const project = new RubyProject(t, ['rake', 'test'], { ...sums(), Rakefile });
      await project.passes();
      await project.runsAfterEdit(ONE, USING_ONE);
      await project.runsAfterEdit(['lib/sums.rb', 'unused = 3', 'unused = 4'], ALL);
    });

    it('obeys --name and --exclude, and stays green when nothing is left', async (t) => {
      const project = new RubyProject(t, [...RUBY, '--name', '/one|two/', '--exclude', '/two/'], sums());
      assert.deepEqual((await project.passes()).ran, ['SumsTest one']);
      project.edit(['lib/sums.rb', 'two = 2', 'two = 1 + 1']);
      assert.deepEqual((await project.passes()).ran, []);
    });

    it('keeps the order of a seed, the output and the exit code', async (t) => {
      const classes = ['A', 'B', 'C', 'D'].map(
        (name, at) => `class ${name}Test < Minitest::Test
  def test_x = Sums.${at ? 'one' : 'two'}
  def test_y = Sums.two
  def test_z = ${at === 1 ? "assert_includes(nil, 1) && raise('x')" : `Sums.${at ? 'one' : 'two'}`}
end`,
      );
      const command = [...RUBY, '--seed', '5'];
      const text = `require 'test_helper'\nrequire 'sums'\n${classes.join('\n')}\n`;
      const project = new RubyProject(t, command, { ...sums(), 'test/sums_test.rb': text });
      const plain = project.sh(`MT_DEBUG=1 ${command.join(' ')} || true`);
      const { out, code } = await project.test({ env: { MT_DEBUG: '1' } });
      assert.equal(code, 1);
      assert.equal(out.replace(/^Finished.*/m, ''), plain.replace(/^Finished.*/m, ''));
      project.edit(ONE);
      const { order } = await project.test({ env: { MT_DEBUG: '1' } });
      assert.deepEqual(
        order,
        ranIn(plain).filter((name) => /^[BCD]Test [xz]/.test(name)),
      );
    });

    it('gives tests that run in threads all that ran while they did', async (t) => {
      const project = new RubyProject(t, RUBY, {
        ...sums(),
        'test/sums_test.rb': `require 'test_helper'
require 'sums'
THERE, BACK = Queue.new, Queue.new
class SumsTest < Minitest::Test
  parallelize_me!
  def test_asks = (THERE << 1) && BACK.pop
  def test_answers = THERE.pop && (BACK << Sums.one)
end
class SerialTest < Minitest::Test
  def test_two = Sums.two
end
`,
      });
      project.env.MT_CPU = '2';
      await project.passes();
      await project.runsAfterEdit(ONE, ['SumsTest answers', 'SumsTest asks']);
    });

    it('leaves nothing out where a class depends on its order', async (t) => {
      const project = new RubyProject(t, RUBY, sums('i_suck_and_my_tests_are_order_dependent!'));
      await project.passes();
      await project.runsAfterEdit(ONE, ALL);
    });

    it('runs every test after any edit, where they run in forked workers', async (t) => {
      const executor = `parallelize_me!
  class Forking
    def shutdown; end
    def <<((owner, name, reporter))
      reporter.prerecord(owner, name)
      IO.pipe do |reader, writer|
        Process.wait(fork { writer.write(Marshal.dump(owner.new(name).run)) && $stdout.flush && exit!(0) })
        reporter.record(Marshal.load(reader))
      end
    end
  end
  Minitest.parallel_executor = Forking.new`;
      const project = new RubyProject(t, RUBY, sums(executor));
      await project.passes();
      assert.deepEqual((await project.passes()).ran, []);
      await project.runsAfterEdit(ONE, ALL);
    });

    it('always runs a test that passed only on a retry', async (t) => {
      const retrying = `def test_flaky = assert(($tries = defined?($tries) ? 2 : 1) > 1)
  def Minitest.run_one_method(owner, name) = owner.new(name).run.then { _1.passed? ? _1 : owner.new(name).run }`;
      const project = new RubyProject(t, RUBY, sums(retrying));
      await project.passes();
      assert.deepEqual((await project.passes()).ran, ['SumsTest flaky', 'SumsTest flaky']);
    });

    it('runs what an interrupt did not reach', async (t) => {
      const project = new RubyProject(t, RUBY, sums("def setup = (raise Interrupt if File.exist?('stop'))"));
      project.write({ stop: '' });
      assert.deepEqual((await project.test()).ran, []);
      assert.match((await project.test()).err, /Interrupted/);
      project.write({ stop: null });
      assert.deepEqual((await project.passes()).ran, ALL);
    });
  },
);
