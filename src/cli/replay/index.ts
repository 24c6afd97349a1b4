import type { Exit } from '../../system/launch.ts';
import { UsageError } from '../../system/settings.ts';
import { readOptions } from '../arguments.ts';
import type { LocalRepository } from '../shared/local-repository.ts';
import { replayExamples } from './examples.ts';
import { replayJob } from './job.ts';

/** `--paths` takes several patterns at once. This gives each a flag of its own, which keeps their order. */
function withEachPath(args: readonly string[]): string[] {
  const end = args.indexOf('--');
  let flag = '';
  return args.flatMap((word, at) => {
    if (word.startsWith('-')) flag = word;
    const isFurther = at < end && word !== flag && /^--paths(?:=|$)/.test(flag) && args[at - 1] !== '--paths';
    return isFurther ? ['--paths', word] : word;
  });
}

export function replay(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const options = readOptions('replay', withEachPath(args));
  const { operands, command, values } = options;
  if (operands.length > 0 || command.length === 0)
    throw new UsageError(`Put the job after --, as in: diff-tracer replay -- sh -c 'npm ci && npm test'`);
  return (values.test || values.runner !== undefined ? replayExamples : replayJob)(local, options);
}
