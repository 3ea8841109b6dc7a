/** A column can often be read in several ways, such as day or month first. All of its cells choose between them. */
import { inRuns, type Work } from '../../../core/slices.js';
import type { ColumnHint } from '../types.js';

export interface TextColumn extends ColumnHint {
  /** Texts, until they are replaced by their values. */
  cells: unknown[];
  /** Whether the file marks its cells as texts. */
  keepsText?: boolean;
}

/** The value of a trimmed cell, or `undefined` if it does not parse. */
export type Reading = (text: string) => unknown;

const STRIDE = 256;
/** In cheap steps. */
const CELL_COST = 16;
const MAX_REMEMBERED = 50_000;

/** What people, spreadsheets and statistics offices write for a value that is missing or withheld. */
const PLACEHOLDER =
  /^(#?n\/?a|n\. ?[ad]\.?|k\. ?a\.|null|nan|none|[-–—?.…:*/]{1,3}|\\n|\[[a-z]\]|\((na|[a-z])\)|#[a-z/0]{3,6}[!?])$/i;

/** The label of a line of totals, which often stands in a column of dates or numbers. */
const TOTAL =
  /^((grand |sub-?)?tota(ls?|le|al)|sum(me|ma)?|gesamt(summe)?|insgesamt|razem|celkem|toplam|итого|всего|合計|合计|합계):?$/i;

export const isTotalLabel = (text: string): boolean => TOTAL.test(text);

/** Whether a trimmed cell says nothing about the type of its column. */
export function isFiller(text: string): boolean {
  const startsWithDigit = text >= '0' && text < ':';
  return !startsWithDigit && (!text || PLACEHOLDER.test(text) || isTotalLabel(text));
}

/** Calls `visit` with each trimmed cell that holds a value, until it returns `false`. Says whether it never did. */
export function* everyValue(cells: readonly unknown[], visit: (text: string) => boolean): Work<boolean> {
  for (let start = 0; start < cells.length; start += STRIDE) {
    const passes = cells.slice(start, start + STRIDE).every((cell) => {
      const text = (cell as string).trim();
      return isFiller(text) || visit(text);
    });
    if (!passes) return false;
    yield start / cells.length;
  }
  return true;
}

/** For readings that are slow. Columns repeat their values, and each is read twice: to choose, and to convert. */
export function remembering<Value>(read: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (known.has(text)) return known.get(text) as Value;
    const value = read(text);
    if (known.size < MAX_REMEMBERED) known.set(text, value);
    return value;
  };
}

export interface Tally<Name> {
  /** The readings under which most cells parse. */
  readonly leaders: Name[];
  /** A cell whose value depends on which of the leaders is taken. */
  readonly unclear: string | undefined;
}

/** Compares the readings of a column. With `needsAll`, only those under which every cell parses can lead. */
export function* tally<Name extends string>(
  cells: readonly unknown[],
  readings: Record<Name, Reading>,
  needsAll: boolean,
): Work<Tally<Name>> {
  let entries = (Object.keys(readings) as Name[]).map((name) => ({ name, read: readings[name], misses: 0 }));
  let mayDiffer = false;
  yield* everyValue(cells, (text) => {
    let before: unknown;
    let isMissed = false;
    for (const entry of entries) {
      const value = entry.read(text);
      if (value === undefined) entry.misses++;
      isMissed ||= value === undefined;
      mayDiffer ||= entry !== entries[0] && value !== before;
      before = value;
    }
    if (needsAll && isMissed) entries = entries.filter(({ misses }) => !misses);
    return entries.length > 0;
  });

  const fewest = Math.min(...entries.map(({ misses }) => misses));
  const leaders = entries.filter(({ misses }) => misses === fewest);
  let unclear: string | undefined;
  if (leaders.length > 1 && mayDiffer) {
    yield* everyValue(cells, (text) => {
      const value = leaders[0]!.read(text);
      if (leaders.some(({ read }) => read(text) !== value)) unclear = text;
      return !unclear;
    });
  }
  return { leaders: leaders.map(({ name }) => name), unclear };
}

/** What the cells of a column show about how to read them. */
export interface Survey {
  readonly type: 'number' | 'date' | 'boolean';
  /** The decimal mark or the date order that the cells prove. The other columns of the file may follow it. */
  readonly proves?: string;
  /** Whether the cells say more than their values would, or less surely: a currency, or a year of two digits. */
  readonly keepsText?: boolean;
  /** Whether it is known already that different texts have different values. */
  readonly isDistinct?: boolean;
  /** How many decimals the cells fill up with zeros. */
  readonly decimals?: number;
  /** Adds what a user may leave out of an entry, such as the currency. Nothing if the entry has another. */
  complete?(text: string): string | undefined;
  /** The reading, given what the file's columns of this type prove, if they agree. Nothing if it stays open. */
  choose(proven: string | undefined): Reading | undefined;
  /** What the page's readers would make of an open column. Unless its type is declared, its cells then stay text. */
  readonly likeliest?: Reading;
}

/** The value of each cell. That of an empty one is `null`, and one that does not parse stays as written. */
export function* valuesOf(cells: readonly unknown[], read: Reading): Work<unknown[]> {
  const values = cells.slice();
  const convert = (start: number, end: number) => {
    for (let index = start; index < end; index++) {
      const text = (cells[index] as string).trim();
      values[index] = text ? (read(text) ?? cells[index]) : null;
    }
  };
  yield* inRuns(cells.length, convert, CELL_COST);
  return values;
}

/** Whether two different texts have one value, as 1.1 and 1.10 have. Outer spaces make no difference. */
export function* mergesTexts(cells: readonly unknown[], values: readonly unknown[]): Work<boolean> {
  // ISO timestamps are their own values, and too many to be worth comparing.
  let isChanged = false;
  yield* inRuns(cells.length, (start, end) => {
    for (let index = start; index < end && !isChanged; index++) isChanged = (values[index] ?? '') !== cells[index];
  });
  if (!isChanged) return false;

  const texts = new Map<unknown, string>();
  let merges = false;
  yield* inRuns(cells.length, (start, end) => {
    for (let index = start; index < end && !merges; index++) {
      const text = (cells[index] as string).trim();
      const other = texts.get(values[index]);
      if (other === undefined) texts.set(values[index], text);
      else merges = other !== text;
    }
  });
  return merges;
}
