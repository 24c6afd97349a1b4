/**
 * Signs that a job's work is more than a check of its files: its steps, its names, its credentials and its
 * permissions. Without an `environment`, nothing at run time would stop its skip.
 */
import { dig, type Mapping, mappingAt, textAt, textsIn } from '../decide/data.ts';
import { CREDENTIALS, FETCHERS } from '../known/init/credentials.ts';
import { WRITE_SCOPES } from '../known/init/deployments.ts';
import { KINDS } from '../known/init/live-work.ts';
import { uploads } from '../workflow/artifact-steps.ts';
import { actionOf, isLocalAction, stepsOf, titleOf } from '../workflow/steps.ts';
import {
  type ActiveStep,
  CHECKING,
  DEPLOYS,
  liveWorkNamed,
  namesShipping,
  type Sign,
  signOfStep,
} from './signs.ts';
import { eventsOf, mayHoldOnChange } from './triggers.ts';

export interface JobToJudge {
  readonly workflow: Mapping;
  readonly id: string;
  readonly job: Mapping;
  readonly steps: readonly ActiveStep[];
  /** Whether another workflow starts when this one ends. */
  readonly isFollowed: boolean;
}

export interface Judgement {
  /** Why to leave the job alone. */
  readonly sign?: Sign;
  /** Doubts that are too weak for that. */
  readonly notes: readonly string[];
}

interface Credential {
  readonly secret: string;
  readonly ships: boolean;
}

const SECRET = /\bsecrets(?:\.|\[')([\w-]+)/gi;
const TOKEN = /\bgithub\.token\b|\bsecrets\.github_token\b/i;
const BUILD_TYPE = /--release\b|(?:build_type[=:]|--config(?:uration)?[ =]|-c )\s*release\b/i;
/** These fetch, with whatever credential the registry wants. */
const INSTALLS = /^(?:\S+ (?:ci|install|i|restore|sync|login|config|mod download|pull)\b|yarn(?: -|$))/;

function credentialsIn(holders: readonly unknown[]): Credential[] {
  return holders
    .flatMap((holder) => Object.entries(mappingAt(holder)))
    .flatMap(([name, value]) =>
      [...textAt(value).matchAll(SECRET)].map(([, secret = '']) => ({ name, secret })),
    )
    .flatMap(({ name, secret }) => {
      const use = CREDENTIALS.find((row) => row.name.test(secret) || row.name.test(name))?.use;
      return use === 'harmless' || /^github_token$/i.test(secret) ? [] : { secret, ships: use === 'ships' };
    });
}

function checks({ commands, uses }: ActiveStep): boolean {
  const own = commands.filter(({ file, lines }) => !file && lines.length > 0);
  return (
    own.some(({ program, args }) =>
      [program, ...args].some((word) => !word.startsWith('-') && CHECKING.test(word)),
    ) ||
    commands.some(({ program }) => program === 'pytest') ||
    /test|lint/.test(uses)
  );
}

function onlyFetches(step: ActiveStep): boolean {
  if (step.uses !== '') return FETCHERS.test(actionOf(step));
  return step.commands.every(
    ({ lines: [line], file }) => file ?? (line === undefined || INSTALLS.test(line)),
  );
}

function byCredentials({ workflow, job, steps }: JobToJudge, isCheck: boolean): Judgement {
  const handed = [
    ...steps
      .filter(
        (step) =>
          !onlyFetches(step) &&
          !CREDENTIALS.some((row) => row.use === 'harmless' && row.name.test(step.uses)),
      )
      .flatMap((step) =>
        credentialsIn([step.data.env, step.data.with, { run: step.run }]).map(({ secret, ships }) => ({
          what: `"${titleOf(step)}" is handed the secret ${secret}`,
          isSign: isLocalAction(step)
            ? !isCheck
            : ships
              ? !(isCheck && checks(step))
              : !isCheck && !checks(step),
        })),
      ),
    ...credentialsIn([job.env, workflow.env]).map(({ secret, ships }) => ({
      what: `every step is handed the secret ${secret}`,
      isSign: !isCheck && (ships || !steps.some(checks)),
    })),
  ];
  const sign = handed.find(({ isSign }) => isSign);
  if (sign) return { sign: { evidence: `a credential (${sign.what})`, work: DEPLOYS }, notes: [] };
  const all = [...new Set(handed.map(({ what }) => what))].join(', and ');
  return {
    notes:
      all === ''
        ? []
        : [`Note that ${all}. If that sends anything out, or tests a live service, take the step out.`],
  };
}

function byPermissions({ workflow, job, steps }: JobToJudge, isCheck: boolean): Judgement {
  const permissions = job.permissions ?? workflow.permissions;
  const signsIn = steps.some((step) => textAt(step.data, 'with', 'use_oidc') !== '');
  const scope = WRITE_SCOPES.find(
    (name) => textAt(permissions, name) === 'write' && !(name === 'id-token' && signsIn),
  );
  if (scope === undefined && permissions !== 'write-all') return { notes: [] };
  const permission = `"${scope === undefined ? 'write-all' : `${scope}: write`}"`;
  const user = steps.find(
    (step) =>
      !onlyFetches(step) && !/cov/.test(step.uses) && textsIn(step.data).some((text) => TOKEN.test(text)),
  );
  // A permission of the whole workflow is most often meant for another of its jobs.
  const isForOthers = job.permissions === undefined && Object.keys(mappingAt(workflow, 'jobs')).length > 1;
  const isForTags = stepsOf(job.steps).some(
    ({ data }) =>
      !mayHoldOnChange(textAt(data, 'if'), workflow) && !/failure|cancelled/.test(textAt(data, 'if')),
  );
  if (!isCheck && (user || !(isForTags || (isForOthers && steps.some(checks)))))
    return { sign: { evidence: `its permission ${permission}`, work: DEPLOYS }, notes: [] };
  if (!user) return { notes: [] };
  return {
    notes: [`A skip leaves out whatever "${titleOf(user)}" does with the token, which has ${permission}.`],
  };
}

function byNames({ workflow, id, job, steps }: JobToJudge, isCheck: boolean): Sign | undefined {
  const jobs = Object.values(mappingAt(workflow, 'jobs'));
  const lines = steps.flatMap(({ commands }) => commands.flatMap((command) => command.lines.slice(0, 1)));
  const isBuildType = lines.some((line) => BUILD_TYPE.test(line));
  const onlyCompiles = lines.some((line) =>
    /--no-run|^cargo (?:\+\S+ )?(?:fuzz )?(?:check|build|clippy)\b/.test(line),
  );
  const signOf = (name: string, evidence: string): Sign | undefined => {
    if (namesShipping(isBuildType ? name.replace(/^release$/i, '') : name))
      return { evidence, work: DEPLOYS };
    const row = liveWorkNamed(name);
    return row && !(row.kind === 'measures' && onlyCompiles)
      ? { evidence, work: KINDS[row.kind], row }
      : undefined;
  };
  const own = signOf(id, 'its name') ?? signOf(textAt(job, 'name'), 'its name');
  if (own) return own;
  const sign = signOf(textAt(workflow, 'name'), "the workflow's name");
  if (sign?.row)
    return jobs.length === 1 || (!isCheck && !steps.some(checks) && lines.length > 0) ? sign : undefined;
  // Where pull requests run it too, the job that ships is one that waits for this one.
  const isEarlyStage =
    'pull_request' in eventsOf(workflow) && jobs.some((other) => textsIn(dig(other, 'needs')).includes(id));
  return isCheck || isEarlyStage ? undefined : sign;
}

/** A job that tells others what to do, from what it asks the server or git. */
function byOutputs({ job, steps }: JobToJudge): Sign | undefined {
  const asker = steps.find(
    (step) =>
      (step.run !== '' && textsIn(step.data).some((text) => TOKEN.test(text))) ||
      step.commands.some(({ lines: [line = ''] }) =>
        /^git (?:diff|log|rev-list|ls-remote|tag|describe)\b/.test(line),
      ),
  );
  const isSource =
    asker !== undefined &&
    asker.id !== '' &&
    textsIn(job.outputs).some((text) => text.includes(`steps.${asker.id}.`));
  return isSource
    ? {
        evidence: `"${titleOf(asker)}"`,
        work: 'tells other jobs what it learns from the history or the server',
      }
    : undefined;
}

/** With no pull request to judge, all that leads up to a deployment is part of it, and may stamp it with a version. */
function byFollowers({ workflow, id }: JobToJudge): Sign | undefined {
  if ('pull_request' in eventsOf(workflow) || CHECKING.test(id)) return undefined;
  const [name] =
    Object.entries(mappingAt(workflow, 'jobs')).find(
      ([, other]) =>
        textsIn(dig(other, 'needs')).includes(id) &&
        dig(other, 'environment') !== undefined &&
        mayHoldOnChange(textAt(other, 'if'), workflow),
    ) ?? [];
  return name === undefined ? undefined : { evidence: `the job ${name}`, work: 'builds what is deployed' };
}

/** A fork's run may not comment, so it uploads what a workflow that follows is to say. */
function byReport({ steps, isFollowed }: JobToJudge): Sign | undefined {
  const isAboutPull = (text: string): boolean =>
    TOKEN.test(text) || /\bevent\.(?:pull_request\.)?number\b/.test(text);
  const writer = steps.find((step) => step.run !== '' && textsIn(step.data).some(isAboutPull));
  return isFollowed && writer && steps.some(uploads)
    ? {
        evidence: `"${titleOf(writer)}"`,
        work: 'prepares a report on the pull request for a workflow that follows',
      }
    : undefined;
}

export function judgeWork(judged: JobToJudge): Judgement {
  const { workflow, id, job, steps } = judged;
  const isCheck = [id, textAt(job, 'name')].some((name) => CHECKING.test(name));
  const doubts = [byCredentials(judged, isCheck), byPermissions(judged, isCheck)];
  return {
    sign:
      steps.map((step) => signOfStep(step, workflow)).find(Boolean) ??
      byNames(judged, isCheck) ??
      byOutputs(judged) ??
      byFollowers(judged) ??
      byReport(judged) ??
      doubts.find(({ sign }) => sign)?.sign,
    notes: doubts.flatMap(({ notes }) => notes),
  };
}
