import type { GroupedRows } from '../../../data/table/groups/grouped-rows.js';
import { stuckRows, type StuckRow } from '../../../data/table/groups/stuck-groups.js';
import type { CellPosition } from '../feature.js';
import type { Grid } from '../grid.js';

/**
 * Keeps the rows of the groups that are being scrolled through in view, below the header. They are copies for the eye
 * and the pointer: the rows themselves stay in their places for the keyboard and for screen readers.
 */
export class StuckHeaders {
  readonly #grid: Grid;
  readonly #view: GroupedRows;
  readonly #holder = document.createElement('div');
  /** The indexes of the rows that the holder's children show. */
  #painted: number[] = [];

  constructor(grid: Grid, view: GroupedRows) {
    this.#grid = grid;
    this.#view = view;
    this.#holder.className = 'stuck';
    this.#holder.ariaHidden = 'true';
  }

  /** The cell that a copy stands for, if the element is in one. */
  positionOf(element: Element): CellPosition | undefined {
    const cell = element.closest('.stuck .cell');
    const row = cell?.parentElement;
    if (!row) return undefined;
    return [this.#painted[[...this.#holder.children].indexOf(row)]!, this.#grid.painter.columnOf(row, cell)];
  }

  /** To be called after each update. */
  paint(): void {
    const { scroller, painter } = this.#grid;
    const holder = this.#holder;
    const spacer = scroller.querySelector<HTMLElement>('.rows')!;
    if (!holder.parentNode) {
      spacer.before(holder);
      scroller.addEventListener('scroll', () => this.#follow());
    }
    const stuck = this.#stuck;
    if (stuck.length !== this.#painted.length) holder.style.top = `${spacer.offsetTop}px`;
    this.#painted = stuck.map(({ index }) => index);
    while (holder.children.length > stuck.length) holder.lastChild!.remove();
    for (const [level, { index }] of stuck.entries()) {
      const row = (holder.children[level] as HTMLElement | undefined) ?? holder.appendChild(painter.create());
      painter.paint(row, index);
      for (const cell of row.children) cell.removeAttribute('tabindex');
    }
    this.#place(stuck);
  }

  get #stuck(): StuckRow[] {
    const { model, virtual } = this.#grid;
    const outline = model.view === this.#view && this.#view.outline;
    return outline ? stuckRows(outline, virtual.geometry) : [];
  }

  #follow(): void {
    const stuck = this.#stuck;
    if (stuck.map(({ index }) => index).join() === this.#painted.join()) this.#place(stuck);
    else this.#grid.host.requestUpdate();
  }

  #place(stuck: readonly StuckRow[]): void {
    for (const [level, { top, height }] of stuck.entries()) {
      const { style } = this.#holder.children[level] as HTMLElement;
      style.top = `${top}px`;
      style.height = `${height}px`;
      // An inner row slides away beneath the outer ones.
      style.zIndex = `${stuck.length - level}`;
    }
  }
}
