/** What a job's downloads would get, for its fingerprint. */
import { Minimatch } from 'minimatch';
import { digestOf } from '../../decide/digest.ts';
import { LIMITS, TooLarge } from '../../decide/limits.ts';
import { type Artifact, contentsOf, listArtifacts } from './artifact-service.ts';

/** One download step's inputs in this run. */
export interface Pick {
  readonly title: string;
  readonly name: string;
  readonly handed: readonly string[];
  readonly ids: readonly string[];
  readonly pattern: string;
}

export interface Intake {
  readonly picks: readonly Pick[];
  /** Of the artifacts that each pick came to. */
  readonly versions: readonly (readonly string[])[];
  /** The names of what the job uploads once all its downloads are over. */
  readonly own: readonly string[];
}

const SIDE_BY_SIDE = 4;

function pickedBy({ name, handed, ids, pattern }: Pick, all: readonly Artifact[]): Artifact[] {
  if (name !== '') return all.filter((one) => one.name === name);
  if (ids.length > 0) return all.filter((one) => ids.includes(one.id));
  const missing = handed.find((wanted) => !all.some((one) => one.name === wanted));
  // Its id would be empty, and the step would then take other artifacts.
  if (missing !== undefined) throw new Error(`there is no artifact "${missing}"`);
  if (handed.length > 0) return all.filter((one) => handed.includes(one.name));
  const matcher = new Minimatch(pattern);
  return all.filter((one) => pattern === '' || matcher.match(one.name));
}

export async function takeIn(
  picks: readonly Pick[],
  own: readonly string[],
): Promise<{ parts: Record<string, unknown>; intake: Intake }> {
  const all = await listArtifacts();
  const picked = picks.map((pick) => pickedBy(pick, all));
  // The step may get its files from another service, as versions before 4 do.
  const empty = picks.find((_, at) => picked[at]?.length === 0);
  if (empty) throw new Error(`this run lists no artifact that "${empty.title}" would take`);
  const waiting = [...new Set(picked.flat())];
  if (waiting.reduce((sum, { size }) => sum + size, 0) > LIMITS.jobOutputBytes)
    throw new TooLarge('their size', LIMITS.jobOutputBytes, 'bytes');
  const digests = new Map<Artifact, string>();
  const work = async (): Promise<void> => {
    for (let next = waiting.pop(); next; next = waiting.pop())
      digests.set(next, digestOf(await contentsOf(next)));
  };
  await Promise.all(Array.from({ length: SIDE_BY_SIDE }, work));

  const parts = picks.map(({ title, name }, at) => {
    // Asked for by name, it gets no folder of that name, which may well hold the run's id.
    const got = (picked[at] ?? []).map((one) => `${name === '' ? one.name : ''} ${digests.get(one) ?? ''}`);
    return [`what "${title}" downloads${picks.length > 1 ? ` (${at + 1})` : ''}`, got.sort()] as const;
  });
  const versions = picked.map((artifacts) => artifacts.map(({ version }) => version));
  return { parts: Object.fromEntries(parts), intake: { picks, versions, own } };
}

/** A pass on other artifacts says nothing of those in the fingerprint. */
export async function checkIntake({ picks, versions, own }: Intake): Promise<void> {
  const all = await listArtifacts();
  picks.forEach((pick, at) => {
    const before = versions[at] ?? [];
    const now = pickedBy(pick, all).filter(
      ({ name, version }) => before.includes(version) || !own.includes(name),
    );
    if (digestOf(now.map(({ version }) => version)) !== digestOf(before))
      throw new Error(
        `the artifacts that "${pick.title}" takes changed while the job ran. Name the jobs that upload them in "needs"`,
      );
  });
}
