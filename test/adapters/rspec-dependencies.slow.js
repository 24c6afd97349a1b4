// Which examples an edit to a library runs. The examples run in the order in which they are written.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs } from '../rig/laptop.js';
import { RSPEC_FILES, RubyProject, tryCases } from '../rig/ruby.js';

/** A module, a spec of it with one example more that uses nothing, and an edit to the module or to `data`. */
function library(name, why, { code, examples, data, edit = ['old', 'new'], runs, may, setup = '' }) {
  const its = Object.entries({ ...examples, apart: 'nil' }).map(
    ([title, body]) => `it('${title}') { ${body} }`,
  );
  const [lib, text] = [`lib/${name}.rb`, `data/${name}.txt`];
  const own = (source) =>
    source.replaceAll('M.', `${name}.`).replaceAll('M::', `${name}::`).replaceAll('DATA_FILE', `'${text}'`);
  const files = {
    [lib]: own(`module ${name}\n${code}\nend\n`),
    [`spec/${name}_spec.rb`]: own(
      `require '${name}'\nRSpec.describe '${name}' do\n${setup}\n${its.join('\n')}\nend\n`,
    ),
    ...(data && { [text]: 'old\n' }),
  };
  return [name, { why, files, edits: [[data ? text : lib, ...edit]], runs, may }];
}

const COMPUTE = `def self.compute(key) = key == :b ? rare : 1
  def self.rare = 'old'`;
/** Text that is evaluated by evaluated text is not the project's, and so stands for a library. */
const FOREIGN_TABLE = `TABLE = Object.new
  eval "TABLE.instance_eval('def fetch(key) = (@all ||= {})[key] ||= yield')"`;
const KEYS = (call) => ({ a: call(':a'), fills: call(':b'), reuses: call(':b') });
const REUSED = { runs: ['fills', 'reuses'], may: ['a'] };
const BOTH = { runs: ['first', 'second'] };
const twice = (body) => ({ first: body, second: body });

const CASES = Object.fromEntries([
  library('Body', "a method's body", {
    code: `def self.a = 'old'\ndef self.b = 2`,
    examples: { a: 'M.a', b: 'M.b' },
    runs: ['a'],
  }),
  library('Fetched', "a library's cache, whatever it is called", {
    code: `${COMPUTE}\n${FOREIGN_TABLE}
      def self.get(key) = TABLE.fetch(key) { compute(key) }`,
    examples: KEYS((key) => `M.get(${key})`),
    ...REUSED,
  }),
  library('Backend', "a library's cache that a method gives", {
    code: `${COMPUTE}\n${FOREIGN_TABLE}\ndef self.backend = TABLE
      def self.get(key) = backend.fetch(key) { compute(key) }`,
    examples: KEYS((key) => `M.get(${key})`),
    ...REUSED,
  }),
  library('Generated', 'a memo that is written as text', {
    code: `module_eval <<~RUBY, __FILE__, __LINE__ + 1
        def self.generated
          @generated ||= inner
        end
      RUBY
      def self.inner = 'old'`,
    examples: twice('M.generated'),
    ...BOTH,
  }),
  library('Yielding', "a value that an example's block gave to a memo", {
    code: `${COMPUTE}\ndef self.once(key) = (@yielding ||= {})[key] ||= yield`,
    examples: KEYS((key) => `M.once(${key}) { M.compute(${key}) }`),
    ...REUSED,
  }),
  library('Writer', 'a value that its caller keeps through a writer', {
    code: `${COMPUTE}\ndef self.written = @written\ndef self.written=(value)\n @written = value\nend`,
    examples: { a: 'M.written = nil', fills: 'M.written ||= M.compute(:b)', reuses: 'M.written' },
    ...REUSED,
  }),
  library('Teardown', 'not what ran before a hook reset a setting', {
    code: `def self.a = 'old'\ndef self.setting = @setting\ndef self.setting=(value)\n @setting = value\nend`,
    setup: 'after do\n M.setting = nil\nend',
    examples: { a: 'M.a', b: 'M.setting' },
    runs: ['a'],
  }),
  library('Aliased', 'not everything, for a memo whose method has an alias', {
    code: `def self.inner = 'old'\nclass << self\n def aliased = @aliased ||= inner\n alias other aliased\nend`,
    examples: { first: 'M.aliased', second: 'M.other' },
    ...BOTH,
  }),
  library('Asked', 'not what an example ran after it had asked a memo often', {
    code: `def self.get(key) = (@asked ||= {})[key] ||= key\ndef self.a = 'old'`,
    examples: { a: '500.times { M.get(1) }; M.a', b: 'M.get(1)' },
    runs: ['a'],
  }),
  library('Written', 'a memo that lies in a file', {
    code: `${COMPUTE}\nrequire 'tmpdir'\nFOLDER = Dir.mktmpdir\nat_exit { FileUtils.rm_r(FOLDER) }
      def self.get(key)
        File.write("#{FOLDER}/#{key}", compute(key)) unless File.exist?("#{FOLDER}/#{key}")
      end`,
    examples: KEYS((key) => `M.get(${key})`),
    ...REUSED,
  }),
  library('Comment', 'none, for comments and layout', {
    code: `def self.a\n  1 # old\nend`,
    examples: { a: 'M.a' },
    edit: ['1 # old', '# new\n\n      1'],
    runs: [],
  }),
  library('Defined', 'the block of define_method', {
    code: `define_singleton_method(:a) { 'old' }\ndefine_singleton_method(:b) { 2 }`,
    examples: { a: 'M.a', b: 'M.b' },
    runs: ['a'],
  }),
  library('Lambda', 'a lambda in a constant', {
    code: `A = -> { 'old' }\nB = lambda do\n 2\nend`,
    examples: { a: 'M::A.call', b: 'M::B.call' },
    runs: ['a'],
  }),
  library('Heredoc', 'a heredoc that lies beyond its method, and what looks like a comment in it', {
    code: `def self.a = <<~TEXT\n  # old\nTEXT\ndef self.b = 2`,
    examples: { a: 'M.a', b: 'M.b' },
    runs: ['a'],
  }),
  library('Flags', "a regular expression's flags", {
    code: 'def self.a(x) = /a#{x}/i',
    examples: { a: 'M.a(1)' },
    edit: ['/i', '/m'],
    runs: ['a'],
  }),
  library('Spacing', 'a space that changes the meaning', {
    code: 'def self.f(x = 0) = x\ndef self.a\n f - 1\nend',
    examples: { a: 'M.a' },
    edit: ['f - 1', 'f -1'],
    runs: ['a'],
  }),
  library('Line', 'a move of __LINE__', {
    code: '# here\ndef self.a = __LINE__\ndef self.b = 2',
    examples: { a: 'M.a', b: 'M.b' },
    edit: ['# here', '# here\n'],
    runs: ['a'],
  }),
  library('Reads', 'a data file', {
    code: 'def self.a = File.read(DATA_FILE)',
    examples: { a: 'M.a' },
    data: true,
    runs: ['a'],
  }),
  library('Child', 'a file that a subprocess reads', {
    code: 'def self.a = system("cat", DATA_FILE)',
    examples: { a: 'M.a' },
    data: true,
    runs: ['a'],
  }),
  library('Text', 'a comment in a source that is read as data', {
    code: 'def self.a = 1 # old',
    examples: { calls: 'M.a', reads: "File.read('lib/Text.rb')", child: '`ruby -c lib/Text.rb`' },
    runs: ['reads', 'child'],
  }),
  library('Threaded', 'code that runs in a thread or a fiber', {
    code: `def self.a = 'old'`,
    examples: { thread: 'Thread.new { M.a }.join', fiber: 'Enumerator.new { |y| y << M.a }.next' },
    runs: ['thread', 'fiber'],
  }),
  library('Forked', 'code that runs in a fork', {
    code: `def self.a = 'old'`,
    examples: { a: 'Process.wait(fork { M.a; exit!(0) })' },
    runs: ['a'],
  }),
  library('Worker', 'a method that a thread entered in an earlier example', {
    code: `def self.serve(asks, answers)\n answers << 'old' while asks.pop\nend`,
    setup: 'asks, answers, thread = Queue.new, Queue.new',
    examples: {
      first: 'thread = Thread.new { M.serve(asks, answers) }; asks << 1; answers.pop',
      second: 'asks << 1; answers.pop; asks << nil; thread.join',
    },
    ...BOTH,
    may: ['apart'],
  }),
  library('Memo', 'a value kept with ||=', {
    code: `def self.a = @a ||= inner\ndef self.inner = 'old'`,
    examples: twice('M.a'),
    ...BOTH,
  }),
  library('MemoFile', 'a file whose content is kept', {
    code: 'def self.a = $memo_file ||= File.read(DATA_FILE)',
    examples: twice('M.a'),
    data: true,
    ...BOTH,
  }),
  library('Keyed', 'a key that a later call than the first fills', {
    code: `def self.get(key) = (@all ||= {})[key] ||= compute(key)\n${COMPUTE}`,
    examples: KEYS((key) => `M.get(${key})`),
    ...REUSED,
  }),
  library('KeyedFile', 'a file that is read for a later key', {
    code: `ALL = {}\ndef self.get(key) = ALL.fetch(key) { ALL[key] = key == :b && File.read(DATA_FILE) }`,
    examples: KEYS((key) => `M.get(${key})`),
    data: true,
    ...REUSED,
  }),
  library('Split', 'a key that one method looks for and another fills', {
    code: `@split = {}\ndef self.get(key) = @split[key] || fill(key)\ndef self.fill(key) = @split[key] = compute(key)\n${COMPUTE}`,
    examples: { a: '[:a, :a].each { M.fill(_1) }; M.get(:a)', fills: 'M.get(:b)', reuses: 'M.get(:b)' },
    ...REUSED,
  }),
  library('Handed', 'a value that is worked out before the method that keeps it', {
    code: `@handed = {}\ndef self.look(key) = @handed[key]\ndef self.keep(key, value) = @handed[key] = value\n${COMPUTE}`,
    examples: KEYS((key) => `M.look(${key}) || M.keep(${key}, M.compute(${key}))`),
    ...REUSED,
  }),
  library('Reader', 'a key that is read back through attr_reader', {
    code: `class Shelf\n attr_reader :rows\n def initialize = @rows = {}\n def fill(key) = @rows[key] = M.compute(key)\nend\nSHELF = Shelf.new\n${COMPUTE}`,
    examples: KEYS((key) => `M::SHELF.rows[${key}] || M::SHELF.fill(${key})`),
    ...REUSED,
  }),
  library('Instance', 'a value that a lasting object keeps, though another object was first', {
    code: `class Box\n def initialize(key) = @key = key\n def value = @value ||= M.compute(@key)\nend\nBOXES = { a: Box.new(:a), b: Box.new(:b) }\n${COMPUTE}`,
    examples: KEYS((key) => `M::BOXES[${key}].value`),
    ...REUSED,
  }),
  library('Passing', 'not what an object kept that has gone with its example', {
    code: `class Box\n def initialize(key) = @key = key\n def worth = @worth ||= M.compute(@key)\nend\n${COMPUTE}`,
    examples: { first: 'M::Box.new(:a).worth', b: 'M::Box.new(:b).worth', last: 'M::Box.new(:a).worth' },
    runs: ['b'],
  }),
  library('Many', 'a key that is filled after very many calls', {
    code: `def self.get(key) = (@many ||= {})[key] ||= compute(key)\n${COMPUTE}`,
    examples: { a: 'M.get(:a)', fills: '90_000.times { M.get(_1) }; M.get(:b)', reuses: 'M.get(:b)' },
    ...REUSED,
  }),
  library('Passed', 'a key that is filled in a hash which the caller passed in', {
    code: `ALL = {}\ndef self.get(key) = ALL[key] || fill(ALL, key)\ndef self.fill(all, key) = all[key] = compute(key)\n${COMPUTE}`,
    examples: KEYS((key) => `M.get(${key})`),
    ...REUSED,
  }),
  library('Young', 'a value that is set on an object which turns out to last', {
    code: `class Box\n attr_reader :young\n def fill(key) = @young = M.compute(key)\nend\nBOXES = { a: Box.new, b: Box.new }\n${COMPUTE}`,
    examples: KEYS((key) => `M::BOXES[${key}].young || M::BOXES[${key}].fill(${key})`),
    ...REUSED,
  }),
  library('Reset', 'a value that is kept anew after a reset', {
    code: `def self.anew = @anew ||= compute($key)\ndef self.reset = @anew = nil\n${COMPUTE}`,
    examples: { a: 'M.anew; M.reset', fills: '$key = :b; M.anew', reuses: 'M.anew' },
    ...REUSED,
  }),
  library('Copied', 'a value that a copy of an object carries', {
    code: `class Box\n def copied(key) = @copied ||= M.compute(key)\nend\ndef self.box(key) = ((@boxes ||= {})[key] ||= Box.new.tap { _1.copied(key) }.dup)\n${COMPUTE}`,
    examples: KEYS((key) => `M.box(${key}).copied(${key})`),
    ...REUSED,
  }),
  library('Busy', 'what a method runs after it has become too busy to watch', {
    code: `def self.busy(key) = compute(key)\n${COMPUTE}`,
    examples: {
      a: 'M.busy(:a)',
      heavy: '5000.times { M.busy(:a) }; M.busy(:b)',
      light: 'M.busy(:a)',
      after: 'M.busy(:b)',
    },
    runs: ['heavy', 'after'],
  }),
  library('Raising', 'a key that is filled after calls that raised or threw', {
    code: `def self.get(key) = (@raising ||= {})[key] ||= (key == :c ? throw(:out) : key == :d ? raise : compute(key))\n${COMPUTE}`,
    examples: {
      a: 'M.get(:a)',
      fills: 'catch(:out) { M.get(:c) }; (M.get(:d) rescue 1); M.get(:b)',
      reuses: 'M.get(:b)',
    },
    ...REUSED,
  }),
  library('Lone', 'what the one instance of a Singleton was made from', {
    code: `require 'singleton'\nclass One\n include Singleton\n attr_reader :lone\n def initialize = @lone = M.a\nend\ndef self.a = 'old'`,
    examples: twice('M::One.instance.lone'),
    ...BOTH,
  }),
  library('Closure', 'a value that a closure keeps', {
    code: `kept = {}\nGET = ->(key) { kept[key] ||= compute(key) }\n${COMPUTE}`,
    examples: KEYS((key) => `M::GET.call(${key})`),
    ...REUSED,
  }),
  library('Global', 'a global that two examples each fill if it is empty', {
    code: `def self.a = 'old'`,
    examples: twice('$global_memo ||= M.a'),
    ...BOTH,
  }),
  library('Context', 'what a before(:context) hook ran', {
    code: `def self.a = 'old'`,
    setup:
      "context('in') {\n before(:context) { @a = M.a }\n it('one') { @a }\n context('deep') do\n it('two') { @a }\n end\n}",
    examples: {},
    runs: ['in one', 'in deep two'],
  }),
  library('After', 'what an after(:context) hook read', {
    code: '',
    setup: "context('in') {\n after(:context) { File.read(DATA_FILE) }\n it('one') { }\n it('two') { }\n}",
    examples: {},
    data: true,
    runs: ['in one', 'in two'],
  }),
  library('Around', 'not what another example ran within the same around hook', {
    code: `def self.a = 'old'`,
    setup: 'around { |example| $around ||= 1; example.run }',
    examples: { a: 'M.a' },
    runs: ['a'],
  }),
  library('Stubs', 'a method, though the example stubs what the adapter uses', {
    code: `def self.a = 'old'`,
    examples: {
      a: '[[File, :readable_real?], [File, :read], [File, :absolute_path], [Process, :clock_gettime], [Process, :pid], [Thread, :list]].each { |host, name| expect(host).not_to receive(name) }; eval("1", nil, "text.rb"); M.a',
    },
    runs: ['a'],
  }),
]);

const WIDE = {
  ...RSPEC_FILES,
  'lib/wide.rb': `# frozen_string_literal: true
require 'erb'
class Base
  def name = 'base'
end
class Wide < Base
  LIMIT = 1
  TABLE = Hash.new { |table, key| table[key] = Wide.fill(key) }
  autoload :Late, 'late'
  def self.table = @table ||= Hash.new { |table, key| table[key] = fill_kept(key) }
  def self.fill_kept(key) = key == :b ? 'by a kept table' : key
  def self.fill(key) = key == :b ? 'filled' : key
  def self.memoize(name) = singleton_class.prepend(Module.new { eval "module_eval 'def #{name}(key) = (@all ||= {})[key] ||= super'" })
  def self.wrapped(key) = key == :b ? unwrapped : key
  def self.unwrapped = 'unwrapped'
  memoize :wrapped
  eval "module_eval 'def self.lazy(&block) = (kept = nil; -> { kept ||= block.call })'"
  LAZY = lazy { 'lazily' }
  def self.at_load = 'at load'
  def self.in_suite_hook = 'in suite hook'
  def self.for_late = 'for late'
  def optional(size = 10) = size
  def strict(one) = one
  def to_s = 'gone'
  def self.page = ERB.new(File.read('lib/page.erb')).tap { _1.filename = 'lib/page.erb' }
  at_load
end
__END__
tail
`,
  'lib/late.rb': "class Wide::Late\n  VALUE = Wide.for_late\n  FILE = File.read('data/late.txt')\nend\n",
  'lib/page.erb': 'page',
  'lib/read_first.rb': '# read first\ndef read_first = 1\n',
  'data/late.txt': 'late',
  'spec/wide_spec.rb': `require 'wide'
require 'read_first' if File.read('lib/read_first.rb').include?('read')
RSpec.configure { |config| config.before(:suite) { Wide.in_suite_hook } }
RSpec.describe 'Wide' do
  it('first') { [Wide::Late, Wide::TABLE[:a], Wide.table[:a], Wide.wrapped(:a), Wide.page.result] }
  it('fills') { [Wide::TABLE[:b], Wide.table[:b], Wide.wrapped(:b), Wide::LAZY.call] }
  it('last') { nil }
end
`,
};

describe('what an example of RSpec depends on', { skip: needs('rspec', '-v'), concurrency: 2 }, () => {
  it('runs just the examples that used what changed', (t) => tryCases(t, ['rspec'], RSPEC_FILES, CASES));

  it("takes I18n's catalogues for part of loading", { skip: needs('ruby', '-ri18n', '-e1') }, async (t) => {
    const project = new RubyProject(t, ['rspec'], {
      ...RSPEC_FILES,
      'en.yml': 'en:\n  word: one\n',
      'spec/words_spec.rb': `require 'i18n'\nI18n.load_path << 'en.yml'
        RSpec.describe('Words') { %w[first second].each { |name| it(name) { I18n.t(:word) } } }`,
    });
    const { ran: all } = await project.passes();
    assert.equal(all.length, 2);
    await project.runsAfterEdit(['en.yml', 'one', 'two'], all);
  });

  it("lets the project's own code answer for I18n", async (t) => {
    const project = new RubyProject(t, ['rspec'], {
      ...RSPEC_FILES,
      'lib/own.rb': 'module I18n\n  def self.load_path = @load_path ||= []\nend\n',
      'spec/own_spec.rb': "require 'own'\nRSpec.describe 'Own' do\n  it('works') { 1 }\nend\n",
    });
    await project.passes();
    assert.match((await project.passes()).err, /Skipping/);
  });

  it('misses none of them once it can no longer afford to time each call of a memo', async (t) => {
    const files = {
      ...RSPEC_FILES,
      'lib/burn.rb': 'def burn(key) = ($burnt ||= {})[key] ||= key',
      'spec/AAA_spec.rb':
        "require 'burn'\nRSpec.describe('AAA') { it('burns') { 50_000.times { burn(_1) } } }",
    };
    const { ran, all } = await tryCases(t, ['rspec'], files, CASES, { mayRunMore: true });
    assert.ok(ran.length < all.length);
  });

  it('runs every example when loading changes', async (t) => {
    const project = new RubyProject(t, ['rspec'], WIDE);
    const { ran: all } = await project.passes();
    assert.equal(all.length, 3);
    await project.runsAfterEdit(['lib/wide.rb', "'base'", "'unused'"], []);
    for (const edit of [
      ['lib/wide.rb', 'LIMIT = 1', 'LIMIT = 2'],
      ['lib/wide.rb', 'size = 10', 'size = 11'],
      ['lib/wide.rb', 'strict(one)', 'strict(one, two)'],
      ['lib/wide.rb', '  at_load\n', "  at_load\n  def name = 'wide'\n"],
      ['lib/wide.rb', "  def to_s = 'gone'\n", ''],
      ['lib/wide.rb', 'literal: true', 'literal: false'],
      ['lib/wide.rb', 'tail', 'other'],
      ['lib/wide.rb', "'at load'", "'changed'"],
      ['lib/wide.rb', "'in suite hook'", "'changed'"],
      ['lib/wide.rb', "'filled'", "'changed'"],
      ['lib/wide.rb', "'by a kept table'", "'changed'"],
      ['lib/wide.rb', "'for late'", "'changed'"],
      ['lib/wide.rb', "'unwrapped'", "'changed'"],
      ['lib/wide.rb', "'lazily'", "'changed'"],
      ['data/late.txt', 'late', 'changed'],
      ['lib/page.erb', 'page', 'changed'],
      ['lib/read_first.rb', '# read first', '# read before'],
    ])
      await project.runsAfterEdit(edit, all);
  });
});
