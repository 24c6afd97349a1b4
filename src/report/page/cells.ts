/** How jobs, tests and files are written on the page. */
import { duration } from '../../messages/duration.ts';
import { type Item, sizeOf } from '../data.ts';
import { type Child, element } from './dom.ts';
import { cost, overview, reach } from './model.ts';
import { amount, share } from './words.ts';

const name = (text: string): HTMLElement => element('span', 'name', text);
const quiet = (text: string): HTMLElement => element('span', 'quiet', text);
const timeOf = (items: readonly Item[]): number =>
  items.reduce((sum, item) => sum + (item.milliseconds ?? 0), 0);

function badges({ skip, flaky }: Item): HTMLElement {
  const words = [...(flaky ? ['flaky'] : []), skip ? 'skip' : 'run'];
  return element('span', '', ...words.map((word) => element('span', `badge ${word}`, word)));
}

function measures({ kind, uses, milliseconds }: Item): string {
  return milliseconds === null
    ? `${kind}, no pass`
    : `${kind}, ${amount(sizeOf(uses), 'file')}, ${duration(milliseconds)}`;
}

export function itemCells(item: Item): Child[] {
  return [
    name(item.name),
    badges(item),
    quiet(item.skip ? item.reason : `${item.reason}: ${item.why}`),
    quiet(measures(item)),
  ];
}

export function fileCells(file: number): Child[] {
  const reached = reach[file] ?? 0;
  const text =
    reached > 0 ? `runs ${amount(reached)}, ${share(cost[file] ?? 0)} of the work` : 'runs nothing';
  return [name(overview.files[file] ?? ''), quiet(text)];
}

export function itemDetails(item: Item): Child[] {
  const { kind, command, skip, why, flaky, uses, ignoredFiles } = item;
  const sentences = [
    `It would ${skip ? 'be skipped' : 'run'}: ${why}.`,
    flaky && item.reason !== 'flaky' ? 'It has been flaky on other files.' : '',
    `It uses ${amount(sizeOf(uses), 'file')}${ignoredFiles > 0 ? `, and ${amount(ignoredFiles)} that git ignores` : ''}.`,
  ];
  return [
    element('p', '', name(item.name), badges(item)),
    element('p', '', sentences.join(' ')),
    ...(kind === 'test' ? [element('p', 'quiet', element('code', '', command.join(' ')))] : []),
  ];
}

export function fileDetails(file: number, reached: readonly Item[]): Child[] {
  const text =
    reached.length > 0
      ? `An edit here runs ${amount(reached.length)} of ${amount(overview.items.length)}, which take ${duration(timeOf(reached))}.`
      : 'No trace has this file, so an edit here runs nothing.';
  return [element('p', '', name(overview.files[file] ?? '')), element('p', '', text)];
}

export function figures(): HTMLElement[] {
  const { items, files } = overview;
  const skipped = items.filter(({ skip }) => skip);
  return Object.entries({
    'Would run': `${amount(items.length - skipped.length)} of ${amount(items.length)}`,
    'Time saved by skips': `${duration(timeOf(skipped))} of ${duration(timeOf(items))}`,
    Flaky: amount(items.filter(({ flaky }) => flaky).length),
    'Files that nothing uses': `${amount(reach.filter((reached) => reached === 0).length)} of ${amount(files.length)}`,
  }).map(([title, value]) => element('div', '', element('dt', '', title), element('dd', '', value)));
}
