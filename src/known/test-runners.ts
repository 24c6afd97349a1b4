/**
 * What test runners keep between runs: counting it would make each test depend on which other happened to run first.
 * And the variables that choose their tests: a pass of a few must not stand for all.
 */
import type { Tool } from './tool.ts';

export const TEST_RUNNERS: readonly Tool[] = [
  {
    tool: 'pytest',
    why: 'It always reads its list of failures, but acts on it only when asked. Other keys are those of `config.cache`, and count.',
    sign: /\/_pytest\//,
    folders: ['**/.pytest_cache', '**/pytest-cache-files-*'],
    cache:
      /\/pytest-cache-files-[^/]+(?:\/|$)|\/\.pytest_cache(?:\/(?:README\.md|\.gitignore|CACHEDIR\.TAG))?$/,
    lastRun: /\/\.pytest_cache\/v(?:\/cache(?:\/(?:lastfailed|nodeids|stepwise))?)?$/,
    asksForLastRun:
      /--(?:lf|ff|nf|sw|last-failed|failed-first|new-first|stepwise|cache-show)\b|\b(?:lastfailed|nodeids|cache\/stepwise)\b|\boption\.(?:lf|failedfirst|newfirst|stepwise)\b/,
    variables: ['PYTEST_PLUGINS', 'PYTEST_DISABLE_PLUGIN_AUTOLOAD'],
    noLibraries: /\/pytest-of-[^/]+(?:\/[^/]+(?:\/\.lock)?)?$/,
  },
  {
    tool: 'RSpec',
    why: 'Its status file chooses examples only when it is asked to run the failures.',
    sign: /\/rspec-core[^/]*\//,
    asksForLastRun: /--(?:only-failures|next-failure)\b|rspec\0(?:[^\0]*\0)*?-n\0/,
    variables: ['SPEC', 'SPEC_OPTS'],
  },
  {
    tool: "Rake's test task",
    why: 'These name the files to run, or pass options on.',
    sign: /\/rake\/testtask\.rb$/,
    variables: ['TEST', 'TESTOPTS', 'TESTOPT', 'TEST_OPTS', 'TEST_OPT'],
  },
  {
    tool: "Minitest's test task",
    why: 'These name the tests to run or to leave out, or pass options on.',
    sign: /\/minitest\/test_task\.rb$/,
    variables: ['N', 'I', 'X', 'A', 'FILTER', 'TESTOPTS'],
  },
  {
    tool: 'Rails',
    why: 'These name the files to run or to leave out, or pass options on.',
    sign: /\/rails\/test_unit\/runner\.rb$/,
    variables: ['TEST', 'TESTOPTS', 'DEFAULT_TEST', 'DEFAULT_TEST_EXCLUDE'],
  },
  {
    tool: 'go test',
    why: 'It can hold -run, -short or -tags.',
    sign: /\/bin\/go$/,
    variables: ['GOFLAGS'],
  },
  {
    tool: 'Mocha',
    why: 'It can hold --grep or --dry-run.',
    sign: /\/mocha\/lib\//,
    variables: ['MOCHA_OPTIONS'],
  },
  {
    tool: 'Maven',
    why: 'They can hold -Dtest or -DskipTests.',
    sign: /\/maven3?-core[^/]*\.jar$/,
    variables: ['MAVEN_ARGS', 'MAVEN_OPTS'],
  },
  {
    tool: 'Jest',
    why: 'Its transforms are named by a digest of their source, and its results choose tests only when asked.',
    sign: /\/(?:jest-cli|@jest\/core)\//,
    lastRun: /\/jest_\w+(?:\/|$)/,
    asksForLastRun: /\bonly-?failures\b|jest(?:\.js)?\0(?:[^\0]*\0)*?-f\0/i,
  },
  {
    tool: 'Vitest',
    why: 'Its results choose tests only when asked. Its transforms are named by a digest of their source. The token guards its server.',
    sign: /\/vitest\//,
    folders: ['**/node_modules/.vitest-cache', '**/node_modules/.experimental-vitest-cache'],
    cache:
      /\/node_modules\/\.vite\/vitest\/(?:CACHEDIR\.TAG|\w+\/\.tmp-[\w-]+)$|\/node_modules\/\.(?:experimental-)?vitest-cache(?:\/|$)/,
    lastRun: /\/node_modules\/\.vite\/(?:vitest\/(?:\w+\/)?)?results\.json$/,
    asksForLastRun: /\b(?:last-?failed|since-?last-?run|record-?dependencies)\b/i,
    noLibraries: /\/share\/vitest$|\/\.vitest-secret-token$/,
  },
];
