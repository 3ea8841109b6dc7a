import { translate, type Message } from '../../../core/i18n/messages.js';
import { computed, signal } from '../../../core/signals.js';
import {
  changeColumns,
  clampWidth,
  completeLayout,
  moveColumn,
  resolveLayout,
  type ColumnLayout,
} from '../../../data/table/column-layout.js';
import { HEADER } from '../../../data/table/table-model.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';
import { messages } from './messages.js';

/** What the user can do to the columns, by whatever means. Each change ends up in the table's `columnLayout`. */
export class Arrangement {
  /** What is shown in place of `columnLayout` during a drag. */
  readonly draft = signal<ColumnLayout>();
  /** What the last change was, for screen readers. */
  readonly announcement = signal('');
  readonly #grid: Grid;

  readonly #resolved = computed(() => {
    const { columns, columnLayout } = this.#grid;
    const declared = columns.defined.map(({ id, definition: { hidden, frozen } }) => ({ id, hidden, frozen }));
    return resolveLayout(this.draft.value ?? columnLayout.value, declared);
  });

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** Every column with its state, hidden ones too. Observable. */
  get resolved(): ColumnLayout {
    return this.#resolved.value;
  }

  /** Those that the user can arrange, which the checkboxes are not. */
  get shown(): Column[] {
    return this.#grid.columns.all.filter(({ id }) => this.has(id));
  }

  has(id: string): boolean {
    return this.resolved.some((entry) => entry.id === id);
  }

  apply(columns: readonly Column[]): Column[] {
    const byId = new Map(columns.map((column) => [column.id, column]));
    return this.resolved.flatMap(({ id, width, hidden, frozen }) => {
      const column = byId.get(id)!;
      const track = width ? { size: `${width}px`, minimum: `${width}px` } : column.track;
      return hidden ? [] : { ...column, track, frozen };
    });
  }

  labelOf(id: string): string {
    const { columns, locale } = this.#grid;
    const at = columns.defined.findIndex((column) => column.id === id);
    return columns.defined[at]?.label || translate(messages.unnamedColumn({ number: at + 1 }), locale);
  }

  widthOf(id: string): number {
    return this.#grid.cellAt(HEADER, this.#indexOf(id))?.offsetWidth ?? 0;
  }

  /** The layout with a new width. The flexible columns before this one keep theirs, so that its start stays put. */
  resized(id: string, width: number): ColumnLayout {
    const before = this.#grid.columns.all.slice(0, this.#indexOf(id));
    const kept = before.filter(({ track }) => track.size !== track.minimum);
    return changeColumns(this.#complete, [
      ...kept.map((column) => ({ id: column.id, width: this.widthOf(column.id) })),
      { id, width: clampWidth(width) },
    ]);
  }

  resize(id: string, width: number): void {
    this.commit(this.resized(id, width), id);
    this.#announce(messages.columnResized({ label: this.labelOf(id), width: clampWidth(width) }));
  }

  /** Makes a column as wide as its header and the rendered cells need. */
  fit(id: string): void {
    const grid = this.#grid;
    const column = this.#indexOf(id);
    const cells = [HEADER, ...grid.virtual.rendered].flatMap((row) => grid.cellAt(row, column) ?? []);
    for (const { style } of cells) style.width = 'max-content';
    const width = Math.max(...cells.map(({ offsetWidth }) => offsetWidth));
    for (const { style } of cells) style.width = '';
    this.resize(id, width + 1);
  }

  /** The column that a step towards the start (-1) or the end (1) would pass. None across the frozen edge. */
  neighbourOf(id: string, step: number): Column | undefined {
    const { shown } = this;
    const at = shown.findIndex((column) => column.id === id);
    return shown[at + step]?.frozen === shown[at]?.frozen ? shown[at + step] : undefined;
  }

  step(id: string, step: number): void {
    const neighbour = this.neighbourOf(id, step);
    if (neighbour) this.move(id, step < 0 ? 'before' : 'after', neighbour);
  }

  /** A column that is put among the frozen ones freezes, and one that is taken from them thaws. */
  move(id: string, side: 'before' | 'after', other: Column): void {
    const { columns } = this.#grid;
    const crosses = columns.all[this.#indexOf(id)]?.frozen !== other.frozen;
    const moved = moveColumn(this.#complete, id, side, other.id);
    this.commit(crosses ? changeColumns(moved, [{ id, frozen: other.frozen }]) : moved, id);
    const place = { number: this.#indexOf(id) + 1, count: columns.all.length };
    this.#announce(messages.columnMoved({ label: this.labelOf(id), ...place }));
  }

  set(id: string, change: { hidden: boolean } | { frozen: boolean }): void {
    this.commit(changeColumns(this.#complete, [{ id, ...change }]), id);
  }

  /** With `focusOn`, the cursor goes to that column's header, or to what takes its place. */
  commit(columnLayout: ColumnLayout, focusOn?: string): void {
    const { host, navigation, emit } = this.#grid;
    const changed = JSON.stringify(columnLayout) !== JSON.stringify(host.columnLayout ?? []);
    this.draft.value = undefined;
    if (changed) host.columnLayout = columnLayout;
    this.#grid.sync();
    const at = this.#indexOf(focusOn);
    if (focusOn) navigation.moveTo([HEADER, at < 0 ? navigation.cursor[1] : at]);
    if (changed) emit('g-column-layout-change', { columnLayout });
  }

  get #complete(): ColumnLayout {
    const { columns, columnLayout } = this.#grid;
    const ids = columns.defined.map(({ id }) => id);
    return completeLayout(this.draft.peek() ?? columnLayout.value, ids);
  }

  #indexOf(id: string | undefined): number {
    return this.#grid.columns.all.findIndex((column) => column.id === id);
  }

  #announce(message: Message): void {
    this.announcement.value = translate(message, this.#grid.locale);
  }
}
