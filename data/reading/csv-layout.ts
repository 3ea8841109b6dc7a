/** Finds the separator and the header of a CSV file from its first rows. */
import { matchKey } from './cells.js';
import { csvRecords, type CsvRecord } from './csv-records.js';
import type { ColumnHint } from './types.js';

export interface CsvLayout {
  readonly delimiter: string;
  readonly headerLine: number;
}

/** On a tie the first wins, since it is less likely to be part of a text. */
const DELIMITERS = ['\t', ';', '|', ','];

/** For a file of one column. No text holds this control character. */
const NO_DELIMITER = '\x1d';

const SAMPLE_LENGTH = 2 ** 18;
const SAMPLE_ROWS = 100;

export const isFilled = (cell: string) => cell.trim() !== '';

const filled = ({ cells }: CsvRecord) => cells.filter(isFilled);

function sample(text: string, delimiter: string, firstLine: number): CsvRecord[] {
  const records: CsvRecord[] = [];
  try {
    for (const record of csvRecords(text.slice(0, SAMPLE_LENGTH), delimiter)) {
      if (record.line >= firstLine && record.cells.some(isFilled) && records.push(record) === SAMPLE_ROWS) break;
    }
  } catch {
    // Quotes do not pair up under a wrong separator. Under the right one, the full reading reports the fault.
  }
  return records;
}

/** Names are words, or years. */
function looksLikeHeader(record: CsvRecord): boolean {
  const names = filled(record);
  const isValue = (cell: string) => /^[\s\d.,:/+-]*$/.test(cell) && !/^\s*(19|20)\d\d(-\d\d){0,2}\s*$/.test(cell);
  return names.length > 1 && /\p{L}/u.test(names.join('')) && !names.some(isValue);
}

/** The index of the header among the records. Rows above it are titles, which are narrower than the table. */
function findHeader(records: CsvRecord[], declared: (record: CsvRecord) => number): number {
  const best = Math.max(...records.map(declared));
  // One match alone may be a title that names a column.
  if (best > 1) return records.findIndex((record) => declared(record) === best);

  for (const [index, record] of records.entries()) {
    const width = filled(record).length;
    const below = records.slice(index + 1);
    const isTitle = (above: CsvRecord, at: number) => {
      const names = filled(above);
      const isApart = records[index - 1]!.line + 1 < record.line;
      if (/^\s*#\s*\S/.test(above.cells[0]!) && (width > names.length || names.length === 1)) return true;
      if (declared(above) > declared(record) || !isFilled(above.cells[0]!)) return false;
      return names.length < width && (names.length === 1 || isApart || at > 0 || /[\d:]/.test(names.join('')));
    };
    const isTable = below.filter(({ cells }) => cells.length > 1).length * 2 >= below.length;
    const isHeader = width > 1 && isTable && (declared(record) || looksLikeHeader(record));
    if (isHeader && records.slice(0, index).every(isTitle)) {
      // The first row may look like a header and still be a note above the real one.
      const next = below[0];
      const isNote = next && filled(next).length > width && looksLikeHeader(next) && below.length > 1;
      if (!isNote || !(next.line > record.line + 1 || /[\d:#]/.test(record.cells.join('')))) return index;
    }
  }
  return 0;
}

export function findLayout(text: string, columns: readonly ColumnHint[]): CsvLayout {
  const named = /^"?sep=(.)"?[,;\t ]*$/i.exec(text.slice(0, 200).split('\n')[0]!)?.[1];
  const firstLine = named ? 2 : 1;
  const fields = new Set(columns.map(({ field }) => matchKey(field ?? '')));
  const declared = (record: CsvRecord) =>
    new Set(
      filled(record)
        .map(matchKey)
        .filter((key) => fields.has(key)),
    ).size;

  let layout = { delimiter: named ?? NO_DELIMITER, headerLine: firstLine };
  let best = -Infinity;
  for (const delimiter of named ? [named] : [NO_DELIMITER, ...DELIMITERS]) {
    const records = sample(text, delimiter, firstLine);
    const index = findHeader(records, declared);
    const header = records[index];
    if (!header) continue;
    const width = header.cells.length;
    const even = records.slice(index).filter(({ cells }) => cells.length === width).length;
    // A line that splits is better than one that does not, unless it is a declared field as it stands.
    const score = declared(header) * 1000 + (width > 1 ? 200 + even - index : 0);
    if (score > best) [best, layout] = [score, { delimiter, headerLine: header.line }];
  }
  return layout;
}
