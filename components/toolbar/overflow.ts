import type { ReactiveController, ReactiveElement } from 'lit';
import { onNextFrame, windowOf } from '../../core/windows.js';
import { flatContains, focusedElement } from '../base/dom/dom.js';
import { isSeparator, tidySeparators } from '../base/overlay/menu/separators.js';
import { arrange, BUTTONS, contentOf, widthOf } from './cells.js';

/** Tidies a toolbar's separators and decides which of its cells have no room, at most once in a frame. */
export class Overflow implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #mode: () => 'collapse' | 'wrap' | 'column';
  #observer?: ResizeObserver;
  #observed = new Set<Element>();
  #cancelFrame?: () => void;
  #parked: Element[] = [];

  constructor(host: ReactiveElement, mode: () => 'collapse' | 'wrap' | 'column') {
    this.#host = host;
    this.#mode = mode;
    host.addController(this);
  }

  get active(): boolean {
    return !!this.#parked.length;
  }

  /** The buttons that have no room, with the separators among them. */
  get content(): Element[] {
    return this.#cells.flatMap((cell) =>
      contentOf(cell).filter((part) => this.#parked.includes(cell) || isSeparator(part)),
    );
  }

  holds(element: Element): boolean {
    return this.#parked.some((cell) => flatContains(cell, element));
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#observer ??= new (windowOf(this.#host).ResizeObserver)(this.#schedule);
    const wanted = new Set([this.#host, ...this.#host.children]);
    for (const element of this.#observed) if (!wanted.has(element)) this.#observer.unobserve(element);
    for (const element of wanted) if (!this.#observed.has(element)) this.#observer.observe(element);
    this.#observed = wanted;
    this.#schedule();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#observed.clear();
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
  }

  get #cells(): Element[] {
    return [...this.#host.renderRoot.querySelectorAll('.cell')];
  }

  #part(selector: string): HTMLElement {
    return this.#host.renderRoot.querySelector(selector)!;
  }

  readonly #schedule = (): void => {
    this.#cancelFrame ??= onNextFrame(this.#host, () => {
      this.#cancelFrame = undefined;
      tidySeparators(this.#cells.flatMap(contentOf), this.#mode() !== 'column');
      this.#park(this.#mode() === 'collapse' ? this.#measure() : this.#release());
    });
  };

  #release(): Element[] {
    this.#part('.toolbar').classList.toggle('wraps', this.#mode() === 'wrap');
    this.#part('.strut').style.removeProperty('width');
    return [];
  }

  /** Lays every cell out at its natural width for a moment. Returns those that do not fit. */
  #measure(): Element[] {
    const row = this.#part('.toolbar');
    const style = getComputedStyle(row);
    if (!row.checkVisibility()) return this.#parked;
    const gap = parseFloat(style.columnGap) || 0;
    // Rectangles are scaled by a transform, such as a dialog's as it opens; lengths in a style are not.
    const scale = row.getBoundingClientRect().width / parseFloat(style.width) || 1;
    const measure = (element: Element) => element.getBoundingClientRect().width / scale;

    row.classList.add('measuring');
    const cells = this.#cells
      .map((cell) => ({ cell, width: measure(cell), content: contentOf(cell) }))
      .filter(({ width, content }) => width || content.some((part) => part.checkVisibility()));
    const more = measure(this.#part('.more'));
    row.classList.remove('measuring');

    const edges = [style.paddingLeft, style.paddingRight, style.borderLeftWidth, style.borderRightWidth];
    const inset = edges.reduce((sum, edge) => sum + parseFloat(edge), 0);
    const natural = widthOf(cells, gap);
    this.#part('.strut').style.setProperty('width', `${Math.max(natural + inset, 0)}px`);
    const { leaving, wraps } = arrange(cells, { room: measure(row) - inset, gap, more });
    row.classList.toggle('wraps', wraps);
    return leaving.map(({ cell }) => cell);
  }

  #park(parked: Element[]): void {
    if (parked.length === this.#parked.length && parked.every((cell) => this.#parked.includes(cell))) return;
    const focused = focusedElement(this.#host);
    const more = this.#part('.more');
    const leaving = parked.length ? parked : [more];
    this.#parked = parked;
    for (const cell of this.#cells) cell.classList.toggle('parked', parked.includes(cell));
    more.classList.toggle('parked', !parked.length);
    this.#host.requestUpdate();
    if (!leaving.some((cell) => flatContains(cell, focused))) return;
    void this.#host.updateComplete.then(() => {
      const shown = [...this.#cells.flatMap(contentOf), ...more.children].filter((part) => part.checkVisibility());
      (shown.findLast((part) => part.matches(BUTTONS)) as HTMLElement | undefined)?.focus();
    });
  }
}
