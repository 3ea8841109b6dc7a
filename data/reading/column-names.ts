import { matchKey } from './cells.js';
import type { ColumnHint } from './types.js';

/** A distinct name for each column: the field that its header matches, or the header, or its position. */
export function nameColumns(header: readonly string[], hints: readonly ColumnHint[]): string[] {
  const titles = header.map((title) => title.trim());
  const exact = new Set(titles);
  const fields = new Set(hints.map(({ field }) => field));
  const unmatched = new Map(
    [...fields].flatMap((field) => (!field || exact.has(field) ? [] : [[matchKey(field), field]])),
  );
  const wanted = titles.map((title, index) =>
    fields.has(title) && title ? title : (unmatched.get(matchKey(title)) ?? (title || `Column ${index + 1}`)),
  );

  const taken = new Set(wanted);
  const counts = new Map<string, number>();
  return wanted.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name} ${count}`)) count++;
    counts.set(name, count);
    return count > 1 ? `${name} ${count}` : name;
  });
}
