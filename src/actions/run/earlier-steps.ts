/** What earlier steps wrote to GITHUB_ENV and GITHUB_PATH. The runner keeps each step's files until the job ends. */
import { readFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { mappingAt } from '../../decide/data.ts';
import { namesIn } from '../../system/files.ts';
import type { JobSource } from '../../workflow/definition.ts';

const SECRET_NAME =
  /(?:^|_)(?:TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIALS?|(?:API|ACCESS|PRIVATE|SECRET)_?KEY(?:_ID)?)$/i;
const SECRET_VALUE = /\bgh[pousr]_\w{20}|\bgithub_pat_|\beyJ[\w-]+\.eyJ|-----BEGIN [A-Z ]*PRIVATE KEY/;
/** The runner's own, and those by which diff-tracer follows a job's git commands. */
const OWN =
  /^(?:GITHUB_|RUNNER_|ACTIONS_|INPUT_|STATE_|GIT_TRACE2_|DIFF_TRACER_|(?:PATH|PWD|OLDPWD|SHLVL|HOSTNAME|_)$)/;
/** In a script, what gives a secret or something new. */
const FRESH_SOURCE =
  /\$\{\{\s*(?:secrets\.[\w-]+|github\.(?:token|sha|run_\w+))\s*\}\}|\$\{?(?:S?RANDOM|EPOCH\w+|GITHUB_(?:SHA|RUN_\w+))\b(?::[\d:]+)?\}?|\$\$|\$\((?:date(?: -u)?(?: (?:-I\w*|["']?\+[^$()|;]*))?|uuidgen|mktemp[^$()|;]*|openssl rand[^$()|;]*|[^$();]*\/(?:dev\/u?random|kernel\/random\/uuid)[^$();]*)\)/g;
/** In a value: an id, a name that mktemp gave, and a time to the second. */
const FRESH_TEXT = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b|(?<=\/tmp\.)\w{10}\b/gi;
const TIME = /\b\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[\d.]*(?:Z|[+-][\d:]+)?|\b\d{10}(?:\d{3}){0,3}\b/g;
const JOB_LIMIT = 6 * 3_600_000;

function textsOf(variable: string, prefix: string): string[] {
  const folder = dirname(process.env[variable] ?? '');
  return namesIn(folder)
    .filter((name) => name.startsWith(prefix))
    .map((name) => readFileSync(join(folder, name), 'utf8').replace(/^\ufeff/, ''));
}

function namesWritten(text: string): string[] {
  const pairs = text.matchAll(/^([^=\r\n]+?)(?:=.*|<<(.+)\r?\n(?:[^]*?\n)??\2)\r?$/gm);
  return [...pairs].map(([, name = '']) => name);
}

function withoutFresh(value: string): string {
  const { GITHUB_SHA = '', GITHUB_RUN_ID = '' } = process.env;
  const ids = [GITHUB_SHA, GITHUB_SHA.slice(0, 8), GITHUB_SHA.slice(0, 7), GITHUB_RUN_ID].filter(
    (id) => id.length >= 6,
  );
  const isNow = (time: string): boolean =>
    Math.abs(Date.now() - (time.includes('T') ? Date.parse(time) : Number(time.slice(0, 10)) * 1000)) <
    JOB_LIMIT;
  return ids
    .reduce((rest, id) => rest.replaceAll(id, '*'), value)
    .replace(FRESH_TEXT, '*')
    .replace(TIME, (time) => (isNow(time) ? '*' : time));
}

/** Whether the job's scripts set it in one place, from nothing but secrets, new things and their own text. */
function isAlwaysFresh(name: string, { workflow, job, steps }: JobSource): boolean {
  const values = steps.flatMap(({ run, data }) => {
    const declared = { ...mappingAt(workflow, 'env'), ...mappingAt(job, 'env'), ...mappingAt(data, 'env') };
    const expand = (whole: string, one: string): string => {
      const value = declared[one];
      return typeof value === 'string' ? value : run.includes(`::add-mask::${whole}`) ? '$RANDOM' : whole;
    };
    return [...run.matchAll(/(?<![\w-])([\w-]+)=(.*?)(?:>>|$)/gm)]
      .filter(([, one]) => one === name)
      .map(([, , value = '']) => value.replace(/\$\{?(\w+)\}?/g, expand));
  });
  const [value = ''] = values;
  const rest = value.replace(FRESH_SOURCE, '');
  return values.length === 1 && rest !== value && !/[$`%]/.test(rest);
}

/** `exported` has texts by the name that the user is told. `uncounted` are the variables that are left out. */
export function exportedBySteps(source: JobSource): {
  exported: Record<string, string>;
  uncounted: string[];
} {
  // act keeps one file for all steps, so there any variable may have come from one.
  const keepsFiles = basename(process.env.GITHUB_ENV ?? '').startsWith('set_env_');
  const holders = [source.workflow, source.job, ...source.steps.map(({ data }) => data)];
  const isDeclared = (name: string): boolean => holders.some((holder) => name in mappingAt(holder, 'env'));
  const written = keepsFiles
    ? textsOf('GITHUB_ENV', 'set_env_').flatMap(namesWritten)
    : Object.keys(process.env).filter((name) => !isDeclared(name));
  const names = [...new Set(written)].filter((name) => !OWN.test(name)).sort();
  const valueOf = (name: string): string => process.env[name] ?? '';
  const isLeftOut = (name: string): boolean =>
    SECRET_NAME.test(name) || SECRET_VALUE.test(valueOf(name)) || isAlwaysFresh(name, source);
  const counted = names.filter((name) => !isLeftOut(name));

  const path = valueOf('PATH').split(delimiter);
  const added = keepsFiles
    ? textsOf('GITHUB_PATH', 'add_path_').flatMap((text) => text.split(/\r?\n/))
    : path;
  const folders = [...new Set(added.filter(Boolean))]
    .sort()
    .sort((a, b) => path.indexOf(a) - path.indexOf(b));
  return {
    exported: {
      'the set of variables that earlier steps wrote': names.join('\n'),
      'what earlier steps added to PATH': withoutFresh(folders.join('\n')),
      ...Object.fromEntries(counted.map((name) => [`the variable ${name}`, withoutFresh(valueOf(name))])),
    },
    uncounted: names.filter(
      (name) => !counted.includes(name) || withoutFresh(valueOf(name)) !== valueOf(name),
    ),
  };
}
