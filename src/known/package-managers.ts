/** What package managers keep outside the work tree, besides the packages. Those count like any library. */
import type { Tool } from './tool.ts';

export const PACKAGE_MANAGERS: readonly Tool[] = [
  {
    tool: 'npm',
    why: 'Its cache is named by digests. The rest is its notes of its own use.',
    noLibraries: /\/_cacache(?:\/|$)|\/\.npm\/_(?:logs|update-notifier-last-checked)/,
  },
  {
    tool: 'pip',
    why: 'Its cache only spares a download or a build.',
    noLibraries: /\/\.cache\/pip(?:\/|$)/,
  },
  {
    tool: 'Go',
    why: 'Its build cache is named by a digest of all that went into each entry. The rest is counters.',
    noLibraries: /\/go-build(?:\/|$)|\/go\/telemetry(?:\/|$)/,
  },
  {
    tool: 'Cargo',
    why: 'These are its locks, and its notes of when a crate was last used.',
    noLibraries: /\/\.cargo\/\.(?:global|package)-cache/,
  },
];
