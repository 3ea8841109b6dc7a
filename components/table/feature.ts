/**
 * The seam for whatever a plain table does without. It is internal.
 *
 * A feature is the default export of a module in `features.ts`: a class that is constructed with the table's `Grid`.
 * It extends `Feature` of `grid.ts`, which also keeps bundlers from cutting the table itself into many small chunks.
 * It loads when an attribute, a gesture or a method first asks for it (`Grid.sync`), and `settled` waits for that.
 * From then on it stays, so it has to look at the table's properties itself and lie idle when they no longer ask for
 * it. Every member is optional.
 *
 * - It is a controller of the table. Its `hostUpdated` runs after the rows are painted and the cursor is focused.
 * - Signals that it reads in a hook are observed, and a change updates the table. So does `grid.host.requestUpdate()`.
 * - Features are asked in the order of `features.ts`, but for events, which the last one sees first.
 * - Row and cell elements are reused, and a wide table leaves out the cells that are out of view. So keep state by
 *   row key and `column.id`, write it on every call, and find elements with `grid.cellAt`. The cursor's cell is
 *   always there. A `Column` object is replaced whenever the rows are.
 * - A column with no `field` (checkboxes, buttons) holds no data.
 * - Bundlers split by file: an export of a file that the table itself imports counts for the table's size, even if
 *   only a feature uses it. So draw icons by name with `renderIcon`, and import none from `theme/lucide.ts`.
 */
import type { CSSResult, ReactiveController } from 'lit';
import type { Message } from '../../core/i18n/messages.js';
import type { RangeSummary } from '../../data/table/editing/range-summary.js';
import type { Stage } from '../../data/table/stages/stage.js';
import type { RowKind, TableView } from '../../data/table/table-view.js';
import type { Measurer } from '../base/collection/virtual-scroll.js';
import type { Commands } from '../base/element/commands.js';
import type { Column } from './columns/columns.js';

/** An index into the view, or `HEADER`; and an index into `columns.all`. */
export type CellPosition = [row: number, column: number];

export interface CellInfo {
  readonly element: HTMLElement;
  readonly row: object;
  readonly rowIndex: number;
  readonly column: Column;
  readonly columnIndex: number;
}

export interface TableFeature extends ReactiveController {
  /** Added to the table's shadow root. */
  readonly styles?: CSSResult;
  /** Added to the table's own. */
  readonly commands?: Commands;
  /** Stages that `rows` pass through beside the standard ones, as the same objects each time. Read before each update. */
  readonly stages?: readonly Stage<object>[];
  /** What the table shows in place of the last stage's rows: pages, or groups. Read before each update. */
  readonly source?: TableView;
  /** Looks after the rows while they differ in height. */
  readonly measurer?: Measurer;
  /** The grid's role, if it is another. */
  readonly role?: 'treegrid';
  /** The state `range`. Has to be observable. */
  readonly range?: RangeSummary;
  /** The state `totals`, while a row of them follows the others. Has to be observable. */
  readonly totals?: Readonly<Record<string, unknown>>;

  /** Rows are on their way: the table is busy, and its `state.loading` is true. Has to be observable. */
  readonly loading?: boolean;
  /** From 0 to 1. */
  readonly progress?: number;
  /** Shown with a Retry button, which calls `reload`. */
  readonly error?: Message | string;
  /** Says how many of the server's rows are shown, if some are missing. */
  readonly shortfall?: Message;
  /** Awaited by the table's `settled`. It never rejects, and does not resolve while `loading`. */
  readonly settled?: Promise<unknown>;
  /** Loads the rows again. If it rejects, the action of the `reload` command fails. */
  reload?(): unknown;

  /**
   * Sees the grid's `keydown`, `pointerdown`, `click`, `dblclick` and `focusin` before the table does, and returns
   * true to keep it from the table and from the other features. `position` is the cell that it came from, if any. Keys
   * that are prevented or composing never arrive. The table itself ignores keys from an element inside a cell.
   */
  intercept?(event: Event, position: CellPosition | undefined): boolean | void;

  /** Changes which columns are shown, in what order and how wide. It may read signals only. */
  arrange?(columns: readonly Column[]): readonly Column[];
  /** The indexes of the columns whose cells are in the DOM, ascending. The same array for as long as they stay. */
  readonly renderedColumns?: readonly number[];
  /** What Lit renders for each row above the columns' own headers. */
  readonly upperHeaderRows?: readonly unknown[];
  /** What Lit renders at the end of a header cell. It may read signals only. */
  header?(column: Column, columnIndex: number): unknown;
  /** Replaces or wraps a cell's `content`, which is text or whatever Lit renders. `undefined` leaves it. */
  fill?(cell: CellInfo, content: unknown): unknown;
  /** Sets classes and attributes of a cell. Neither this nor `fill` is called unless the row's kind is `data`. */
  decorateCell?(element: HTMLElement, cell: CellInfo): void;
  /** Sets classes and attributes of a row of any kind. A row that becomes another kind gets new cells. */
  decorateRow?(element: HTMLElement, rowIndex: number, kind: RowKind): void;
  /** How many pixels it covers at the top of the rows when this row is scrolled there. */
  readonly coveredAbove?: (rowIndex: number) => number;
  /** The rows with these keys are about to be replaced, perhaps by rows with other keys. */
  replacing?(changes: ReadonlyMap<unknown, object>): void;
  /** The cursor's cell has been scrolled into view. */
  revealed?(cell: HTMLElement): void;
  /** What Lit renders after the scroller: popups, live regions, and bars with the class `note`. */
  render?(): unknown;
}
