import { html, nothing, type TemplateResult } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import { defineMessages, translate } from '../../../core/i18n/messages.js';
import { signal } from '../../../core/signals.js';
import { plainText } from '../../../data/table/cells.js';
import { DetailStore } from '../../../data/table/details/detail-store.js';
import { HEADER } from '../../../data/table/table-model.js';
import type { TreeNode } from '../../../data/tree/node-outline.js';
import { isRepeat } from '../../base/dom/keys.js';
import { renderIcon } from '../../base/element/icons.js';
import type { Column } from '../columns/columns.js';
import { toolColumn } from '../columns/tool-column.js';
import type { CellInfo, CellPosition, TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import { Detail, type DetailRenderer, type DetailSource } from './detail.js';
import { styles } from './details.styles.js';

export type { DetailRenderer, DetailSource };

const messages = defineMessages('table', { details: 'Details' });

const COLUMN = toolColumn('#details', '2.25em');

/**
 * Rows that open to show a detail, with a column of toggles.
 *
 * A detail is one more cell of its row, on a line of its own. It takes no index in the view and only makes its row
 * higher, so selection, ranges, paging and the rows' ARIA indexes know nothing of it. A detail that is closed or
 * scrolled away is parked in the table's shadow root, where its elements stay connected.
 */
export default class Details extends Feature implements TableFeature {
  readonly styles = styles;
  readonly #store = new DetailStore<Detail>();
  readonly #isActive = signal(false);
  #source?: DetailSource;
  /** The detail that each row element holds. */
  readonly #shown = new Map<HTMLElement, Detail>();
  /** The cells that hold a toggle. They pass to other columns when those are rearranged. */
  readonly #toggleCells = new WeakSet<Element>();
  readonly #parking = Object.assign(document.createElement('div'), { hidden: true });
  /** The rows among which the store's keys were last looked for. */
  #known?: readonly object[];
  #hadFocus = false;

  get commands(): TableFeature['commands'] {
    // Tree rows and groups come first.
    if (!this.#isActive.peek() || this.grid.features.first('role')) return undefined;
    return { 'expand-all': () => this.setAllExpanded(true), 'collapse-all': () => this.setAllExpanded(false) };
  }

  expand(key: unknown): Promise<void> {
    return this.#setExpanded(key, true);
  }

  collapse(key: unknown): Promise<void> {
    return this.#setExpanded(key, false);
  }

  async setAllExpanded(expanded: boolean): Promise<void> {
    this.#store.setAllOpen(expanded);
    this.#measurer?.release();
    this.#measurer?.forget();
    await this.grid.host.settled;
  }

  /** How much of a rendered row's height is its detail. */
  heightAt(index: number): number {
    return this.#shown.get(this.grid.virtual.rowAt(index)!)?.element.offsetHeight ?? 0;
  }

  /** Whether one of this table's details is in `path`. */
  isIn(path: readonly Element[]): boolean {
    return [...this.#shown.values()].some(({ element }) => path.includes(element));
  }

  /** Whether a row is open among closed ones, or closed among open ones. */
  standsOut(index: number): boolean {
    return this.#store.isException(this.grid.model.keyAt(index));
  }

  replacing(changes: ReadonlyMap<unknown, object>): void {
    for (const [key, row] of changes) this.#store.carryOver(key, this.grid.model.view.keyOf(row));
  }

  arrange(columns: readonly Column[]): readonly Column[] {
    if (!this.#isActive.value || !columns.length) return columns;
    const at = columns[0]!.id === '#checkboxes' ? 1 : 0;
    return [...columns.slice(0, at), COLUMN, ...columns.slice(at)];
  }

  header(column: Column): unknown {
    return column === COLUMN ? html`<span class="detail-heading visually-hidden">${this.#label}</span>` : nothing;
  }

  fill({ column }: CellInfo): TemplateResult | undefined {
    if (column !== COLUMN) return undefined;
    const icon = renderIcon(this.grid.host, 'chevron-right', '');
    return html`<div class="detail-toggle" part="toggle" role="img" aria-label=${this.#label}>${icon}</div>`;
  }

  decorateCell(element: HTMLElement, { column, row }: CellInfo): void {
    if (column === COLUMN) {
      element.ariaExpanded = `${this.#store.isOpen(this.grid.model.view.keyOf(row))}`;
      this.#toggleCells.add(element);
    } else if (this.#toggleCells.delete(element)) element.ariaExpanded = null;
  }

  decorateRow(element: HTMLElement, rowIndex: number): void {
    const { model, columns } = this.grid;
    const row = this.#source && model.view.rowAt(rowIndex);
    const key = row && model.view.keyOf(row);
    const detail = row && this.#store.isOpen(key) ? this.#store.take(key, () => new Detail(this.grid)) : undefined;
    this.#place(detail, element);
    if (!detail) return;
    detail.show(row!, this.#source!);
    detail.element.ariaDescription = this.#label;
    detail.element.ariaColIndex = `${columns.all.length + 1}`;
    // A negative index takes the content out of the tab order too, so Tab reaches the detail of the cursor's row only.
    detail.element.tabIndex = rowIndex === model.cursorRow ? 0 : -1;
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    const target = event.target as Element;
    if (target.matches('.detail')) {
      this.#onDetailEvent(event, target);
      return true;
    }
    const { columns, navigation } = this.grid;
    const isKey = event.type === 'keydown';
    // The focus follows the cursor only with the next update, so a key's own cell may be out of date.
    const [row, column] = (position && isKey ? navigation.cursor : position) ?? [HEADER, -1];
    if (columns.all[column] !== COLUMN || !this.grid.model.view.rowAt(row) || event.type === 'focusin') return false;
    if (isKey) {
      const { key, ctrlKey, metaKey, altKey, shiftKey } = event as KeyboardEvent;
      if ((key !== 'Enter' && key !== ' ') || ctrlKey || metaKey || altKey || shiftKey) return false;
      event.preventDefault();
    }
    if ((isKey || event.type === 'click') && !isRepeat(event)) this.#toggle(row);
    return true;
  }

  render(): unknown {
    return this.#parking;
  }

  hostUpdate(): void {
    const { host, model } = this.grid;
    const source = this.grid.detailSource ?? undefined;
    // Frameworks make a new function for each render, which is no reason to start afresh.
    const isSameKind = source === this.#source || (typeof source === 'function' && typeof this.#source === 'function');
    this.#hadFocus = !!host.shadowRoot?.activeElement?.matches('.detail');
    if (!isSameKind) this.#store.clear();
    this.#source = source;
    this.#isActive.value = !!source;
    const { view } = model;
    // Rows that are paged may only be out of reach.
    if (view.allRows !== this.#known && !view.partial) this.#store.retain(view.allRows, (row) => view.keyOf(row));
    this.#known = view.allRows;
  }

  hostUpdated(): void {
    const { host, scroller, columns, navigation } = this.grid;
    for (const row of this.#shown.keys()) if (!scroller.contains(row)) this.#place(undefined, row);
    this.#store.trim(new Set(this.#shown.values()));
    const { length } = columns.all;
    if (length) scroller.ariaColCount = `${length + (this.#source ? 1 : 0)}`;
    // The detail that had the focus has been closed, or has gone with its row.
    const focused = host.shadowRoot!.activeElement;
    if (this.#hadFocus && (!focused || this.#parking.contains(focused)))
      navigation.cell?.focus({ preventScroll: true });
    this.#hadFocus = false;
  }

  get #label(): string {
    return translate(messages.details(), this.grid.locale);
  }

  get #measurer() {
    return this.grid.features.loaded('heights')?.measurer;
  }

  /** Makes a row element hold this detail, or none. The one that it held is parked, unless another row has taken it. */
  #place(detail: Detail | undefined, row: HTMLElement): void {
    const held = this.#shown.get(row);
    if (held !== detail && held?.element.parentNode === row) this.#parking.append(held.element);
    if (detail && detail.element.parentNode !== row) row.append(detail.element);
    if (detail) this.#shown.set(row, detail);
    else this.#shown.delete(row);
  }

  /** Everything in a detail belongs to its content. The table only follows the focus, and takes an Escape that is left. */
  #onDetailEvent(event: Event, detail: Element): void {
    const { model, navigation, virtual } = this.grid;
    const row = this.grid.rowIndexIn([detail.parentElement!]);
    if (row === undefined) return;
    this.#measurer?.release();
    if (event.type === 'focusin') {
      model.cursorRow = row;
      // The browser's own scrolling knows nothing of a scaled list.
      const { first, end } = virtual.geometry.window;
      if ((event as FocusEvent).relatedTarget && (row < first || row >= end)) virtual.scrollToIndex(row);
    } else if ((event as KeyboardEvent).key === 'Escape') {
      event.preventDefault();
      navigation.moveTo([row, navigation.cursor[1]]);
    }
  }

  /** Opens or closes a row for the user. In a tree, `g-expand` and `g-collapse` are about the tree's rows. */
  #toggle(index: number): void {
    const { host, model, emit } = this.grid;
    const row = model.view.rowAt(index)!;
    const key = model.view.keyOf(row);
    const open = !this.#store.isOpen(key);
    const detail = { row, node: row as TreeNode };
    if (!host.childrenKey && !emit(open ? 'g-expand' : 'g-collapse', detail, { cancelable: true })) return;
    this.#measurer?.release();
    this.#store.setOpen(key, open);
  }

  async #setExpanded(key: unknown, expanded: boolean): Promise<void> {
    const { host, model } = this.grid;
    await host.settled;
    const { view } = model;
    if (!view.partial && !view.allRows.some((row) => view.keyOf(row) === key)) {
      throw new UsageError(`No row has the key ${JSON.stringify(plainText(key))}.`);
    }
    this.#measurer?.release();
    this.#store.setOpen(key, expanded);
    await host.settled;
  }
}
