import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DefaultArtifactClient } from '@actions/artifact';
import { encodeJobTraces } from '../decide/formats/job.ts';
import type { JobTrace } from '../decide/job-trace.ts';
import { messageOf } from '../decide/text.ts';
import { ARTIFACT_FILE, artifactName } from './trace-artifact-name.ts';

/** Leaves a pull request's trace where the run after its merge can read it. */
export async function uploadTrace(
  trace: JobTrace,
  job: string,
  pull: number,
  scratch: string,
  maxAge: number,
): Promise<void> {
  const file = join(scratch, ARTIFACT_FILE);
  writeFileSync(file, encodeJobTraces([trace]));
  const allowed = Number(process.env.GITHUB_RETENTION_DAYS) || 90;
  const retentionDays = Math.min(Math.max(1, Math.ceil(maxAge / 86_400_000)), allowed);
  const client = new DefaultArtifactClient();
  const name = artifactName(job, pull);
  const upload = (): Promise<unknown> =>
    client.uploadArtifact(name, [file], scratch, { retentionDays, compressionLevel: 0 });
  await upload().catch(async (error: unknown) => {
    if (!messageOf(error).includes('(409)')) throw error;
    // The name is taken by an earlier attempt, whose pass must not outlive this one's failure.
    await client.deleteArtifact(name);
    await upload();
  });
}
