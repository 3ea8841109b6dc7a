/** What one line of a CSV file looks like. */
import { isValue, type Body, type Line } from './csv-sample.js';

const isYear = (cell: string) => /^\s*(1[89]|2[01])\d\d\s*$/.test(cell);

export const isComment = ({ cells }: Line) => /^\s*#\s*\S/.test(cells[0]!);

/** As in `Account:,Main`. A header may end its names with a colon too, but then all of them. */
export const isLabelled = ({ cells, extent }: Line) =>
  /[:：]\s*$/.test(cells[0]!) && !/[:：]\s*$/.test(cells[extent - 1]!);

/** A year alone may be a name. */
export const hasValues = ({ kinds, cells }: Pick<Line, 'kinds' | 'cells'>) =>
  kinds.some((kind, at) => isValue(kind) && !isYear(cells[at]!));

/** Whether the numbers of a line go up or down in even steps, as years, sizes and the numbers of columns do. */
export function isSeries({ cells, kinds }: Line): boolean {
  const texts = cells.filter((_, at) => kinds[at] === 'number');
  const numbers = texts.map(Number);
  if (numbers.length < 2 || !numbers.every(Number.isFinite)) return false;
  const step = numbers[1]! - numbers[0]!;
  const isEven = step !== 0 && numbers.every((number, at) => Math.abs(number - numbers[0]! - at * step) < 1e-9);
  return isEven && (numbers.length > 2 || (texts.every(isYear) && Math.abs(step) === 1));
}

/**
 * Whether a line has an amount or a date above others of its kind. Whole numbers may be names, and so may a `2.5%`
 * above numbers with no such sign.
 */
export function holdsData(line: Line, body: Body): boolean {
  return line.cells.some((cell, at) => {
    if (!isValue(line.kinds[at]) || line.kinds[at] !== body.kinds[at] || /^\s*-?\d+\s*$/.test(cell)) return false;
    return !cell.includes('%') || body.lines.some((row) => row !== line && row.cells[at]!.includes('%'));
  });
}

/** Whether a space follows each separator, as in a sentence. */
export const isProse = ({ cells }: Line) => cells.slice(1).every((cell) => cell.startsWith(' '));

/** Whether a line has several cells, and is neither a comment nor a label with its value. */
export const isTabular = (line: Line) => line.filled > 1 && !isLabelled(line) && !isComment(line);
