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
  /** Which files it sends, where the step says so. A skip can then put them back. */
  readonly sends?: SentFiles;
  /** It picks among this run's artifacts by the inputs of actions/download-artifact. */
  readonly picksFromRun?: true;
  readonly why: string;
}

export interface SentFiles {
  /** The inputs that name them. */
  readonly inputs: readonly string[];
  /** What parts one name from the next. */
  readonly separator: RegExp;
  /** What counts if no input is given. */
  readonly otherwise?: string;
  /** Names that it passes over in a folder. */
  readonly leavesOut?: readonly string[];
  /** The input that lets hidden files in. Without one, they always are. */
  readonly hiddenIf?: string;
  /** Fits the refs that are sure to heed `hiddenIf`. Older versions always take hidden files. */
  readonly heedsHidden?: RegExp;
  /** The input, and its value, with which it only warns if it finds nothing. Without them it fails. */
  readonly toleratesNone?: readonly [string, RegExp];
  /** Its artifact holds the files one by one, so they can be compared. This is the name if none is given. */
  readonly artifact?: string;
  /** It also searches the workspace for files with these names, in all but these folders. */
  readonly search?: { readonly names: RegExp; readonly except: RegExp };
}

export const ARTIFACT_TOOLS: readonly ArtifactTool[] = [
  {
    tool: 'actions/upload-artifact',
    action: /^actions\/upload-artifact$/,
    does: ['upload'],
    sends: {
      inputs: ['path'],
      separator: /\n/,
      hiddenIf: 'include-hidden-files',
      heedsHidden: /^(?:main|v3|v3\.2\..*|v4|v4\.[4-9].*|v(?:[5-9]|\d\d)\b.*)$/,
      toleratesNone: ['if-no-files-found', /^(?:warn|ignore|)$/],
      artifact: 'artifact',
    },
    why: 'It hands "path" to @actions/glob, follows links, and zips what it finds.',
  },
  {
    tool: 'actions/upload-pages-artifact',
    action: /^actions\/upload-pages-artifact$/,
    does: ['upload'],
    sends: { inputs: ['path'], separator: /\n/, otherwise: '_site', leavesOut: ['.git', '.github'] },
    why: 'It packs one folder with tar, following links, and uploads the archive.',
  },
  {
    tool: 'actions/download-artifact',
    action: /^actions\/download-artifact$/,
    does: ['download'],
    narrowedBy: ['name', 'pattern', 'artifact-ids'],
    picksFromRun: true,
    why: 'It takes the latest artifact of each name. Only with "github-token" does it heed "run-id" and "repository".',
  },
  {
    tool: 'actions/upload-artifact/merge',
    action: /^actions\/upload-artifact\/merge$/,
    does: ['upload', 'download'],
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
    tool: 'Codecov',
    action: /^codecov\/codecov-action$/,
    does: ['report'],
    sends: {
      inputs: ['files', 'file'],
      separator: /[,\n]/,
      search: {
        names:
          /coverage.*\.|\.(?:clover|[gl]cov|lst)$|(?:^|\.)codecov[.-]|jacoco.*\.xml$|junit\.xml$|^(?:(?:clover|cobertura|nosetests|report|test_cov)\.xml|cover\.out|excoveralls\.json|(?:[gl]cov|naxsi)\.info|(?:py)?lcov\.dat|luacov\.report\.out)$/i,
        except: /^(?:node_modules|vendor|\.?venv|\.tox|__pycache__)$/,
      },
    },
    why: 'It sends the named files, and any that it finds by the names that reports usually have.',
  },
  {
    tool: 'Coveralls',
    action: /^coverallsapp\/github-action$/,
    does: ['report'],
    sends: { inputs: ['file', 'files', 'path-to-lcov'], separator: /\s/ },
    why: 'It sends the named files. With none it searches, and may need the tools of the job to read what it finds.',
  },
  {
    tool: 'Codacy',
    action: /^codacy\/codacy-coverage-reporter-action$/,
    does: ['report'],
    sends: { inputs: ['coverage-reports'], separator: /[,\n]/ },
    why: 'It sends the named files.',
  },
  {
    tool: 'any other coverage service',
    action: /codecov|coveralls|codacy|sonar/,
    script: /\b(?:codecov|coveralls)\b/,
    does: ['report'],
    why: 'The service waits for a report of each commit, and the step does not say which files that takes.',
  },
];
