import { computed, signal } from '../../../core/signals.js';
import type { RowIds } from './row-ids.js';

/** Indexes of rows and columns, both ends included. */
export interface Rectangle {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** All is observable. */
export interface RangeSource {
  readonly ids: RowIds;
  rowAt(index: number): object | undefined;
  /** The key of a group's row, which can hold the anchor too. */
  groupKeyAt?(index: number): unknown;
  rowCount(): number;
  columnIds(): readonly string[];
  cursor(): readonly [row: number, column: number];
}

export const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);

export function union(a: Rectangle, b: Rectangle): Rectangle {
  const [top, bottom] = [Math.min(a.top, b.top), Math.max(a.bottom, b.bottom)];
  return { top, bottom, left: Math.min(a.left, b.left), right: Math.max(a.right, b.right) };
}

/** The cells beside `source` that a fill towards a cell covers. It goes one way only: the one in which that cell is further off. */
export function reachOf(source: Rectangle, [row, column]: readonly [number, number]): Rectangle | undefined {
  const { top, bottom, left, right } = source;
  const [rows, columns] = [Math.max(top - row, row - bottom, 0), Math.max(left - column, column - right, 0)];
  if (!rows && !columns) return undefined;
  if (rows >= columns)
    return row < top ? { ...source, top: row, bottom: top - 1 } : { ...source, top: bottom + 1, bottom: row };
  return column < left ? { ...source, left: column, right: left - 1 } : { ...source, left: right + 1, right: column };
}

/** The cells between an anchor and the cursor. The anchor holds on to its row and its column. */
export class CellRange {
  readonly #source: RangeSource;
  readonly #anchor = signal<{ id: unknown; column: string } | 'all'>();

  readonly #rectangle = computed((): Rectangle | undefined => {
    const anchor = this.#anchor.value;
    if (!anchor) return undefined;
    const source = this.#source;
    const columns = source.columnIds();
    if (anchor === 'all') return { top: 0, bottom: source.rowCount() - 1, left: 0, right: columns.length - 1 };
    const [row, column] = source.cursor();
    const [fromRow, fromColumn] = [source.ids.indexOf(anchor.id), columns.indexOf(anchor.column)];
    if (Math.min(row, fromRow, fromColumn) < 0 || (row === fromRow && column === fromColumn)) return undefined;
    const [top, bottom] = [Math.min(row, fromRow), Math.max(row, fromRow)];
    return { top, bottom, left: Math.min(column, fromColumn), right: Math.max(column, fromColumn) };
  });

  constructor(source: RangeSource) {
    this.#source = source;
  }

  /** `undefined` while there is only the cursor's cell. Observable. */
  get rectangle(): Rectangle | undefined {
    return this.#rectangle.value;
  }

  /** Drops the anchor at a cell, unless it is down already. */
  hold([index, column] = this.#source.cursor()): void {
    const row = this.#source.rowAt(index);
    if (typeof this.#anchor.peek() === 'object') return;
    const id = row ? this.#source.ids.of(row) : this.#source.groupKeyAt?.(index);
    this.#anchor.value = id === undefined ? undefined : { id, column: this.#source.columnIds()[column]! };
  }

  selectAll(): void {
    this.#anchor.value = 'all';
  }

  clear(): void {
    this.#anchor.value = undefined;
  }
}
