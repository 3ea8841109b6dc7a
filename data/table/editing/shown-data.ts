/** Copying, pasting and filling pass over the rows of groups. */
import type { ShownData, TableView } from '../table-view.js';
import type { Rectangle } from './cell-range.js';

/** The data rows that show now. Unless they come page by page, they stay the same whatever happens to the view. */
export function shownDataOf(view: TableView): ShownData<object> {
  if (view.shownData) return view.shownData;
  const rows = view.partial ? undefined : view.rows;
  return {
    count: view.count,
    rowAt: (index) => (rows ? rows[index] : view.rowAt(index)),
    countBefore: (index) => index,
  };
}

/** A range of the view, with its rows counted among the data rows. Nothing if it has only the rows of groups. */
export function amongData(range: Rectangle, { shownData }: TableView): Rectangle | undefined {
  if (!shownData) return range;
  const [top, end] = [shownData.countBefore(range.top), shownData.countBefore(range.bottom + 1)];
  return top < end ? { ...range, top, bottom: end - 1 } : undefined;
}
