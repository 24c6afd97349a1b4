/** What one stage hands to the next. Runner state is too small for a tree, so it only names a private directory. */
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { getState, saveState } from '@actions/core';
import type { Fingerprint } from '../../decide/fingerprint.ts';
import type { RunCommit } from '../../decide/job-trace.ts';
import type { BytePath } from '../../decide/text.ts';
import type { Settings } from '../../job/settings.ts';
import type { Tracing } from '../../job/tracers/start-and-stop.ts';
import type { StepLabel } from '../../job/usage/step-times.ts';
import { readJson, writeWhole } from '../../system/files.ts';
import type { Placement } from '../../workflow/rules/checkouts.ts';
import { required } from '../runner/workflow-run.ts';
import type { Announcement } from './announce.ts';

/** All that post needs in order to save a trace, frozen before the job can change any of it. */
export interface Recording {
  readonly settings: Settings;
  readonly job: string;
  readonly name: string;
  readonly scopes: readonly string[];
  readonly fingerprint: Fingerprint;
  readonly commit: string;
  readonly runCommit: RunCommit;
  readonly workspace: string;
  readonly placement: Placement;
  readonly labels: readonly StepLabel[];
  readonly commitReader?: string;
  /** For advice: the folders whose additions and deletions alone made the job run. */
  readonly reshaped: readonly BytePath[];
  /** The pull request whose trace is to go into an artifact too. */
  readonly pull?: number;
}

export interface Assessment {
  readonly announcement: Announcement;
  /** Present if the job is to run and its result is worth keeping. */
  readonly recording?: Recording;
  /** It stands for as long as the settings and these variables are the same, and no checkout has appeared at `root`. */
  readonly basis: { readonly variables: readonly string[]; readonly digest: string; readonly root?: string };
}

export interface State {
  readonly jobStart: number;
  /** Milliseconds that pre spent. */
  readonly spent: number;
  readonly assessment?: Assessment;
  readonly tracing?: Tracing;
  /** Set once main has let the job run. */
  readonly resumed?: number;
}

export class Session {
  readonly directory: string;

  private constructor(directory: string) {
    this.directory = directory;
  }

  /** Hidden, so that a job that uploads the temporary directory leaves out git's logged arguments. */
  static create(): Session {
    const directory = mkdtempSync(join(realpathSync.native(required('RUNNER_TEMP')), '.diff-tracer-'));
    saveState('session', directory);
    return new Session(directory);
  }

  static existing(): Session | undefined {
    const directory = getState('session');
    return directory ? new Session(directory) : undefined;
  }

  get listingFile(): string {
    return join(this.directory, 'listing');
  }

  /** Undefined if a step has emptied the temporary directory. */
  read(): State | undefined {
    return readJson(join(this.directory, 'state')) as State | undefined;
  }

  write(state: State): void {
    writeWhole(join(this.directory, 'state'), JSON.stringify(state));
  }

  remove(): void {
    rmSync(this.directory, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Removes it, and spares post from starting up. */
  close(): void {
    this.remove();
    saveState('session', '');
  }
}
