import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { UsageError } from '../../core/diagnostics.js';
import { translate } from '../../core/messages.js';
import { batch, untracked } from '../../core/signals.js';
import { checkSort, cycleSort, type SortKey } from '../../data/row-sort.js';
import { checkRows, type RowViewSettings } from '../../data/row-view.js';
import { SELECTION_MODES, type SelectionMode } from '../../data/selection.js';
import { HEADER, TableModel } from '../../data/table-model.js';
import { ActionController } from '../base/action-controller.js';
import type {} from '../base/collection-events.js';
import { renderStatus } from '../base/collection-status.js';
import { collectionStyles } from '../base/collection.styles.js';
import { commands, type Commands } from '../base/commands.js';
import { property } from '../base/property.js';
import { VirtualScroll } from '../base/virtual-scroll.js';
import { VisibleElement } from '../base/visible-element.js';
import { checkFields, checkKeys } from './checks.js';
import { Columns } from './columns.js';
import { renderHeader } from './header.js';
import { RowLoader } from './loader.js';
import { messages } from './messages.js';
import { GridNavigation } from './navigation.js';
import { createRow, explainCell, paintRow } from './rows.js';
import { stateOf, type TableState } from './state.js';
import { styles } from './table.styles.js';

function checkRowHeight(height: number): void {
  if (!(height >= 8 && height < Infinity)) throw new UsageError('"row-height" must be a number of pixels, 8 or more.');
}

function checkFilters(filters: object): void {
  if (typeof filters === 'object' && !Array.isArray(filters)) return;
  throw new UsageError(`"filters" must be an object such as { city: 'burg' }.`);
}

const NONE = Object.freeze([]);
const NO_FILTERS = Object.freeze({});

/**
 * A table of any length, of which only the rows in view are in the DOM. They come from `rows`, from `src` or from a
 * child `<table>`. Without `<g-column>` children, the columns are inferred.
 *
 * Its state, for expressions: `selection`, `selected`, `count`, `loading`. Its command: `reload`.
 *
 * @tag g-table
 * @slot empty - Shown while there are no rows.
 * @csspart scroller - The element that scrolls.
 * @csspart header - The header row.
 * @csspart header-cell - A column's header.
 * @csspart sort-icon - The arrow in a header.
 * @csspart row - A row.
 * @csspart selected - A row that is selected.
 * @csspart cell - A cell.
 * @csspart icon - The icon in a cell.
 * @csspart status - What is said in place of rows.
 * @csspart error - Why loading failed, with the Retry button.
 * @csspart error-icon - The icon in it.
 * @csspart progress - The bar that shows during long work.
 * @cssstate busy - It is loading, sorting or filtering.
 * @fires g-selection-change - The user has changed the selection; `detail` has `selection`.
 * @fires g-sort-change - The user has changed the order; `detail` has `sort`.
 */
export class GTable<Row extends object = object> extends VisibleElement {
  static override styles = [VisibleElement.styles, collectionStyles, styles];

  /** Its name for assistive technology. */
  @property() label = '';

  /** The data, which is never mutated. Set a new array to show a change. What `src` loads is put here. */
  @property({ attribute: false, check: checkRows }) rows: readonly Row[] = NONE;

  /** The URL of JSON or CSV. `{…}` inserts an expression; the table loads again when its value changes. */
  @property() src = '';

  /** The field that identifies a row, so that it keeps selection and focus when the data is replaced. */
  @property({ attribute: 'row-key' }) rowKey = '';

  /** In pixels. Defaults to the height of a control. */
  @property({ type: Number, attribute: 'row-height', check: checkRowHeight }) rowHeight: number | null = null;

  /** How many rows can be selected. */
  @property({ attribute: 'selection-mode', oneOf: SELECTION_MODES }) selectionMode: SelectionMode = 'single';

  /** The name of the action that Enter or a double click runs, with the row as its payload. */
  @property() action = '';

  /** The fields that order the rows, the most important first. */
  @property({ attribute: false, check: checkSort }) sort: readonly SortKey[] = NONE;

  /** For each field, a text that it has to contain, in any case. */
  @property({ attribute: false, check: checkFilters }) filters: Readonly<Record<string, string>> = NO_FILTERS;

  /** A text that one of a row's cells has to contain, in any case. */
  @property() query = '';

  readonly #model = new TableModel<Row>();
  readonly #columns = new Columns(this);
  readonly #binding = new ActionController(this);
  readonly #loader: RowLoader = new RowLoader(this, this.#columns, () => this.#virtual.scrollToIndex(0));
  #settings?: RowViewSettings<Row>;
  /** A selection that was set, until the next update. By then `rowKey` and `selectionMode` have been set too. */
  #wanted?: readonly Row[];

  readonly #virtual: VirtualScroll = new VirtualScroll(this, {
    count: () => this.#model.view.count,
    rowHeight: () => this.rowHeight,
    pinned: () => this.#model.cursorRow,
    keyAt: (index) => this.#model.view.keyAt(index),
    createRow,
    renderRow: (element, index) => {
      const { view, selection } = this.#model;
      paintRow(this, element, {
        index,
        row: view.rowAt(index)!,
        columns: this.#columns.all,
        selected: selection.mode === 'none' ? undefined : selection.has(view.keyAt(index)),
        cursor: this.#navigation.cursorIn(index),
      });
    },
  });

  readonly #navigation = new GridNavigation(this, {
    model: this.#model as TableModel<object>,
    virtual: this.#virtual,
    columns: () => this.#columns.all,
    selected: () => {
      if (this.rowKey) checkKeys(this, this.#model as TableModel<object>);
      this.emit('g-selection-change', { selection: this.selection });
    },
    activate: (row, event) => void (this.misconfigured || this.#binding.execute(event, row)),
    sort: ({ field }, keepOthers) => {
      this.sort = cycleSort(this.sort ?? NONE, field, keepOthers);
      this.emit('g-sort-change', { sort: this.sort });
    },
  });

  /** What expressions can read. */
  readonly state: TableState<Row> = stateOf(this.#model, () => this.#loader.loading);

  /** The selected rows. Rows that are set are matched by their key, and may come before the data does. */
  @property({ attribute: false, noAccessor: true })
  get selection(): readonly Row[] {
    return this.#current.selectedRows;
  }
  set selection(rows: readonly Row[] | null | undefined) {
    if (rows && !Array.isArray(rows)) throw new UsageError('"selection" must be an array of rows.');
    this.#wanted = rows ?? NONE;
    this.requestUpdate();
  }

  /** The first selected row. */
  get selected(): Row | null {
    return this.selection[0] ?? null;
  }

  /** The rows that match, in the order in which they are shown. After a change, await `settled` first. */
  get viewRows(): readonly Row[] {
    return this.#current.view.rows;
  }

  /** Resolves when pending loading, sorting and filtering have ended, well or badly, and the result is rendered. */
  get settled(): Promise<void> {
    return (async () => {
      do {
        await this.#loader.settled;
        await this.#current.view.settled;
        if (this.isConnected) await this.updateComplete;
      } while (this.#busy || (this.isConnected && this.isUpdatePending));
    })();
  }

  /** @internal */
  get [commands](): Commands {
    return {
      reload: async (context) => {
        await this.#loader.source.commands.reload!(context);
        await this.settled;
      },
    };
  }

  /** Loads `src` again. Scroll position, focus and selection stay, and so do the rows if it fails. */
  reload(): Promise<void> {
    void this.#loader.source.reload();
    return this.settled;
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#navigation.cell?.focus(options);
  }

  get #busy(): boolean {
    return this.#loader.loading || this.#model.view.progress !== undefined;
  }

  /** The model, brought up to date with the properties. */
  get #current(): TableModel<Row> {
    const { locale } = this;
    const rows = this.rows ?? NONE;
    batch(() => {
      this.#columns.locale.value = locale;
      if (rows !== this.#columns.content.peek().rows) this.#columns.content.value = this.#loader.describe(rows);
      const settings = {
        rows,
        locale,
        columns: this.#columns.all,
        rowKey: this.rowKey ?? '',
        sort: this.sort ?? NONE,
        filters: this.filters ?? NO_FILTERS,
        query: `${this.query ?? ''}`,
      };
      untracked(() => this.#apply(settings));
    });
    return this.#model;
  }

  #apply(settings: RowViewSettings<Row>): void {
    const [model, last] = [this.#model, this.#settings];
    const names = Object.keys(settings) as (keyof typeof settings)[];
    if (names.some((name) => settings[name] !== last?.[name])) {
      const { rows, rowKey, columns, sort, filters } = (this.#settings = settings);
      model.update(settings);
      if (!this.#loader.loading)
        checkFields(this, rows, rowKey, [...columns, ...sort].map(({ field }) => field).concat(Object.keys(filters)));
      // By content, since frameworks hand over equal objects again and again.
      const criteria = (of: typeof settings) => JSON.stringify([of.sort, of.filters, of.query]);
      if (last && criteria(last) !== criteria(settings)) this.#virtual.scrollToIndex(0);
    }
    model.selection.mode = this.selectionMode ?? 'single';
    if (this.#wanted) model.select(this.#wanted);
    this.#wanted = undefined;
  }

  protected override update(changes: PropertyValues): void {
    void this.#current;
    this.setState('busy', this.#busy);
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const { view, selection, hiddenCount } = this.#model;
    const { source } = this.#loader;
    const { locale } = this;
    const columns = this.#columns.all;
    const sort = this.sort ?? NONE;
    const cursor = this.#navigation.cursorIn(HEADER);
    const navigation = this.#navigation;
    return html`<div
        class="scroller"
        part="scroller"
        role=${columns.length ? 'grid' : 'group'}
        tabindex="-1"
        aria-label=${(this.ariaLabel ?? this.label) || nothing}
        aria-rowcount=${columns.length ? view.count + 1 : nothing}
        aria-colcount=${columns.length || nothing}
        aria-multiselectable=${(columns.length > 0 && selection.mode === 'multiple') || nothing}
        aria-busy=${this.#busy || nothing}
        @keydown=${navigation}
        @click=${navigation}
        @dblclick=${navigation}
        @focusin=${navigation}
        @pointerover=${explainCell}
      >
        <div class="sheet" .style=${this.#columns.layout}>
          <div class="head" role="rowgroup" ?hidden=${!columns.length}>
            <div part="header" role="row" aria-rowindex="1">
              ${guard([columns, sort, cursor], () => renderHeader(columns, sort, cursor))}
            </div>
          </div>
          <div class="rows" role=${view.count && columns.length ? 'rowgroup' : nothing}></div>
        </div>
      </div>
      <div role="status">
        ${hiddenCount ? html`<div class="note">${translate(messages.hiddenSelection({ count: hiddenCount }), locale)}</div>` : nothing}
      </div>
      ${renderStatus({
        locale,
        count: view.count,
        filtered: view.allRows.length > 0,
        busy: this.#busy,
        progress: source.progress ?? view.progress,
        error: source.error,
        retry: () => this.reload(),
      })}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-table': GTable;
  }
  interface GlobalEventHandlersEventMap {
    'g-sort-change': CustomEvent<{ sort: readonly SortKey[] }>;
  }
}
