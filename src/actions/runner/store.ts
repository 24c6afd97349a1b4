import { setSecret } from '@actions/core';
import { actionsCache } from '../../stores/actions-cache.ts';
import { blobStore } from '../../stores/blob-store.ts';
import { readOnly, whyReadOnly } from '../../stores/read-only.ts';
import { sharedBlobs } from '../../stores/shared.ts';
import type { Store } from '../../stores/store.ts';
import { rememberService } from './s3-service.ts';

/** `address` is empty for the Actions cache. */
export function storeAt(address: string): Store {
  const password = address && new URL(address).password;
  if (password) for (const spelling of new Set([password, decodeURIComponent(password)])) setSecret(spelling);
  if (/^s3:/i.test(address)) rememberService();
  const store = address ? blobStore(sharedBlobs(address)) : actionsCache;
  return whyReadOnly(address) ? readOnly(store) : store;
}
