import type { ReactiveController } from 'lit';
import { signal } from '../../core/signals.js';
import { cycleSort, type SortKey } from '../../data/table/criteria.js';
import type { PickOptions } from '../../data/selection.js';
import { HEADER } from '../../data/table/table-model.js';
import { isSelectAll, modifiersOf } from '../base/collection/collection-gestures.js';
import type { ContextAnswer } from '../base/overlay/context-target.js';
import { flatAncestors } from '../base/dom/dom.js';
import { isFreeKey, logicalKey } from '../base/dom/keys.js';
import type { CellPosition } from './feature.js';
import type { Grid } from './grid.js';

/** Keys, mouse and focus, as in the ARIA grid pattern. One cell is the tab stop, and the selection follows it. */
export class GridNavigation implements ReactiveController {
  readonly #grid: Grid;
  readonly #column = signal(0);
  #hadFocus = false;
  /** The cursor was moved by a key, so its cell has to come into view. */
  #moved = false;
  #refocusing = false;

  /** To be created after the `VirtualScroll`, whose rows it focuses. */
  constructor(grid: Grid) {
    this.#grid = grid;
    grid.host.addController(this);
  }

  /** Where the tab stop is. Observable. */
  get cursor(): CellPosition {
    const { model, columns } = this.#grid;
    return [model.cursorRow, Math.min(this.#column.value, columns.all.length - 1)];
  }

  /** The column of the tab stop if that is in `row`, or else -1. Observable. */
  cursorIn(row: number): number {
    return row === this.#grid.model.cursorRow ? this.cursor[1] : -1;
  }

  /** The cell that holds the tab stop. */
  get cell(): HTMLElement | undefined {
    return this.#grid.cellAt(...this.cursor);
  }

  /** Moves the tab stop, and with the next update focuses its cell and brings it into view. The selection stays. */
  moveTo(position: CellPosition): void {
    this.#setCursor(position);
    this.#moved = true;
    this.#grid.host.requestUpdate();
    if (position[0] !== HEADER) this.#grid.virtual.scrollToIndex(position[0]);
  }

  /** Sorts as the user has asked. */
  sortBy(sort: readonly SortKey[]): void {
    this.#grid.host.sort = sort;
    this.#grid.emit('g-sort-change', { sort });
  }

  /** Goes to the row that holds `origin` and selects it, as a context menu does. A header, an input or a detail has its own. */
  contextAt(origin: Element): ContextAnswer | null {
    const path = [...flatAncestors(origin)];
    const index = this.#grid.rowIndexIn(path);
    if (index === HEADER || origin.matches('input, textarea')) return null;
    if (index === undefined) return { payload: undefined };
    if (this.#grid.features.loaded('details')?.isIn(path)) return null;
    const payload = this.#take(index);
    if (payload) this.#grid.model.cursorRow = index;
    return { payload };
  }

  hostUpdate(): void {
    this.#hadFocus = !!this.#grid.host.shadowRoot?.activeElement?.matches(':not(.totals) > .cell');
  }

  hostUpdated(): void {
    const cell = (this.#hadFocus || this.#moved) && this.cell;
    if (cell) {
      this.#refocusing = true;
      cell.focus({ preventScroll: true });
      this.#refocusing = false;
      if (this.#moved) this.reveal(cell);
    }
    this.#moved = false;
  }

  /** The one listener for the grid's `keydown`, `pointerdown`, `click`, `dblclick` and `focusin`. */
  handleEvent(event: Event): void {
    const { features, focused } = this.#grid;
    const isKey = event.type === 'keydown';
    const position = this.#grid.positionOf(event.target as Element);
    focused.value = true;
    if (this.#refocusing || (isKey && !isFreeKey(event as KeyboardEvent))) return;
    if (features.all.findLast((feature) => feature.intercept?.(event, position))) return;
    if (isKey) return this.#onKey(event as KeyboardEvent);
    if (!position || event.type === 'pointerdown') return;
    const [row] = position;
    this.#setCursor(position);
    if (event.type === 'focusin') {
      // The browser's own scrolling knows nothing of a scaled list.
      const byKey = (event as FocusEvent).relatedTarget && (event.target as Element).matches(':focus-visible');
      if (byKey && row !== HEADER) this.#grid.virtual.scrollToIndex(row);
    } else if (event.type === 'dblclick') {
      if (row !== HEADER) this.#activate(row, event);
    } else if (row === HEADER) this.#sort(event as MouseEvent);
    else this.#pick(row, modifiersOf(event as MouseEvent));
  }

  #setCursor([row, column]: CellPosition): void {
    this.#grid.model.cursorRow = row;
    this.#column.value = column;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.altKey || !(event.target as Element).matches('.cell, .scroller')) return;
    const { model } = this.#grid;
    const row = model.cursorRow;
    const key = logicalKey(event, this.#grid.host);
    const { toggle, range } = modifiersOf(event);
    const target = this.destination(key, !!toggle);
    if (target) this.#move(target, { toggle, range }, key.startsWith('Arrow'));
    else if (isSelectAll(event) && model.selection.mode === 'multiple') {
      if (model.selection.selectAll()) this.#grid.selected();
    } else if (key === ' ' || (key === 'Enter' && !toggle)) {
      if (event.repeat) return event.preventDefault();
      if (row === HEADER) this.#sort(event);
      else if (key === ' ') this.#pick(row, { toggle: toggle || !range, range });
      else this.#activate(row, event);
    } else return;
    event.preventDefault();
  }

  /** Where a `logicalKey` leads from the cursor; `far` is Ctrl. */
  destination(key: string, far: boolean): CellPosition | undefined {
    const { model, virtual } = this.#grid;
    const [row, column] = this.cursor;
    const [lastRow, lastColumn] = [model.view.count - 1, this.#grid.columns.all.length - 1];
    const positions: Record<string, CellPosition> = {
      ArrowUp: [Math.max(row - 1, HEADER), column],
      ArrowDown: [row + 1, column],
      ArrowLeft: [row, Math.max(column - 1, 0)],
      ArrowRight: [row, Math.min(column + 1, lastColumn)],
      // Ctrl with these changes the browser's tab.
      ...(!far && {
        PageUp: [Math.max(row - virtual.pageSize, Math.min(row, 0)), column],
        PageDown: [row + virtual.pageSize, column],
      }),
      Home: [far ? 0 : row, 0],
      End: [far ? lastRow : row, lastColumn],
    };
    const position = positions[key];
    return position && [Math.min(position[0], lastRow), position[1]];
  }

  #move(target: CellPosition, { toggle, range }: PickOptions, byArrow: boolean): void {
    const { model } = this.#grid;
    const [from, [row]] = [model.cursorRow, target];
    // A range ends at the first row.
    if (range && row === HEADER) return;
    this.moveTo(target);
    if (row === HEADER) return;
    // Ctrl with an arrow leaves the selection alone, so that Space can add a row further on. So do checkboxes.
    if (row === from || (!range && (this.#grid.host.checkboxes || (toggle && byArrow)))) return;
    if (range && from !== HEADER) model.selection.anchor ??= model.view.keyAt(from);
    this.#pick(row, { range, toggle: toggle && byArrow });
  }

  #pick(row: number, options: PickOptions): void {
    if (this.#grid.model.selection.pick(row, options)) this.#grid.selected();
  }

  /** The row at `index`, selected first, since an action may be enabled by the selection. */
  #take(index: number): object | undefined {
    const { view, selection } = this.#grid.model;
    if (!selection.has(view.keyAt(index))) this.#pick(index, {});
    return view.rowAt(index);
  }

  #activate(index: number, event: Event): void {
    const row = this.#take(index);
    if (row) this.#grid.owner.activate(row, event);
  }

  #sort({ shiftKey }: MouseEvent | KeyboardEvent): void {
    const { host, columns } = this.#grid;
    const column = columns.all[this.cursor[1]];
    if (column?.definition.sortable) this.sortBy(cycleSort(host.sort ?? [], column.field, shiftKey));
  }

  /** Scrolls sideways to a cell. `scrollIntoView` would also move the rows, and the page. */
  reveal(cell: HTMLElement): void {
    const { scroller, features } = this.#grid;
    const { left, right } = cell.getBoundingClientRect();
    const start = scroller.getBoundingClientRect().left + scroller.clientLeft;
    scroller.scrollLeft += Math.min(left - start, Math.max(0, right - start - scroller.clientWidth));
    for (const feature of features.all) feature.revealed?.(cell);
  }
}
