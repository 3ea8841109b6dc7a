import type { ListPart } from '../../../remote/lists/list-pages.js';

/** What is known about the length of a list. */
export interface Extent {
  /** The total, or with `hasMore` the number of rows up to the furthest page that has been read. */
  readonly count: number;
  readonly hasMore: boolean;
  /** Whether the source gives the total. Otherwise the end is found by reading up to it. */
  readonly isCounted: boolean;
}

export const EMPTY: Extent = { count: 0, hasMore: false, isCounted: true };
export const UNKNOWN: Extent = { count: 0, hasMore: true, isCounted: false };

/** What is known once the page at `offset` has been read too. */
export function extentAfter(before: Extent, offset: number, { rows, total, isLast }: ListPart<unknown>): Extent {
  if (total !== undefined) return { count: total, hasMore: false, isCounted: true };
  const end = offset + rows.length;
  // An empty page says only that the list ends there at the latest.
  if (!rows.length && !before.hasMore && before.count < end) return before;
  if (isLast) return { count: end, hasMore: false, isCounted: false };
  return end > before.count ? { count: end, hasMore: true, isCounted: false } : before;
}
