/** The bundle's entry. Each way in loads only its own code. `programs` is the directory of the built files. */
import type { TracedJob } from './job/tracers/tracer.ts';

type Stage = 'pre' | 'main' | 'post' | 'plan';

async function start(stage: Stage, programs: string): Promise<void> {
  if (stage === 'pre') await (await import('./actions/job/pre.ts')).pre();
  else if (stage === 'main') await (await import('./actions/job/main.ts')).main(programs);
  else if (stage === 'plan') await (await import('./actions/plan/plan.ts')).plan(programs);
  else if (process.env.STATE_folder) await (await import('./actions/job/post.ts')).post();
  // Most skips end well, and then post loads nothing.
  else if (process.env.STATE_skipped && process.env['INPUT_JOB-CONTEXT']?.includes('failure'))
    (await import('./actions/job/after-skip.ts')).afterSkip();
}

/** Requests that were given up on may still hold sockets open. */
function leave(): void {
  process.stdout.write('', () => process.exit());
}

/** Nothing that goes wrong in a stage fails the job. */
export function runStage(stage: Stage, programs: string): void {
  const giveUp = (error: unknown): void => {
    // With no `skip` output the job runs. Only letters and the like are shown, so that the text is no command.
    const cause = String(error).replace(/[^\w ,.'"()/-]+/g, ' ');
    if (stage !== 'pre') process.stdout.write(`::warning::diff-tracer gave up: ${cause}\n`);
    leave();
  };
  process.on('uncaughtException', giveUp);
  start(stage, programs).then(leave, giveUp);
}

export async function runAtimeDaemon(job: string): Promise<void> {
  (await import('./job/tracers/atime-daemon.ts')).runDaemon(JSON.parse(job) as TracedJob);
}

export async function runRunAction(programs: string): Promise<void> {
  await (await import('./actions/run/run.ts')).runAction(programs);
  leave();
}

export async function runCli(programs: string): Promise<void> {
  await (await import('./cli/index.ts')).cli(process.argv.slice(2), programs);
}
