/** Reading the pages anew, and finding out on the way which selected rows no longer exist. */
import type { ListPart } from '../../../remote/lists/list-pages.js';
import type { Extent } from './extent.js';
import type { PageCache } from './page-cache.js';

/** New pages, which replace the old ones together, so that nothing flickers and no row shows twice. */
export interface Refresh<Row> {
  readonly pages: Map<number, ListPart<Row>>;
  /** Once one of them has arrived. */
  extent?: Extent;
  reordered?: boolean;
  reloaded?: boolean;
  otherSource?: boolean;
}

/** What a view has from before a refresh. */
export interface OldRows<Row extends object> {
  readonly cache: PageCache<Row>;
  readonly extent: Extent;
  readonly pageSize: number;
  /** False if each row is its own key, and so cannot be recognised in a new answer. */
  readonly hasKeys: boolean;
  keyOf(row: Row): unknown;
}

export interface Doubts {
  /** The held keys whose rows may have been deleted, and that the new pages lack. */
  readonly keys: readonly unknown[];
  /** The indexes at which those rows would be now. */
  readonly places: readonly number[];
}

const NONE: Doubts = { keys: [], places: [] };

export function doubtsOf<Row extends object>(refresh: Refresh<Row> | undefined, old: OldRows<Row>): Doubts {
  if (!refresh?.extent) return NONE;
  const { pages, extent, reloaded, reordered, otherSource } = refresh;
  const { cache, pageSize } = old;
  const lost = Math.max(0, old.extent.count - extent.count);
  const doubtsAll = !old.hasKeys || otherSource;
  const mayHaveShrunk = lost > 0 || !extent.isCounted;
  if (!doubtsAll && !(reloaded && !reordered && mayHaveShrunk)) return NONE;

  const found = new Set([...pages.values()].flatMap(({ rows }) => rows.map((row) => old.keyOf(row))));
  const missing = cache.heldKeys.filter((key) => !found.has(key));
  const placed = missing.filter((key) => cache.indexOf(key) >= 0);
  // A row has moved up by no more than the number of rows that have gone. With no total, that number is unknown.
  const shifts = extent.isCounted ? [0, -lost] : [0, -pageSize, pageSize];
  return {
    // With no total, nothing speaks against a row that has no place at which to look for it.
    keys: doubtsAll || extent.isCounted ? missing : placed,
    places: reordered ? [] : placed.flatMap((key) => shifts.map((shift) => cache.indexOf(key) + shift)),
  };
}
