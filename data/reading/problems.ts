import { Failure } from '../../core/failure.js';
import { defineMessages, type Message } from '../../core/i18n/messages.js';
import { MAX_ROWS } from '../limits.js';

export const problems = defineMessages('reading', {
  tooManyRows: 'The data has more than {limit} rows.',
  binary: 'This is not a CSV file, a JSON file or an .xlsx workbook. Unpack an archive first.',
  xml: 'This is XML. Only CSV, JSON and .xlsx workbooks can be read.',
  encoding: 'Line {line} has bytes that are not {encoding} text. Name the code page with "encoding".',
  unknownEncoding: 'The code page "{encoding}", which "encoding" names, is unknown to this browser.',
  tooManyCells:
    'Line {line} has {count} cells, but the header has {expected}. A cell with a separator needs quotes. If the header is on another line, name that with "header".',
  unclearHeader:
    'It is unclear whether line {line} is the header. Set "header" to the number of its line, or to "none".',
  emptyHeader: 'Line {line}, which "header" names, is empty.',
  noColumns: 'No column matches the data, which has: {names}.',
  footnote: 'Under the table, from line {line}: {excerpt}',
  skipped: 'Not shown, from line {line}: {excerpt}. If these are rows, set "header" to the line of their header.',
  unclosedQuote: 'The quote that opens on line {line} is never closed.',
  strayQuote: 'The quoted cell on line {line} is not closed, or holds a quote that is not doubled.',
  dateOrder: 'In the column "{field}", it is unclear whether {example} starts with the day or the month.',
  json: 'The JSON is not valid on line {line}, at "{excerpt}".',
  jsonEnd: 'The JSON ends too early, on line {line}.',
  notRow: 'Row {row} is not an object with named values.',
});

/** Whether an error gives this message as its reason, with whatever values. */
export function isFailureOf(error: unknown, { key }: Message): error is Failure {
  return error instanceof Failure && typeof error.reason === 'object' && error.reason.key === key;
}

export function checkRowCount(count: number): void {
  if (count > MAX_ROWS) throw new Failure(problems.tooManyRows({ limit: MAX_ROWS }));
}

/** The notes one after the other, as one message. It has no words of its own to translate. */
export function joinNotes(notes: readonly (Message | undefined)[]): Message | undefined {
  return notes.reduce(
    (first, second) =>
      first && second ? { key: '', fallback: '{first} {second}', params: { first, second } } : (first ?? second),
    undefined,
  );
}

const MAX_LISTED = 30;

/** Names from a file, for a message. */
export function listOfNames(names: readonly string[]): string {
  const listed = names.slice(0, MAX_LISTED).map((name) => `"${name.slice(0, 60)}"`);
  if (names.length > MAX_LISTED) listed.push('…');
  return listed.join(', ');
}

/** For data that has none of the declared columns, and so would show as blank rows. */
export function noColumnsIn(names: readonly string[]): Failure {
  return new Failure(problems.noColumns({ names: listOfNames(names) }));
}

/** The number of line breaks before a position. */
export function countBreaks(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
