/** The models behind table and tree. They run without a DOM. */
export type { ColumnType } from './reading/types.js';
export type { SortDirection, SortKey } from './row-sort.js';
export { RowView, type RowViewSettings } from './row-view.js';
export type { SelectionMode } from './selection.js';
