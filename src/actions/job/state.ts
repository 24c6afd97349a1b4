/** What one stage hands to the next. Runner state is too small for a tree, so it only names a private directory. */
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { getState, saveState } from '@actions/core';
import { digestOf } from '../../decide/digest.ts';
import type { Recording } from '../../job/save-trace.ts';
import type { JobSettings } from '../../job/settings.ts';
import type { Tracing } from '../../job/tracers/tracer.ts';
import { readJson, writeWhole } from '../../system/files.ts';
import { requiredVariable } from '../../system/processes.ts';
import type { Announcement } from './announce.ts';

export interface Judgement {
  readonly announcement: Announcement;
  /** Present if the job is to run and its result is worth keeping. */
  readonly recording?: Recording;
  /** It stands for as long as the settings and these variables are the same, and no checkout has appeared at `root`. */
  readonly variables: readonly string[];
  readonly inputsDigest: string;
  readonly root?: string;
}

/** Steps before ours can change the inputs and the environment after pre has judged by them. */
export function digestOfInputs(settings: JobSettings, variables: readonly string[]): string {
  return digestOf([settings, variables.map((name) => process.env[name])]);
}

export interface State {
  readonly jobStart: number;
  /** Milliseconds that pre spent. */
  readonly spent: number;
  readonly judgement?: Judgement;
  readonly tracing?: Tracing;
  /** Set once main has let the job run. */
  readonly resumed?: number;
}

export class StateFolder {
  readonly directory: string;

  private constructor(directory: string) {
    this.directory = directory;
  }

  /** Hidden, so that a job that uploads the temporary directory leaves out git's logged arguments. */
  static create(): StateFolder {
    const directory = mkdtempSync(
      join(realpathSync.native(requiredVariable('RUNNER_TEMP')), '.diff-tracer-'),
    );
    saveState('folder', directory);
    return new StateFolder(directory);
  }

  static existing(): StateFolder | undefined {
    const directory = getState('folder');
    return directory ? new StateFolder(directory) : undefined;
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
    saveState('folder', '');
  }
}
