import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { adapterFor, ADAPTERS } from '../../src/known/adapters.ts';

const COMMANDS = {
  pytest: [
    'pytest -q',
    '.venv/bin/pytest',
    'py.test',
    'pytest-3',
    'python3 -m pytest tests',
    'python -mpytest',
    'uv run --frozen pytest',
    'coverage run -m pytest',
    'sh -c "cd api&&pytest"',
  ],
  rspec: ['rspec', 'bin/rspec spec/a_spec.rb', 'bundle exec rspec --seed 1', 'ruby -S rspec'],
  minitest: ['rake', 'bundle exec rake test', 'ruby -Itest test/a_test.rb', 'bin/rails test', 'minitest'],
};

describe('the adapters', () => {
  for (const { runner } of ADAPTERS) {
    it(`recognise ${runner}`, () => {
      for (const command of COMMANDS[runner])
        assert.equal(adapterFor(command.split(' '))?.runner, runner, command);
    });
  }

  it('tell a command that starts pytest at once from one with a script before it', () => {
    const { direct } = ADAPTERS.find(({ runner }) => runner === 'pytest');
    const others = COMMANDS.pytest.filter((command) => !direct.test(command));
    assert.deepEqual(others, ['pytest-3', 'coverage run -m pytest', 'sh -c "cd api&&pytest"']);
  });

  it('recognise no other runner', () => {
    for (const command of [
      'npm test',
      'python -m unittest',
      'jest pytest.test.js',
      'make test',
      'ruby build.rb',
    ])
      assert.equal(adapterFor(command.split(' ')), undefined, command);
  });
});
