/** One run of a workflow, as one of its steps is told of it. */
import type { Run } from '../decide/job-trace.ts';

export interface WorkflowFile {
  readonly repository: string;
  readonly path: string;
  readonly commit: string;
}

export interface Act {
  /** The work tree that act was started in. It cannot be seen from a container, nor be found outside Linux. */
  readonly directory?: string;
  /** The file or folder of its `--workflows`. */
  readonly workflows?: string;
  /** By when it had read the workflows. Known along with `directory`. */
  readonly started?: number;
  /** Whether it copies that work tree in place of running a plain actions/checkout. */
  readonly copies: boolean;
}

export interface WorkflowRun {
  readonly repository: string;
  readonly commit: string;
  readonly ref: string;
  readonly eventName: string;
  readonly event: unknown;
  readonly numbers: Omit<Run, 'time' | 'duration'>;
  /** The refs whose traces this run can read, its own first. */
  readonly scopes: readonly string[];

  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly token: string;
  readonly act?: Act;

  /** The workflow that the event started. */
  readonly startedFile: WorkflowFile;
  /** The workflow that defines the job. GitHub Enterprise Server does not say. */
  readonly definingFile?: WorkflowFile;
  /** The runner named no file, so `startedFile` is searched for by its name. */
  readonly isFileSearched: boolean;

  readonly jobId: string;
  readonly matrix: unknown;
  readonly strategy: unknown;
  readonly workspace: string;
  readonly variables: Readonly<Record<string, string | undefined>>;

  readonly stepName: string;
  /** This action's own repository; empty when it is used by path. */
  readonly action: string;
}
