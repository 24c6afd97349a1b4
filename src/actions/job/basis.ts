import { digestOf } from '../../decide/digest.ts';
import type { Settings } from '../../job/settings.ts';
import type { Assessment } from './state.ts';

/** Steps before ours can change the inputs and the environment after pre has judged by them. */
export function basisOf(
  settings: Settings,
  variables: readonly string[],
  root?: string,
): Assessment['basis'] {
  return { variables, root, digest: digestOf([settings, variables.map((name) => process.env[name])]) };
}
