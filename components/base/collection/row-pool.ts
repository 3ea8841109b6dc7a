export interface RowPoolOptions {
  /** Identifies the item at an index, so that it keeps its element when it moves. Defaults to the index. */
  keyAt?(index: number): unknown;
  /** An empty row element. It will show many items in turn. */
  createRow(): HTMLElement;
}

/** A row element, and the item that it shows now. */
interface Slot {
  readonly element: HTMLElement;
  key?: unknown;
  index?: number;
}

/**
 * The elements of the rendered rows. Making or moving an element costs a fresh layout, so an item keeps its element
 * while it is rendered, and an item that arrives takes the element of one that has left. The elements are always in
 * reading order, and the one that holds the focus is never moved, which would blur it.
 */
export class RowPool {
  readonly #options: RowPoolOptions;
  #slots: Slot[] = [];

  constructor(options: RowPoolOptions) {
    this.#options = options;
  }

  /** The indexes of the rendered rows, ascending. */
  get indexes(): number[] {
    return this.#slots.map(({ index }) => index!);
  }

  elementAt(index: number): HTMLElement | undefined {
    return this.#slots.find((slot) => slot.index === index)?.element;
  }

  /** The index of the row whose element is in `path`, or -1. */
  indexIn(path: readonly EventTarget[]): number {
    return this.#slots.find(({ element }) => path.includes(element))?.index ?? -1;
  }

  /**
   * Gives `parent` an element for each of `indexes`, and returns them. If the item of the focused element has gone,
   * that element passes to the `pinned` row.
   */
  arrange(parent: HTMLElement, indexes: readonly number[], pinned: number): HTMLElement[] {
    const { activeElement } = parent.getRootNode() as Partial<DocumentOrShadowRoot>;
    const focused = this.#slots.find(({ element }) => element.contains(activeElement ?? null));
    const keys = indexes.map((index) => this.#options.keyAt?.(index) ?? index);
    const kept = this.#keptSlots(keys, indexes.indexOf(pinned), focused);

    const oldRanks = new Map(this.#slots.map((slot, rank) => [slot, rank]));
    const taken = new Set(kept);
    const spare = this.#slots.filter((slot) => !taken.has(slot));
    this.#slots = kept.map((own, at) => {
      const slot: Slot = own ?? spare.shift() ?? { element: this.#options.createRow() };
      slot.key = keys[at];
      slot.index = indexes[at];
      return slot;
    });
    for (const { element } of spare) element.remove();

    const elements = this.#slots.map(({ element }) => element);
    const staying = longestAscending(
      this.#slots.map((slot) => oldRanks.get(slot)),
      this.#slots.indexOf(focused!),
    );
    for (let at = elements.length - 1; at >= 0; at--) {
      if (!staying.has(at)) parent.insertBefore(elements[at]!, elements[at + 1] ?? null);
    }
    return elements;
  }

  /** For each key, the slot that stays with it, if any. `pinnedAt` is an index into `keys`, or -1. */
  #keptSlots(keys: readonly unknown[], pinnedAt: number, focused: Slot | undefined): (Slot | undefined)[] {
    const byKey = new Map(this.#slots.map((slot) => [slot.key, slot]));
    // After a long scroll, refilling the few rows that stay costs less than moving them past the others.
    const isJump = keys.filter((key) => byKey.has(key)).length < keys.length / 2;
    const kept = keys.map((key, at) => {
      const slot = byKey.get(key);
      // Two items may have the same key, and only the first gets the slot.
      byKey.delete(key);
      return !isJump || at === pinnedAt || slot === focused ? slot : undefined;
    });
    if (focused && !kept.includes(focused) && pinnedAt >= 0) kept[pinnedAt] = focused;
    return kept;
  }
}

/** An ascending sequence of ranks, known by its last member. */
interface Chain {
  readonly at: number;
  readonly rank: number;
  readonly weight: number;
  readonly previous: Chain | undefined;
}

/**
 * The indexes of the longest ascending sequence in `ranks` that includes the index `required`. Elements whose old
 * ranks ascend are in the right order already, so only the others have to be moved.
 */
function longestAscending(ranks: readonly (number | undefined)[], required: number): Set<number> {
  const chains: Chain[] = [];
  const heaviestBelow = (limit: number) => {
    let best: Chain | undefined;
    for (const chain of chains) {
      if (chain.rank < limit && chain.weight > (best?.weight ?? 0)) best = chain;
    }
    return best;
  };
  ranks.forEach((rank, at) => {
    if (rank === undefined) return;
    const previous = heaviestBelow(rank);
    // The required member outweighs all others together, so the heaviest chain includes it.
    const weight = at === required ? ranks.length : 1;
    chains.push({ at, rank, previous, weight: (previous?.weight ?? 0) + weight });
  });
  const members = new Set<number>();
  for (let chain = heaviestBelow(Infinity); chain; chain = chain.previous) members.add(chain.at);
  return members;
}
