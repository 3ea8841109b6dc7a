import { followDrag } from '../../base/dom/drag.js';
import { innerBox, outerBox } from '../../base/dom/scale.js';
import type { CellPosition } from '../feature.js';
import type { Grid } from '../grid.js';

/** A drag that is this near an edge counts as being inside it. */
const INSET = 3;

/** A point in a detail counts for the cell above it. Frozen cells come first, and cover the others. */
function cellAbove(detail: Element, x: number): Element | undefined {
  return [...detail.parentElement!.children].find((cell) => outerBox(cell).left <= x && x < outerBox(cell).right);
}

/** The cell nearest to a point. Past an edge it is the one beyond, and further the further the point is. */
function placeNear(grid: Grid, x: number, y: number): CellPosition | undefined {
  const { scroller, host } = grid;
  const box = innerBox(scroller);
  const top = outerBox(scroller.querySelector('.head')!).bottom;
  const bottom = Math.min(box.bottom, outerBox(scroller.querySelector('.rows')!).bottom);
  const insideX = Math.min(Math.max(x, box.left + INSET), box.right - INSET);
  const insideY = Math.min(Math.max(y, top + INSET), bottom - INSET);
  const hit = host.shadowRoot!.elementFromPoint(insideX, insideY);
  const cell = hit?.matches('.detail') ? cellAbove(hit, insideX) : hit?.closest('.row .cell');
  const position = cell && grid.positionOf(cell);
  if (!position) return undefined;
  const row = position[0] + Math.trunc((y - insideY) / 12);
  return [Math.min(Math.max(row, 0), grid.model.view.count - 1), position[1]];
}

export interface RangeDragHandler {
  /** The pixels that the press may drift. Without it, the drag begins when it leaves its cell. */
  readonly threshold?: number;
  /** The pointer has reached another cell. Gives the place of the cursor. */
  steer(place: CellPosition): CellPosition;
  end(to: CellPosition): void;
  /** The drag was called off, and the cursor is back where it began. */
  cancel(): void;
}

/** Takes the cursor along with the mouse. The table scrolls up and down by following the cursor. */
export function dragRange(press: PointerEvent, grid: Grid, from: CellPosition, handler: RangeDragHandler): void {
  const pressed = (press.target as Element).closest('.cell');
  let last = from;
  followDrag(press, {
    area: grid.scroller,
    threshold:
      handler.threshold ?? (({ x, y }) => grid.host.shadowRoot!.elementFromPoint(x, y)?.closest('.cell') !== pressed),
    scroll: { axis: 'x', edge: INSET },
    move({ x, y }) {
      const place = placeNear(grid, x, y);
      if (!place || (place[0] === last[0] && place[1] === last[1])) return;
      grid.host.ownerDocument.getSelection()?.removeAllRanges();
      last = place;
      grid.navigation.moveTo(handler.steer(place));
    },
    end(dropped) {
      if (last === from) return;
      if (dropped) return handler.end(last);
      grid.navigation.moveTo(from);
      handler.cancel();
    },
  });
}
