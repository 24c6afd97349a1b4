import { cacheIsReadOnly } from './cache-mode.ts';
import type { Store } from './store.ts';

/** Other events, such as a comment, run on the default branch at the bidding of anyone, perhaps with their code. */
const WRITING_EVENTS = [
  'push',
  'pull_request',
  'merge_group',
  'schedule',
  'workflow_dispatch',
  'repository_dispatch',
];

/** Why this run is not to save to the store at `address`, if so. The Actions cache has the same rule of its own. */
export function whyReadOnly(address: string): string | undefined {
  if (!address) return cacheIsReadOnly();
  const event = process.env.GITHUB_EVENT_NAME;
  return !event || WRITING_EVENTS.includes(event) ? undefined : `a ${event} run may only read a shared store`;
}

export function readOnly(store: Store): Store {
  return { ...store, update: () => Promise.resolve() };
}
