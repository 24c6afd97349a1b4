/** Names reach the page only as text nodes, through `element`. */

export type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(
  className: string,
  press: () => void,
  ...children: readonly Child[]
): HTMLButtonElement {
  const made = element('button', className, ...children);
  made.addEventListener('click', press);
  return made;
}

export function find<Kind extends Element>(selector: string, kind: new () => Kind): Kind {
  const found = document.querySelector(selector);
  if (found instanceof kind) return found;
  throw new Error(`the page lacks ${selector}`);
}

const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** A group of buttons that is one stop for Tab, and that the arrow keys move within. */
export class Group {
  readonly #holder: HTMLElement;
  #buttons: readonly HTMLButtonElement[] = [];

  constructor(holder: HTMLElement) {
    this.#holder = holder;
    // It takes the focus when it has no buttons left.
    holder.tabIndex = -1;
    holder.addEventListener('focusin', ({ target }) => {
      if (target === holder) return;
      for (const one of this.#buttons) one.tabIndex = one === target ? 0 : -1;
    });
    holder.addEventListener('keydown', (event) => {
      const step = STEPS[event.key];
      if (step === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.#focus(this.#focused() + step);
    });
  }

  #focused(): number {
    return this.#buttons.findIndex((one) => one === document.activeElement);
  }

  #focus(position: number): void {
    this.#buttons[Math.max(0, Math.min(position, this.#buttons.length - 1))]?.focus();
  }

  /** If the group has the focus it keeps it: at the same position, or with `afresh` at the pressed or first one. */
  fill(buttons: readonly HTMLButtonElement[], afresh: boolean): void {
    const focused = this.#focused();
    this.#buttons = buttons;
    buttons.forEach((one, at) => (one.tabIndex = at === 0 ? 0 : -1));
    this.#holder.replaceChildren(...(buttons.length > 0 ? buttons : [element('p', 'quiet', 'None.')]));
    if (afresh) this.#holder.scrollTop = 0;
    if (focused < 0) return;
    this.#holder.focus({ preventScroll: true });
    this.#focus(afresh ? buttons.findIndex((one) => one.ariaPressed === 'true') : focused);
  }
}
