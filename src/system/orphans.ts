/** Ends a command, and all that it started, if this process is killed. Windows sees to that by itself. */
import { spawn } from 'node:child_process';

/** Marks the command's processes, so that one is found even after its parent has gone. */
export const MARK = 'DIFF_TRACER_COMMAND';

/** A process is stopped first, so that it starts no more. */
const SCRIPT = `
read -r _ && exit
end() {
  kill -STOP "$1" || return
  for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do end "$child"; done
  kill -KILL "$1"
}
end "$1"
kill -KILL "-$1"
for file in $(grep -lsF "${MARK}=$2" /proc/[0-9]*/environ); do file=\${file#/proc/}; end "\${file%/*}"; done
`;

/** Call the result when the command has ended. What it left running is then left alone. */
export function guard(pid: number, mark: string): () => void {
  if (process.platform === 'win32') return () => undefined;
  const shell = spawn('/bin/sh', ['-c', SCRIPT, 'diff-tracer-guard', String(pid), mark], {
    cwd: '/',
    env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  for (const source of [shell, shell.stdin]) source.on('error', () => undefined);
  shell.unref();
  return () => shell.stdin.end('\n');
}
