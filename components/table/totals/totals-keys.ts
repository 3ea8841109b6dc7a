import { HEADER } from '../../../data/table/table-model.js';
import { isTab, logicalKey } from '../../base/dom/keys.js';
import type { CellPosition } from '../feature.js';
import type { Grid } from '../grid.js';

/** The keys that lead into the row of totals, along it and out of it. The table's cursor waits among the other rows. */
export class TotalsKeys {
  readonly #grid: Grid;
  readonly #foot: HTMLElement;

  constructor(grid: Grid, foot: HTMLElement) {
    this.#grid = grid;
    this.#foot = foot;
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    const target = event.target as Element;
    const isInside = this.#foot.contains(target);
    if (event.type !== 'keydown') return isInside;
    const key = event as KeyboardEvent;
    if (isInside) return this.#onKeyInside(key, this.#cells.indexOf(target as HTMLElement));
    const enters = !!position && target.matches('.cell') && this.#enter(key);
    if (enters) event.preventDefault();
    return enters;
  }

  get #cells(): HTMLElement[] {
    return [...this.#foot.querySelectorAll<HTMLElement>('.cell')];
  }

  /** The down arrow leads there from the last row, and Ctrl with End from anywhere. */
  #enter({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
    const { navigation, model, virtual } = this.#grid;
    const { count, hasMore } = model.view;
    const [row, column] = navigation.cursor;
    const isFar = key === 'End' && (ctrlKey || metaKey);
    const isBelowLast = key === 'ArrowDown' && row === count - 1 && !hasMore;
    if (shiftKey || altKey || !(isFar || isBelowLast)) return false;
    model.cursorRow = count - 1;
    if (count) virtual.scrollToIndex(count - 1);
    // An update that is pending may still focus the cursor's cell.
    this.#grid.host.focus({ preventScroll: true });
    this.#focus(isFar ? Infinity : column);
    return true;
  }

  #onKeyInside(event: KeyboardEvent, column: number): boolean {
    const { navigation, model, host } = this.#grid;
    const key = logicalKey(event, host);
    const isFar = event.ctrlKey || event.metaKey;
    const along: Record<string, number> = { ArrowLeft: column - 1, ArrowRight: column + 1, Home: 0, End: Infinity };
    // The table is one tab stop, so Tab leaves it from the cell that is.
    if (isTab(event)) navigation.cell?.focus({ preventScroll: true });
    if (event.altKey || !/^(Arrow|Page|Home$|End$| $)/.test(key)) return true;
    event.preventDefault();
    if (key === 'Home' && isFar) navigation.moveTo([model.count ? 0 : HEADER, 0]);
    else if (key === 'ArrowUp' || key === 'PageUp') navigation.moveTo([model.count - 1, column]);
    else if (key in along) this.#focus(along[key]!);
    return true;
  }

  #focus(column: number): void {
    const cells = this.#cells;
    const index = Math.max(0, Math.min(column, cells.length - 1));
    cells[index]!.focus({ preventScroll: true });
    this.#grid.navigation.reveal(this.#grid.cellAt(HEADER, index)!);
  }
}
