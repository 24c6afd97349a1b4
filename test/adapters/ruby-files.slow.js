// Which examples run when a test file comes or goes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs } from '../rig/laptop.js';
import { RSPEC_FILES, RubyProject, SPEC_HELPER, TEST_HELPER } from '../rig/ruby.js';

const spec = (name, { top = '', heading = '', body = '' } = {}) =>
  `${top}\nRSpec.describe '${name}'${heading} do\n  ${body}\n  it('works') { 1 }\nend\n`;

const SPECS = {
  ...RSPEC_FILES,
  'lib/one.rb': 'module One; end',
  'lib/two.rb': 'module Two; end',
  'lib/unused.rb': 'module Unused; end',
  'spec/spec_helper.rb': `${SPEC_HELPER}
Dir['./spec/support/*.rb'].each { |path| require path }
autoload :Unused, 'unused'
module Leaking
  def self.included(_group) = $leaked = true
end
RSpec.shared_examples 'quiet' do
  it('shares') { 1 }
end
RSpec.shared_context 'loud' do
  $loud = description
end
RSpec.configure do |config|
  config.default_formatter = 'doc' if config.files_to_run.one?
  config.when_first_matching_example_defined(:database) do
    $database = true
  end
end
`,
  'spec/support/first.rb': '',
  'spec/m_spec.rb': spec('M', { top: "require 'one'", body: "include_context 'loud'" }),
  'spec/n_spec.rb': spec('N', { top: "require 'two'" }),
};
const OLD = ['M works', 'N works'];

async function runsAfter(project, files, expected) {
  project.write(files);
  const { ran, err } = await project.passes();
  assert.deepEqual(ran, expected.toSorted(), `after ${JSON.stringify(files)}\n${err}`);
}

describe('a spec file that comes or goes', { skip: needs('rspec', '-v'), concurrency: 2 }, () => {
  it('runs only its own examples, if it only declares them', async (t) => {
    const project = new RubyProject(t, ['rspec'], SPECS);
    await runsAfter(project, {}, OLD);
    const first = spec('A', { top: "require 'spec_helper'\nrequire 'one'", body: "it_behaves_like 'quiet'" });
    const own = ['A works', 'A behaves like quiet shares'];
    await runsAfter(project, { 'spec/a_spec.rb': first }, own);
    await runsAfter(project, { 'spec/a_spec.rb': null, 'spec/deep/er/z_spec.rb': first }, own);
    await runsAfter(project, { 'spec/deep/er/z_spec.rb': `# frozen_string_literal: true\n${first}` }, own);
    await runsAfter(project, { 'spec/deep': null }, []);
    assert.match((await project.passes()).err, /Skipping all 2 examples/);
  });

  it('runs every example, if it could affect them', async (t) => {
    const project = new RubyProject(t, ['rspec'], SPECS);
    await runsAfter(project, {}, OLD);
    for (const text of [
      { top: 'LIMIT = 1' },
      { body: 'LIMIT = 1' },
      { top: 'class String; def blank? = true; end' },
      { top: 'RSpec.configure { |config| config.before { 1 } }' },
      { top: "RSpec.shared_examples('new') { it('is') { 1 } }" },
      { top: 'RSpec::Matchers.define(:be_new) { match { true } }' },
      { top: 'include Comparable' },
      { top: "require 'unused'" },
      { top: "require 'ostruct'" },
      { top: "require 'zlib'" },
      { top: "require 'two'" },
      { heading: ', :database' },
      { body: 'include Leaking' },
      { body: "include_context 'loud'" },
    ])
      await runsAfter(project, { 'spec/a_spec.rb': spec('A', text) }, ['A works', ...OLD]);
    await runsAfter(project, { 'spec/a_spec.rb': null, 'spec/support/second.rb': '' }, OLD);
    await runsAfter(project, { 'spec/n_spec.rb': null }, ['M works']);
  });

  it('runs an example that looked for it, or loaded it', async (t) => {
    const project = new RubyProject(t, ['rspec'], {
      ...SPECS,
      'spec/o_spec.rb': spec('O'),
      'spec/p_spec.rb': spec('P', {
        body: "it('probes') { File.exist?('spec/o_spec.rb') }\nit('lists') { Dir['spec/*_spec.rb'] }",
      }),
    });
    await project.passes();
    await runsAfter(project, { 'spec/o_spec.rb': null }, ['P probes', 'P lists']);
  });

  it('runs every example, where the project asks which files were found', async (t) => {
    const project = new RubyProject(t, ['rspec'], {
      ...SPECS,
      'spec/support/first.rb': '$browser = RSpec.configuration.files_to_run.any?(/system/)',
    });
    await project.passes();
    await runsAfter(project, { 'spec/system_spec.rb': spec('S') }, [...OLD, 'S works']);
  });
});

const testClass = (name, { top = '', body = '' } = {}) =>
  `require 'test_helper'\n${top}\nclass ${name}Test < Minitest::Test\n  def test_works = pass\n  ${body}\nend\n`;
const RAKEFILES = {
  "Rake's task":
    "require 'rake/testtask'\nRake::TestTask.new { _1.libs << 'test'; _1.pattern = 'test/**/*_test.rb' }",
  "Minitest's task":
    "require 'minitest/test_task'\nMinitest::TestTask.create { _1.test_globs = 'test/**/*_test.rb' }",
};

describe(
  'a test file that comes or goes',
  { skip: needs('rake', '-V') || needs('ruby', '-rminitest/test_task', '-e1'), concurrency: 2 },
  () => {
    for (const [name, Rakefile] of Object.entries(RAKEFILES))
      it(`runs only the tests that it can affect, behind ${name}`, async (t) => {
        const names = ['M', 'N', 'O', 'P'];
        const old = names.map((one) => `${one}Test works`);
        const project = new RubyProject(t, ['rake', 'test'], {
          Rakefile,
          'test/test_helper.rb': TEST_HELPER,
          ...Object.fromEntries(
            names.map((one) => [`test/${one}_test.rb`, testClass(one, { top: `${one} = 1` })]),
          ),
        });
        await runsAfter(project, {}, old);
        const added = testClass('A', { body: 'include Comparable\nprivate\ndef helper = 1' });
        await runsAfter(project, { 'test/a_test.rb': added }, ['ATest works']);
        await runsAfter(project, { 'test/a_test.rb': null }, []);
        const reopening = testClass('M').replace('test_works', 'test_more');
        await runsAfter(project, { 'test/z_test.rb': reopening }, ['MTest more', 'MTest works']);
        await runsAfter(project, { 'test/z_test.rb': testClass('Z', { top: 'Z = 1' }) }, [
          ...old,
          'ZTest works',
        ]);
      });
  },
);
