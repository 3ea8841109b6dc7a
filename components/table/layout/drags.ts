/** Resizing and reordering columns with the pointer. Escape calls either off. */
import { HEADER } from '../../../data/table/table-model.js';
import { isRtl } from '../../base/dom/dom.js';
import { all, listen } from '../../base/element/watch.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';
import type { Arrangement } from './arrangement.js';

/** Pixels that a press may drift and still be a click. */
const SLACK = 4;
/** Within this many pixels of the table's side, a dragged column scrolls it. */
const EDGE = 40;

/** Calls `move` once the pointer has left its place, and then `end`. Returns the function that calls it off. */
function follow(press: PointerEvent, move: (x: number) => void, end: (dropped: boolean) => void): () => void {
  let moving = false;
  const capture = { capture: true };
  const swallow = (event: Event) => (event.preventDefault(), event.stopPropagation());
  const finish = (dropped: boolean) => {
    if (moving) end(dropped);
    moving = false;
  };
  const stop = () => (finish(false), stopFollowing(), stopWaiting());
  let dragged = false;
  const stopFollowing = all(
    listen(
      window,
      'pointermove',
      ({ pointerId, x }) => {
        if (pointerId === press.pointerId && (moving ||= Math.abs(x - press.x) > SLACK)) {
          dragged = true;
          move(x);
        }
      },
      capture,
    ),
    listen(
      window,
      'keydown',
      (event) => {
        if (event.key !== 'Escape' || !moving) return;
        swallow(event);
        finish(false);
        stopFollowing();
      },
      capture,
    ),
  );
  const stopWaiting = all(
    listen(window, 'pointercancel', stop, capture),
    listen(
      window,
      'pointerup',
      () => {
        finish(true);
        stop();
        // The click that ends a drag would sort.
        if (dragged) setTimeout(listen(window, 'click', swallow, capture));
      },
      capture,
    ),
  );
  return stop;
}

export function dragWidth(press: PointerEvent, grid: Grid, arrangement: Arrangement, { id }: Column): () => void {
  const [start, sign] = [arrangement.widthOf(id), isRtl(grid.host) ? -1 : 1];
  const { scroller } = grid;
  const move = (x: number) => {
    // Or a table that is scrolled to its end would slide away under the pointer as the column shrinks.
    scroller.style.setProperty('--_held-width', `${scroller.scrollWidth}px`);
    scroller.dataset.drag = 'width';
    arrangement.draft.value = arrangement.resized(id, start + sign * (x - press.x));
  };
  return follow(press, move, (dropped) => {
    delete scroller.dataset.drag;
    if (dropped) arrangement.commit(arrangement.draft.value!, id);
    else arrangement.draft.value = undefined;
  });
}

export function dragColumn(press: PointerEvent, grid: Grid, arrangement: Arrangement, { id }: Column): () => void {
  const { scroller, columns } = grid;
  const source = (press.target as Element).closest<HTMLElement>('.cell')!;
  const rtl = isRtl(grid.host);
  let pointer = press.x;
  let frame = 0;
  let target: { cell: HTMLElement; column: Column; side: 'before' | 'after' } | undefined;

  const aim = () => {
    const { left, right } = scroller.getBoundingClientRect();
    const x = Math.max(left + 1, Math.min(pointer, left + scroller.clientWidth - 1));
    target?.cell.removeAttribute('data-drop');
    target = undefined;
    // Frozen columns come first, as they lie on top.
    for (const column of arrangement.shown) {
      const cell = grid.cellAt(HEADER, columns.all.indexOf(column));
      const box = cell?.getBoundingClientRect();
      if (!cell || !box || x < box.left || x > box.right) continue;
      if (column.id !== id) target = { cell, column, side: x < box.left + box.width / 2 === rtl ? 'after' : 'before' };
      break;
    }
    target?.cell.setAttribute('data-drop', target.side);
    return Math.min(0, pointer - left - EDGE) + Math.max(0, pointer - right + EDGE);
  };
  const scroll = () => {
    scroller.scrollLeft += Math.max(-EDGE, Math.min(aim(), EDGE)) / 2;
    frame = requestAnimationFrame(scroll);
  };
  const move = (x: number) => {
    pointer = x;
    scroller.dataset.drag = source.dataset.dragged = 'column';
    if (frame) aim();
    else scroll();
  };
  return follow(press, move, (dropped) => {
    cancelAnimationFrame(frame);
    delete scroller.dataset.drag;
    delete source.dataset.dragged;
    target?.cell.removeAttribute('data-drop');
    if (dropped && target) arrangement.move(id, target.side, target.column);
  });
}
