// Which examples an edit to a spec file runs.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs } from '../rig/laptop.js';
import { RSPEC_FILES, RubyProject, tryCases } from '../rig/ruby.js';

function spec(name, why, body, edit, runs, { before = '', may } = {}) {
  const file = `spec/${name}_spec.rb`;
  const text = `${before}\nRSpec.describe '${name}' do\n${body}\n  it('apart') { nil }\nend\n`;
  return [name, { why, files: { [file]: text }, edits: [[file, ...edit]], runs, may }];
}

const NESTED = "context 'in' do\n # here\n it('one') { 1 }\n context 'deep' do\n  it('two') { 2 }\n end\nend";
const BENEATH = ['in one', 'in deep two'];
const NAMELESS = 'it { expect(1).to eq 1 }\nit { expect(2).to eq 2 }';

const CASES = Object.fromEntries([
  spec('Edited', 'an edited example', "it('a') { 'old' }", ['old', 'new'], ['a']),
  spec('Added', 'an example put before the others', NESTED, ['# here', "it('new') { 3 }"], ['in new']),
  spec('Removed', 'none, for a removed example', NESTED, ["it('one') { 1 }", ''], []),
  spec(
    'Grouped',
    'a new context',
    NESTED,
    ['# here', "context 'new' do\n let(:a) { 1 }\n it('a') { a }\nend"],
    ['in new a'],
  ),
  spec('Tag', 'an example with a new tag', "it('a') { 1 }", ["'a'", "'a', :slow"], ['a']),
  spec('Include', 'those beneath a new include', NESTED, ['# here', 'include Comparable'], BENEATH),
  spec('Let', 'those beneath a new let', NESTED, ['# here', 'let(:a) { 1 }'], BENEATH),
  spec('Before', 'those beneath a new hook', NESTED, ['# here', 'before { 1 }'], BENEATH),
  spec('Around', 'those beneath a new around hook', NESTED, ['# here', 'around { |one| one.run }'], BENEATH),
  spec('Helper', 'those beneath a new helper method', NESTED, ['# here', 'def helper = 1'], BENEATH),
  spec('LetBody', 'those that used an edited let', "let(:a) { 'old' }\nit('a') { a }", ['old', 'new'], ['a']),
  spec(
    'Nameless',
    'a new example with no description',
    NAMELESS,
    ['it {', 'it { expect(3).to eq 3 }\nit {'],
    ['is expected to eq 3'],
  ),
  spec(
    'Twin',
    'a new example with the description of an old one',
    "it('a') { 1 }",
    ["it('a')", "it('a') { 2 }\nit('a')"],
    ['a', 'a'],
  ),
  spec(
    'Moved',
    'an example that moves to a context of the same name',
    "context 'in' do\n let(:a) { 1 }\n it('a') { a }\nend\ncontext 'in' do\n let(:a) { 2 }\n it('b') { a }\nend",
    [" it('a') { a }\nend\ncontext 'in' do\n", "end\ncontext 'in' do\n it('a') { a }\n"],
    ['in a'],
  ),
  spec(
    'Looped',
    'the examples of a loop whose data changes',
    "context 'in' do\n [1, 2].each do |one|\n  it('a') { one }\n end\nend",
    ['[1, 2]', '[3, 2]'],
    ['in a', 'in a'],
  ),
  spec('Woken', 'an example that is no longer skipped', "xit('a') { 1 }", ['xit', 'it'], ['a']),
  spec(
    'Address',
    'none, for a description with an address',
    'it("is #{LONE}") { 1 } # old',
    ['old', 'new'],
    [],
    { before: 'LONE = Object.new' },
  ),
  spec(
    'Shared',
    'each use of an edited shared example',
    "it_behaves_like 'shared'\ncontext('in') do\n include_examples 'shared'\nend",
    ['old', 'new'],
    ['behaves like shared a', 'in a'],
    { before: "RSpec.shared_examples 'shared' do\n it('a') { 'old' }\n it('b') { 2 }\nend" },
  ),
  spec(
    'Included',
    'those that include a shared context with a new hook',
    "context 'in' do\n include_context 'common'\n it('a') { 1 }\nend",
    ['# here', 'before { 1 }'],
    ['in a'],
    { before: "RSpec.shared_context 'common' do\n let(:a) { 1 }\n # here\nend" },
  ),
  spec(
    'Tagged',
    'one that gets a shared context by its tag',
    "it('a', :tagged) { 1 }",
    ['# here', 'before { 1 }'],
    ['a'],
    {
      before:
        "RSpec.shared_context 'tagged' do\n let(:a) { 1 }\n # here\nend\nRSpec.configure { _1.include_context 'tagged', :tagged }",
      may: ['apart'],
    },
  ),
  spec(
    'Matcher',
    'those that used an edited matcher',
    "it('a') { expect(1).to be_fine }",
    ['old', 'new'],
    ['a'],
    {
      before: "RSpec::Matchers.define :be_fine do\n match do |one|\n  one != 'old'\n end\nend",
    },
  ),
  spec(
    'Wrapped',
    'a new example, though something wraps its block',
    "context 'in' do\n extend Wrapping\n it('a') { 1 }\nend",
    ["it('a')", "it('a') { 2 }\n it('a')"],
    ['in a', 'in a'],
    { before: 'module Wrapping\n def it(title, &block) = super(title) { instance_eval(&block) }\nend' },
  ),
]);

const WIDE = {
  ...RSPEC_FILES,
  'lib/own_runner.rb': `class Own
  def self.describe(_name, &block) = new.instance_eval(&block)
  def it(name) = ($own ||= []) << name
  describe 'own' do
    it('one') { 1 }
  end
end
`,
  'lib/lazy.rb': 'class Lazy; end',
  'spec/a_spec.rb': `require 'own_runner'
autoload :Lazy, 'lazy'
RSpec.configure do |config|
  config.when_first_matching_example_defined(:database) do
    $database = true
  end
end
RSpec.describe 'A' do
  # here
  context 'in' do
    if false
      $flag = 1
    end
    it('one') { 1 }
  end
end
`,
  'spec/b_spec.rb': "RSpec.describe 'B' do\n  it('other') { 1 }\nend\n",
};

describe('an edit to a spec file', { skip: needs('rspec', '-v'), concurrency: 2 }, () => {
  it('runs just the examples that it can affect', (t) => tryCases(t, ['rspec'], RSPEC_FILES, CASES));

  it('runs every example if it could affect those of other files', async (t) => {
    const project = new RubyProject(t, ['rspec'], WIDE);
    const { ran: all } = await project.passes();
    assert.equal(all.length, 2);
    for (const edit of [
      ['spec/a_spec.rb', '# here', 'LEAKS = 1\n# here'],
      ['spec/a_spec.rb', 'if false', 'if true'],
      ['spec/a_spec.rb', '# here', 'context "#{$flag = 2}" do\nend\n# here'],
      ['spec/a_spec.rb', '# here', 'describe Lazy do\nend\n# here'],
      ['spec/a_spec.rb', "it('one')", "it('one', :database)"],
      ['lib/own_runner.rb', "it('one') { 1 }", "it('one') { 1 }\n    it('two') { 2 }"],
    ])
      await project.runsAfterEdit(edit, all);
  });
});
