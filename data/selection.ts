import { signal } from '../core/signals.js';

export const SELECTION_MODES = ['none', 'single', 'multiple'] as const;
export type SelectionMode = (typeof SELECTION_MODES)[number];

/** The items in the order in which they are shown. */
export interface VisibleOrder<Key> {
  readonly count: number;
  /** `undefined` for an item that has not loaded, which cannot be selected. */
  keyAt(index: number): Key;
  /** -1 for an item that is not shown. */
  indexOf(key: Key): number;
}

export interface PickOptions {
  /** Keeps the rest of the selection, and flips the item unless it ends a range: Ctrl or Cmd. */
  readonly toggle?: boolean;
  /** Takes everything from the anchor to the item: Shift. */
  readonly range?: boolean;
}

/** For an order in which one item may stand for others. A member gives `undefined` to leave the gesture to the selection. */
export interface Picker {
  pick(index: number, options: PickOptions): boolean | undefined;
  selectAll(): boolean | undefined;
}

/** Selected items, by key. Whatever is read is observable, and each change returns whether it changed anything. */
export class Selection<Key = unknown> {
  readonly #order: VisibleOrder<Key>;
  readonly #mode = signal<SelectionMode>('single');
  readonly #keys = signal<ReadonlySet<Key>>(new Set());

  /** Where the next range starts: the item that was last picked on its own. */
  anchor: Key | undefined;

  /** @internal Sees each gesture first. */
  picker?: Picker;

  constructor(order: VisibleOrder<Key>) {
    this.#order = order;
  }

  /** A narrower mode drops what it does not allow. */
  get mode(): SelectionMode {
    return this.#mode.value;
  }
  set mode(mode: SelectionMode) {
    if (mode === this.#mode.peek()) return;
    this.#mode.value = mode;
    this.#store(this.#keys.peek());
  }

  /** In the order in which they were selected. Each change makes a new set. */
  get keys(): ReadonlySet<Key> {
    return this.#keys.value;
  }

  has(key: Key): boolean {
    return this.keys.has(key);
  }

  /** Replaces the selection. The keys need not be shown, nor even exist yet. */
  set(keys: Iterable<Key>): boolean {
    const next = new Set(keys);
    [this.anchor] = next;
    return this.#store(next);
  }

  /** Drops the keys that fail `exists`. */
  retain(exists: (key: Key) => boolean): boolean {
    return this.#store(new Set([...this.#keys.peek()].filter(exists)));
  }

  /** What a click or a key does to the item shown at `index`. */
  pick(index: number, { toggle, range }: PickOptions = {}): boolean {
    const picked = this.picker?.pick(index, { toggle, range });
    if (picked !== undefined) return picked;
    const key = this.#order.keyAt(index);
    if (key === undefined) return false;
    const current = this.#keys.peek();
    const multiple = this.mode === 'multiple';
    const next = new Set(toggle && multiple ? current : []);
    const from = range && multiple && this.anchor !== undefined ? this.#order.indexOf(this.anchor) : -1;
    if (from >= 0) return this.#store(this.#addRange(next, Math.min(from, index), Math.max(from, index)));
    this.anchor = key;
    if (toggle && current.has(key)) next.delete(key);
    else next.add(key);
    return this.#store(next);
  }

  /** Selects exactly what is shown, so never an item that a filter hides. Only in mode `multiple`. */
  selectAll(): boolean {
    if (this.mode !== 'multiple') return false;
    return this.picker?.selectAll() ?? this.#store(this.#addRange(new Set(), 0, this.#order.count - 1));
  }

  #addRange(keys: Set<Key>, first: number, last: number): Set<Key> {
    for (let index = first; index <= last; index++) keys.add(this.#order.keyAt(index));
    keys.delete(undefined as Key);
    return keys;
  }

  #store(keys: ReadonlySet<Key>): boolean {
    const limit = { none: 0, single: 1, multiple: Infinity }[this.#mode.peek()];
    const next = keys.size > limit ? new Set([...keys].slice(0, limit)) : keys;
    const current = this.#keys.peek();
    if (next.size === current.size && [...next].every((key) => current.has(key))) return false;
    this.#keys.value = next;
    return true;
  }
}
