// A small Minitest project, for what `test` does whatever the runner.
import { needs } from '../../rig/laptop.js';
import { IS_LINUX } from '../../rig/machine.js';
import { TEST_HELPER } from '../../rig/ruby.js';

export const NO_RUNNER = !IS_LINUX || needs('ruby', '-rminitest', '-e', '');
export const COMMAND = ['ruby', '-Itest', 'test/a_test.rb'];
export const ONE = ['lib/sums.rb', 'one = 1', 'one = 0 + 1'];
export const ALL = ['A data', 'A one', 'A two'];

export const sums = (one = '1') => `module Sums\n  def self.one = ${one}\n  def self.two = 2\nend\n`;

export const filesWith = (more = '') => ({
  'README.md': 'Sums\n',
  'data/words': 'old\n',
  'lib/sums.rb': sums(),
  'test/test_helper.rb': TEST_HELPER,
  'test/a_test.rb': `require 'test_helper'
require 'sums'
class A < Minitest::Test
  def test_one = assert_equal(1, Sums.one)
  def test_two = assert_equal(2, Sums.two)
  def test_data = refute_empty(IO.popen(%w[cat data/words], &:read))
  ${more}
end
`,
});
