/**
 * An image's name is part of a job's slot, so `plan` has to know it. A hosted job whose image has a name that this
 * release does not know leaves it in the store. The names only say where to look: a fingerprint has the job's label.
 */
import { digestOf } from '../decide/digest.ts';
import { check, decodeAll, seal, unseal } from '../decide/formats/envelope.ts';
import { type HostedMachine, isKnownImage } from '../known/machines.ts';
import type { Slot, Store } from '../stores/store.ts';
import { requiredVariable } from '../system/processes.ts';

const FORMAT = { magic: 'DTIM', version: 1 };
const MOST_NAMES = 8;
const MOST_BYTES = 4096;

function slotOf({ os, arch }: Omit<HostedMachine, 'images'>, scope: string): Slot {
  return {
    job: digestOf(['images', requiredVariable('GITHUB_REPOSITORY'), os, arch]),
    scope,
    part: 'images',
  };
}

function parse(plain: Buffer): string[] {
  const names: unknown = JSON.parse(plain.toString());
  check(Array.isArray(names) && names.every((name) => typeof name === 'string'));
  return names.slice(0, MOST_NAMES);
}

function namesIn(entries: readonly Buffer[]): string[] {
  return [...new Set(decodeAll(entries, (entry) => unseal(FORMAT, entry, parse, MOST_BYTES)).values.flat())];
}

export async function noteImage(store: Store, scope: string, signal: AbortSignal): Promise<void> {
  const { RUNNER_ENVIRONMENT, RUNNER_OS: os = '', RUNNER_ARCH: arch = '', ImageOS: image } = process.env;
  if (RUNNER_ENVIRONMENT !== 'github-hosted' || image === undefined || isKnownImage(os, arch, image)) return;
  const merge = (present: readonly Buffer[]): Buffer | undefined => {
    const names = namesIn(present);
    return names.includes(image)
      ? undefined
      : seal(FORMAT, Buffer.from(JSON.stringify([image, ...names].slice(0, MOST_NAMES))));
  };
  await store.update(slotOf({ os, arch }, scope), merge, signal);
}

/** The names that a machine's image may have. */
export async function imageNames(
  machine: HostedMachine,
  store: Store,
  scopes: readonly string[],
  signal: AbortSignal,
): Promise<string[]> {
  const entries = await Promise.all(scopes.map((scope) => store.load(slotOf(machine, scope), signal)));
  return [...new Set([...machine.images, ...namesIn(entries.flat())])];
}
