/** The report's page: what is chosen and searched for, and what that shows. */
import { covers, type Item } from '../data.ts';
import { figures, fileCells, fileDetails, itemCells, itemDetails } from './cells.ts';
import { button, type Child, element, find } from './dom.ts';
import { List } from './list.ts';
import { RepositoryMap } from './map.ts';
import { cost, type Entry, lineOf, overview, root } from './model.ts';
import { followTheme } from './theme.ts';
import { amount } from './words.ts';

interface View {
  readonly folder: Entry;
  /** At most one of these two is chosen. It narrows the other's list. */
  readonly item?: number;
  readonly file?: number;
}

const { items, files } = overview;
const search = find('#search', HTMLInputElement);
const verdicts = find('#verdicts', HTMLSelectElement);
let view: View = { folder: root };

const itemAt = (position: number): Item => items[position] as Item;
const itemOrder = [...items.keys()].sort((a, b) => Number(itemAt(a).skip) - Number(itemAt(b).skip));
const fileOrder = [...files.keys()].sort((a, b) => (cost[b] ?? 0) - (cost[a] ?? 0));
const itemTexts = items.map(({ name, reason }) => `${name} ${reason}`.toLowerCase());
const fileTexts = files.map((path) => path.toLowerCase());

function go(next: Partial<View>): void {
  view = { folder: view.folder, ...next };
  show();
}

const itemList = new List(
  '#items',
  (position) => itemCells(itemAt(position)),
  (item) => {
    go(item === view.item ? {} : { item });
  },
);
const fileList = new List('#files', fileCells, (file) => {
  go(file === view.file ? {} : { file });
});
const map = new RepositoryMap((entry) => {
  go(entry.children ? { ...view, folder: entry } : { file: entry.start });
});

function hasVerdict({ skip, flaky }: Item): boolean {
  return { run: !skip, skip, flaky }[verdicts.value] ?? true;
}

function showChosen(details: Child[] | undefined): void {
  const hint =
    'Choose a job or a test to see the files that it uses, or a file to see what an edit there would run.';
  const clear = button(
    '',
    () => {
      go({});
      search.focus();
    },
    'Clear',
  );
  find('#chosen', HTMLElement).replaceChildren(
    ...(details ? [element('div', '', ...details), clear] : [element('p', 'quiet', hint)]),
  );
}

function showTrail(): void {
  const trail = find('#trail', HTMLElement);
  const hadFocus = trail.contains(document.activeElement);
  const steps = lineOf(view.folder).map((folder) =>
    button(
      'name',
      () => {
        go({ ...view, folder });
      },
      `${folder.name}/`,
    ),
  );
  trail.replaceChildren(...steps);
  if (hadFocus) steps.at(-1)?.focus();
}

function show(): void {
  const { folder, item, file } = view;
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (text = ''): boolean => words.every((word) => text.includes(word));
  const uses = item === undefined ? undefined : itemAt(item).uses;

  // What was searched for has been found once it is chosen, and must not hide what it leads to.
  const reached = file === undefined ? undefined : itemOrder.filter((at) => covers(itemAt(at).uses, file));
  const shownItems = reached ?? itemOrder.filter((at) => matches(itemTexts[at]) && hasVerdict(itemAt(at)));
  verdicts.disabled = reached !== undefined;
  const lit = Uint8Array.from(fileTexts, (text, at) => Number(uses ? covers(uses, at) : matches(text)));
  const shownFiles = fileOrder.filter((at) => lit[at] && at >= folder.start && at < folder.end);

  const within = folder === root ? '' : ` in ${folder.name}/`;
  find('#items-heading', HTMLElement).textContent =
    `${reached ? 'What an edit would run' : 'Jobs and tests'} (${amount(shownItems.length)})`;
  find('#files-heading', HTMLElement).textContent =
    `${uses ? 'Files that it uses' : 'Files'}${within} (${amount(shownFiles.length)})`;
  itemList.show(shownItems, item);
  fileList.show(shownFiles, file);
  map.show({ folder, file, lit });
  showTrail();
  if (file !== undefined) showChosen(fileDetails(file, reached?.map(itemAt) ?? []));
  else showChosen(item === undefined ? undefined : itemDetails(itemAt(item)));
}

function goBack(): void {
  if (view.item !== undefined || view.file !== undefined) go({});
  else if (search.value === '') go({ folder: view.folder.parent ?? root });
  else {
    search.value = '';
    show();
  }
}

search.addEventListener('input', () => {
  go({});
});
verdicts.addEventListener('change', show);
addEventListener('resize', show);
addEventListener('keydown', (event) => {
  if (event.key === 'Escape') goBack();
  else if (event.key === '/' && event.target !== search) search.focus();
  else return;
  event.preventDefault();
});

document.title = `${overview.repository}: diff-tracer report`;
find('#title', HTMLElement).textContent = overview.repository;
const commit = overview.commit ? ` at ${overview.commit.slice(0, 7)}` : '';
find('#origin', HTMLElement).textContent =
  `diff-tracer report${commit}, ${new Date(overview.time).toLocaleString()}`;
find('#figures', HTMLElement).replaceChildren(...figures());
followTheme(show);
