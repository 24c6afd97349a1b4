import {
  parseChoice,
  parseChoices,
  parseDuration,
  parseFlag,
  parseGlobs,
  parseNames,
  parseStore,
  parseUrls,
} from '../system/settings.ts';
import { TRACER_NAMES, type TracerName } from './tracers/tracer.ts';

export interface JobSettings {
  /** Untrimmed: see `settingParts`. */
  readonly key: string;
  readonly include: readonly string[];
  readonly ignore: readonly string[];
  readonly env: readonly string[];
  readonly allow: readonly string[];
  readonly force: boolean;
  readonly audit: boolean;
  readonly maxAge: number;
  /** Empty for the Actions cache. */
  readonly store: string;
  readonly trustPullRequests: boolean;
  readonly outputs: readonly string[];
  readonly urls: readonly string[];
  readonly tracer: TracerName | 'auto';
}

/** `read` gives an input's text as it stands. */
export function parseJobSettings(read: (name: string) => string): JobSettings {
  const text = (name: string): string => read(name).trim();
  return {
    key: read('key'),
    include: parseGlobs('include', text('include')),
    ignore: parseGlobs('ignore', text('ignore')),
    env: parseNames('env', text('env')),
    allow: parseChoices('allow', text('allow'), [
      'step-conditions',
      'artifacts',
      'side-effects',
      'unseen-clones',
      'unseen-lookups',
    ]),
    force: parseFlag('force', text('force')),
    audit: parseFlag('audit', text('audit')),
    maxAge: parseDuration('max-age', text('max-age') || '7d'),
    store: parseStore('store', text('store')),
    trustPullRequests: parseFlag('trust-pull-requests', text('trust-pull-requests')),
    outputs: parseGlobs('outputs', text('outputs')),
    urls: parseUrls('urls', text('urls')),
    tracer: parseChoice('tracer', text('tracer') || 'auto', ['auto', ...TRACER_NAMES]),
  };
}
