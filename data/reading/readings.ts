/** A column can often be read in several ways, such as day or month first. All of its cells choose between them. */
import type { Work } from '../../core/slices.js';

/** The value of a trimmed cell, or `undefined` if it does not parse. */
export type Reading = (text: string) => unknown;

const STRIDE = 256;
const MAX_REMEMBERED = 50_000;

/** What people write for a value that is missing. It says nothing about the column. */
const PLACEHOLDER = /^(#?n\/?a|n\.a\.|null|nan|none|[-–—?.]|\\n)$/i;

/** Calls `visit` with each trimmed cell that holds a value, until it returns `false`. Says whether it never did. */
export function* everyValue(cells: readonly unknown[], visit: (text: string) => boolean): Work<boolean> {
  for (let start = 0; start < cells.length; start += STRIDE) {
    const passes = cells.slice(start, start + STRIDE).every((cell) => {
      const text = (cell as string).trim();
      return !text || (text.length < 5 && PLACEHOLDER.test(text)) || visit(text);
    });
    if (!passes) return false;
    yield start / cells.length;
  }
  return true;
}

/** For readings that are slow. Columns repeat their values, and each is read twice: to choose, and to convert. */
export function remembering(read: Reading): Reading {
  const known = new Map<string, unknown>();
  return (text) => {
    if (known.has(text)) return known.get(text);
    const value = read(text);
    if (known.size < MAX_REMEMBERED) known.set(text, value);
    return value;
  };
}

export interface Tally<Name> {
  /** The readings under which most cells parse. */
  readonly leaders: Name[];
  /** Whether every cell parses under the leaders, and there is one at least. */
  readonly isComplete: boolean;
  /** A cell whose value depends on which of the leaders is taken. */
  readonly unclear: string | undefined;
}

export function* tally<Name extends string>(cells: unknown[], readings: Record<Name, Reading>): Work<Tally<Name>> {
  const entries = (Object.keys(readings) as Name[]).map((name) => ({ name, read: readings[name], parsed: 0 }));
  let count = 0;
  yield* everyValue(cells, (text) => {
    for (const entry of entries) if (entry.read(text) !== undefined) entry.parsed++;
    count++;
    return true;
  });

  const most = Math.max(...entries.map(({ parsed }) => parsed));
  const [first, ...others] = entries.filter(({ parsed }) => parsed === most);
  let unclear: string | undefined;
  if (others.length && most) {
    yield* everyValue(cells, (text) => {
      const value = first!.read(text);
      if (others.some(({ read }) => read(text) !== value)) unclear = text;
      return !unclear;
    });
  }
  return { leaders: [first!, ...others].map(({ name }) => name), isComplete: most === count && most > 0, unclear };
}

/** Replaces each cell by its value. An empty one becomes `null`, and one that does not parse stays as written. */
export function* convert(cells: unknown[], read: Reading): Work<void> {
  for (let index = 0; index < cells.length; index++) {
    const text = (cells[index] as string).trim();
    cells[index] = text ? (read(text) ?? cells[index]) : null;
    if (index % STRIDE === 0) yield index / cells.length;
  }
}
