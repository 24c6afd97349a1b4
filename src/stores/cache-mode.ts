import {
  getCacheMode,
  isCacheReadable,
  isCacheWritable,
} from '../../node_modules/@actions/cache/lib/internal/config.js';

/** Why this job cannot save to the Actions cache, if the runner has said so in advance. */
export function cacheIsReadOnly(): string | undefined {
  return isCacheWritable(getCacheMode()) ? undefined : `this job's cache mode is "${getCacheMode()}"`;
}

export function cacheIsReadable(): boolean {
  return isCacheReadable(getCacheMode());
}
