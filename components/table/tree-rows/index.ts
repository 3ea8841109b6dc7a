import type { TableFeature } from '../feature.js';
import type { Grid } from '../grid.js';

/** Rows that have rows. Loads once the table has a `childrenKey`. */
export default class TreeRows implements TableFeature {
  readonly #open = new Set<unknown>();

  constructor(readonly grid: Grid) {}

  hostUpdated(): void {}

  expand(key: unknown): void {
    this.#open.add(key);
  }

  collapse(key: unknown): void {
    this.#open.delete(key);
  }

  expandAll(): void {}
}
