/** A report as one HTML page, or as JSON. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathText, printable } from '../decide/text.ts';
import { type Item, type Overview, positionsIn } from './data.ts';
import type { Files } from './files.ts';

export function overviewOf(
  repository: string,
  commit: string | null,
  files: Files,
  items: readonly Item[],
): Overview {
  return { repository, commit, time: new Date().toISOString(), files: files.paths.map(pathText), items };
}

/** The policy lets only our own script and style run, and lets nothing be fetched. `programs` holds the built page. */
export function pageOf(overview: Overview, programs: string): string {
  const part = (name: string): string => readFileSync(join(programs, 'page', name), 'utf8');
  const [script, style] = [part('main.js'), part('style.css')];
  const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}`;
  const data = JSON.stringify(overview, (_key, value: unknown) =>
    typeof value === 'string' ? printable(value) : value,
  );
  return [
    '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>diff-tracer report</title>\n<style>${style}</style>\n</head>\n<body>`,
    part('body.html'),
    `<script type="application/json" id="data">${data.replaceAll('<', '\\u003c')}</script>`,
    `<script>${script}</script>\n</body>\n</html>\n`,
  ].join('\n');
}

/** Line by line, since the whole may be longer than a string can be. */
export function* jsonOf({ files, items, ...head }: Overview): Generator<string> {
  const reaches = files.map((): number[] => []);
  yield `${JSON.stringify(head).slice(0, -1)},\n"items":[`;
  for (const [number, item] of items.entries()) {
    const uses = positionsIn(item.uses);
    for (const position of uses) reaches[position]?.push(number);
    yield `${number > 0 ? ',' : ''}\n${JSON.stringify({ ...item, uses })}`;
  }
  yield '],\n"files":[';
  for (const [position, path] of files.entries())
    yield `${position > 0 ? ',' : ''}\n${JSON.stringify({ path, reaches: reaches[position] })}`;
  yield ']}\n';
}
