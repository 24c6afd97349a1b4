/** The picture of a folder: every file is painted on a canvas, and the folder's own entries are buttons above it. */
import { hierarchy, type HierarchyRectangularNode, treemap } from 'd3-hierarchy';
import { button, element, find, Group } from './dom.ts';
import { cost, type Entry, lineOf, mean, overview, reach } from './model.ts';
import { amount, share } from './words.ts';

type Box = HierarchyRectangularNode<Entry>;

export interface Scene {
  readonly folder: Entry;
  readonly file: number | undefined;
  /** For each file, 1 unless it is to fade. */
  readonly lit: Uint8Array;
}

/** Smaller entries are painted too, and can be reached through the list of files. */
const MOST_TILES = 200;
/** In square pixels. A folder whose files would be smaller is painted in their mean colour. */
const LEAST_AREA = 12;
const HINT = 'Area is the number of files, and work is running time. Choose a folder to look inside it.';

function describe(entry: Entry): string {
  const path = lineOf(entry)
    .slice(1)
    .map(({ name }) => name)
    .join('/');
  const time = `${share(mean(cost, entry))} of the work`;
  return entry.children
    ? `${path}/: ${amount(entry.end - entry.start, 'file')}. On average an edit runs ${time}.`
    : `${path}: an edit runs ${amount(reach[entry.start] ?? 0)} of ${amount(overview.items.length)}, ${time}.`;
}

function palette(): (fraction: number) => string {
  const style = getComputedStyle(document.documentElement);
  const channels = (name: string): number[] =>
    (style.getPropertyValue(name).match(/\w\w/g) ?? []).map((pair) => Number.parseInt(pair, 16));
  const [unused, least, most] = [channels('--unused'), channels('--least'), channels('--most')];
  const mixed = (fraction: number): number[] =>
    least.map((low, at) => Math.round(low + ((most[at] ?? 0) - low) * fraction));
  return (fraction) => `rgb(${(fraction > 0 ? mixed(fraction) : unused).join(' ')})`;
}

export class RepositoryMap {
  readonly #canvas = find('#map canvas', HTMLCanvasElement);
  readonly #tiles = new Group(find('#tiles', HTMLElement));
  readonly #pointed = find('#pointed', HTMLElement);
  readonly #choose: (entry: Entry) => void;
  #layout: Box | undefined;

  constructor(choose: (entry: Entry) => void) {
    this.#choose = choose;
  }

  #lay(folder: Entry, width: number, height: number): Box {
    const known = this.#layout;
    if (known?.data === folder && known.x1 === width && known.y1 === height) return known;
    const perFile = (width * height) / Math.max(1, folder.end - folder.start);
    const sizeOf = (entry: Entry): number => entry.end - entry.start;
    const opens = (entry: Entry): boolean =>
      entry === folder || (sizeOf(entry) * perFile) / (entry.children?.length ?? Infinity) >= LEAST_AREA;
    const nodes = hierarchy(folder, (entry) => (opens(entry) ? entry.children : undefined))
      .sum((entry) => (entry.children && opens(entry) ? 0 : sizeOf(entry)))
      .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
    const gap = ({ depth, data }: Box): number => {
      const side = Math.sqrt((sizeOf(data) * perFile) / (data.children?.length ?? 1));
      return Math.min(depth === 0 ? 3 : 1, side / 8);
    };
    return (this.#layout = treemap<Entry>().size([width, height]).paddingInner(gap)(nodes));
  }

  #paint(layout: Box, lit: Uint8Array): void {
    this.#canvas.width = layout.x1 * devicePixelRatio;
    this.#canvas.height = layout.y1 * devicePixelRatio;
    const context = this.#canvas.getContext('2d');
    if (!context) return;
    context.scale(devicePixelRatio, devicePixelRatio);
    const colourOf = palette();
    for (const { data, x0, y0, x1, y1 } of layout.leaves()) {
      context.globalAlpha = mean(lit, data) > 0 ? 1 : 0.2;
      context.fillStyle = colourOf(mean(cost, data));
      context.fillRect(x0, y0, x1 - x0, y1 - y0);
    }
  }

  #tile({ data, x0, y0, x1, y1 }: Box, file: number | undefined): HTMLButtonElement {
    const label =
      x1 - x0 > 36 && y1 - y0 > 18 ? [element('span', '', data.name + (data.children ? '/' : ''))] : [];
    const tile = button('', this.#choose.bind(undefined, data), ...label);
    const box = { left: x0, top: y0, width: x1 - x0, height: y1 - y0 };
    for (const [side, pixels] of Object.entries(box)) tile.style.setProperty(side, `${pixels}px`);
    const text = describe(data);
    tile.setAttribute('aria-label', text);
    if (!data.children) tile.setAttribute('aria-pressed', String(data.start === file));
    for (const type of ['focus', 'pointerenter'])
      tile.addEventListener(type, () => (this.#pointed.textContent = text));
    return tile;
  }

  show({ folder, file, lit }: Scene): void {
    const isElsewhere = this.#layout?.data !== folder;
    const layout = this.#lay(folder, this.#canvas.clientWidth, this.#canvas.clientHeight);
    this.#paint(layout, lit);
    this.#pointed.textContent = HINT;
    const tiles = (layout.children ?? []).slice(0, MOST_TILES).map((box) => this.#tile(box, file));
    this.#tiles.fill(tiles, isElsewhere);
  }
}
