/** What test runners keep between runs. Counting it would make each test depend on which other happened to run first. */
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
    noLibraries: /\/pytest-of-[^/]+(?:\/[^/]+(?:\/\.lock)?)?$/,
  },
  {
    tool: 'RSpec',
    why: 'Its status file chooses examples only when it is asked to run the failures.',
    sign: /\/rspec-core[^/]*\//,
    asksForLastRun: /--(?:only-failures|next-failure)\b|rspec\0(?:[^\0]*\0)*?-n\0/,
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
