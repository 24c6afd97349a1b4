/** The actions and commands by which one job hands files to another, or to a service. The first row that fits counts. */

export interface ArtifactTool {
  readonly tool: string;
  /** Fits `uses`, in lower case and without its ref. */
  readonly action?: RegExp;
  /** Fits a step's script. */
  readonly script?: RegExp;
  /** `report`: it sends files to a service, which posts a check of its own for each commit. */
  readonly does: readonly ('upload' | 'download' | 'report')[];
  /** The inputs that narrow what it takes. With none of them it takes every artifact of the run. */
  readonly narrowedBy?: readonly string[];
  /** Fits a script that takes every artifact of a run. */
  readonly takesAll?: RegExp;
  readonly why: string;
}

export const ARTIFACT_TOOLS: readonly ArtifactTool[] = [
  {
    tool: 'actions/download-artifact',
    action: /^actions\/download-artifact$/,
    does: ['download'],
    narrowedBy: ['name', 'pattern', 'artifact-ids'],
    why: 'It takes the latest artifact of each name. Only with "github-token" does it heed "run-id" and "repository".',
  },
  {
    tool: 'actions/upload-artifact/merge',
    action: /^actions\/upload-artifact\/merge$/,
    does: ['upload'],
    narrowedBy: ['pattern'],
    why: 'It makes one artifact of others. Its "name" is what it makes.',
  },
  {
    tool: 'any other uploading action',
    action: /upload.*artifact|artifact.*upload/,
    does: ['upload'],
    why: 'Its name says that it uploads, but not what.',
  },
  {
    tool: 'any other downloading action',
    action: /download.*artifact|artifact.*download|deploy-pages/,
    does: ['download'],
    why: 'Its name says that it downloads, but not from which run.',
  },
  {
    tool: 'gh and the REST API',
    script: /\bgh\s+run\s+download\b|downloadArtifact|\/actions\/artifacts\b/,
    does: ['download'],
    takesAll: /\bgh\s+run\s+download\b(?!.*\s(?:-[np]|--name|--pattern)\b)/,
    why: 'They reach the artifacts of any run.',
  },
  {
    tool: 'any other coverage service',
    action: /codecov|coveralls|codacy|sonar/,
    script: /\b(?:codecov|coveralls)\b/,
    does: ['report'],
    why: 'The service waits for a report of each commit, and the step does not say which files that takes.',
  },
];
