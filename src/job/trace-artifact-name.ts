export const ARTIFACT_FILE = 'trace';

export function artifactName(job: string, pull: number): string {
  return `diff-tracer-${job.slice(0, 32)}-pr-${pull}`;
}
