/** The command line's surroundings: the work tree, and a store of its own outside it. */
import { mkdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Invocation, settingsOf } from '../../command/invocation.ts';
import { Suite, type SuiteHost, suiteId } from '../../command/suite.ts';
import { dig, isMapping, textAt } from '../../decide/data.ts';
import { digestOf } from '../../decide/digest.ts';
import { blobStore } from '../../stores/blob-store.ts';
import { readOnly, whyReadOnly } from '../../stores/read-only.ts';
import { sharedBlobs } from '../../stores/shared.ts';
import type { Blobs } from '../../stores/store.ts';
import { namesIn, readJson, within, writeWhole } from '../../system/files.ts';
import { UsageError } from '../../system/settings.ts';
import { rootAbove } from '../../tree/work-git.ts';
import { type Inherited, inheritedDescriptors } from './descriptors.ts';
import { tell } from './output.ts';
import { scopesOf } from './scopes.ts';

export interface LocalRepository {
  readonly root: string;
  /** The current directory, from the root. */
  readonly directory: string;
  readonly programs: string;
  readonly inherited: Inherited;
  /** Holds traces, which any copy of the repository can use, and each work tree's own memory. */
  readonly home: string;
}

export const LOCAL_SCOPE = 'local';
/** Milliseconds that a store may take. */
export const PATIENCE = 10_000;

function userCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return resolve(XDG_CACHE_HOME);
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

export function repositoryHere(programs: string): LocalRepository {
  const root = rootAbove(process.cwd());
  const own = join(userCache(), 'diff-tracer', `${basename(root)}-${digestOf(root).slice(0, 12)}`);
  const home = resolve(process.env.DIFF_TRACER_HOME || own);
  return {
    root,
    directory: within(root, realpathSync.native(process.cwd())) ?? '',
    programs,
    home,
    inherited: inheritedDescriptors(),
  };
}

const memoryOf = ({ home, root }: LocalRepository): string =>
  join(home, `tree-${digestOf(root).slice(0, 12)}`);

export function blobsOf({ home }: LocalRepository, store: string): Blobs {
  return sharedBlobs(store || pathToFileURL(join(home, 'traces')).href);
}

async function openSuite(local: LocalRepository, invocation: Invocation, input: string): Promise<Suite> {
  const { root, programs, home } = local;
  const settings = await settingsOf(invocation, root);
  const store = blobStore(blobsOf(local, settings.store));
  const barred = settings.store && whyReadOnly(settings.store);
  if (barred) tell(`No trace will be saved: ${barred}.`);
  const host: SuiteHost = {
    root,
    programs,
    store: barred ? readOnly(store) : store,
    scopes: settings.store ? scopesOf(root) : [LOCAL_SCOPE],
    patience: PATIENCE,
    saveInterval: settings.store ? 10_000 : 1000,
    memory: memoryOf(local),
    identity: null,
    environment: process.env,
    // A command that found nothing to read may have something now.
    fingerprint: invocation.globs ? {} : { 'its input': input },
    warn: tell,
  };
  const inside = within(root, home);
  if (inside === '') throw new UsageError('DIFF_TRACER_HOME cannot be the work tree itself.');
  return Suite.open(
    host,
    invocation,
    inside === undefined ? settings : { ...settings, ignore: [...settings.ignore, inside] },
  );
}

/** Opens a suite that is about to be run or listed, and leaves word of it for `explain` and `affected`. */
export async function openForUse(local: LocalRepository, invocation: Invocation): Promise<Suite> {
  const { input } = local.inherited;
  const suite = await openSuite(local, invocation, input);
  if (suite.total === 0) throw new UsageError(`No file matches ${invocation.globs?.join(' or ') ?? ''}.`);
  // Only the runner knows which examples the other shards have.
  const shard = invocation.runner && invocation.given.shard;
  const lasting = { ...invocation, given: { ...invocation.given, force: undefined, shard } };
  const name = digestOf([
    suiteId(invocation, suite.settings, null),
    invocation.globs,
    ...(shard ? [shard] : []),
  ]).slice(0, 32);
  try {
    mkdirSync(memoryOf(local), { recursive: true, mode: 0o700 });
    writeWhole(
      join(memoryOf(local), `invocation-${name}.json`),
      JSON.stringify({ invocation: lasting, input }),
      0o600,
    );
  } catch {
    // Saving the traces will meet the same trouble, and say so.
  }
  return suite;
}

function isInvocation(value: unknown): value is Invocation {
  return (
    isMapping(value) &&
    Array.isArray(value.command) &&
    typeof value.directory === 'string' &&
    isMapping(value.given)
  );
}

/** Every command that has been run in this work tree. */
export function suitesRunHere(local: LocalRepository): Promise<Suite[]> {
  const files = namesIn(memoryOf(local)).filter((name) => /^invocation-\w+\.json$/.test(name));
  const suites = files.sort().flatMap((file) => {
    const saved = readJson(join(memoryOf(local), file));
    const invocation = dig(saved, 'invocation');
    return isInvocation(invocation) ? openSuite(local, invocation, textAt(saved, 'input')) : [];
  });
  return Promise.all(suites);
}

export async function knownSuites(local: LocalRepository): Promise<Suite[]> {
  const suites = await suitesRunHere(local);
  if (suites.length > 0) return suites;
  throw new UsageError(
    'Nothing has been traced in this work tree yet. Use "diff-tracer test", "diff-tracer each" or "diff-tracer run" first.',
  );
}
