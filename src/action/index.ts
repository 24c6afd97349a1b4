/** The bundle's entry. Each stage loads only its own code, and nothing that goes wrong in one fails the job. */
import type { Site } from '../tracers/tracer.ts';

async function start(stage: string, programs: string): Promise<void> {
  if (stage === 'pre') await (await import('./pre.ts')).pre();
  else if (stage === 'main') await (await import('./main.ts')).main(programs);
  else if (process.env.STATE_session) await (await import('./post.ts')).post();
}

/** Requests that were given up on may still hold sockets open. */
function leave(): void {
  process.stdout.write('', () => process.exit());
}

/** `programs` is the directory of the built files. */
export function runStage(stage: 'pre' | 'main' | 'post', programs: string): void {
  const giveUp = (error: unknown): void => {
    // With no `skip` output the job runs. Only letters and the like are shown, so that the text is no command.
    const cause = String(error).replace(/[^\w ,.'"()/-]+/g, ' ');
    if (stage !== 'pre') process.stdout.write(`::warning::diff-tracer gave up: ${cause}\n`);
    leave();
  };
  process.on('uncaughtException', giveUp);
  start(stage, programs).then(leave, giveUp);
}

export async function runKeeper(site: string): Promise<void> {
  (await import('../tracers/keeper.ts')).keep(JSON.parse(site) as Site);
}
