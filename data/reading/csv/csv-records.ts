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

/** The records of a text whose line breaks are `\n`, parsed a window at a time as they are asked for. */
export function* csvRecords(text: string, delimiter: string, fromLine = 1): Generator<CsvRecord, void, void> {
  let [position, line, size] = [0, fromLine, WINDOW];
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
    }
    if (fault && (fault.code !== 'MissingQuotes' || end === text.length)) {
      const problem = fault.code === 'MissingQuotes' ? problems.unclosedQuote : problems.strayQuote;
      throw new Failure(problem({ line: firstLine + countBreaks(window, fault.index) }));
    }
    size = position === start ? 2 * (end - start) : WINDOW;
  }
}
