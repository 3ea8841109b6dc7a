import { Failure } from '../../../core/failure.js';
import { lazy } from '../../../core/lazy.js';
import { computed, signal, untracked } from '../../../core/signals.js';
import { isA } from '../../../core/windows.js';
import { MAX_CELLS, writeTsv } from '../../../data/table/clipboard/tsv.js';
import { CellRange, span, type Rectangle } from '../../../data/table/editing/cell-range.js';
import { messages } from '../../../data/table/editing/messages.js';
import { RangeKeeper } from '../../../data/table/editing/range-keeper.js';
import { summarize, type RangeSummary } from '../../../data/table/editing/range-summary.js';
import { RowIds } from '../../../data/table/editing/row-ids.js';
import { amongData } from '../../../data/table/editing/shown-data.js';
import type { RowKind } from '../../../data/table/table-view.js';
import { isSelectAll } from '../../base/collection/collection-gestures.js';
import { all, listen, whileConnected } from '../../base/element/watch.js';
import type { CellInfo, CellPosition, TableFeature } from '../feature.js';
import { Feature, type Grid } from '../grid.js';
import { checkKeys } from '../repeated-keys.js';
import { linesOfRange, linesOfSelection } from './copying.js';
import { styles } from './editing.styles.js';
import type { Edits } from './edits.js';
import { Notices } from './notices.js';
import { dragRange } from './range-drag.js';

const editsModule = lazy('cell editor', async () => {
  const module = await import('./edits.js');
  await module.prepare();
  return module;
});

const EDGES = ['top', 'bottom', 'left', 'right'] as const;

function markRange(element: HTMLElement, [row, column]: CellPosition, range: Rectangle | undefined): void {
  const inside = !!range && row >= range.top && row <= range.bottom && column >= range.left && column <= range.right;
  if (inside || element.classList.contains('in-range')) {
    element.classList.toggle('in-range', inside);
    element.ariaSelected = inside ? 'true' : null;
    EDGES.forEach((edge, at) =>
      element.classList.toggle(`range-${edge}`, inside && range[edge] === (at < 2 ? row : column)),
    );
  }
}

/** Cell ranges, copy and paste, and editing. Loads on the first focus, or with an `editable` column. */
export default class Editing extends Feature implements TableFeature {
  readonly styles = styles;
  readonly #ids: RowIds;
  readonly #range: CellRange;
  readonly #keeper: RangeKeeper;
  readonly #notices: Notices;
  readonly #loadedEdits = signal<Edits>();

  /** The chosen cells, if they can be filled from. */
  readonly #handleCorner = computed(() => (this.#edits?.filling.offersHandle(this.#chosen) ? this.#chosen : undefined));

  readonly #summary = computed(() => {
    const { model, columns } = this.grid;
    const range = this.#range.rectangle;
    if (!range) return undefined;
    const chosen = columns.all.slice(range.left, range.right + 1).filter(({ field }) => field);
    if ((range.bottom - range.top + 1) * chosen.length > MAX_CELLS) return undefined;
    const indexes = span(range.top, range.bottom);
    if (indexes.some((index) => model.view.kindAt(index) === 'placeholder')) return undefined;
    return summarize(
      indexes.flatMap((index) => model.view.rowAt(index) ?? []),
      chosen,
    );
  });

  constructor(grid: Grid) {
    super(grid);
    const { host, model } = grid;
    this.#ids = new RowIds(
      () => model.view,
      () => host.rows ?? [],
    );
    this.#notices = new Notices(grid);
    this.#range = new CellRange({
      ids: this.#ids,
      rowAt: (index) => model.view.rowAt(index),
      groupKeyAt: (index) => (model.view.kindAt(index) === 'group' ? model.keyAt(index) : undefined),
      rowCount: () => model.view.count,
      columnIds: () => grid.columns.all.map(({ id }) => id),
      cursor: () => grid.navigation.cursor,
    });
    this.#keeper = new RangeKeeper(this.#range, this.#ids);
    const check = () => host.rowKey && checkKeys(host, model);
    host.addEventListener('g-selection-change', check);
    // The click that has asked for this feature may have selected already.
    if (model.selection.keys.size) check();
    // With no text selected, engines differ in where they send these. Safari first asks whether they are wanted.
    whileConnected(host, () =>
      all(
        ...(['copy', 'cut', 'paste'] as const).flatMap((type) => [
          listen(host.ownerDocument, type, (event) => this.#onClipboard(event)),
          listen(host.ownerDocument, `before${type}` as 'copy', (event) => this.#hasKeys && event.preventDefault()),
        ]),
      ),
    );
  }

  get settled(): Promise<unknown> | undefined {
    if (this.#edits || !this.#wantsEdits) return undefined;
    return editsModule.load().then(
      () => this.grid.host.requestUpdate(),
      () => {},
    );
  }

  /** Nothing if there is no range, if some of its rows have not loaded, or if it has too many cells. Observable. */
  get range(): RangeSummary | undefined {
    return this.#summary.value;
  }

  get progress(): number | undefined {
    return this.#edits?.progress.value;
  }

  hostUpdate(): void {
    untracked(() => this.#keeper.check(this.grid.model.view));
    const module = !this.#edits && this.#wantsEdits && editsModule.value;
    if (module)
      untracked(() => (this.#loadedEdits.value = new module.Edits(this.grid, this.#ids, this.#notices, this.#range)));
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    const target = event.target as Element;
    if (target.closest('.editor')) return event.type !== 'focusin';
    if (!position) return false;
    if (event.type === 'pointerdown') {
      if (this.#edits?.filling.onPress(event as PointerEvent, this.#chosen)) return true;
      this.#onPress(event as PointerEvent, position);
    }
    if (event.type === 'dblclick' || (event.type === 'keydown' && target.matches('.cell'))) {
      if (this.#edits?.handle(event, position, this.#chosen)) return true;
      if (isA(event, KeyboardEvent)) return this.#onKey(event);
    }
    return false;
  }

  fill(cell: CellInfo): unknown {
    return this.#edits?.editor.boxIn(cell);
  }

  decorateCell(element: HTMLElement, cell: CellInfo): void {
    const { rowIndex: row, columnIndex: column } = cell;
    markRange(element, [row, column], this.#range.rectangle);
    const corner = this.#handleCorner.value;
    const hasHandle = corner?.bottom === row && corner.right === column;
    if (hasHandle !== element.classList.contains('fill-handle')) element.classList.toggle('fill-handle');
    this.#edits?.decorate(element, cell);
  }

  /** The rows of groups are part of a range only if it has no others. */
  decorateRow(element: HTMLElement, rowIndex: number, kind: RowKind): void {
    if (kind !== 'group') return;
    const { model, painter } = this.grid;
    const { rectangle } = this.#range;
    const range = rectangle && !amongData(rectangle, model.view) ? rectangle : undefined;
    for (const cell of element.querySelectorAll<HTMLElement>(':scope > .cell'))
      markRange(cell, [rowIndex, painter.columnOf(element, cell)], range);
  }

  render(): unknown {
    return this.#notices.render();
  }

  get #edits(): Edits | undefined {
    return this.#loadedEdits.value;
  }

  get #wantsEdits(): boolean {
    return this.grid.columns.declared.some(({ editable }) => editable);
  }

  get #hasKeys(): boolean {
    return !!this.grid.host.shadowRoot?.activeElement?.matches('.row .cell');
  }

  /** The range, or else the cursor's cell. */
  get #chosen(): Rectangle {
    const [row, column] = this.grid.navigation.cursor;
    return this.#range.rectangle ?? { top: row, bottom: row, left: column, right: column };
  }

  /** The table moves the cursor and selects rows by itself. This only looks after the anchor. */
  #onKey(event: KeyboardEvent): boolean {
    const range = this.#range;
    if (/^(Arrow|Page|Home$|End$)/.test(event.key)) {
      if (event.shiftKey) range.hold();
      else range.clear();
    } else if (isSelectAll(event) && this.grid.model.selection.mode !== 'multiple') {
      range.selectAll();
      event.preventDefault();
    } else if (event.key === 'Escape' && range.rectangle) {
      range.clear();
      event.preventDefault();
    } else if (isSelectAll(event)) range.clear();
    return event.defaultPrevented;
  }

  #onPress(event: PointerEvent, position: CellPosition): void {
    const grid = this.grid;
    // A menu is opened for the range, and leaves it as it is.
    if (event.button && (event.target as Element).closest('.in-range')) return;
    if (event.shiftKey) return this.#range.hold();
    this.#range.clear();
    if (event.button || event.pointerType === 'touch' || event.ctrlKey || event.metaKey || position[0] < 0) return;
    dragRange(event, grid, position, {
      steer: (place) => {
        this.#range.hold(position);
        return place;
      },
      cancel: () => this.#range.clear(),
      end([row]) {
        const { selection } = grid.model;
        if (
          !grid.host.checkboxes &&
          [selection.pick(position[0], {}), selection.pick(row, { range: true })].includes(true)
        )
          grid.selected();
      },
    });
  }

  #onClipboard(event: ClipboardEvent): void {
    const { type, clipboardData } = event;
    if (!this.#hasKeys || event.defaultPrevented || !clipboardData) return;
    if (type === 'paste') {
      const text = clipboardData.getData('text/plain');
      if (!text || !this.#edits) return;
      this.#edits.paste(text, this.#chosen);
    } else if (!this.#range.rectangle && this.#isTextSelected) return;
    else if (this.#copy(clipboardData) && type === 'cut' && !this.#copiesRows) this.#edits?.clear(this.#chosen);
    event.preventDefault();
  }

  /** Where rows cannot be selected, their text can, and the browser copies that. */
  get #isTextSelected(): boolean {
    return this.grid.model.selection.mode === 'none' && !!this.grid.host.ownerDocument.getSelection()?.toString();
  }

  get #copiesRows(): boolean {
    return !this.#range.rectangle && this.grid.model.selection.keys.size > 1;
  }

  /** Copies the range; or else the selected rows, if there are several; or else the cursor's cell. */
  #copy(clipboard: DataTransfer): boolean {
    this.#notices.tidy();
    try {
      const lines = this.#copiesRows
        ? linesOfSelection(this.grid, this.#edits)
        : linesOfRange(this.grid, this.#edits, this.#chosen);
      const count = lines.length * (lines[0]?.length ?? 0);
      if (!count) return false;
      clipboard.setData('text/plain', writeTsv(lines));
      this.#notices.say(messages.copied({ count }));
      return true;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.#notices.show({ message: messages.notCopied({ reason: error.reason }) });
      return false;
    }
  }
}
