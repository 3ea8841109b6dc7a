import type { PropertyValues, TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { orElse } from '../../core/maybe-async.js';
import { isA } from '../../core/windows.js';
import type { ColumnLayout } from '../../data/table/column-layout.js';
import { checkFilters, checkSort, type Filters, type SortKey } from '../../data/table/criteria.js';
import { arranger } from '../../data/table/stages/standard-stages.js';
import { checkRows } from '../../data/table/table-view.js';
import { SELECTION_MODES, type SelectionMode } from '../../data/selection.js';
import '../base/collection/collection-events.js';
import { collectionStyles } from '../base/collection/collection.styles.js';
import { checkHeader } from '../base/collection/reading-settings.js';
import { commands, type Commands } from '../base/element/commands.js';
import { contextAt, type ContextAnswer, type ContextRequest } from '../base/overlay/context-target.js';
import { expressionsSettled, gives } from '../base/element/expressions/gives.js';
import { property } from '../base/element/property.js';
import { adoptSheet } from '../base/dom/sheets.js';
import { VisibleElement } from '../base/element/visible-element.js';
import type { DetailRenderer } from './details/index.js';
import { toCsv, type CsvOptions } from './export/csv.js';
import type { XlsxOptions } from './export/xlsx.js';
import { renderFrame } from './frame.js';
import { Grid, NO_FILTERS, NONE } from './grid.js';
import type { DataSource } from './paging/index.js';
import { transformersLoaded } from './columns/shown-transformers.js';
import { tableState, type TableState } from './state.js';
import { styles } from './table.styles.js';
import { afterPaint, lazy } from '../../core/lazy.js';

const remainder = lazy('rest of the table', () => import('./after-paint.js'));

function readRowHeight(value: unknown): unknown {
  if (value === '') return null;
  const height = Number(value);
  if (height >= 8 && height < Infinity) return height;
  if (value === 'auto') return value;
  throw new UsageError('"row-height" must be a number of pixels, 8 or more, or "auto".');
}

function checkColumnLayout(layout: ColumnLayout): void {
  if (Array.isArray(layout) && layout.every((entry) => typeof entry?.id === 'string')) return;
  throw new UsageError(`"columnLayout" must be a list such as [{ id: 'name', width: 120 }].`);
}

/** An attribute lists the fields with spaces between them. */
function readGroupBy(value: unknown): unknown {
  const fields = typeof value === 'string' ? (value.match(/[^\s,]+/g) ?? NONE) : value;
  if (Array.isArray(fields) && fields.every((field) => typeof field === 'string')) return fields;
  throw new UsageError('"groupBy" must be a list of fields.');
}

/**
 * A table of any length, of which only the rows in view are in the DOM. They come from `rows`, from `src` or from a
 * child `<table>`. Without `<g-column>` children, the columns are inferred.
 *
 * Its state, for expressions: `rows`, `selection`, `selected`, `count`, `totals`, `range`, `loading`. Its commands:
 * `reload`, `export-csv`, `export-xlsx`, and with tree rows, groups or details `expand-all`, `collapse-all`.
 *
 * @tag g-table
 * @slot detail - A `<template>` for what a row opens to show, in which `{field}` inserts a field.
 * @slot empty - Shown while there are no rows.
 * @csspart scroller - The element that scrolls.
 * @csspart header - The header row.
 * @csspart header-cell - A column's header.
 * @csspart column-group - The header of a `<g-column-group>`.
 * @csspart sort-icon - The arrow in a header.
 * @csspart filter-button - The button in the header of a column that is `filterable`.
 * @csspart filter-popup - What that opens.
 * @csspart filter-tags - The bar that shows the filters in use.
 * @csspart filter-tag - One of them.
 * @csspart menu-button - What opens a column's menu.
 * @csspart resize-handle - The edge of a header, which sets its width.
 * @csspart checkbox - A checkbox of the first column.
 * @csspart row - A row.
 * @csspart selected - A row that is selected.
 * @csspart placeholder - A row whose page has not loaded.
 * @csspart group - The row of a group.
 * @csspart totals - The row of totals.
 * @csspart toggle - What opens and closes a tree row, a group or a detail.
 * @csspart detail - What a row opens to show.
 * @csspart cell - A cell.
 * @csspart icon - The icon in a cell.
 * @csspart status - What is said in place of rows.
 * @csspart shortfall - Says how many of the server's rows are shown, if some are missing, or which lines of a file are left out.
 * @csspart error - Why loading failed, with the Retry button.
 * @csspart error-icon - The icon in it.
 * @csspart editor - The field in a cell that is being edited.
 * @csspart edit-notice - Why an edit, a copy or a paste has failed.
 * @csspart close - The button that dismisses that.
 * @csspart progress - The bar that shows during long work.
 * @cssstate busy - It is loading, sorting or filtering.
 * @fires g-selection-change - The user has changed the selection; `detail` has `selection`.
 * @fires g-expand - The user opens a tree row or a detail. Cancelable; `detail` has `row`.
 * @fires g-collapse - The user closes a tree row or a detail. Cancelable; `detail` has `row`.
 * @fires g-edit - Cells are about to change. Cancelable; `detail` has `cause`, `changes` and `waitUntil`.
 * @fires g-sort-change - The user has changed the order; `detail` has `sort`.
 * @fires g-group-change - The user has changed the grouping; `detail` has `groupBy`.
 * @fires g-filter-change - The user has changed a column's filter; `detail` has `filters`.
 * @fires g-column-layout-change - The user has resized, moved, hidden or frozen a column; `detail` has `columnLayout`.
 */
export class GTable<Row extends object = object> extends VisibleElement {
  static override styles = [VisibleElement.styles, collectionStyles, styles];

  /** Its name for assistive technology. */
  @property({ text: true }) label = '';

  /** The data, which is never mutated. Set a new array to show a change, or a `File` to read. What is read is put here. */
  @property({ attribute: false, noAccessor: true })
  get rows(): readonly Row[] {
    return this.#rows;
  }
  set rows(given: readonly Row[] | Blob | null | undefined) {
    const grid = this.#grid;
    const rows = given ?? NONE;
    if (given === this.#rows || rows === grid.file?.blob) return;
    if (isA(rows, Blob)) {
      grid.file = { blob: rows, src: this.src };
      this.#rows = NONE;
    } else {
      checkRows(rows);
      // Rows that the table gives itself, after reading or an edit, still belong to the file.
      if (given !== grid.columns.content.peek().rows) grid.file = undefined;
      this.#rows = rows;
    }
    this.requestUpdate('rows');
  }

  /** An expression that gives `rows`, such as `report.value.orders`. */
  @property({ attribute: 'rows-from', onChange: gives('rows', { shared: true }) }) rowsFrom = '';

  /** The URL of JSON, CSV or a workbook. `{…}` inserts an expression; the table loads again when its value changes. */
  @property() src = '';

  /** The path of the list in the answer, such as `data.users`. It is needed only where that cannot be found. */
  @property({ attribute: 'rows-key' }) rowsKey = '';

  /** For a file whose header cannot be found: the number of its line, or `none`. */
  @property({ check: checkHeader }) header = '';

  /** The code page of a file, such as `shift_jis`. It is needed only where that cannot be found. */
  @property() encoding = '';

  /** The name of a workbook's sheet. Defaults to the first that is neither hidden nor empty. */
  @property() sheet = '';

  /** With `server`, `src` is asked for one page at a time, and sorts and filters. */
  @property({ oneOf: ['none', 'server'] }) paging: 'none' | 'server' = 'none';

  /** Gives the rows one page at a time, in place of `rows` and `src`. */
  @property({ attribute: false }) dataSource?: DataSource<Row> | null;

  /** How many rows a page has, unless the server fixes that. */
  @property({ type: Number, attribute: 'page-size' }) pageSize = 100;

  /** The field that holds a row's own rows, which makes the table a tree. */
  @property({ attribute: 'children' }) childrenKey = '';

  /** The fields by whose values the rows are grouped, the outermost first: `country city`, or a list. */
  @property({ attribute: 'group-by', read: readGroupBy }) groupBy: readonly string[] = NONE;

  /** Adds a row that stays in view, with each column's `aggregate` of all the rows that match. */
  @property({ type: Boolean }) totals = false;

  /** The field that identifies a row, so that it keeps selection and focus when the data is replaced. */
  @property({ attribute: 'row-key' }) rowKey = '';

  /** In pixels, or `auto` for rows as high as their content. Defaults to the height of a control. */
  @property({ attribute: 'row-height', read: readRowHeight }) rowHeight: number | 'auto' | null = null;

  /** Gives what a row opens to show, in place of a `<template slot="detail">`. */
  @property({ attribute: false }) detailRenderer?: DetailRenderer<Row> | null;

  /** How many rows can be selected. */
  @property({ attribute: 'selection-mode', oneOf: SELECTION_MODES }) selectionMode: SelectionMode = 'single';

  /** Adds a first column of checkboxes that show and change the selection. */
  @property({ type: Boolean }) checkboxes = false;

  /** Makes it a field of the `<g-form>` around it, whose value is the selection. */
  @property() name = '';

  /** The order, widths, hiding and freezing that the user has given the columns. It survives JSON. */
  @property({ attribute: false, check: checkColumnLayout }) columnLayout: ColumnLayout = NONE;

  /** Keeps the user from resizing, moving, hiding and freezing columns. */
  @property({ type: Boolean, attribute: 'lock-columns' }) lockColumns = false;

  /** A key under which it remembers the user's column layout, sort and grouping. */
  @property() persist = '';

  /** A name under which it keeps its sort, filters and grouping in the address. */
  @property({ attribute: 'url-key' }) urlKey = '';

  /** The name of the action that Enter or a double click runs, with the row as its payload. */
  @property() action = '';

  /** The name of the action that stores an edit. */
  @property({ attribute: 'edit-action' }) editAction = '';

  /** The fields that order the rows, the most important first. */
  @property({ attribute: false, check: checkSort }) sort: readonly SortKey[] = NONE;

  /** For each field, a text that it has to contain in any case, a range `{ min, max }`, a list of values, or yes or no. */
  @property({ attribute: false, check: checkFilters }) filters: Filters = NO_FILTERS;

  /** A text that one of a row's cells has to contain, in any case. */
  @property() query = '';

  /** An expression that gives the query, such as `search.value`. It takes the place of `query`. */
  @property({ attribute: 'query-from', onChange: gives('query', { as: String }) }) queryFrom = '';

  #rows: readonly Row[] = NONE;
  readonly #grid: Grid = new Grid(this as unknown as GTable, {
    emit: this.emit.bind(this),
    locale: () => localeOf(this),
    activate: (row, event) => {
      if (!this.action || this.misconfigured) return;
      // The table shows a failure to load the feature.
      void orElse(
        () => this.#grid.features.use('rowAction', (action) => action.run(row, event)),
        () => {},
      );
    },
  });

  /** What expressions can read. */
  readonly state = tableState(this.#grid) as TableState<Row>;

  /** The selected rows. Rows that are set are matched by their key, and may come before the data does. */
  @property({ attribute: false, noAccessor: true })
  get selection(): readonly Row[] {
    return this.#grid.sync().selectedRows as Row[];
  }
  set selection(rows: readonly Row[] | null | undefined) {
    if (rows && !Array.isArray(rows)) throw new UsageError('"selection" must be an array of rows.');
    this.#grid.wanted = rows ?? NONE;
    this.requestUpdate();
  }

  /** The first selected row. */
  get selected(): Row | null {
    return this.selection[0] ?? null;
  }

  /** The rows that match, in order, with those of closed groups. After a change, await `settled` first. */
  get viewRows(): readonly Row[] {
    return this.#grid.sync().view.rows as Row[];
  }

  /** Resolves when pending loading, sorting and filtering have ended, well or badly, and the result is rendered. */
  get settled(): Promise<void> {
    const grid = this.#grid;
    const { features } = grid;
    return (async () => {
      do {
        await expressionsSettled(this.src, this.queryFrom, this.rowsFrom);
        await transformersLoaded(grid.columns.declared);
        grid.sync();
        await features.arrived;
        await features.opened;
        for (const feature of features.all) await feature.settled;
        await grid.sync().view.settled;
        if (this.isConnected) await this.updateComplete;
      } while (grid.busy || features.arrived || (this.isConnected && this.isUpdatePending));
    })();
  }

  /** @internal */
  get [commands](): Commands {
    const { features } = this.#grid;
    const own: Commands = {
      reload: () => this.#grid.reload().finally(() => this.settled),
      'export-csv': (context) => features.use('export', (feature) => feature.saveCsv(context, toCsv)),
      'export-xlsx': (context) => features.use('export', (feature) => feature.saveXlsx(context)),
    };
    return Object.assign(own, ...features.all.map((feature) => feature.commands));
  }

  /** @internal */
  [contextAt]({ origin }: ContextRequest): ContextAnswer | null {
    return this.#grid.navigation.contextAt(origin);
  }

  /** Loads the rows again. Scroll position, focus and selection stay, and so do the rows if it fails. */
  reload(): Promise<void> {
    this.#grid.reload().catch(() => {});
    return this.settled;
  }

  /** Replaces the rows that have the same keys as these. Scroll position, focus, selection and an open edit stay. */
  updateRows(rows: readonly Row[]): void {
    checkRows(rows);
    if (!this.rowKey) throw new UsageError('"updateRows" needs a "row-key".');
    const { view } = this.#grid.sync();
    this.#grid.replaceRows(new Map(rows.map((row) => [view.keyOf(row), row])));
  }

  /** The rows and columns that are shown, as CSV text. After a change, await `settled` first. */
  toCsv(options?: CsvOptions): string {
    const { view, matchCount } = this.#grid.sync();
    const { rows, hasMore } = view;
    if (rows.length < matchCount || hasMore) throw new UsageError('Pages are missing: use "export-csv".');
    return toCsv(rows, this.#grid.columns.all, options);
  }

  /** Waits for the rows, and gives all that match as an Excel workbook. A paged table fetches its pages. */
  async toXlsx(options?: XlsxOptions): Promise<Blob> {
    return this.#grid.features.use('export', (feature) => feature.toXlsx(options));
  }

  /** Waits for the rows, scrolls to the one that has this key and makes it the tab stop. One that is not shown is ignored. */
  async scrollToRow(key: unknown): Promise<void> {
    await this.settled;
    const { model, virtual } = this.#grid;
    const index = model.indexOf(key);
    if (index < 0) return;
    model.cursorRow = index;
    virtual.scrollToIndex(index);
  }

  /** Shows the detail of the row that has this key or, in a tree, its rows. It opens the groups that the row is in. */
  async expand(key: unknown): Promise<void> {
    await this.#grid.features.use(this.#grid.opener, (feature) => feature.expand(key));
  }

  /** Hides the detail of the row that has this key or, in a tree, its rows; or else closes its group. */
  async collapse(key: unknown): Promise<void> {
    await this.#grid.features.use(this.#grid.opener, (feature) => feature.collapse(key));
  }

  /** Opens every tree row or group, or else every detail. */
  async expandAll(): Promise<void> {
    await this.#grid.features.use(this.#grid.opener, (feature) => feature.setAllExpanded(true));
  }

  /** Closes every tree row or group, or else every detail. */
  async collapseAll(): Promise<void> {
    await this.#grid.features.use(this.#grid.opener, (feature) => feature.setAllExpanded(false));
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#grid.navigation.cell?.focus(options);
  }

  protected override willUpdate(): void {
    this.#grid.sync();
  }

  protected override update(changes: PropertyValues): void {
    // Again, since a feature may have set rows.
    this.#grid.sync();
    this.setState('busy', this.#grid.busy);
    for (const { styles } of this.#grid.features.all) if (styles) adoptSheet(this.shadowRoot!, styles);
    super.update(changes);
  }

  protected override firstUpdated(): void {
    // Neither the first sort nor a printer should have to wait.
    afterPaint(this, arranger);
    afterPaint(this, remainder, ({ complete }) => complete(this.#grid));
  }

  protected override render(): TemplateResult {
    return renderFrame(this.#grid);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-table': GTable;
  }
  interface GlobalEventHandlersEventMap {
    'g-filter-change': CustomEvent<{ filters: Filters }>;
    'g-column-layout-change': CustomEvent<{ columnLayout: ColumnLayout }>;
    'g-group-change': CustomEvent<{ groupBy: readonly string[] }>;
    'g-sort-change': CustomEvent<{ sort: readonly SortKey[] }>;
  }
}
