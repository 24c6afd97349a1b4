/** What a tracer saw one command do. */
import { constants } from 'node:os';
import type { BytePath } from '../../decide/text.ts';
import type { Times } from '../work-tree/digests.ts';
import type { GitSummary } from '../work-tree/git-state.ts';

/** As native/command/report.h has them. */
export const USE = { look: 1, read: 2, write: 4, replace: 8, move: 16, list: 32 } as const;
export const WRITES = USE.write | USE.replace | USE.move;

/** How a lookup came to a path, as native/command/report.h has it. */
export const ROUTE = { passed: 1, beyond: 2, climbed: 4 } as const;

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
  /** The path's state just before. */
  readonly found: Found;
  /** Its content then, if that was about to be lost or could change unnoticed. */
  readonly content?: Buffer;
  readonly children?: readonly { readonly name: BytePath; readonly type: string }[];
}

export interface Sighting {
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

export interface Doubt {
  readonly complete: false;
  readonly why: string;
  /** The workspace tracer would do better. */
  readonly unsuited?: boolean;
  /** Being traced may have made the command fail. */
  readonly hindered?: boolean;
}

export interface Launch {
  readonly root: string;
  readonly directory: string;
  readonly command: readonly string[];
  readonly environment: NodeJS.ProcessEnv;
  /** Descriptors, or how Node is to provide them. */
  readonly stdio: readonly [Stream, Stream, Stream, ...Stream[]];
  /** In a process group of its own, which a signal then reaches as a whole. */
  readonly grouped: boolean;
}

type Stream = number | 'inherit' | 'ignore';

export interface Exit {
  readonly code: number;
  readonly signal?: NodeJS.Signals;
}

export function exitOn(signal: NodeJS.Signals): Exit {
  return { code: 128 + constants.signals[signal], signal };
}

export interface Running<Ending = { exit: Exit; seen: Sighting | Doubt }> {
  kill(signal: NodeJS.Signals): void;
  /** Whether a signal was sent to the command's whole process group, where that can be told. */
  groupGot?(signal: NodeJS.Signals): boolean;
  /** Rejects with TracerRefused if the command was never started. */
  readonly ended: Promise<Ending>;
}

export class TracerRefused extends Error {}
