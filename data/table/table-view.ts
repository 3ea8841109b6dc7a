/** What a table is given, and what it shows. */
import { UsageError } from '../../core/diagnostics.js';
import { MAX_ROWS } from '../limits.js';
import type { VisibleOrder } from '../selection.js';
import { readerOf, type CellSpec } from './cells.js';
import type { Filters, SortKey } from './criteria.js';
import type { Stage } from './stages/stage.js';

export interface RowViewSettings<Row> {
  /** Never mutated, and not watched: hand over a new array to show a change. */
  readonly rows: readonly Row[];
  /** The field that identifies a row. Without one, the row object itself does. */
  readonly rowKey: string;
  /** What `query` searches, and how fields sort. Whatever is left out is inferred from the rows. */
  readonly columns: readonly (Pick<CellSpec, 'field'> & Partial<CellSpec>)[];
  readonly sort: readonly SortKey[];
  readonly filters: Filters;
  /** A text that one of the columns has to contain. */
  readonly query: string;
  readonly locale: string;
}

/** The settings of the standard stages, and those of the stages that features add. */
export interface TableSettings<Row> extends RowViewSettings<Row> {
  /** The property that holds a row's own rows. */
  readonly childrenKey?: string;
  /** The fields by which rows are grouped, the outermost first. */
  readonly groupBy?: readonly string[];
}

/**
 * What a row of the table is. Only `data` has a row object, and so can be selected, edited or exported. A
 * `placeholder` stands for a row whose page has not loaded, and a `group` heads the rows that share a value. Every
 * other kind than `data` is also a CSS part.
 */
export type RowKind = 'data' | 'placeholder' | 'group';

/** The data rows among those that a view shows at one moment, counted without the others. */
export interface ShownData<Row> {
  readonly count: number;
  rowAt(index: number): Row | undefined;
  /** How many of them come before an index of the view. */
  countBefore(viewIndex: number): number;
}

/**
 * The rows that a table shows, in order. `StagedRows` runs the stages itself; for `PagedRows` a server has run them.
 * All is observable.
 */
export interface TableView<Row extends object = object> extends VisibleOrder<unknown> {
  kindAt(index: number): RowKind;
  /** `undefined` unless the row's kind is `data`. */
  rowAt(index: number): Row | undefined;
  keyOf(row: Row): unknown;
  /** The data rows that are shown, in order, with those of closed groups. So an index of the view is none into these. */
  readonly rows: readonly Row[];
  /** How many `rows` there are, for a view whose `count` is another number. */
  readonly matchCount?: number;
  /** For a view with rows that will never hold data, which copying and pasting pass over. */
  readonly shownData?: ShownData<Row>;
  /** Every row that is known, shown or not, and the same array until they change. Selected rows are found here. */
  readonly allRows: readonly Row[];
  /** There are rows beyond `allRows`, so a selected key that is not among them stays selected. */
  readonly partial?: boolean;
  /** More rows may follow the first `count`, and nobody knows how many. */
  readonly hasMore?: boolean;
  /** Whether a filter hides rows. By default, an empty view with any `allRows` is taken to be filtered. */
  readonly filtered?: boolean;
  /** Whether a row passes the filters, for a view that also leaves rows out for other reasons. */
  readonly matches?: (key: unknown) => boolean;
  /** By field, what the source of a `partial` view says about all the rows that match. */
  readonly totals?: Readonly<Record<string, unknown>>;
  /** The order that the rows are still in, while the one that was asked for cannot be had. */
  readonly lastSort?: readonly SortKey[];
  /** From 0 to 1 while long work is under way, which `settled` outlasts. */
  readonly progress: number | undefined;
  readonly settled: Promise<void>;
  /** Called with all settings whenever one has changed, if only to an equal object. */
  update(settings: TableSettings<Row>, stages?: readonly Stage<Row>[]): void;
  /** Puts new rows in the place of those with these keys. Without it, the table maps its `rows`. */
  readonly replace?: (changes: ReadonlyMap<unknown, Row>) => void;
}

/** Throws a `UsageError` for anything but an array within the limit. */
export function checkRows(rows: readonly object[]): void {
  if (!Array.isArray(rows)) throw new UsageError('"rows" must be an array of objects.');
  if (rows.length > MAX_ROWS) throw new UsageError(`"rows" may hold 5,000,000 rows at most, not ${rows.length}.`);
}

/** A row that lacks the key field is its own key. */
export function keyReaderOf(rowKey: string): (row: object) => unknown {
  if (!rowKey) return (row) => row;
  const read = readerOf(rowKey);
  return (row) => read(row) ?? row;
}
