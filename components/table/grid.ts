import { batch, computed, signal, untracked } from '../../core/signals.js';
import type { ColumnLayout } from '../../data/table/column-layout.js';
import { HEADER, TableModel, type RowSupply } from '../../data/table/table-model.js';
import type { TableSettings } from '../../data/table/table-view.js';
import { ResultCount } from '../base/collection/result-count.js';
import { VirtualScroll } from '../base/collection/virtual-scroll.js';
import type { ColumnDefinition } from './columns/column.js';
import type { DetailSource } from './details/index.js';
import { Columns, type Content } from './columns/columns.js';
import type { CellPosition } from './feature.js';
import { Features } from './features.js';
import { renderHeader } from './header.js';
import { GridNavigation } from './navigation.js';
import { MAX_PLAIN_COLUMNS, RowPainter } from './rows.js';
import type { GTable } from './table.js';

export const NONE = Object.freeze([]);
export const NO_FILTERS = Object.freeze({});

/** `last` if it has the same items, so that nothing seems to have changed. */
function unlessEqual<T>(list: readonly T[], last?: readonly T[]): readonly T[] {
  return last?.length === list.length && list.every((item, at) => item === last[at]) ? last : list;
}

/** What the table keeps from the public, and lends to its grid. */
export interface GridOwner {
  /** @internal */
  readonly emit: GTable['emit'];
  locale(): string;
  /** The user has asked for a row's action. */
  activate(row: object, event: Event): void;
}

/** What every feature extends. See `feature.ts`. */
export class Feature {
  constructor(readonly grid: Grid) {}
}

/** The workings of one `<g-table>`, and all that a feature gets of it. */
export class Grid {
  readonly model = new TableModel();
  readonly features: Features = new Features(this);
  readonly columns: Columns;
  readonly virtual: VirtualScroll;
  readonly navigation: GridNavigation;
  readonly results: ResultCount;
  readonly painter: RowPainter = new RowPainter(this);
  /** The header's cells. They are computed, so that scrolling does not render them again. */
  readonly header = computed(() => renderHeader(this));
  /** @internal Fires a `g-…` event from the table. Returns false if it was cancelled. */
  readonly emit: GridOwner['emit'];
  /** Whether the table has ever had the focus. */
  readonly focused = signal(false);
  /** Whether the pointer has ever been on its header. */
  readonly pointedAt = signal(false);
  /** These follow the table's properties, for hooks that may read signals only. */
  readonly columnLayout = signal<ColumnLayout>(NONE);
  readonly checkboxes = signal(false);
  readonly locked = signal(false);
  /** A selection that was set, until the next `sync`. By then `rowKey` and `selectionMode` have been set too. */
  wanted?: readonly object[];
  /** The file that `rows` was set to, and the `src` that it takes the place of. */
  file?: { readonly blob: Blob; readonly src: string };
  readonly #applied = signal<TableSettings<object> & RowSupply<object>>();

  constructor(
    readonly host: GTable,
    readonly owner: GridOwner,
  ) {
    const { model, painter } = this;
    this.emit = owner.emit;
    this.columns = new Columns(host, this.features);
    this.virtual = new VirtualScroll(host, {
      count: () => model.view.count,
      rowHeight: () => Number(host.rowHeight) || null,
      measurer: () => this.features.first('measurer'),
      pinned: () => model.cursorRow,
      coveredAbove: (index) => this.features.first('coveredAbove')?.(index),
      keyAt: (index) => model.view.keyAt(index),
      createRow: () => painter.create(),
      renderRow: (element, index) => painter.paint(element, index),
    });
    this.navigation = new GridNavigation(this);
    this.results = new ResultCount(host, {
      criteria: () => JSON.stringify([this.settings?.filters, this.settings?.query]),
      count: () => model.matchCount,
      hasMore: () => !!model.view.hasMore,
    });
  }

  /** Observable. */
  get locale(): string {
    return this.columns.locale.value;
  }

  /** What the view was last given. Observable. */
  get settings(): TableSettings<object> | undefined {
    return this.#applied.value;
  }

  /** Whether the rows come page by page, and not from `rows`. */
  get paged(): boolean {
    return !!this.host.dataSource || this.host.paging === 'server';
  }

  /** What a row opens to show, if anything. */
  get detailSource(): DetailSource | null {
    return this.host.detailRenderer ?? this.columns.detailTemplate.value;
  }

  /** The feature whose rows `expand` and `collapse` open and close. */
  get opener(): 'details' | 'groups' | 'treeRows' {
    this.sync();
    if (this.host.groupBy.length && !this.host.childrenKey && !this.paged) return 'groups';
    if (this.host.childrenKey) return 'treeRows';
    // The user may have taken the groups away.
    return this.detailSource ? 'details' : this.features.loaded('groups') ? 'groups' : 'treeRows';
  }

  /** Observable. */
  get loading(): boolean {
    return this.features.awaited || !!this.features.first('loading');
  }

  /** Observable. */
  get busy(): boolean {
    return this.loading || this.model.view.progress !== undefined;
  }

  /** How many rows the header has. Observable. */
  get headerRowCount(): number {
    return (this.features.first('upperHeaderRows')?.length ?? 0) + 1;
  }

  /** It is there from the table's first update on. */
  get scroller(): HTMLElement {
    return this.host.renderRoot?.querySelector('.scroller') as HTMLElement;
  }

  /** The element of a cell or, with `HEADER`, of a header; if it is rendered. */
  cellAt(row: number, column: number): HTMLElement | undefined {
    if (row === HEADER) return this.#headerRow?.children[column] as HTMLElement | undefined;
    const element = this.virtual.rowAt(row);
    return element && this.painter.cellIn(element, column);
  }

  /** The position of the cell or header that is, or holds, an element of the table's shadow root. */
  positionOf(element: Element): CellPosition | undefined {
    const cell = element.closest('.cell');
    const parent = cell?.parentElement;
    if (!parent) return undefined;
    const row = this.rowIndexIn([parent]);
    if (row === undefined) return undefined;
    return [row, row === HEADER ? [...parent.children].indexOf(cell) : this.painter.columnOf(parent, cell)];
  }

  /** The index of the row whose element is in `path`, or `HEADER`. */
  rowIndexIn(path: readonly EventTarget[]): number | undefined {
    if (path.includes(this.#headerRow!)) return HEADER;
    const index = this.virtual.indexIn(path);
    return index < 0 ? undefined : index;
  }

  /** It has a cell for every column, even in a table so wide that the other rows do not. */
  get #headerRow(): Element | null | undefined {
    return this.scroller?.querySelector('[part=header]');
  }

  /** To be called when the user has changed the selection. */
  selected(): void {
    const { host } = this;
    this.emit('g-selection-change', { selection: host.selection });
  }

  /** Rejects if the rows cannot be loaded. */
  reload(): Promise<unknown> {
    this.features.failure.value = undefined;
    return Promise.all(this.features.all.map((feature) => feature.reload?.()));
  }

  /** Sets the table's `rows`, with what is known about them. */
  show(content: Content): void {
    this.columns.content.value = content;
    this.host.rows = content.rows;
  }

  /** Puts new rows in the place of those with these keys, in any view. A row whose key changes stays selected. */
  replaceRows(changes: ReadonlyMap<unknown, object>): void {
    const { view, selection } = this.sync();
    const content = this.columns.content.peek();
    const keys = [...selection.keys].map((key) => (changes.has(key) ? view.keyOf(changes.get(key)!) : key));
    batch(() => {
      for (const feature of this.features.all) feature.replacing?.(changes);
      if (view.replace) view.replace(changes);
      else this.show({ ...content, rows: content.rows.map((row) => changes.get(view.keyOf(row)) ?? row) });
      if (keys.some((key) => !selection.has(key))) selection.set(keys);
      this.sync();
    });
  }

  /** Brings features and model up to date with the table's properties. */
  sync(): TableModel {
    const { host, columns, features, paged } = this;
    const locale = this.owner.locale();
    const rows = host.rows ?? NONE;
    const some = (name: keyof ColumnDefinition) => columns.declared.some((column) => column[name]);
    batch(() => {
      columns.refresh();
      columns.locale.value = locale;
      if (rows !== columns.content.peek().rows) columns.content.value = { rows };
      this.columnLayout.value = host.columnLayout ?? NONE;
      this.checkboxes.value = host.checkboxes;
      this.locked.value = host.lockColumns;
      const needed = {
        source: !paged && (host.src || host.rowsFrom || this.file || columns.childTable),
        paging: paged,
        options: some('hasOptions'),
        columnGroups: columns.declared.some(({ element }) => element?.parentElement !== host),
        renderers: some('renderer') || some('template'),
        treeRows: host.childrenKey,
        groups: host.groupBy.length,
        totals: host.totals,
        layout: host.columnLayout?.length || some('hidden') || some('frozen'),
        checkboxes: host.checkboxes,
        heights: host.rowHeight === 'auto' || some('wrap') || this.detailSource,
        details: this.detailSource,
        memory: host.persist,
        address: host.urlKey,
      };
      features.request(needed, {
        editing: this.focused.value || some('editable'),
        layout: !host.lockColumns && (this.focused.value || this.pointedAt.value || columns.isOnTouchScreen),
        filters: some('filterable'),
        wide: columns.defined.length >= MAX_PLAIN_COLUMNS,
        rowAction: host.action,
        field: host.name,
      });
      const stages = features.all.flatMap((feature) => feature.stages ?? NONE);
      const settings = {
        source: features.first('source'),
        stages: unlessEqual(stages, this.#applied.peek()?.stages),
        rows,
        locale,
        columns: columns.defined,
        rowKey: host.rowKey ?? '',
        childrenKey: host.childrenKey,
        groupBy: host.groupBy,
        sort: host.sort ?? NONE,
        filters: host.filters ?? NO_FILTERS,
        query: `${host.query ?? ''}`,
      };
      untracked(() => {
        const { model } = this;
        const last = this.#applied.value;
        if ((Object.keys(settings) as (keyof typeof settings)[]).some((name) => settings[name] !== last?.[name])) {
          this.#applied.value = settings;
          model.update(settings, { source: settings.source, stages: settings.stages });
          // They are compared by content, since frameworks hand over equal objects again and again.
          const criteria = (of: TableSettings<object>) => JSON.stringify([of.groupBy, of.sort, of.filters, of.query]);
          if (last && criteria(last) !== criteria(settings)) this.virtual.scrollToIndex(0);
        }
        model.selection.mode = host.selectionMode ?? 'single';
        if (this.wanted) model.select(this.wanted);
        this.wanted = undefined;
      });
    });
    return this.model;
  }
}
