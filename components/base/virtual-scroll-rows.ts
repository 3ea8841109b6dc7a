export interface RowSource {
  /** Identifies the item at an index, so that it keeps its element when it moves. Defaults to the index. */
  keyAt?(index: number): unknown;
  /** An empty row element. It will show many items in turn. */
  createRow(): HTMLElement;
}

interface Slot {
  readonly element: HTMLElement;
  key?: unknown;
  index?: number;
}

/** Keeps one element for each rendered row, in reading order, and reuses those of rows that have left. */
export class RowPool {
  readonly #source: RowSource;
  #slots: Slot[] = [];

  constructor(source: RowSource) {
    this.#source = source;
  }

  elementAt(index: number): HTMLElement | undefined {
    return this.#slots.find((slot) => slot.index === index)?.element;
  }

  indexIn(path: readonly EventTarget[]): number {
    return this.#slots.find(({ element }) => path.includes(element))?.index ?? -1;
  }

  /**
   * Gives `parent` an element for each of `indexes`, and returns them. The element that holds the focus is never
   * moved, which would blur it; if its item has gone, it passes to the `pinned` row.
   */
  arrange(parent: HTMLElement, indexes: readonly number[], pinned: number): HTMLElement[] {
    const { activeElement } = parent.getRootNode() as Partial<DocumentOrShadowRoot>;
    const focused = this.#slots.find(({ element }) => element.contains(activeElement ?? null));
    const keys = indexes.map((index) => this.#source.keyAt?.(index) ?? index);
    const byKey = new Map(this.#slots.map((slot) => [slot.key, slot]));
    const kept = keys.map((key) => {
      const slot = byKey.get(key);
      byKey.delete(key);
      return slot;
    });
    if (focused && !kept.includes(focused) && indexes.includes(pinned)) kept[indexes.indexOf(pinned)] = focused;

    const taken = new Set(kept);
    const spare = this.#slots.filter((slot) => !taken.has(slot));
    this.#slots = kept.map((slot, at) =>
      Object.assign(slot ?? spare.shift() ?? { element: this.#source.createRow() }, {
        key: keys[at],
        index: indexes[at],
      }),
    );
    for (const { element } of spare) element.remove();

    // Outwards from a row that stays, so that scrolling by one row moves one element.
    const elements = this.#slots.map(({ element }) => element);
    const staying = focused && kept.includes(focused) ? focused : kept.find(Boolean);
    const pivot = Math.max(this.#slots.indexOf(staying!), 0);
    if (elements[pivot] && elements[pivot].parentNode !== parent) parent.append(elements[pivot]);
    for (let at = pivot - 1; at >= 0; at--) {
      if (elements[at]!.nextSibling !== elements[at + 1]) elements[at + 1]!.before(elements[at]!);
    }
    for (let at = pivot + 1; at < elements.length; at++) {
      if (elements[at]!.previousSibling !== elements[at - 1]) elements[at - 1]!.after(elements[at]!);
    }
    return elements;
  }
}
