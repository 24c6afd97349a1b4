import { button, type Child, find, Group } from './dom.ts';
import { amount } from './words.ts';

const PAGE = 100;

/** A list of positions, of which only the first are on the page, however many there are. */
export class List {
  readonly #group: Group;
  readonly #cellsOf: (position: number) => Child[];
  readonly #choose: (position: number) => void;
  #positions: readonly number[] = [];
  #chosen: number | undefined;
  #shown = PAGE;

  constructor(selector: string, cellsOf: (position: number) => Child[], choose: (position: number) => void) {
    this.#group = new Group(find(selector, HTMLElement));
    this.#cellsOf = cellsOf;
    this.#choose = choose;
  }

  #fill(afresh: boolean): void {
    const rows = this.#positions.slice(0, this.#shown).map((position) => {
      const row = button('', this.#choose.bind(undefined, position), ...this.#cellsOf(position));
      row.setAttribute('aria-pressed', String(position === this.#chosen));
      return row;
    });
    const left = this.#positions.length - rows.length;
    const showMore = (): void => {
      this.#shown += PAGE;
      this.#fill(false);
    };
    this.#group.fill(
      left > 0 ? [...rows, button('more', showMore, `Show more (${amount(left)} left)`)] : rows,
      afresh,
    );
  }

  /** The chosen one is always on the page. */
  show(wanted: readonly number[], chosen: number | undefined): void {
    const isOff = chosen !== undefined && !wanted.slice(0, this.#shown).includes(chosen);
    const positions = isOff ? [chosen, ...wanted.filter((one) => one !== chosen)] : wanted;
    const isSame =
      positions.length === this.#positions.length &&
      positions.every((one, at) => one === this.#positions[at]);
    if (!isSame) this.#shown = PAGE;
    this.#positions = positions;
    this.#chosen = chosen;
    this.#fill(!isSame);
  }
}
