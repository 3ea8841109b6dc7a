/** The widths of a sheet's columns, in the unit of spreadsheets, which is the width of a digit. */
import { inRuns, type Work } from '../../../core/slices.js';
import { measureOf, plainText } from '../cells.js';
import type { Sheet, SheetColumn } from './sheet.js';

const PIXELS_PER_DIGIT = 7;
const MIN_WIDTH = 8;
const MAX_FITTED_WIDTH = 60;
const MAX_WIDTH = 255;
const PADDING = 2;
/** The button of the header's filter covers this much of a label. */
const BUTTON = 2;
/** How many cells of a sheet are looked at, and how many of each column at least. */
const SAMPLE_CELLS = 5000;
const MIN_SAMPLE = 10;

/** Of the longest line. Wide characters of East Asian scripts count twice. */
function lengthOf(text: string): number {
  const lines = text.slice(0, 1000).replace(/[\u2e80-\ud7af]/g, '..');
  return Math.max(...lines.split('\n').map(({ length }) => length));
}

/** The least and the greatest value of a number column. Either may be the longest. */
function* extremesOf(column: SheetColumn, rows: readonly object[]): Work<unknown[]> {
  const measure = measureOf(column)!;
  let [least, greatest] = [0, 0];
  yield* inRuns(rows.length, (start, end) => {
    for (let index = start; index < end; index++) {
      const value = measure(column.read(rows[index]!));
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
  });
  return [least, greatest];
}

/** A text that is too long is cut off, but a number or a date shows as `###`, so these always get their room. */
export function* widthsOf({ columns, rows, groups = [], totals }: Sheet): Work<number[]> {
  const size = Math.max(SAMPLE_CELLS / columns.length, MIN_SAMPLE);
  const spread = <Item>(items: readonly Item[]) => {
    const count = Math.min(items.length, size);
    return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)]!);
  };
  const sample = spread(rows);
  const summaries = [...spread(groups), ...(totals ? [totals] : [])];
  const widths: number[] = [];
  for (const [index, column] of columns.entries()) {
    const values = sample.map((row) => column.read(row));
    if (column.type === 'number') values.push(...(yield* extremesOf(column, rows)));
    const textOf = (value: unknown) => column.format(value) ?? plainText(value);
    const texts = values.map(textOf);
    for (const { label, aggregates } of summaries) {
      const aggregate = aggregates[index];
      if (aggregate) texts.push(aggregate.text ?? textOf(aggregate.value));
      else if (!index) texts.push(label);
    }
    const content = Math.max(0, ...texts.map(lengthOf));
    const needed = column.type === 'text' ? 0 : Math.min(content + PADDING, MAX_FITTED_WIDTH);
    const fitted = Math.max(content, lengthOf(column.label) + BUTTON) + PADDING;
    const wanted = column.width
      ? column.width / PIXELS_PER_DIGIT
      : Math.min(Math.max(fitted, MIN_WIDTH), MAX_FITTED_WIDTH);
    widths.push(Math.ceil(Math.min(Math.max(wanted, needed), MAX_WIDTH)));
    yield;
  }
  return widths;
}
