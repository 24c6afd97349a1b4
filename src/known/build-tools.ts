/** The caches of compilers, bundlers, linters and runtimes. */
import type { Tool } from './tool.ts';

export const PYTHON = /python|pypy/;
const CHECKED = 'Each entry is checked against its source, the version of the tool and its options.';
const BY_DIGEST = 'Each entry is named by a digest of all that went into it.';

export const BUILD_TOOLS: readonly Tool[] = [
  {
    tool: 'Python',
    why: 'This is the folder, and byte-code on its way to its name. The byte-code itself has a rule of its own.',
    sign: PYTHON,
    folders: ['**/__pycache__'],
    cache: /\/__pycache__(?:\/[^/]+\.pyc\.\d+)?$/,
  },
  {
    tool: 'mypy',
    why: CHECKED,
    sign: /\/mypy\//,
    folders: ['**/.mypy_cache'],
    cache: /\/\.mypy_cache(?:\/|$)/,
  },
  {
    tool: 'Ruff',
    why: CHECKED,
    sign: /\/ruff$/,
    folders: ['**/.ruff_cache'],
    cache: /\/\.ruff_cache(?:\/|$)/,
  },
  {
    tool: 'babel-loader',
    why: CHECKED,
    sign: /\/babel-loader\//,
    folders: ['**/node_modules/.cache'],
    cache: /\/node_modules\/\.cache\/babel-loader(?:\/|$)/,
  },
  { tool: 'jiti', why: CHECKED, sign: /\/jiti\//, cache: /\/node_modules\/\.cache\/jiti(?:\/|$)/ },
  {
    tool: 'webpack',
    why: CHECKED,
    sign: /\/webpack\/lib\//,
    cache: /\/node_modules\/\.cache\/webpack(?:\/|$)/,
  },
  {
    tool: 'Bootsnap',
    why: CHECKED,
    sign: /\/bootsnap[^/]*\/lib\//,
    folders: ['**/tmp/cache/bootsnap'],
    cache: /\/tmp\/cache\/bootsnap(?:\/|$)/,
  },
  {
    tool: 'Vite',
    why: 'These files last only while it works. Its bundled dependencies miss an edit in node_modules, so they count.',
    sign: /\/vite\//,
    folders: ['**/node_modules/.vite', '**/node_modules/.vite-temp'],
    cache: /\/node_modules\/\.vite-temp(?:\/|$)|\/\.vite\/deps\w*_temp_\w+(?:\/|$)/,
  },
  {
    tool: 'ESLint',
    why: 'Its cache comes and goes. It misses a change of plugin, so it counts wherever it is read.',
    folders: ['**/.eslintcache'],
  },
  { tool: 'ccache and sccache', why: BY_DIGEST, noLibraries: /\/(?:\.?ccache|sccache)(?:\/|$)/ },
  { tool: 'Node', why: BY_DIGEST, noLibraries: /\/(?:node-compile-cache|v8-compile-cache[^/]*)(?:\/|$)/ },
  { tool: 'Fontconfig', why: BY_DIGEST, noLibraries: /\/\.cache\/fontconfig(?:\/|$)/ },
  {
    tool: 'Java',
    why: 'The folder has one entry for each recent process.',
    noLibraries: /\/hsperfdata_[^/]+(?:\/[^/]+(?:\/\.lock)?)?$/,
  },
];
