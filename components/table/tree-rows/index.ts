import type { TableFeature } from '../feature.js';
import { Feature } from '../grid.js';

/** Rows that have rows. Loads once the table has a `childrenKey`. */
export default class TreeRows extends Feature implements TableFeature {
  readonly #open = new Set<unknown>();

  hostUpdated(): void {}

  expand(key: unknown): void {
    this.#open.add(key);
  }

  collapse(key: unknown): void {
    this.#open.delete(key);
  }

  expandAll(): void {}
}
