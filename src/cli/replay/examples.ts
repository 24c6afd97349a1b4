import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runnerOf } from '../../command/examples/adapter.ts';
import {
  closingExampleLines,
  exampleLine,
  isWrongSkip,
  type PlayedExamples,
  playExamples,
  tallyOfExamples,
} from '../../replay/examples.ts';
import { blobStore } from '../../stores/blob-store.ts';
import { sharedBlobs } from '../../stores/shared.ts';
import type { Exit } from '../../system/launch.ts';
import { UsageError } from '../../system/settings.ts';
import { givenIn, type Options } from '../arguments.ts';
import { LOCAL_SCOPE, type LocalRepository, PATIENCE } from '../shared/local-repository.ts';
import { print, printAside, printJson, tell } from '../shared/output.ts';
import { exitOf, inScratchClone } from './history.ts';

const ONLY_FOR_JOBS = ['job', 'paths', 'max-age'] as const;

function describe(played: PlayedExamples): object {
  const { commit, ran, skipped, why, ending, plain } = played;
  return {
    ...{ commit: commit.id, subject: commit.subject, ran, skipped, why },
    ...{ exitCode: ending.code, timedOut: ending.timedOut ?? false, milliseconds: ending.duration },
    ...{ plainExitCode: plain?.code ?? null, plainMilliseconds: plain?.duration ?? null },
  };
}

export async function replayExamples(local: LocalRepository, options: Options): Promise<Exit> {
  const { command, values, json } = options;
  const stray = ONLY_FOR_JOBS.find((flag) => values[flag] !== undefined);
  if (stray) throw new UsageError(`--${stray} is for the replay of a job, so it cannot be used with --test.`);
  const verify = values.verify ?? false;
  const chosen = {
    runner: runnerOf(command, '--runner', values.runner ?? ''),
    given: givenIn(options),
    verify,
  };
  const all: PlayedExamples[] = [];
  const job = await inScratchClone(local, options, { tracer: 'auto', allow: [] }, async (one, commits) => {
    const store = blobStore(sharedBlobs(pathToFileURL(join(one.scratch.home, 'traces')).href));
    const host = { store, scopes: [LOCAL_SCOPE], patience: PATIENCE, warn: tell };
    for (const commit of commits) {
      const played = await playExamples(one, { ...chosen, host }, commit);
      if (one.interrupts.received) break;
      const isNews = played.ending.code !== 0 && (all.at(-1)?.ending.code ?? 0) === 0;
      const tail = (isWrongSkip(played) ? played.plain : isNews ? played.ending : undefined)?.tail ?? [];
      printAside(exampleLine(played, all.push(played), commits.length));
      for (const line of tail) printAside(`  | ${line}`);
    }
  });
  const tally = tallyOfExamples(all, verify);
  if (json) printJson({ ...tally, history: all.map(describe) });
  else if (all.length > 0) closingExampleLines(tally).forEach(print);
  return exitOf(job, tally, tally.wrongSkips);
}
