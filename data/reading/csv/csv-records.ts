import Papa from 'papaparse';
import { Failure } from '../../../core/failure.js';
import { countBreaks, problems } from '../problems.js';

/** The cells of one row of the file, the line that it starts on, and the position after it. */
export interface CsvRecord {
  readonly cells: string[];
  readonly line: number;
  readonly end: number;
}

const WINDOW = 2 ** 16;

export const isFilled = (cell: string) => cell.trim() !== '';

/** Exports write `="00123"` to keep a spreadsheet from dropping the zeros. */
export const withoutFormula = (cell: string) => (cell[0] === '=' ? cell.replace(/^="([^"]*)"$/, '$1') : cell);

/** Papa Parse takes the quotes in `a, "b"` for text. Quoted cells are matched whole, so their content stays. */
function dropSpaceBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(`${delimiter} `) || !text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|[\\n${delimiter}]) *("[^"]*(?:""[^"]*)*"?)`, 'g'), '$1$2');
}

/** A text from one of its lines on. Those above it need not be valid CSV. */
export function textFrom(text: string, line: number): string {
  let position = 0;
  for (let passed = 1; passed < line && position < text.length; passed++) {
    position = text.indexOf('\n', position) + 1 || text.length;
  }
  return text.slice(position);
}

/** Where the quoted cell that opens at `start` is closed, if it may hold quotes that are not doubled; or -1. */
function closingQuote(line: string, start: number, delimiter: string): number {
  let close = line.indexOf('"', start + 1);
  while (close >= 0 && close + 1 < line.length && line[close + 1] !== delimiter) close = line.indexOf('"', close + 1);
  return close;
}

/** The cells of a line such as `A1,"Monitor 24" black",99`, if that gives as many as the line above it has. */
function mendedCells(line: string, delimiter: string, width: number): string[] | undefined {
  const cells: string[] = [];
  let start = 0;
  while (start <= line.length) {
    const next = line.indexOf(delimiter, start);
    let end = next < 0 ? line.length : next;
    const opening = /^ *"/.exec(line.slice(start, end))?.[0].length;
    if (opening) {
      end = closingQuote(line, start + opening - 1, delimiter) + 1;
      if (!end) return undefined;
    }
    cells.push(opening ? line.slice(start + opening, end - 1).replaceAll('""', '"') : line.slice(start, end));
    start = end + 1;
  }
  return width > 1 && cells.length >= width && !cells.slice(width).some(isFilled) ? cells : undefined;
}

/** The records of a text whose line breaks are `\n`, parsed a window at a time as they are asked for. */
export function* csvRecords(text: string, delimiter: string, fromLine = 1): Generator<CsvRecord, void, void> {
  let [position, line, size, width] = [0, fromLine, WINDOW, 0];
  while (position < text.length) {
    const [start, firstLine] = [position, line];
    const end = text.indexOf('\n', start + size) + 1 || text.length;
    const window = dropSpaceBeforeQuotes(text.slice(start, end) + (text[end - 1] === '\n' ? '' : '\n'), delimiter);
    const { data, errors } = Papa.parse<string[]>(window, { delimiter, newline: '\n' });
    const [fault] = errors;
    const hasQuotes = window.includes('"');

    // The last record is the nothing after the final line break, or else is unfinished.
    for (const cells of data.slice(0, fault?.row ?? -1)) {
      const lines = hasQuotes ? cells.reduce((sum, cell) => sum + countBreaks(cell), 1) : 1;
      for (let passed = 0; passed < lines; passed++) position = text.indexOf('\n', position) + 1 || text.length;
      yield { cells, line, end: position };
      line += lines;
      if (cells.length > 1) width = cells.length;
    }
    size = position === start ? 2 * (end - start) : Math.min(2 * (end - start), WINDOW);
    if (!fault || (fault.code === 'MissingQuotes' && end < text.length)) continue;

    const lineEnd = text.indexOf('\n', position) + 1 || text.length;
    const cells = mendedCells(text.slice(position, lineEnd).replace(/\n$/, ''), delimiter, width);
    if (!cells) {
      const problem = fault.code === 'MissingQuotes' ? problems.unclosedQuote : problems.strayQuote;
      throw new Failure(problem({ line: firstLine + countBreaks(window, fault.index) }));
    }
    yield { cells, line, end: lineEnd };
    // The rest of the window is parsed again, so it starts small, in case every line has such a quote.
    [position, line, size] = [lineEnd, line + 1, 0];
  }
}
