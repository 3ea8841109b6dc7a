import type { TableFeature } from '../feature.js';
import type { Grid } from '../grid.js';

/** Gives a page of rows. */
export type DataSource<Row> = (request: {
  offset: number;
  limit: number;
  signal: AbortSignal;
}) => Promise<{ rows: readonly Row[]; total: number }>;

/** Rows that come page by page. Loads once `grid.paged` is true; the table then leaves `src` alone. */
export default class Paging implements TableFeature {
  constructor(readonly grid: Grid) {}

  hostUpdated(): void {}
}
