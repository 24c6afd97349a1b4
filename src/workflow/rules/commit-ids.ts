/**
 * The event names the run's commit in several ways. Handed to a step, each is a label, as `github.sha` is: the
 * commit's files count by their content. But an id that picks what is compared, fetched or tested must count.
 */
import { resultsOf } from '../expressions.ts';
import { actionOf } from '../steps.ts';
import type { JobText } from '../texts.ts';

const OWN_COMMIT =
  /^github\.event\.(?:after|head_commit\.id|pull_request\.(?:head\.sha|merge_commit_sha)|merge_group\.(?:head_sha|head_commit\.id))$/;
/** With the other end of a range in the job, the id is taken for this end. */
const BASE = /\bbase(?:\.|_)(?:sha|ref)\b|\bevent\.before\b|\bdefault_branch\b|\borigin\//i;
const PICKING_NAME =
  /(?:^|[-_])(?:refs?|rev|revision|to|from|range|since|until|target|branch|base|image|tags?|key|url|context|source)(?:$|[-_])|^head$/i;
const PICKING_ACTION = /checkout|clone|fetch|download|cache|wait|diff|compar|chang|commit|status|script/;
/** A script that fetches or compares, builds an address or a range, or asks whether there is an id at all. */
const PICKING_TEXT =
  /\b(?:git|gh|curl|wget|docker|podman|if|case|eval)\b|fetch|clone|checkout|download|install|diff|compar|affected|--(?:refs?|rev|head|from|to|since)\b|\.\.|[/:@#]["']?\$|\[\[? |\btest +["$-]|\$\{\w+:?[-+?]|GITHUB_(?:ENV|OUTPUT)/i;

function isOwnCommit(source: string): boolean {
  const results = resultsOf(source).map((reference) => reference?.join('.').toLowerCase() ?? '');
  return (
    results.some((name) => OWN_COMMIT.test(name)) &&
    results.every((name) => OWN_COMMIT.test(name) || name === 'github.sha')
  );
}

function picks(jobText: JobText, all: readonly JobText[], followed: readonly string[] = []): boolean {
  const { text, step, input, variable, guards } = jobText;
  if (guards || PICKING_NAME.test(input ?? variable ?? '') || PICKING_TEXT.test(text)) return true;
  if (step && (PICKING_ACTION.test(actionOf(step)) || /^[.$]|^docker:/.test(step.uses))) return true;
  if (variable === undefined) return input === undefined && text !== step?.run;
  if (followed.includes(variable)) return false;
  const named = new RegExp(`(?:[$%.:]|\\$\\{)${variable.replace(/\W/g, '.')}\\b`, 'i');
  return all.some((other) => named.test(other.text) && picks(other, all, [...followed, variable]));
}

/** Whether the expression only hands on the id of the run's commit. `all` are the texts that bear on a pass. */
export function labelsCommit(source: string, jobText: JobText, all: readonly JobText[]): boolean {
  return isOwnCommit(source) && !picks(jobText, all) && !all.some(({ text }) => BASE.test(text));
}
