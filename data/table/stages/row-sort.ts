import { inRuns, portion, type Work } from '../../../core/slices.js';
import { isEmpty, measureOf, plainText, readerOf, type CellSpec } from '../cells.js';
import type { SortKey } from '../criteria.js';
import { sortNumbers } from './sorting.js';
import { sortTexts } from './text-sorting.js';

const LARGEST = 1e308;
/** In either direction, cells that are not of their column's type follow the others, and empty ones come last. */
const UNREADABLE = 1.5e308;

/** The indexes of the rows sorted by one key or more. A stable sort by each, last key first, sorts by them all. */
export function* sortRows(rows: readonly object[], keys: readonly (CellSpec & SortKey)[]): Work<Uint32Array> {
  let order: Uint32Array | undefined;
  for (const [done, key] of keys.toReversed().entries()) {
    order = yield* portion(done / keys.length, (done + 1) / keys.length, sortBy(rows, order, key));
  }
  return order!;
}

/** Those of the `sorted` indexes, which are all that there are, that are also in `wanted`. */
export function* keepOnly(sorted: Uint32Array, wanted: ArrayLike<number>): Work<Uint32Array> {
  const isWanted = new Uint8Array(sorted.length);
  const kept = new Uint32Array(wanted.length);
  let count = 0;
  const mark = (start: number, end: number) => {
    for (let at = start; at < end; at++) isWanted[wanted[at]!] = 1;
  };
  const pick = (start: number, end: number) => {
    for (let at = start; at < end; at++) {
      if (isWanted[sorted[at]!]) kept[count++] = sorted[at]!;
    }
  };
  // Beside the sort it takes no time to speak of, so it counts as the sort's end.
  yield* portion(1, 1, inRuns(wanted.length, mark));
  yield* portion(1, 1, inRuns(sorted.length, pick));
  return kept;
}

function* sortBy(rows: readonly object[], order: Uint32Array | undefined, key: CellSpec & SortKey): Work<Uint32Array> {
  const read = readerOf(key.field);
  const measure = measureOf(key);
  const textOf = key.options?.labelOf ?? plainText;
  const sign = key.direction === 'desc' ? -1 : 1;
  const numbers = new Float64Array(measure ? rows.length : 0);
  const texts: string[] = [];
  const collect = (start: number, end: number) => {
    for (let at = start; at < end; at++) {
      const value = read(rows[order ? order[at]! : at]!);
      if (!measure) texts.push(textOf(value));
      else if (isEmpty(value)) numbers[at] = Infinity;
      else {
        const size = Math.max(-LARGEST, Math.min(sign * measure(value), LARGEST));
        // Adding 0 turns -0 into 0.
        numbers[at] = Number.isNaN(size) ? UNREADABLE : size + 0;
      }
    }
  };
  yield* portion(0, 0.2, inRuns(rows.length, collect));
  const positions = yield* portion(0.2, 1, measure ? sortNumbers(numbers) : sortTexts(texts, key.locale, sign));
  return order ? positions.map((position) => order[position]!) : positions;
}
