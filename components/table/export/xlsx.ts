import { checkSheet, MAX_SHEET_ROWS, type Sheet, type SheetColumn } from '../../../data/table/export/sheet.js';
import { writeWorkbook } from '../../../data/table/export/write-workbook.js';
import { isRtl } from '../../base/dom/dom.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';
import { pagesOf, rowsLoaded, withLabels } from './matching-rows.js';
import { groupsOf, totalsOf } from './summaries.js';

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

/** Those that hold data. If aggregates fill them all, an empty one comes first, for the labels of groups and totals. */
function columnsOf({ columns, host }: Grid): Column[] {
  const shown = columns.all.filter(({ field }) => field);
  const needsRoom =
    (host.totals || host.groupBy.length) && shown.length && shown.every(({ definition }) => definition.aggregate);
  if (!needsRoom) return shown;
  const { locale, frozen } = shown[0]!;
  const names = { id: '#labels', field: '', label: '', definition: { field: '' } };
  const track = { size: 'auto', minimum: 'auto' };
  return [{ ...names, type: 'text', locale, frozen, track, read: () => undefined, format: () => '' }, ...shown];
}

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
  const { paged } = grid;
  const columns = columnsOf(grid);
  const sheet: Sheet = {
    name: String(options.sheet || host.label || ''),
    columns: columns.map(sheetColumnOf),
    rows: paged ? [] : host.viewRows,
    totals: totalsOf(grid, columns),
    isRtl: isRtl(host),
  };
  // What is too large already is refused before a page is fetched or a group is looked at.
  checkSheet(sheet);
  const lines = paged ? { rows: await fetchRows(grid, options) } : { groups: [...groupsOf(grid, columns)] };
  const done = paged ? FETCHING : 0;
  return writeWorkbook(
    { ...sheet, ...lines },
    { signal, progress: (fraction) => progress?.(done + (1 - done) * fraction) },
  );
}
