import type { ReactiveController, ReactiveElement } from 'lit';
import { signal } from '../../core/signals.js';
import type { PickOptions } from '../../data/selection.js';
import { HEADER, type TableModel } from '../../data/table-model.js';
import { isFreeKey, isTyping, logicalKey } from '../base/keys.js';
import type { VirtualScroll } from '../base/virtual-scroll.js';
import type { Column } from './columns.js';

export interface Grid {
  readonly model: TableModel;
  readonly virtual: VirtualScroll;
  columns(): readonly Column[];
  /** The user has changed the selection. */
  selected(): void;
  /** The user has asked for a row's action. */
  activate(row: object, event: Event): void;
  /** The user has pressed a sortable header. */
  sort(column: Column, keepOthers: boolean): void;
}

type Place = [row: number, column: number];

const modifiersOf = (event: MouseEvent | KeyboardEvent): PickOptions => ({
  toggle: event.ctrlKey || event.metaKey,
  range: event.shiftKey,
});

/** Keys, mouse and focus, as in the ARIA grid pattern. One cell is the tab stop, and the selection follows it. */
export class GridNavigation implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #grid: Grid;
  readonly #column = signal(0);
  #hadFocus = false;
  /** The cursor was moved by a key, so its cell has to come into view. */
  #moved = false;
  #refocusing = false;

  /** To be created after the `VirtualScroll`, whose rows it focuses. */
  constructor(host: ReactiveElement, grid: Grid) {
    this.#host = host;
    this.#grid = grid;
    host.addController(this);
  }

  /** The column of the tab stop if that is in `row`, or else -1. Observable. */
  cursorIn(row: number): number {
    return row === this.#grid.model.cursorRow ? Math.min(this.#column.value, this.#grid.columns().length - 1) : -1;
  }

  /** The cell that holds the tab stop. */
  get cell(): HTMLElement | undefined {
    const row = this.#grid.model.cursorRow;
    const parent = row === HEADER ? this.#root?.querySelector('.head > *') : this.#grid.virtual.rowAt(row);
    return parent?.children[this.cursorIn(row)] as HTMLElement | undefined;
  }

  get #root(): ShadowRoot | null {
    return this.#host.shadowRoot;
  }

  hostUpdate(): void {
    this.#hadFocus = !!this.#root?.activeElement?.matches('.cell');
  }

  hostUpdated(): void {
    const { cell } = this;
    if (cell && (this.#hadFocus || this.#moved)) {
      this.#refocusing = true;
      cell.focus({ preventScroll: true });
      this.#refocusing = false;
      if (this.#moved) revealSideways(cell);
    }
    this.#moved = false;
  }

  /** The one listener for the grid's `keydown`, `click`, `dblclick` and `focusin`. */
  handleEvent(event: Event): void {
    if (event.type === 'keydown') return this.#onKey(event as KeyboardEvent);
    const place = this.#placeOf(event);
    if (!place || this.#refocusing) return;
    const [row] = place;
    this.#setCursor(place);
    if (event.type === 'focusin') {
      // The browser's own scrolling knows nothing of a scaled list.
      const byKey = (event as FocusEvent).relatedTarget && (event.target as Element).matches(':focus-visible');
      if (byKey && row !== HEADER) this.#grid.virtual.scrollToIndex(row);
    } else if (event.type === 'dblclick') {
      if (row !== HEADER) this.#activate(row, event);
    } else if (row === HEADER) this.#sort(event as MouseEvent);
    else this.#pick(row, modifiersOf(event as MouseEvent));
  }

  #placeOf(event: Event): Place | undefined {
    const cell = (event.target as Element).closest('.cell');
    if (!cell) return undefined;
    return [cell.closest('.head') ? HEADER : this.#grid.virtual.indexOf(event), Number(cell.ariaColIndex) - 1];
  }

  #setCursor([row, column]: Place): void {
    this.#grid.model.cursorRow = row;
    this.#column.value = column;
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event) || isTyping(event) || event.altKey) return;
    const { model } = this.#grid;
    const row = model.cursorRow;
    const key = logicalKey(event, this.#host);
    const { toggle, range } = modifiersOf(event);
    const target = this.#destination(key, !!toggle);
    if (target) this.#move(target, { toggle, range }, key.startsWith('Arrow'));
    else if (toggle && !range && isLetterA(event) && model.selection.mode === 'multiple') {
      if (model.selection.selectAll()) this.#grid.selected();
    } else if (key === ' ' || (key === 'Enter' && !toggle)) {
      if (event.repeat) return event.preventDefault();
      if (row === HEADER) this.#sort(event);
      else if (key === ' ') this.#pick(row, { toggle: toggle || !range, range });
      else this.#activate(row, event);
    } else return;
    event.preventDefault();
  }

  #destination(key: string, far: boolean): Place | undefined {
    const { model, virtual } = this.#grid;
    const row = model.cursorRow;
    const column = this.cursorIn(row);
    const [lastRow, lastColumn] = [model.view.count - 1, this.#grid.columns().length - 1];
    const places: Record<string, Place> = {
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
    const place = places[key];
    return place && [Math.min(place[0], lastRow), place[1]];
  }

  #move(target: Place, { toggle, range }: PickOptions, byArrow: boolean): void {
    const { model, virtual } = this.#grid;
    const [from, [row]] = [model.cursorRow, target];
    // A range ends at the first row.
    if (range && row === HEADER) return;
    this.#setCursor(target);
    this.#moved = true;
    this.#host.requestUpdate();
    if (row === HEADER) return;
    virtual.scrollToIndex(row);
    // Ctrl with an arrow leaves the selection alone, so that Space can add a row further on.
    if (row === from || (toggle && byArrow && !range)) return;
    if (range && from !== HEADER) model.selection.anchor ??= model.view.keyAt(from);
    this.#pick(row, { range, toggle: toggle && byArrow });
  }

  #pick(row: number, options: PickOptions): void {
    if (this.#grid.model.selection.pick(row, options)) this.#grid.selected();
  }

  /** Selects the row first, since the action may be enabled by the selection. */
  #activate(index: number, event: Event): void {
    const { view, selection } = this.#grid.model;
    const row = view.rowAt(index)!;
    if (!selection.has(view.keyAt(index))) this.#pick(index, {});
    this.#grid.activate(row, event);
  }

  #sort({ shiftKey }: MouseEvent | KeyboardEvent): void {
    const column = this.#grid.columns()[this.cursorIn(HEADER)];
    if (column?.sortable) this.#grid.sort(column, shiftKey);
  }
}

/** On a layout with no Latin letters, the key's position counts. */
function isLetterA({ key, code }: KeyboardEvent): boolean {
  return /^[ -~]$/.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA';
}

/** `scrollIntoView` would also move the rows, and the page. */
function revealSideways(cell: HTMLElement): void {
  const scroller = cell.closest('.scroller')!;
  const { left, right } = cell.getBoundingClientRect();
  const start = scroller.getBoundingClientRect().left + scroller.clientLeft;
  scroller.scrollLeft += Math.min(left - start, Math.max(0, right - start - scroller.clientWidth));
}
