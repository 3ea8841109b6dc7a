/** Resizing and reordering columns with the pointer. Escape calls either off. */
import { HEADER } from '../../../data/table/table-model.js';
import { isRtl } from '../../base/dom/dom.js';
import { followDrag } from '../../base/dom/drag.js';
import { innerBox, outerBox } from '../../base/dom/scale.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';
import type { Arrangement } from './arrangement.js';

/** Within this many pixels of the table's side, a dragged column scrolls it. */
const EDGE = 40;

export function dragWidth(press: PointerEvent, grid: Grid, arrangement: Arrangement, { id }: Column): void {
  const start = arrangement.widthOf(id);
  const sign = isRtl(grid.host) ? -1 : 1;
  const { scroller } = grid;
  followDrag(press, {
    area: scroller,
    move({ dx }) {
      // Or a table that is scrolled to its end would slide away under the pointer as the column shrinks.
      scroller.style.setProperty('--_held-width', `${scroller.scrollWidth}px`);
      scroller.dataset.drag = 'width';
      arrangement.draft.value = arrangement.resized(id, start + sign * dx);
    },
    end(dropped) {
      delete scroller.dataset.drag;
      if (dropped) arrangement.commit(arrangement.draft.value!, id);
      else arrangement.draft.value = undefined;
    },
  });
}

export function dragColumn(press: PointerEvent, grid: Grid, arrangement: Arrangement, { id }: Column): void {
  const { scroller, columns } = grid;
  const source = (press.target as Element).closest<HTMLElement>('.cell')!;
  const rtl = isRtl(grid.host);
  let target: { cell: HTMLElement; column: Column; side: 'before' | 'after' } | undefined;

  const targetAt = (x: number): typeof target => {
    // Frozen columns come first, as they lie on top.
    for (const column of arrangement.shown) {
      const cell = grid.cellAt(HEADER, columns.all.indexOf(column));
      const box = cell && outerBox(cell);
      if (!cell || !box || x < box.left || x > box.right) continue;
      const inLeftHalf = x < box.left + box.width / 2;
      return column.id === id ? undefined : { cell, column, side: inLeftHalf === rtl ? 'after' : 'before' };
    }
    return undefined;
  };
  followDrag(press, {
    area: scroller,
    scroll: { axis: 'x', edge: EDGE },
    begin() {
      scroller.dataset.drag = 'column';
      source.dataset.dragged = 'column';
    },
    move({ x }) {
      const { left, right } = innerBox(scroller);
      target?.cell.removeAttribute('data-drop');
      target = targetAt(Math.max(left + 1, Math.min(x, right - 1)));
      target?.cell.setAttribute('data-drop', target.side);
    },
    end(dropped) {
      delete scroller.dataset.drag;
      delete source.dataset.dragged;
      target?.cell.removeAttribute('data-drop');
      if (dropped && target) arrangement.move(id, target.side, target.column);
    },
  });
}
