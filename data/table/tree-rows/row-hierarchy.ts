import { computed } from '../../../core/signals.js';
import { inRuns, type Work } from '../../../core/slices.js';
import type { RowList } from '../stages/stage.js';
import type { OpenRows } from './open-rows.js';
import { NO_NODE, type RowForest } from './row-forest.js';

/** Where a row stands in the tree. */
export interface RowStanding {
  /** From 1, as is `position`. */
  readonly level: number;
  readonly position: number;
  readonly siblingCount: number;
  /** `undefined` for a row with no rows to show. */
  readonly expanded: boolean | undefined;
}

/**
 * The output of a table's `tree` stage: rows linked to their parents and siblings. Its `order` is observable and
 * follows `open` at once, so opening a row runs no stage again. The links are typed arrays by node, so that a million
 * rows need no object each.
 */
export class RowHierarchy<Row> implements RowList<Row> {
  /** These two are indexed by node plus one, so that the roots have a parent too. */
  readonly #firstChild: Int32Array;
  readonly #childCount: Uint32Array;
  readonly #nextSibling: Int32Array;
  /** How many siblings follow, plus one. 0 for a node that is filtered out. */
  readonly #fromEnd: Uint32Array;
  readonly #shown = computed(() => this.#walk());

  /** `filter` is the filters and the query as text, and empty if there are none. */
  constructor(
    readonly forest: RowForest<Row>,
    readonly open: OpenRows,
    readonly filter: string,
  ) {
    const { length } = forest.rows;
    this.#firstChild = new Int32Array(length + 1).fill(NO_NODE);
    this.#childCount = new Uint32Array(length + 1);
    this.#nextSibling = new Int32Array(length);
    this.#fromEnd = new Uint32Array(length);
  }

  /**
   * Takes in the nodes of `order`, or all. Each is put in front of its siblings, last node first, so one flat sort
   * orders every list of siblings.
   */
  link(order: ArrayLike<number> | undefined): Work<void> {
    const { rows, parents } = this.forest;
    const { length } = order ?? rows;
    return inRuns(length, (start, end) => {
      for (let at = length - 1 - start; at >= length - end; at--) {
        const node = order ? order[at]! : at;
        const slot = parents[node]! + 1;
        this.#nextSibling[node] = this.#firstChild[slot]!;
        this.#firstChild[slot] = node;
        this.#childCount[slot]!++;
        this.#fromEnd[node] = this.#childCount[slot]!;
      }
    });
  }

  get rows(): readonly Row[] {
    return this.forest.rows;
  }

  /** The nodes whose ancestors are all open, from top to bottom. */
  get order(): readonly number[] {
    return this.#shown.value;
  }

  indexOf(key: unknown): number {
    return this.order.indexOf(this.#nodeOf(key));
  }

  matches(key: unknown): boolean {
    return !!this.#fromEnd[this.#nodeOf(key)];
  }

  standingAt(index: number): RowStanding {
    const { keys, levels, parents } = this.forest;
    const node = this.order[index]!;
    const siblingCount = this.#countBelow(parents[node]!);
    return {
      level: levels[node]!,
      position: siblingCount - this.#fromEnd[node]! + 1,
      siblingCount,
      expanded: this.#countBelow(node) ? this.open.has(keys[node]) : undefined,
    };
  }

  /** The keys above a row, its parent's first. */
  ancestorsOf(key: unknown): unknown[] {
    const { keys, parents } = this.forest;
    const ancestors = [];
    for (let node = this.#parentOf(key); node !== NO_NODE; node = parents[node]!) ancestors.push(keys[node]);
    return ancestors;
  }

  /** Of a row and its siblings, those that have rows to show and are closed. */
  closedBeside(key: unknown): Row[] {
    const { rows, keys } = this.forest;
    const closed: Row[] = [];
    for (let node = this.#firstChild[this.#parentOf(key) + 1]!; node !== NO_NODE; node = this.#nextSibling[node]!) {
      if (this.#countBelow(node) && !this.open.has(keys[node])) closed.push(rows[node]!);
    }
    return closed;
  }

  #nodeOf(key: unknown): number {
    return this.forest.nodes.get(key) ?? NO_NODE;
  }

  #parentOf(key: unknown): number {
    return this.forest.parents[this.#nodeOf(key)] ?? NO_NODE;
  }

  #countBelow(node: number): number {
    return this.#childCount[node + 1]!;
  }

  /** It follows the links and does not recurse, so depth is no limit. */
  #walk(): number[] {
    const { keys, parents } = this.forest;
    const shown: number[] = [];
    this.open.track();
    let node = this.#firstChild[0]!;
    while (node !== NO_NODE) {
      shown.push(node);
      if (this.#countBelow(node) && this.open.has(keys[node])) {
        node = this.#firstChild[node + 1]!;
      } else {
        while (this.#nextSibling[node] === NO_NODE && parents[node] !== NO_NODE) node = parents[node]!;
        node = this.#nextSibling[node]!;
      }
    }
    return shown;
  }
}
