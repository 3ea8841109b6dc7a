import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GColumn } from './columns/column.js';
import { GTable } from './table.js';

// Columns first, so that a table finds them ready.
define('g-column', GColumn);
define('g-table', GTable);

export type { CellRenderer } from './columns/column.js';
export type { AggregateFunction, AggregateName } from '../../data/table/aggregates/aggregate.js';
export type { DetailRenderer } from './details/index.js';
export type { EditEventDetail } from './editing/saving.js';
export type { CsvOptions } from './export/csv.js';
export type { ExportOptions } from './export/index.js';
export type { XlsxOptions } from './export/xlsx.js';
export type { TableState } from './state.js';
export { GColumn, GTable };
