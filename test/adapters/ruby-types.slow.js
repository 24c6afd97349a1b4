// Runs the Ruby adapters with RBS checking each call against adapters/sig.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { needs } from '../rig/laptop.js';
import { installation } from '../rig/machine.js';
import { RubyProject } from '../rig/ruby.js';

const CHECKING = `require 'pathname'
require 'minitest'
require 'rbs'
require 'rbs/test'
home = ENV.fetch('ADAPTERS')
Dir["#{home}/{ruby/diff_tracer,rspec,minitest}/**/*.rb"].grep_v(/outline.rb/).each { require _1 }
RBS.logger_level = :error
loader = RBS::EnvironmentLoader.new.tap { _1.add(path: Pathname("#{home}/sig")) }
types = RBS::Environment.from_loader(loader).resolve_type_names
tester = RBS::Test::Tester.new(env: types)
types.class_decls.keys.map(&:to_s).grep(/DiffTracer::/).each do |name|
  tester.install!(Object.const_get(name), sample_size: 2, unchecked_classes: [])
end
`;

const FILES = {
  '../checking.rb': CHECKING,
  'sums.rb':
    'module Sums\n  def self.of(key) = (@all ||= {})[key] ||= same(key)\n  def self.same(one) = one\nend\n',
  'late.rb': 'LATE = Sums.of(1)\n',
  'sums_spec.rb': `require './sums'
RSpec.describe 'Sums' do
  it('loads') { require './late' }
  it { 400.times { Sums.same(1) } }
end
`,
  'sums_test.rb': `require 'minitest/autorun'
require './sums'
class SumsTest < Minitest::Test
  def test_keeps = Sums.of(2)
end
`,
};

describe(
  "the Ruby adapters' signatures",
  { skip: needs('ruby', '-rrbs', '-rrspec', '-e1'), concurrency: 2 },
  () => {
    const ADAPTERS = () => join(installation().actions['org/diff-tracer'], 'adapters');

    for (const [runner, count, ...words] of [
      ['rspec', 2, '-e', 'require "rspec/autorun"', 'sums_spec.rb'],
      ['minitest', 1, 'sums_test.rb'],
    ])
      it(`hold under ${runner}`, async (t) => {
        const project = new RubyProject(t, ['ruby', '-r../checking', ...words], FILES);
        const { err } = await project.passes({ flags: ['--runner', runner], env: { ADAPTERS: ADAPTERS() } });
        assert.match(err, new RegExp(`Ran ${count} example`));
      });

    it('hold in the outliner', (t) => {
      const { root, home, env } = new RubyProject(t, [], FILES);
      const folder = join(ADAPTERS(), 'ruby/diff_tracer');
      const files = ['json.rb', 'plan.rb', 'session.rb'].map((name) => join(folder, name));
      execFileSync('ruby', ['-r', join(root, 'checking'), join(folder, 'outline.rb'), home], {
        input: JSON.stringify(files),
        env: { ...env, ADAPTERS: ADAPTERS() },
      });
      const outlines = readdirSync(home).filter((name) => name.endsWith('.json'));
      assert.equal(
        outlines.filter((name) => JSON.parse(readFileSync(join(home, name))).parts).length,
        files.length,
      );
    });
  },
);
