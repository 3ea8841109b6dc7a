import type { ReactiveController, ReactiveElement } from 'lit';
import { onNextFrame, windowOf } from '../../core/windows.js';
import type { ItemElement } from '../base/overlay/menu/item-element.js';
import type { MenuList } from '../base/overlay/menu/menu-list.js';
import { fits } from '../base/overlay/menu/more.js';
import { isHidden, isSeparator } from '../base/overlay/menu/separators.js';

/** Unlike a rectangle's, this width is not scaled by a transform, such as a dialog's as it opens. */
const widthOf = (element: Element) => parseFloat(getComputedStyle(element).width);

const hasFocus = (row: ItemElement) => row.matches(':focus-within');

/**
 * Parks the rows of a menu bar that have no room, the last first. The host then renders a More menu, with stand-ins for
 * them. The row that has the focus stays, and so does one that is about to get it, as for its mnemonic.
 */
export class BarOverflow implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #list: MenuList;
  #observer?: ResizeObserver;
  #cancelFrame?: () => void;
  #active = false;

  constructor(host: ReactiveElement, list: MenuList) {
    this.#host = host;
    this.#list = list;
    host.addController(this);
    host.addEventListener('focusout', this.#schedule);
  }

  /** Whether any row is parked. */
  get active(): boolean {
    return this.#active;
  }

  /** The parked rows, with the separators among them. */
  get content(): Element[] {
    return this.#list.children.filter((child) => isSeparator(child) || (child as ItemElement).parked);
  }

  /** Observing an element anew reports its size, so each update is followed by a layout. */
  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#observer ??= new (windowOf(this.#host).ResizeObserver)(this.#schedule);
    this.#observer.disconnect();
    for (const element of [this.#host, ...this.#list.rows]) this.#observer.observe(element);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
  }

  /** Lays the bar out at once, with `staying` in it. */
  layOut(staying = this.#list.rows.find(hasFocus)): void {
    const { element: bar } = this.#list;
    const more = this.#host.renderRoot.querySelector<ItemElement>('.more');
    if (!bar.checkVisibility()) return;
    const rows = this.#list.rows.filter((row) => row !== more);
    const before = rows.map((row) => row.parked);
    const moreHadFocus = !!more && hasFocus(more);

    for (const row of rows) row.park(false);
    more?.park(true);
    const natural = this.#neededWidth();
    this.#host.renderRoot.querySelector<HTMLElement>('.strut')!.style.setProperty('width', `${natural}px`);
    const room = widthOf(bar);
    if (!fits(natural, room)) {
      more?.park(false);
      for (const row of rows.toReversed()) {
        if (row !== staying && !isHidden(row) && !fits(this.#neededWidth(), room)) row.park(true);
      }
    }
    this.#active = rows.some((row) => row.parked);
    more?.park(!this.#active);
    this.#list.tidy();

    if (moreHadFocus && !this.#active) this.#list.reachable.at(-1)?.focus();
    if (rows.some((row, index) => row.parked !== before[index]) || this.#active !== !!more) this.#host.requestUpdate();
  }

  /** The width of the rows that show now, on one line. */
  #neededWidth(): number {
    const { element: bar } = this.#list;
    this.#list.tidy();
    bar.classList.add('measuring');
    const width = widthOf(bar);
    bar.classList.remove('measuring');
    return width;
  }

  readonly #schedule = (): void => {
    this.#cancelFrame ??= onNextFrame(this.#host, () => {
      this.#cancelFrame = undefined;
      // Nothing moves under an open menu. Closing it updates the host.
      if (!this.#list.expanded) this.layOut();
    });
  };
}
