import { all, listen } from '../../base/element/watch.js';
import type { CellPosition } from '../feature.js';
import type { Grid } from '../grid.js';

/** A drag that is this near an edge counts as being inside it. */
const INSET = 3;

/** The cell nearest to a point. Past an edge it is the one beyond, and further the further the point is. */
function placeNear(grid: Grid, x: number, y: number): CellPosition | undefined {
  const { scroller, host } = grid;
  const box = scroller.getBoundingClientRect();
  const left = box.left + scroller.clientLeft;
  const top = scroller.querySelector('.head')!.getBoundingClientRect().bottom;
  const bottom = Math.min(
    box.top + scroller.clientHeight,
    scroller.querySelector('.rows')!.getBoundingClientRect().bottom,
  );
  const insideX = Math.min(Math.max(x, left + INSET), left + scroller.clientWidth - INSET);
  const insideY = Math.min(Math.max(y, top + INSET), bottom - INSET);
  const cell = host.shadowRoot!.elementFromPoint(insideX, insideY)?.closest('.row .cell');
  const position = cell && grid.positionOf(cell);
  if (!position) return undefined;
  scroller.scrollLeft += (x - insideX) / 4;
  const row = position[0] + Math.trunc((y - insideY) / 12);
  return [Math.min(Math.max(row, 0), grid.model.view.count - 1), position[1]];
}

/** Takes the cursor along with the mouse until its button is up, and scrolls at the edges. Returns what stops it. */
export function followDrag(
  grid: Grid,
  from: CellPosition,
  { begin, end }: { begin(): void; end(to: CellPosition): void },
): () => void {
  let last = from;
  let frame = 0;
  const follow = (event: PointerEvent) => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => follow(event));
    const place = placeNear(grid, event.clientX, event.clientY);
    if (!place || (place[0] === last[0] && place[1] === last[1])) return;
    if (last === from) begin();
    getSelection()?.removeAllRanges();
    grid.navigation.moveTo((last = place));
  };
  const release = () => {
    stop();
    if (last !== from) end(last);
  };
  const stop = all(
    listen(window, 'pointermove', (event) => (event.buttons ? follow(event) : release())),
    listen(window, 'pointerup', release),
    listen(window, 'pointercancel', release),
    () => cancelAnimationFrame(frame),
  );
  return stop;
}
