import { followDrag } from '../base/dom/drag.js';
import { outerBox, scaleOf } from '../base/dom/scale.js';

/**
 * Follows a pointer that has pressed a row's grip. The row goes with it, and the one whose place it would take gets
 * `data-drop`. Nothing changes until it is released.
 */
export function dragRow(
  press: PointerEvent,
  rows: readonly HTMLElement[],
  from: number,
  drop: (to: number) => void,
): void {
  if (press.button) return;
  press.preventDefault();
  const row = rows[from]!;
  const list = row.parentElement!;
  /** Measured from the top of the list, which may scroll during the drag. */
  const inList = (y: number) => (y - outerBox(list).top) / scaleOf(list).y;
  const origin = inList(press.y);
  const bottoms = rows.map((each) => inList(outerBox(each).bottom));
  let to = from;

  const mark = (target: number) => {
    rows[to]!.removeAttribute('data-drop');
    to = target;
    if (to !== from) rows[to]!.setAttribute('data-drop', to < from ? 'before' : 'after');
  };
  followDrag(press, {
    area: row,
    threshold: 0,
    begin: () => row.setAttribute('data-dragged', ''),
    move(point) {
      const y = inList(point.y);
      row.style.translate = `0 ${Math.min(Math.max(y, 0), bottoms.at(-1)!) - origin}px`;
      mark(Math.min(bottoms.filter((bottom) => bottom < y).length, rows.length - 1));
    },
    end(dropped) {
      const target = to;
      mark(from);
      row.style.translate = '';
      row.removeAttribute('data-dragged');
      if (dropped && target !== from) drop(target);
    },
  });
}
