/**
 * Job summaries. They are HTML with no blank line inside, where GitHub reads no Markdown, so escaping
 * for HTML is all that a file's name needs.
 */
import { printable } from '../decide/text.ts';
import type { Verdict } from '../decide/verdict.ts';
import { changesOf, duration, verdictLine } from './sentences.ts';

const MOST_ROWS = 50;

export function html(text: string): string {
  return printable(text).replace(/[&<>"'`*_[\]\\|~]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function paragraph(text: string): string {
  return `<p>${html(text)}</p>\n`;
}

function changeTable(verdict: Verdict): string {
  const changes = changesOf(verdict);
  if (changes.length === 0) return '';
  const rows = changes
    .slice(0, MOST_ROWS)
    .map(
      ({ path, what, reader = '' }) =>
        `<tr><td><code>${html(path)}</code></td><td>${what}</td><td>${html(reader)}</td></tr>\n`,
    );
  const rest = changes.length > MOST_ROWS ? paragraph(`And ${changes.length - MOST_ROWS} more.`) : '';
  return `<table>\n<tr><th>File</th><th>Change</th><th>Use</th></tr>\n${rows.join('')}</table>\n${rest}`;
}

export function verdictSummary(verdict: Verdict, runUrl: string): string {
  const skipped = verdict.reason === 'unchanged';
  let summary = `<h3>diff-tracer: ${skipped ? 'skipped' : 'running'}</h3>\n${paragraph(verdictLine(verdict))}`;
  if ('trace' in verdict) {
    const { run, commit } = verdict.trace;
    const link = `<a href="${html(runUrl)}">run ${run.number}</a>`;
    summary += `<p>${skipped ? 'Evidence' : 'Compared with'}: ${link} at ${commit.slice(0, 7)}, which took ${duration(run.duration)}.</p>\n`;
  }
  return summary + changeTable(verdict);
}
