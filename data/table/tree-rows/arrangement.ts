import { inRuns, type Work } from '../../../core/slices.js';
import { NO_NODE, type Forest } from './forest.js';

interface Order {
  readonly count: number;
  keyAt(index: number): unknown;
}

/** The nodes that pass the filters and their ancestors, with siblings in sorted order. */
export class Arrangement<Row> {
  /** By node plus one, so that the roots have a parent too. */
  readonly #firstChild: Int32Array;
  readonly #childCount: Uint32Array;
  readonly #nextSibling: Int32Array;
  /** How many siblings follow, plus one. 0 for a node that is filtered out. */
  readonly #fromEnd: Uint32Array;

  constructor(readonly forest: Forest<Row>) {
    const { length } = forest.rows;
    this.#firstChild = new Int32Array(length + 1).fill(NO_NODE);
    this.#childCount = new Uint32Array(length + 1);
    this.#nextSibling = new Int32Array(length);
    this.#fromEnd = new Uint32Array(length);
  }

  /** Dealing rows out to their parents in the order of a flat sort sorts every list of siblings. */
  *build(sorted?: Order, matching?: Order): Work<this> {
    const { rows, nodes, parents } = this.forest;
    const kept = new Uint8Array(rows.length).fill(matching ? 0 : 1);
    yield* inRuns(matching?.count ?? 0, (start, end) => {
      for (let at = start; at < end; at++) {
        for (let node = nodes.get(matching!.keyAt(at))!; node !== NO_NODE && !kept[node]; node = parents[node]!)
          kept[node] = 1;
      }
    });
    yield* inRuns(rows.length, (start, end) => {
      for (let done = start; done < end; done++) {
        const at = rows.length - 1 - done;
        const node = sorted ? nodes.get(sorted.keyAt(at))! : at;
        if (!kept[node]) continue;
        const slot = parents[node]! + 1;
        this.#nextSibling[node] = this.#firstChild[slot]!;
        this.#firstChild[slot] = node;
        this.#fromEnd[node] = ++this.#childCount[slot]!;
      }
    });
    return this;
  }

  has(node: number): boolean {
    return !!this.#fromEnd[node];
  }

  childCount(node: number): number {
    return this.#childCount[node + 1]!;
  }

  /** Among its siblings, from 1. */
  position(node: number): number {
    return this.childCount(this.forest.parents[node]!) - this.#fromEnd[node]! + 1;
  }

  *children(parent: number): Generator<number> {
    for (let node = this.#firstChild[parent + 1]!; node !== NO_NODE; node = this.#nextSibling[node]!) yield node;
  }

  /** The nodes whose ancestors are all open, from top to bottom. */
  shown(isOpen: (node: number) => boolean): number[] {
    const { parents } = this.forest;
    const shown: number[] = [];
    for (let node = this.#firstChild[0]!; node !== NO_NODE;) {
      shown.push(node);
      if (this.childCount(node) && isOpen(node)) node = this.#firstChild[node + 1]!;
      else {
        while (this.#nextSibling[node] === NO_NODE && parents[node] !== NO_NODE) node = parents[node]!;
        node = this.#nextSibling[node]!;
      }
    }
    return shown;
  }
}
