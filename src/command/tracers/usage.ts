/** What a tracer saw one command do. */
import type { Moment } from '../../decide/examples/timeline.ts';
import type { IncompleteUsage } from '../../decide/job-trace.ts';
import type { BytePath } from '../../decide/text.ts';
import type { Exit, Running } from '../../system/launch.ts';
import type { Times } from '../work-tree/digests.ts';
import type { GitSummary } from '../work-tree/git-state.ts';

/**
 * As native/command/report.h has them. A `glance` learns that a plain file is there, and nothing that an edit changes.
 * An access never has `stat`, which is read as a `look` or a `glance`.
 */
export const USE = {
  look: 1,
  read: 2,
  write: 4,
  replace: 8,
  move: 16,
  list: 32,
  glance: 64,
  stat: 128,
} as const;
export const WRITES = USE.write | USE.replace | USE.move;

/** How a lookup came to a path, as native/command/report.h has it. */
export const ROUTE = { passed: 1, beyond: 2, climbed: 4, nonblocking: 8 } as const;

export type GitFact = 'names' | 'status' | 'commit' | GitSummary;

export interface Found extends Times {
  /** 0 if the path was absent. */
  readonly mode: number;
}

export interface Access {
  readonly path: BytePath;
  readonly uses: number;
  readonly route: number;
  /** It lies in a git directory, and its path may then start with `..`. */
  readonly inGit?: boolean;
  /** When it happened, if that was in the work tree and under an adapter. */
  readonly moment?: Moment;
  /** For a stat, the command line of the process that made it, unless that is very long. */
  readonly command?: readonly string[];
  /** The path's state just before. */
  readonly found: Found;
  /** Its content then, if that was about to be lost or could change unnoticed. */
  readonly content?: Buffer;
  readonly children?: readonly { readonly name: BytePath; readonly type: string }[];
}

export interface CommandUsage {
  readonly complete: true;
  /** In the order in which they happened. */
  readonly accesses: readonly Access[];
  /** The same outside the work tree, by absolute path. */
  readonly outside: readonly Access[];
  /** The command lines and environments of its processes, each as words that end in NUL. */
  readonly words: readonly string[];
  /** Whether `children` have outlines rather than types, because lookups could not be seen. */
  readonly outlined: boolean;
  /** Outside the work tree. */
  readonly programs: readonly { readonly path: string; readonly found: Found }[];
  readonly git: readonly GitFact[];
  /** The addresses of untraced processes on this machine that it talked to. */
  readonly daemons: readonly string[];
}

export interface IncompleteCommandUsage extends IncompleteUsage {
  /** The atime tracer would do better. */
  readonly unsuited?: boolean;
  /** Being traced may have made the command fail. */
  readonly hindered?: boolean;
}

/** Its `ended` rejects with TracerRefused if the command was never started. */
export type TracedRun = Running<{ exit: Exit; seen: CommandUsage | IncompleteCommandUsage }>;

export class TracerRefused extends Error {}
