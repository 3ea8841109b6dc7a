import { checkSheet, MAX_SHEET_ROWS, type Sheet, type SheetColumn } from '../../../data/table/export/sheet.js';
import { writeWorkbook } from '../../../data/table/export/write-workbook.js';
import { isRtl } from '../../base/dom/dom.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';
import { pagesOf, rowsLoaded, withLabels } from './matching-rows.js';

export interface XlsxOptions {
  /** The name of the sheet. Defaults to the table's label. */
  readonly sheet?: string;
  /** Cancels the work, and the promise then rejects. */
  readonly signal?: AbortSignal;
  /** Called with 0 to 1, or with `null` while the number of rows is unknown. */
  readonly progress?: (fraction: number | null) => void;
}

/** The share of a paged table's progress that fetching takes. */
const FETCHING = 0.8;

function sheetColumnOf(column: Column): SheetColumn {
  const pixels = /^([\d.]+)px$/.exec(column.track.size)?.[1];
  return { ...withLabels(column), width: Number(pixels) || undefined };
}

async function fetchRows(grid: Grid, { signal, progress }: XlsxOptions): Promise<object[]> {
  const context = { signal, progress: (fraction: number | null) => progress?.(fraction && fraction * FETCHING) };
  const rows: object[] = [];
  for await (const page of pagesOf(grid, MAX_SHEET_ROWS, context)) rows.push(...page);
  return rows;
}

/** The columns that are shown and every matching row, as a workbook. */
export async function toXlsx(grid: Grid, options: XlsxOptions): Promise<Blob> {
  const { host } = grid;
  const { signal, progress } = options;
  await rowsLoaded(grid);
  const empty: Sheet = {
    name: String(options.sheet || host.label || ''),
    columns: grid.columns.all.filter(({ field }) => field).map(sheetColumnOf),
    rows: [],
    isRtl: isRtl(host),
  };
  // Too many columns are refused before any page is fetched.
  checkSheet(empty);
  const done = grid.paged ? FETCHING : 0;
  const rows = grid.paged ? await fetchRows(grid, options) : host.viewRows;
  return writeWorkbook(
    { ...empty, rows },
    { signal, progress: (fraction) => progress?.(done + (1 - done) * fraction) },
  );
}
