import { scopeAround } from '../../../actions/scope.js';
import { actions } from '../../../actions/root.js';
import { Keymap } from '../../../actions/shortcuts/keymap.js';
import { readingsOf } from '../../../actions/shortcuts/reading.js';
import { Failure } from '../../../core/failure.js';
import { checkCellCount } from '../../../data/table/clipboard/tsv.js';
import { copierOf } from '../../../data/table/clipboard/cell-text.js';
import { reachOf, span, union, type CellRange, type Rectangle } from '../../../data/table/editing/cell-range.js';
import { messages } from '../../../data/table/editing/messages.js';
import { withValues } from '../../../data/table/editing/patch.js';
import { repeating, seriesOf, type Series } from '../../../data/table/editing/series.js';
import { isRtl } from '../../base/dom/dom.js';
import { isCommand } from '../../base/collection/collection-gestures.js';
import { outerBox } from '../../base/dom/scale.js';
import type { Column } from '../columns/columns.js';
import type { CellPosition } from '../feature.js';
import type { Edits } from './edits.js';
import { dragRange } from './range-drag.js';

/** The size in pixels of the corner that takes a press for the handle. */
const HANDLE = 9;

/** Fills cells from their neighbours: by the handle of a range, and with Mod+D. It writes texts, as a paste does. */
export class Filling {
  readonly #edits: Edits;
  readonly #range: CellRange;

  constructor(edits: Edits, range: CellRange) {
    this.#edits = edits;
    this.#range = range;
  }

  /** Whether the cells have a column that can be filled. */
  offersHandle({ left, right }: Rectangle): boolean {
    return this.#edits.grid.columns.all.slice(left, right + 1).some((column) => this.#edits.isEditable(column));
  }

  /** Mod+D copies the first row of a range into the others, or the row above into a range of one row. */
  onKey(event: KeyboardEvent, chosen: Rectangle): boolean {
    if (!isCommand(event, 'd') || !this.offersHandle(chosen) || this.#isPageShortcut(event)) return false;
    event.preventDefault();
    const { view } = this.#edits.grid.model;
    let from = chosen.top === chosen.bottom ? chosen.top - 1 : chosen.top;
    while (from >= 0 && from < chosen.bottom && !this.#holdsData(from)) from += from < chosen.top ? -1 : 1;
    if (event.repeat || from < 0 || from >= Math.min(chosen.bottom, view.count)) return true;
    this.#fill({ ...chosen, top: from, bottom: from }, { ...chosen, top: from + 1 });
    return true;
  }

  /** Starts a drag if the press is on the handle. The range grows with the pointer, and is filled at the drop. */
  onPress(press: PointerEvent, source: Rectangle): boolean {
    if (!isOnHandle(press)) return false;
    const { grid } = this.#edits;
    const ends = () => [source.top, source.bottom].map((index) => grid.model.view.keyAt(index));
    const before = ends();
    let target: Rectangle | undefined;
    const choose = (): CellPosition => {
      const { top, bottom, left, right } = union(source, target ?? source);
      const [goesUp, goesLeft] = [top < source.top, left < source.left];
      this.#range.clear();
      this.#range.hold([goesUp ? bottom : top, goesLeft ? right : left]);
      return [goesUp ? top : bottom, goesLeft ? left : right];
    };
    dragRange(press, grid, [source.bottom, source.right], {
      threshold: HANDLE,
      steer(place) {
        target = reachOf(source, place);
        return choose();
      },
      cancel() {
        target = undefined;
        grid.navigation.moveTo(choose());
      },
      end: () => {
        // New rows may have arrived during the drag.
        if (target && ends().every((key, at) => key === before[at])) this.#fill(source, target);
      },
    });
    return true;
  }

  #isPageShortcut(event: KeyboardEvent): boolean {
    return !!new Keymap().press(readingsOf(event), scopeAround(this.#edits.grid.host) ?? actions, event.timeStamp);
  }

  #holdsData(index: number): boolean {
    const kind = this.#edits.grid.model.view.kindAt(index);
    return kind === 'data' || kind === 'placeholder';
  }

  #fill(source: Rectangle, target: Rectangle): void {
    this.#edits.fill(target, () => {
      checkCellCount((target.bottom - target.top + 1) * (target.right - target.left + 1));
      return target.top === source.top ? this.#textsAcross(source, target) : this.#textsAlong(source, target);
    });
  }

  /** Each column goes on by itself. */
  #textsAlong(source: Rectangle, target: Rectangle): string[][] {
    const [from, to] = [this.#rowsIn(source), this.#rowsIn(target)];
    const start = target.top > source.top ? from.length : -to.length;
    const writers = this.#columnsIn(source).map((column) => this.#writerOf(column, seriesOf(from.map(column.read))));
    return to.map((row, at) => writers.map((write) => write(row, start + at)));
  }

  /** Other columns have other types and units, so the cells are only repeated. */
  #textsAcross(source: Rectangle, target: Rectangle): string[][] {
    const [from, to] = [this.#columnsIn(source), this.#columnsIn(target)];
    const start = target.left > source.left ? 0 : -to.length;
    const copiers = from.map((column) => (row: object) => copierOf(column)(column.read(row)));
    return this.#rowsIn(source).map((row) => to.map((_, at) => repeating(copiers)(start + at)(row)));
  }

  #writerOf(column: Column, series: Series): (row: object, position: number) => string {
    if (!this.#edits.isEditable(column)) return () => '';
    const rules = this.#edits.rulesOf(column);
    return (row, position) => rules.copyOf(withValues(row, [column.field], [series(position)]));
  }

  #columnsIn({ left, right }: Rectangle): Column[] {
    return this.#edits.grid.columns.all.slice(left, right + 1).filter(({ field }) => field);
  }

  #rowsIn({ top, bottom }: Rectangle): object[] {
    const { view } = this.#edits.grid.model;
    return span(top, bottom)
      .filter((index) => this.#holdsData(index))
      .map((index) => {
        const row = view.rowAt(index);
        if (!row) throw new Failure(messages.notLoaded({ row: index + 1 }));
        return row;
      });
  }
}

function isOnHandle({ target, button, pointerType, clientX, clientY }: PointerEvent): boolean {
  const cell = (target as Element).closest<HTMLElement>('.fill-handle');
  if (!cell || button || pointerType === 'touch' || !cell.matches('.rows:has(.cell:focus) *')) return false;
  const { left, right, bottom } = outerBox(cell);
  return bottom - clientY <= HANDLE && (isRtl(cell) ? clientX - left : right - clientX) <= HANDLE;
}
