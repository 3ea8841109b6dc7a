import { Failure } from '../../core/failure.js';
import { defineMessages } from '../../core/i18n/messages.js';
import { MAX_ROWS } from '../limits.js';

export const problems = defineMessages('reading', {
  tooManyRows: 'The data has more than {limit} rows.',
  binary: 'This is not a CSV or JSON file. Save a workbook as CSV, and unpack an archive.',
  xml: 'This is XML. Only CSV and JSON can be read.',
  encoding: 'Line {line} has bytes that are not {encoding} text.',
  tooManyCells: 'Line {line} has {count} cells, but the header has {expected}. A cell with a separator needs quotes.',
  unclosedQuote: 'The quote that opens on line {line} is never closed.',
  strayQuote: 'The quoted cell on line {line} is not closed, or holds a quote that is not doubled.',
  dateOrder: 'In the column "{field}", it is unclear whether {example} starts with the day or the month.',
  json: 'The JSON is not valid on line {line}, at "{excerpt}".',
  jsonEnd: 'The JSON ends too early, on line {line}.',
  notRow: 'Row {row} is not an object with named values.',
});

export function checkRowCount(count: number): void {
  if (count > MAX_ROWS) throw new Failure(problems.tooManyRows({ limit: MAX_ROWS }));
}

/** The number of line breaks before a position. */
export function countBreaks(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
