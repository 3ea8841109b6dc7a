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
    // After a long scroll, refilling the few rows that stay costs less than moving them past the others.
    const isJump = keys.filter((key) => byKey.has(key)).length < keys.length / 2;
    const kept = keys.map((key, at) => {
      const slot = !isJump || indexes[at] === pinned || byKey.get(key) === focused ? byKey.get(key) : undefined;
      byKey.delete(key);
      return slot;
    });
    if (focused && !kept.includes(focused) && indexes.includes(pinned)) kept[indexes.indexOf(pinned)] = focused;

    const before = new Map(this.#slots.map((slot, at) => [slot, at]));
    const taken = new Set(kept);
    const spare = this.#slots.filter((slot) => !taken.has(slot));
    this.#slots = kept.map((slot, at) =>
      Object.assign(slot ?? spare.shift() ?? { element: this.#source.createRow() }, {
        key: keys[at],
        index: indexes[at],
      }),
    );
    for (const { element } of spare) element.remove();

    const elements = this.#slots.map(({ element }) => element);
    const staying = inOrder(
      this.#slots.map((slot) => before.get(slot)),
      this.#slots.indexOf(focused!),
    );
    for (let at = elements.length - 1; at >= 0; at--) {
      if (!staying.has(at)) parent.insertBefore(elements[at]!, elements[at + 1] ?? null);
    }
    return elements;
  }
}

/** The most places, `required` among them, whose old positions already ascend. A moved row is laid out from scratch. */
function inOrder(positions: readonly (number | undefined)[], required: number): Set<number> {
  type Chain = { at: number; position: number; length: number; previous?: Chain };
  const chains: Chain[] = [];
  const longestBelow = (limit: number) =>
    chains.reduce<Chain | undefined>(
      (best, chain) => (chain.position < limit && chain.length > (best?.length ?? 0) ? chain : best),
      undefined,
    );
  positions.forEach((position, at) => {
    if (position === undefined) return;
    const previous = longestBelow(position);
    chains.push({ at, position, previous, length: (previous?.length ?? 0) + (at === required ? positions.length : 1) });
  });
  const places = new Set<number>();
  for (let chain = longestBelow(Infinity); chain; chain = chain.previous) places.add(chain.at);
  return places;
}
