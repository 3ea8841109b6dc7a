import type { ReactiveController, ReactiveElement } from 'lit';
import { isFreeKey, logicalKey } from './keys.js';

/** A control that can leave the tab order without a change to its host's attributes. */
export interface RovingItem extends HTMLElement {
  tabStop: boolean;
}

export interface RovingOptions<Item extends RovingItem> {
  /** Every item, in order. */
  readonly items: () => Item[];
  readonly orientation: () => 'horizontal' | 'vertical' | 'both';
  /** Whether an item can take the focus. By default, any that is neither hidden nor natively disabled. */
  readonly reachable?: (item: Item) => boolean;
  /** The tab stop while the focus is elsewhere. By default, the item that had it last. */
  readonly preferred?: () => Item | undefined;
  /** Called after a key has moved the focus. */
  readonly onMove?: (item: Item, event: KeyboardEvent) => void;
}

/** Makes a group of controls one tab stop, within which the arrow keys, Home and End move the focus. */
export class RovingFocus<Item extends RovingItem> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: RovingOptions<Item>;
  #managed: Item[] = [];
  #current?: Item;

  constructor(host: ReactiveElement, options: RovingOptions<Item>) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** The items that can take the focus. */
  get reachable(): Item[] {
    const { items, reachable = (item) => !item.matches('[hidden], :state(hidden), :disabled') } = this.#options;
    return items().filter(reachable);
  }

  hostConnected(): void {
    // The listeners are on the render root, which also sees the focus move between slotted items and the host's own.
    this.#host.renderRoot.addEventListener('focusin', this.#onFocus);
    this.#host.renderRoot.addEventListener('keydown', this.#onKey as EventListener);
  }

  hostUpdated(): void {
    const { reachable } = this;
    const wanted = [this.#options.preferred?.(), this.#current];
    const stop = wanted.find((item) => item && reachable.includes(item)) ?? reachable[0];
    const items = this.#options.items();
    for (const former of this.#managed) if (!items.includes(former)) former.tabStop = true;
    for (const item of items) item.tabStop = item === stop;
    this.#managed = items;
    if (this.#current !== stop) this.#current = undefined;
  }

  #itemOf(event: Event): Item | undefined {
    const path = event.composedPath();
    return this.#options.items().find((item) => path.includes(item));
  }

  readonly #onFocus = (event: Event): void => {
    this.#current = this.#itemOf(event) ?? this.#current;
    this.hostUpdated();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const from = this.#itemOf(event);
    if (!from || !isFreeKey(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    const { reachable } = this;
    const index = reachable.indexOf(from);
    const orientation = this.#options.orientation();
    const targets: Record<string, number> = {
      Home: 0,
      End: -1,
      ...(orientation !== 'vertical' && { ArrowLeft: index - 1, ArrowRight: index + 1 }),
      ...(orientation !== 'horizontal' && { ArrowUp: index - 1, ArrowDown: index + 1 }),
    };
    const target = targets[logicalKey(event, this.#host)];
    const item = target === undefined ? undefined : reachable.at(target % reachable.length);
    if (!item) return;
    event.preventDefault();
    this.#current = item;
    item.focus();
    this.hostUpdated();
    this.#options.onMove?.(item, event);
  };
}
