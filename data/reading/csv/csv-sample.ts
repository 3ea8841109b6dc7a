/** The first lines of a CSV file under one separator, and the body of the table that they show. */
import { splitAmount } from '../inference/amounts.js';
import { csvRecords, isFilled, textFrom, withoutFormula, type CsvRecord } from './csv-records.js';
import { isFiller } from '../inference/readings.js';

/** What a cell looks like, whatever the locale. `none` is a cell that is empty or stands for a missing value. */
export type Kind = 'none' | 'text' | 'number' | 'date' | 'period' | 'boolean' | 'address';

/** A record that is not empty. */
export interface Line extends CsvRecord {
  readonly kinds: readonly Kind[];
  /** How many cells are filled, and how far they reach. */
  readonly filled: number;
  readonly extent: number;
  /** Whether more empty lines stand above it than between all others. */
  readonly isApart: boolean;
}

export interface Body {
  /** The usual number of cells. */
  readonly width: number;
  readonly lines: readonly Line[];
  /** The kind of most cells in each column. */
  readonly kinds: readonly Kind[];
}

const SAMPLE_LENGTH = 2 ** 18;
const SAMPLE_LINES = 300;
const SAMPLE_CELLS = 10_000;
const MIN_LINES = 20;
const MAX_VALUE_LENGTH = 60;

const PATTERNS: readonly (readonly [Kind, RegExp])[] = [
  ['date', /^\d{1,4}([./-]) ?\d\d?\1 ?\d{1,4}(?![\d.,])[\d:.,+\sTZAPMUCapm-]*$|^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/],
  [
    'date',
    /^(\d\d?\.?[ /-]?\p{L}{3,9}\.?[ /-]?|\p{L}{3,9}\.? \d\d?,? )(\d\d){1,2}(,? \d\d?:.*)?$|^\d+[年년]\s?\d+[月월]/u,
  ],
  ['period', /^\d{4}[ -]?[/QMW-]\d\d?$|^\d\d?\/\d{4}$|^(0[1-9]|1[012])\.(19|20)\d\d$/],
  ['boolean', /^(true|false)$/i],
  ['address', /^[^\s@,;|]+@[\w-]+\.[\w.-]+$|^https?:\/\/[^\s,;|]+$/],
];

export function kindOf(cell: string): Kind {
  const text = withoutFormula(cell).trim();
  // The word for a total is a name as well.
  if (isFiller(text) && !/^\p{L}{3,}:?$/u.test(text.replace(/^(null|nan|none)$/i, ''))) return 'none';
  if (text.length > MAX_VALUE_LENGTH) return 'text';
  return PATTERNS.find(([, pattern]) => pattern.test(text))?.[0] ?? (splitAmount(text) ? 'number' : 'text');
}

export const isValue = (kind: Kind | undefined) => !!kind && kind !== 'none' && kind !== 'text';

export function lineOf(record: CsvRecord, isApart: boolean): Line {
  const { cells } = record;
  const [filled, extent] = [cells.filter(isFilled).length, cells.findLastIndex(isFilled) + 1];
  return { ...record, kinds: cells.map(kindOf), filled, extent, isApart };
}

/** The records at the start of a text, from `fromLine` on. */
export function firstRecords(text: string, delimiter: string, fromLine: number): Iterable<CsvRecord> {
  return csvRecords(textFrom(text, fromLine).slice(0, SAMPLE_LENGTH), delimiter, fromLine);
}

/** The first lines, and how many empty ones stand between any two of them. */
export function sampleLines(records: Iterable<CsvRecord>): { lines: Line[]; spacing: number } {
  const found: { record: CsvRecord; gap: number }[] = [];
  let [gap, cells] = [0, 0];
  try {
    for (const record of records) {
      if (!record.cells.some(isFilled)) {
        gap++;
        continue;
      }
      found.push({ record, gap: found.length ? gap : 0 });
      gap = 0;
      cells += record.cells.length;
      if (found.length === SAMPLE_LINES || (cells > SAMPLE_CELLS && found.length >= MIN_LINES)) break;
    }
  } catch {
    // Quotes do not pair up under a wrong separator. Under the right one, the full reading reports the fault.
  }
  const spacing = found.length > 2 ? Math.min(...found.slice(1).map((entry) => entry.gap)) : 0;
  return { lines: found.map((entry) => lineOf(entry.record, entry.gap > spacing)), spacing };
}

/** The item with the greatest total weight. On a tie, the one that came last. */
function heaviest<Item>(entries: readonly (readonly [Item, number])[]): Item | undefined {
  const totals = new Map<Item, number>();
  let best: Item | undefined;
  for (const [item, weight] of entries) {
    totals.set(item, (totals.get(item) ?? 0) + weight);
    if (best === undefined || totals.get(item)! >= totals.get(best)!) best = item;
  }
  return best;
}

/** The lines that make the table. Titles and notes may outnumber them, but have fewer cells. */
export function bodyOf(all: readonly Line[]): Body {
  const isRepeated = (line: Line) => all.some((other) => other !== line && other.cells.length === line.cells.length);
  const split = all.filter(({ cells }) => cells.length > 1);
  // One line alone may have too many cells by mistake, unless it is a row of values that stands apart.
  const repeated = split.filter((line) => isRepeated(line) || (line.isApart && line.kinds.filter(isValue).length > 1));
  const weights = (repeated.length ? repeated : split).map(({ cells, filled }) => [cells.length, filled ** 3] as const);
  const width = heaviest(weights) ?? 1;

  // Spreadsheets pad titles and notes to the width of the table.
  const even = all.filter(({ cells }) => cells.length === width);
  const usual = heaviest(even.map(({ filled }) => [filled, filled ** 2])) ?? 0;
  const lines = even.filter(({ filled }) => filled * 2 > usual);
  // The first line is likely to be the header, so it counts only if it is alone.
  const rows = lines.length > 1 ? lines.slice(1) : lines;
  const kinds = Array.from({ length: width }, (_, column) => {
    const filled = rows.map((row) => row.kinds[column]!).filter((kind) => kind !== 'none');
    return heaviest(filled.map((kind) => [kind, 1])) ?? 'none';
  });
  return { width, lines, kinds };
}

/**
 * How many cells of a line are of the kind of their column, and how many different ones are not: names differ from
 * each other, and a row's `Pending` does not. Text columns take anything.
 */
export function compare({ cells, kinds }: Line, body: Body): { agree: number; differ: number } {
  const others = new Set<string>();
  let agree = 0;
  kinds.forEach((kind, at) => {
    if (kind === 'none' || !isValue(body.kinds[at])) return;
    if (kind === body.kinds[at]) agree++;
    else others.add(cells[at]!);
  });
  return { agree, differ: others.size };
}
