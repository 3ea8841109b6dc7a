import { inRuns, type Work } from '../core/slices.js';
import { formatterOf, plainText, readerOf, type CellSpec } from './cells.js';

/** Both ends are included, and either may be left out. Numbers for a number column, ISO dates for a date column. */
export interface RangeFilter {
  readonly min?: number | string | null;
  readonly max?: number | string | null;
}

/** A text that a cell has to contain in any case, a range that it has to be in, or yes or no. Empty is no filter. */
export type Filter = string | RangeFilter | boolean | null | undefined;

/** By field. */
export type Filters = Readonly<Record<string, Filter>>;

/** A row meets it if one of these cells contains the text. */
export interface Condition {
  readonly text: string;
  readonly cells: readonly CellSpec[];
}

type Test = (row: object) => boolean;

/** Ignores case. A number or a date matches both as it is shown and as it is written in the data. */
function contains(cell: CellSpec, text: string): Test {
  const read = readerOf(cell.field);
  const needle = text.toLowerCase();
  const written: Test = (row) => plainText(read(row)).toLowerCase().includes(needle);
  // Formatting is slow, and gives a number no letters.
  if (cell.type !== 'date' && (cell.type !== 'number' || /\p{L}/u.test(needle))) return written;
  const format = formatterOf(cell);
  const spaced = needle.replace(/\s/g, ' ');
  return (row) => written(row) || !!format(read(row))?.toLowerCase().replace(/\s/g, ' ').includes(spaced);
}

function testOf({ text, cells }: Condition): Test {
  const tests = cells.map((cell) => contains(cell, text));
  return tests.length === 1 ? tests[0]! : (row) => tests.some((test) => test(row));
}

/** The indexes of the rows that meet every condition, in the given order. */
export function* filterRows(
  rows: readonly object[],
  order: Uint32Array | undefined,
  conditions: readonly Condition[],
): Work<Uint32Array | undefined> {
  if (!conditions.length) return order;
  const passes = conditions.map(testOf).reduce((first, second) => (row) => first(row) && second(row));
  const matches = new Uint32Array(rows.length);
  let count = 0;
  const cells = conditions.flatMap((condition) => condition.cells).length;
  const scan = (start: number, end: number) => {
    for (let at = start; at < end; at++) {
      const index = order ? order[at]! : at;
      if (passes(rows[index]!)) matches[count++] = index;
    }
  };
  yield* inRuns(rows.length, scan, cells);
  return matches.slice(0, count);
}
