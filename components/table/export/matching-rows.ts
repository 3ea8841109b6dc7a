import type { WorkContext } from '../../../actions/types.js';
import { Failure } from '../../../core/failure.js';
import { exportMessages } from '../../../data/table/export/sheet.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';

/** Waits for the table's rows. Rejects if they could not be loaded, so that no empty file is saved in their place. */
export async function rowsLoaded(grid: Grid): Promise<void> {
  const { host, features, model } = grid;
  await host.settled;
  const error = !grid.paged && !model.view.count && (features.failure.value ?? features.first('error'));
  if (error) throw new Failure(error);
}

/** Every matching row of a paged table, page by page. More than `limit` are refused as soon as that is known. */
export async function* pagesOf(
  grid: Grid,
  limit: number,
  context: Partial<WorkContext>,
): AsyncGenerator<readonly object[]> {
  const { signal, progress } = context;
  const pages = await grid.features.use('paging', (paging) => paging.pages({ signal, progress }));
  let count = 0;
  for await (const { rows, total = 0 } of pages) {
    count += rows.length;
    if (total > limit) throw new Failure(exportMessages.tooManyToExport({ count: total, limit }));
    if (count > limit) throw new Failure(exportMessages.tooManyUncounted({ limit }));
    yield rows;
  }
}

/** The column with the labels of its options in place of their values. */
export function withLabels(column: Column): Column {
  const { options, read } = column;
  return options ? { ...column, read: (row) => options.textOf(read(row)) } : column;
}
