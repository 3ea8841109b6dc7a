import { countWhile } from '../bisect.js';
import type { RowGeometry } from './row-geometry.js';

/** How many heights are remembered. Beyond that, those furthest from the latest are forgotten. */
export const MAX_MEASURED = 1000;

/** The heights of some rows, by index. */
export type Heights = ReadonlyMap<number, number>;

/**
 * Rows that differ in height. A row that has not been measured is taken to be as high as the `estimate`. Only measured
 * rows are stored, and only the latest of those, so neither memory nor time depends on the number of rows.
 */
export class MeasuredRows implements RowGeometry {
  #count = 0;
  #estimate: number;
  readonly #heights = new Map<number, number>();
  /** The indexes of the measured rows, ascending. */
  #indexes: number[] = [];
  /** At `n`, how much higher than estimated the first `n` measured rows are together. */
  #surplus = [0];

  constructor(estimate: number) {
    this.#estimate = estimate;
  }

  get count(): number {
    return this.#count;
  }
  set count(count: number) {
    if (count === this.#count) return;
    this.#count = count;
    for (const index of this.#indexes) if (index >= count) this.#heights.delete(index);
    this.#sum();
  }

  get estimate(): number {
    return this.#estimate;
  }

  get height(): number {
    return this.topOf(this.#count);
  }

  /** Forgets every measurement. */
  reset(estimate: number): void {
    this.#estimate = estimate;
    this.#heights.clear();
    this.#sum();
  }

  /** Takes note of measurements, and says whether any row has another height now. */
  record(heights: Heights): boolean {
    const changed = [...heights].filter(([index, height]) => height !== this.heightOf(index));
    if (!changed.length) return false;
    for (const [index, height] of changed) this.#heights.set(index, height);
    if (this.#heights.size > MAX_MEASURED) this.#forgetFarFrom(heights);
    this.#sum();
    return true;
  }

  topOf(index: number): number {
    const indexes = this.#indexes;
    return index * this.#estimate + this.#surplus[countWhile(indexes.length, (at) => indexes[at]! < index)]!;
  }

  heightOf(index: number): number {
    return this.#heights.get(index) ?? this.#estimate;
  }

  indexAt(offset: number): number {
    const indexes = this.#indexes;
    const estimate = this.#estimate;
    const surplus = this.#surplus;
    const passed = countWhile(indexes.length, (at) => (indexes[at]! + 1) * estimate + surplus[at + 1]! <= offset);
    // Up to the next measured row, all are as high as the estimate.
    return Math.min(Math.floor((offset - surplus[passed]!) / estimate), indexes[passed] ?? Infinity);
  }

  rowsIn(length: number, first: number): number {
    const end = this.topOf(first) + length;
    const last = this.indexAt(end);
    return last - first + (end - this.topOf(last)) / this.heightOf(last);
  }

  /** Makes room for many measurements at once, so that this is seldom needed. */
  #forgetFarFrom(latest: Heights): void {
    const middle = [...latest.keys()][latest.size >> 1]!;
    const others = [...this.#heights.keys()].filter((index) => !latest.has(index));
    others.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
    for (const index of others.slice(MAX_MEASURED / 2)) this.#heights.delete(index);
  }

  #sum(): void {
    let surplus = 0;
    this.#indexes = [...this.#heights.keys()].sort((a, b) => a - b);
    this.#surplus = [0];
    for (const index of this.#indexes) {
      surplus += this.heightOf(index) - this.#estimate;
      this.#surplus.push(surplus);
    }
  }
}
