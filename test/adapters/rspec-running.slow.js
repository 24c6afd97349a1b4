// RSpec under `diff-tracer test` behaves as it does alone.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs } from '../rig/laptop.js';
import { ranIn, RSPEC_FILES, RubyProject, SPEC_HELPER } from '../rig/ruby.js';

const FILES = {
  ...RSPEC_FILES,
  'lib/sums.rb': 'module Sums\n  def self.one = 1\n  def self.two = 2\n  def self.unused = 3\nend\n',
  'spec/sums_spec.rb': `require 'sums'
RSpec.describe 'Sums' do
  it('one') { expect(Sums.one).to eq 1 }
  it('two', :tagged) { expect(Sums.two).to eq 2 }
  it('both') { expect(Sums.one + Sums.two).to eq 3 }
end
`,
};
const ALL = ['Sums both', 'Sums one', 'Sums two'];
const ONE = ['lib/sums.rb', 'one = 1', 'one = 0 + 1'];
const UNUSED = ['lib/sums.rb', 'unused = 3', 'unused = 4'];
const withHelper = (text) => ({ ...FILES, 'spec/spec_helper.rb': `${text}\n${SPEC_HELPER}` });
const timeless = (text) => text.replace(/^Finished in .*/m, '');

const GEM = {
  Gemfile: "gemspec\ngem 'rspec'\ngem 'rake'\n",
  'sums.gemspec': `Gem::Specification.new('sums', '1.0') do |gem|
  gem.summary = gem.author = 'Sums'
  gem.files = ['README.md'] + Dir['lib/**/*', 'spec/**/*']
end
`,
  'README.md': 'Sums',
  'lib/sums/deep/data.txt': 'short',
  'spec/size_spec.rb':
    "RSpec.describe('Data') do\n  it('size') { File.size('lib/sums/deep/data.txt') }\nend\n",
  '.gitignore': 'Gemfile.lock\n',
};
const RAKEFILE = "require 'rspec/core/rake_task'\nRSpec::Core::RakeTask.new(:spec)\n";

describe('RSpec under its adapter', { skip: needs('rspec', '-v'), concurrency: 2 }, () => {
  it('skips with the stock helper, whose comment names --only-failures', async (t) => {
    const helper = `# Enable flags like --only-failures
RSpec.configure { _1.example_status_persistence_file_path = '.rspec_status' }`;
    const project = new RubyProject(t, ['rspec'], { ...withHelper(helper), '.gitignore': '.rspec_status' });
    await project.passes();
    assert.equal((await project.passes()).out, '');
    await project.runsAfterEdit(ONE, ['Sums both', 'Sums one']);
  });

  it('does not take a dry run for a pass', async (t) => {
    const project = new RubyProject(t, ['rspec'], FILES);
    await project.passes({ env: { SPEC_OPTS: '--dry-run' } });
    assert.deepEqual((await project.passes()).ran, ALL);
  });

  it('gives the same output, warnings, backtraces and exit code, and loads no library', async (t) => {
    const command = ['rspec', '-w', '--backtrace', '--seed', '7', '--format', 'documentation'];
    const project = new RubyProject(t, command, {
      ...FILES,
      'lib/noisy.rb': "def noisy\n  unused = 1\n  raise 'broken'\nend\n",
      'spec/more_spec.rb': `require 'noisy'
RSpec.describe 'More' do
  it('fails') { noisy }
  it('is pending')
  it('looks around') do
    p ENV.keys.grep(/RUBY|DIFF_TRACER_PLAN/), $LOADED_FEATURES.grep(%r{/(json/common|digest|ripper)\\.rb}), Gem.loaded_specs.keys.sort
  end
end
`,
    });
    const plain = project.sh(`${command.join(' ')} 2>~/stderr || cat ~/stderr`);
    const { out, err, code } = await project.test();
    assert.equal(code, 1);
    assert.ok(timeless(plain).startsWith(timeless(out)), `${plain}\n${out}`);
    assert.equal(err.match(/warning:/g).length, plain.match(/warning:/g).length);
    assert.deepEqual((await project.test()).ran, ['More fails']);
  });

  it('keeps the order of a seed among the examples that are left', async (t) => {
    const its = Array.from({ length: 12 }, (_, at) => `it('${at}') { Sums.${at % 2 ? 'one' : 'two'} }`);
    const project = new RubyProject(t, ['rspec', '--seed', '3'], {
      ...FILES,
      'spec/sums_spec.rb': `require 'sums'\nRSpec.describe 'Sums' do\n${its.join('\n')}\nend\n`,
    });
    await project.passes();
    project.edit(ONE);
    const expected = ranIn(project.sh('rspec --seed 3')).filter((name) => name.split(' ')[1] % 2);
    assert.deepEqual((await project.passes()).order, expected);
  });

  it('obeys tags, line numbers and focus', async (t) => {
    const project = new RubyProject(
      t,
      ['rspec'],
      withHelper('RSpec.configure { _1.filter_run_when_matching :focus }'),
    );
    assert.deepEqual((await project.passes({ command: ['rspec', '--tag', 'tagged'] })).ran, ['Sums two']);
    assert.deepEqual((await project.passes({ command: ['rspec', 'spec/sums_spec.rb:3'] })).ran, ['Sums one']);
    project.edit(['spec/sums_spec.rb', "it('both')", "fit('both')"]);
    assert.deepEqual((await project.passes()).ran, ['Sums both']);
    project.edit(['spec/sums_spec.rb', "fit('both')", "it('both')"]);
    assert.deepEqual((await project.passes()).ran, ALL);
  });

  it('gives each example to one shard', async (t) => {
    const project = new RubyProject(t, ['rspec'], FILES);
    const ran = [];
    for (const shard of ['1/2', '2/2'])
      ran.push(...(await project.passes({ flags: ['--shard', shard] })).ran);
    assert.deepEqual(ran.sort(), ALL);
  });

  it('stays green when nothing is left, whatever fail_if_no_examples says', async (t) => {
    const project = new RubyProject(
      t,
      ['rspec'],
      withHelper('RSpec.configure { _1.fail_if_no_examples = true }'),
    );
    await project.passes();
    project.edit(UNUSED);
    assert.deepEqual((await project.passes()).ran, []);
  });

  it('runs what --fail-fast did not reach', async (t) => {
    const project = new RubyProject(t, ['rspec', '--fail-fast'], FILES);
    project.edit(['lib/sums.rb', 'one = 1', 'one = 0']);
    assert.deepEqual((await project.test()).ran, ['Sums one']);
    await project.runsAfterEdit(['lib/sums.rb', 'one = 0', 'one = 1'], ALL);
  });

  it('is not put off by the file of statuses that RSpec keeps', async (t) => {
    const helper = "RSpec.configure { _1.example_status_persistence_file_path = '.rspec_status' }";
    const project = new RubyProject(t, ['rspec'], { ...withHelper(helper), '.gitignore': '.rspec_status\n' });
    await project.passes();
    await project.runsAfterEdit(ONE, ['Sums one', 'Sums both']);
    await project.runsAfterEdit(UNUSED, []);
  });

  it('leaves nothing out where a group asks for its order', async (t) => {
    const project = new RubyProject(t, ['rspec'], FILES);
    project.edit(['spec/sums_spec.rb', "'Sums' do", "'Sums', order: :defined do"]);
    await project.passes();
    await project.runsAfterEdit(ONE, ALL);
  });

  it('runs everything, with a warning, under a version that it does not know', async (t) => {
    const helper =
      "RSpec::Core::Version.send(:remove_const, :STRING)\nRSpec::Core::Version::STRING = '9.0.0'";
    const project = new RubyProject(t, ['rspec'], withHelper(helper));
    await project.passes();
    const { ran, err } = await project.passes();
    assert.deepEqual(ran, ALL);
    assert.match(err, /RSpec 9\.0\.0 is not a version/);
  });

  it('takes any encoding, in names and in sources', async (t) => {
    const project = new RubyProject(t, ['rspec'], {
      ...RSPEC_FILES,
      'lib/größe.rb': "\uFEFFmodule Größe\r\n  def self.groß = 'ß old'\r\n  def self.klein = 1\r\nend\r\n",
      'lib/latin.rb': Buffer.from(
        "# encoding: iso-8859-1\ndef caf\xe9 = '\xe9'\ndef latin = @caf\xe9 ||= caf\xe9\n",
        'latin1',
      ),
      'spec/größe_spec.rb': `require 'größe'
require 'latin'
RSpec.describe 'Größe' do
  it('groß') { Größe.groß }
  it("\\t\\"😀") { Größe.klein && latin }
end
`,
    });
    await project.passes();
    await project.runsAfterEdit(['lib/größe.rb', 'old', 'new'], ['Größe groß']);
  });

  it('counts a gem in the work tree whole, and takes a runner in an example for a child', async (t) => {
    const gem = 'vendor/bundle/ruby/3.1.0/gems/one-1.0/lib/one.rb';
    const project = new RubyProject(t, ['rspec'], {
      ...FILES,
      [gem]: 'def unused_in_gem = 1\n',
      'spec/child_spec.rb': `require './${gem}'
RSpec.describe 'Child' do
  it('runs') { expect(\`rspec spec/sums_spec.rb\`).to include '3 examples' }
end
`,
    });
    await project.passes();
    await project.runsAfterEdit(UNUSED, ['Child runs']);
    await project.runsAfterEdit([gem, '1', '2'], [...ALL, 'Child runs']);
  });

  describe('with SimpleCov', { skip: needs('ruby', '-rsimplecov', '-e1') }, () => {
    const covered = (t, settings) =>
      new RubyProject(t, ['rspec'], {
        ...withHelper(`require 'simplecov'\nSimpleCov.start\n${settings}`),
        '.gitignore': 'coverage\n',
      });

    it('measures the same, and says when that is partial', async (t) => {
      const project = covered(t, '');
      const [figure] = project.sh('rspec; rm -r coverage').match(/\d+ \/ \d+ LOC/);
      assert.ok((await project.passes()).out.includes(figure));
      project.edit(ONE);
      const { ran, err } = await project.passes();
      assert.deepEqual(ran, ['Sums both', 'Sums one']);
      assert.match(err, /coverage/i);
    });

    for (const settings of [
      'SimpleCov.minimum_coverage 90',
      'SimpleCov.refuse_coverage_drop',
      'SimpleCov.at_exit do\n SimpleCov.minimum_coverage 90\nend',
    ])
      it(`leaves nothing out after ${settings.split('\n')[0]}`, async (t) => {
        const project = covered(t, settings);
        await project.passes();
        await project.runsAfterEdit(ONE, ALL);
      });
  });

  for (const command of ['bundle exec rspec', 'rake spec', 'bundle exec rake spec'])
    it(`selects behind ${command}`, { skip: needs('bundle', '-v') || needs('rake', '-V') }, async (t) => {
      const project = new RubyProject(t, command.split(' '), { ...FILES, ...GEM, Rakefile: RAKEFILE });
      project.sh('bundle lock --local 2>&1');
      await project.passes();
      await project.runsAfterEdit(ONE, ['Sums one', 'Sums both']);
      await project.runsAfterEdit(['spec/sums_spec.rb', 'eq 2', 'be 2'], ['Sums two']);
      await project.runsAfterEdit(['README.md', 'Sums', 'Adds'], []);
      await project.runsAfterEdit(['lib/sums/deep/data.txt', 'short', 'longer'], ['Data size']);
    });
});
