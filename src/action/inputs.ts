import { getInput } from '@actions/core';
import {
  parseChoice,
  parseChoices,
  parseDuration,
  parseFlag,
  parseGlobs,
  parseNames,
} from '../settings/parse.ts';
import type { TracerName } from '../tracers/tracer.ts';

export interface Settings {
  /** As it was given: see `keyOf`. */
  readonly key: string;
  readonly include: readonly string[];
  readonly ignore: readonly string[];
  readonly env: readonly string[];
  readonly allow: readonly string[];
  readonly force: boolean;
  readonly audit: boolean;
  readonly maxAge: number;
  readonly tracer: TracerName | 'auto';
}

export function readSettings(): Settings {
  return {
    key: getInput('key', { trimWhitespace: false }),
    include: parseGlobs('include', getInput('include')),
    ignore: parseGlobs('ignore', getInput('ignore')),
    env: parseNames('env', getInput('env')),
    allow: parseChoices('allow', getInput('allow'), ['step-conditions', 'artifacts', 'side-effects']),
    force: parseFlag('force', getInput('force')),
    audit: parseFlag('audit', getInput('audit')),
    maxAge: parseDuration('max-age', getInput('max-age') || '7d'),
    tracer: parseChoice('tracer', getInput('tracer') || 'auto', ['auto', 'fanotify', 'inotify', 'atime']),
  };
}
