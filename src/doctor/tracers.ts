/** Tries each tracer for real, on a canary file in the work tree. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runUnderSeccomp } from '../command/tracers/seccomp.ts';
import { messageOf } from '../decide/text.ts';
import { ebpf } from '../job/tracers/ebpf.ts';
import { fanotify } from '../job/tracers/fanotify.ts';
import { inotify } from '../job/tracers/inotify.ts';
import { gitLogsOf, jobOutsideRunner, type TracedJob, type Tracer } from '../job/tracers/tracer.ts';
import { probeAccessTimes } from '../system/access-times.ts';
import { canaryName, temporaryDirectory } from '../system/files.ts';
import { helperProgram } from '../system/helper-program.ts';

export interface Check {
  readonly name: string;
  readonly ok: boolean;
  readonly detail: string;
}

/** `work` gives the detail, or throws it. */
export async function checkOf(name: string, work: () => Promise<string>): Promise<Check> {
  try {
    return { name, ok: true, detail: await work() };
  } catch (error) {
    return { name, ok: false, detail: messageOf(error) };
  }
}

/** With no files to watch, inotify has no cause to raise the machine's limit. */
async function tryWatching(tracer: Tracer, job: TracedJob): Promise<string> {
  for (const directory of [gitLogsOf(job), job.stepFiles]) mkdirSync(directory, { recursive: true });
  const observation = await tracer.stop(job, await tracer.start(job, { commit: '', entries: [] }));
  if (!observation.complete) throw new Error(observation.why);
  return observation.lookupEvents
    ? 'saw a read, a miss, a stat and a listing of its canaries'
    : 'saw a read of its canary';
}

async function tryAccessTimes(root: string, allow: readonly string[]): Promise<string> {
  const times = await probeAccessTimes(root, allow);
  return times.showOnNewFiles
    ? 'a read moves the access time. The step belongs right after checkout'
    : 'a read shows only once times are set back, so the step must follow checkout';
}

async function trySeccomp(root: string, helper: string): Promise<string> {
  const canary = canaryName();
  writeFileSync(join(root, canary), '', { flag: 'wx' });
  try {
    const { seen } = await runUnderSeccomp(helper, {
      root,
      directory: root,
      command: ['/bin/sh', '-c', `: < ${canary}`],
      environment: {},
      stdio: ['ignore', 'ignore', 'ignore'],
      grouped: false,
    }).ended;
    if (!seen.complete) throw new Error(seen.why);
    if (!seen.accesses.some(({ path }) => path === canary)) throw new Error('it missed a read of its canary');
    return 'saw a read of its canary';
  } finally {
    rmSync(join(root, canary), { force: true });
  }
}

/** Each list is in the order in which `auto` tries them. */
export async function tryTracers(
  root: string,
  programs: string,
  allow: readonly string[],
): Promise<Record<'jobs' | 'commands', Check[]>> {
  const temporary = temporaryDirectory();
  const watching = (name: string, tracer: Tracer): Promise<Check> =>
    checkOf(name, () => tryWatching(tracer, jobOutsideRunner(root, join(temporary, name), programs)));
  try {
    const jobs = [
      await watching('ebpf', ebpf),
      await watching('fanotify', fanotify),
      await watching('inotify', inotify),
    ];
    const atime = await checkOf('atime', () => tryAccessTimes(root, allow));
    const seccomp = await checkOf('seccomp', () =>
      trySeccomp(
        root,
        helperProgram(programs, () => temporary),
      ),
    );
    return { jobs: [...jobs, atime], commands: [seccomp, atime] };
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}
