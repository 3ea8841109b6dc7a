import { inRuns, type Work } from '../../../core/slices.js';
import { finderOf } from '../../../core/text/find-text.js';
import { foldText } from '../../../core/text/fold-text.js';
import { formatterOf, meaningOf, measureOf, plainText, readerOf, wallTimeOf, type CellSpec } from '../cells.js';
import { isRange, isValues, limitOf, type Filter, type ValuesFilter } from '../criteria.js';
import { itemsOf, valueKeyOf } from '../values/cell-values.js';

/** A row meets it if one of these cells passes the filter. */
export interface Condition {
  readonly filter: Filter;
  readonly cells: readonly CellSpec[];
}

type Test = (row: object) => boolean;

/** The number that a text with cents stands for, under any custom: `1.200,00` or `1,200.00`. Else `NaN`. */
function amountIn(text: string): number {
  const [, whole, cents] = /^(-?\d+|-?\d{1,3}(?:[.,'’ ]\d{2,3})+)[.,](\d\d)$/.exec(text) ?? [];
  return Number(`${whole?.replace(/[^\d-]/g, '')}.${cents}`);
}

/** Ignores case and accents. A number or a date matches both as it is shown and as it is written in the data. */
function contains(cell: CellSpec, text: string): Test {
  const read = readerOf(cell.field);
  const needle = foldText(text.trim());
  const finds = finderOf(needle);
  const textOf = cell.options?.labelOf ?? plainText;
  const written: Test = (row) => finds(textOf(read(row)));
  // Formatting is slow, and gives a number no letters.
  if (cell.type !== 'date' && (cell.type !== 'number' || /\p{L}/u.test(needle))) return written;
  const format = formatterOf(cell);
  const spaced = needle.replace(/\s/g, ' ');
  // The rows hold the number, and no longer the text that their file had for it.
  const amount = amountIn(spaced);
  const isAmount = (value: unknown) => value === amount || (amount > 0 && value === -amount);
  return (row) =>
    written(row) ||
    isAmount(read(row)) ||
    foldText(format(read(row)) ?? '')
      .replace(/\s/g, ' ')
      .includes(spaced);
}

/** A cell that is empty, or is not of the range's type, is outside it. */
function within(cell: CellSpec, type: CellSpec['type'], min: number, max: number): Test {
  const read = readerOf(cell.field);
  const wallTime = (value: unknown) => wallTimeOf(meaningOf(value, cell.notation));
  const measure = type === 'date' ? wallTime : measureOf({ ...cell, type })!;
  return (row) => {
    const size = measure(read(row));
    return size >= min && size <= max;
  };
}

/** A cell that holds a list passes if one of its items does. */
function among(cell: CellSpec, values: ValuesFilter): Test {
  const read = readerOf(cell.field);
  const keys = new Set(values.map(valueKeyOf));
  return (row) => itemsOf(read(row)).some((item) => keys.has(valueKeyOf(item)));
}

function testOf({ filter, cells }: Condition): Test {
  const tests = cells.map((cell) => {
    if (typeof filter === 'boolean') return within(cell, 'boolean', +filter, +filter);
    if (isValues(filter)) return among(cell, filter);
    if (!isRange(filter)) return contains(cell, plainText(filter));
    const { min, max } = filter;
    return within(
      cell,
      Number.isNaN(Number(min || max || 0)) ? 'date' : 'number',
      limitOf(min, false),
      limitOf(max, true),
    );
  });
  return tests.length === 1 ? tests[0]! : (row) => tests.some((test) => test(row));
}

/** The indexes of the rows that meet every condition, in the given order. There has to be a condition. */
export function* filterRows(
  rows: readonly object[],
  order: ArrayLike<number> | undefined,
  conditions: readonly Condition[],
): Work<Uint32Array> {
  const passes = conditions.map(testOf).reduce((first, second) => (row) => first(row) && second(row));
  const { length } = order ?? rows;
  const matches = new Uint32Array(length);
  let count = 0;
  const cells = conditions.flatMap((condition) => condition.cells).length;
  const scan = (start: number, end: number) => {
    for (let at = start; at < end; at++) {
      const index = order ? order[at]! : at;
      if (passes(rows[index]!)) matches[count++] = index;
    }
  };
  yield* inRuns(length, scan, cells);
  return matches.slice(0, count);
}
