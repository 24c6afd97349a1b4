/**
 * Job summaries. They are HTML with no blank line inside, where GitHub reads no Markdown, so escaping
 * for HTML is all that a file's name needs.
 */
import type { CompleteJobUsage, JobAtCommit, JobTrace } from '../decide/job-trace.ts';
import type { JobVerdict } from '../decide/job-verdict.ts';
import { type BytePath, pathText, printable } from '../decide/text.ts';
import type { ShapeChange } from '../decide/tree.ts';
import {
  assumingSkips,
  broadReading,
  ignoredReading,
  UNSEEN_LOOKUPS_RISK,
  untouchedFolders,
  usesOf,
} from './advice.ts';
import { duration } from './duration.ts';
import { changesOf, mostFirst, verdictLine } from './job.ts';

const MOST_ROWS = 50;
const MOST_PLACES = 4;

export function html(text: string): string {
  return printable(text).replace(/[&<>"'`*_[\]\\|~]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function paragraph(text: string): string {
  return `<p>${html(text)}</p>\n`;
}

/** `cellsOf` gives HTML, and is asked only for the rows that are shown. */
function table<Row>(
  headings: readonly string[],
  rows: readonly Row[],
  cellsOf: (row: Row) => string[],
): string {
  if (rows.length === 0) return '';
  const line = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>\n`;
  const shown = rows.slice(0, MOST_ROWS).map((row) => line('td', cellsOf(row)));
  const rest = rows.length > MOST_ROWS ? paragraph(`And ${rows.length - MOST_ROWS} more.`) : '';
  return `<table>\n${line('th', headings)}${shown.join('')}</table>\n${rest}`;
}

const code = (text: string): string => `<code>${html(text)}</code>`;

function changeTable(verdict: JobVerdict): string {
  return table(['File', 'Change', 'Use'], changesOf(verdict), ({ path, what, reader = '' }) => [
    code(path),
    what,
    html(reader),
  ]);
}

/** The entries of the root that have most of the paths. */
function placesOf(paths: readonly BytePath[]): string {
  const places = mostFirst(paths.map((path) => path.slice(0, path.indexOf('/') + 1) || path));
  const shown = places
    .slice(0, MOST_PLACES)
    .map(([place, files]) => code(pathText(place as BytePath)) + (place.endsWith('/') ? ` (${files})` : ''));
  return shown.join(', ') + (places.length > MOST_PLACES ? ` and ${places.length - MOST_PLACES} more` : '');
}

function useTable(trace: JobTrace): string {
  return table(['First use', 'Files', 'Where'], usesOf(trace), ({ reader, paths }) => [
    html(reader),
    `${paths.length}`,
    placesOf(paths),
  ]);
}

export function verdictSummary(verdict: JobVerdict, runUrl: string): string {
  const skipped = verdict.reason === 'unchanged';
  const opening = `<h3>diff-tracer: ${skipped ? 'skipped' : 'running'}</h3>\n${paragraph(verdictLine(verdict))}`;
  if (!('trace' in verdict)) return opening;
  const { run, commit } = verdict.trace;
  const link = `<a href="${html(runUrl)}">run ${run.number}</a> at ${commit.slice(0, 7)}`;
  if (!skipped && verdict.reason !== 'audit')
    return `${opening}<p>Compared with ${link}.</p>\n${changeTable(verdict)}`;
  const saving = `<b>${skipped ? 'Time saved' : 'A skip would have saved'}: about ${duration(run.duration)}.</b>`;
  return `${opening}<p>${saving} Evidence: ${link}, which took that long.</p>\n${skipped ? useTable(verdict.trace) : ''}`;
}

/** What a run that passed has shown. */
export interface PassedRun {
  readonly trace: JobTrace;
  readonly usage: CompleteJobUsage;
  readonly current: JobAtCommit;
  readonly ignore: readonly string[];
  /** As `reshapingOf` gave them for the verdict. */
  readonly reshaped: readonly ShapeChange[];
}

function ignoreAdvice({ trace, ignore, reshaped }: PassedRun): string {
  const folders = untouchedFolders(reshaped, trace);
  if (!folders) return '';
  const lines = ['ignore: |', ...[...ignore, ...folders].map((glob) => `  ${glob}`)];
  const condition = trace.lookups
    ? 'If its result does not depend on the names there'
    : 'If it does not list or look for files there either';
  const advice = `This run came only from files added or deleted in ${folders.join(', ')}, where the job opened none. ${condition}, this in the step's "with" skips such commits. Nothing there will count any more, even if the job comes to read it:`;
  return `${paragraph(advice)}<pre>${lines.map(html).join('\n')}</pre>\n`;
}

function lookupsAdvice({ trace, usage, current, reshaped }: PassedRun): string {
  if (!assumingSkips(reshaped, usage, trace, current)) return '';
  const advice = `The tracer here cannot see lookups, so any file that is added or deleted runs the job. With unseen-lookups in "allow", this run would have been skipped, saving about ${duration(trace.run.duration)}. ${UNSEEN_LOOKUPS_RISK}`;
  return `${paragraph(advice)}<pre>allow: unseen-lookups</pre>\n`;
}

export function passSummary(pass: PassedRun): string {
  const { trace, usage, current } = pass;
  const sentences = [broadReading(trace, current.tree.entries.length), ignoredReading(usage, current)];
  const advice =
    lookupsAdvice(pass) + ignoreAdvice(pass) + sentences.map((one) => (one ? paragraph(one) : '')).join('');
  return useTable(trace) + (advice && `<h4>Advice</h4>\n${advice}`);
}
