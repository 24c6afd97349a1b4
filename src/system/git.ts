import { spawn } from 'node:child_process';
import { LIMITS, TooLarge } from '../decide/limits.ts';
import { kill } from './processes.ts';

export interface GitOptions {
  readonly signal?: AbortSignal;
  readonly limit?: { readonly what: string; readonly bytes: number };
}

/** These would point git at another repository, or write our commands into the job's own log of git. */
const INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE|TRACE.*)$/;

export function withoutGitVariables(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(environment).filter(([name]) => !INHERITED.test(name)));
}

/** Runs git on one repository and gives its output as bytes. Naming it also spares the ownership check. */
export function git(
  gitDirectory: string,
  args: readonly string[],
  options: GitOptions = {},
): Promise<Buffer> {
  const { signal, limit = { what: "the tree's listing", bytes: LIMITS.treeListingBytes } } = options;
  signal?.throwIfAborted();
  // Its own process group lets us stop the transport helper together with git.
  const grouped = signal !== undefined && process.platform !== 'win32';
  const child = spawn('git', [`--git-dir=${gitDirectory}`, '--no-replace-objects', ...args], {
    env: { ...withoutGitVariables(process.env), GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never' },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: grouped,
    windowsHide: true,
  });

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    let complaint = '';
    const stop = (error: Error): void => {
      reject(error);
      if (child.pid !== undefined) kill(grouped ? -child.pid : child.pid);
    };
    const abort = (): void => {
      stop(signal?.reason as Error);
    };
    signal?.addEventListener('abort', abort);
    child.stdout.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > limit.bytes) stop(new TooLarge(limit.what, limit.bytes, 'bytes'));
      else chunks.push(chunk);
    });
    child.stderr.on('data', (chunk: Buffer) => (complaint = (complaint + chunk.toString()).slice(-500)));
    child.on('error', reject);
    child.on('close', (code) => {
      signal?.removeEventListener('abort', abort);
      if (code === 0) resolve(Buffer.concat(chunks));
      else
        reject(
          new Error(
            `git ${args.find((word) => /^[a-z][a-z-]*$/.test(word)) ?? ''} failed: ${complaint.trim().split('\n').at(-1) ?? ''}`,
            { cause: complaint.trim() },
          ),
        );
    });
  });
}
