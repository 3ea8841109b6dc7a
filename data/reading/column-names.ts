import { matchKey } from './cells.js';
import { noColumnsIn } from './problems.js';
import type { ColumnHint } from './types.js';

/** A distinct name for each column: the field whose name or label its header matches, or the header, or its position. */
export function nameColumns(header: readonly string[], hints: readonly ColumnHint[]): string[] {
  const titles = header.map((title) => title.trim());
  const exact = new Set(titles);
  const fields = new Set(hints.map(({ field }) => field));
  const unmatched = new Map(
    [...fields].flatMap((field) => (!field || exact.has(field) ? [] : [[matchKey(field), field]])),
  );
  const keys = new Set(titles.map(matchKey));
  for (const { field, label, isRendered } of hints) {
    // A template may read the column under the name that the file gives it.
    if (!label || isRendered || keys.has(matchKey(field)) || unmatched.has(matchKey(label))) continue;
    unmatched.set(matchKey(label), field);
  }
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

/** The columns under a header, with what the page says about each. Throws if it has none of the declared ones. */
export function nameTable(header: readonly string[], hints: readonly ColumnHint[]): ColumnHint[] {
  const fields = nameColumns(header, hints);
  const isShown = ({ field, isRendered }: ColumnHint) => isRendered || fields.includes(field);
  if (hints.length && fields.length && !hints.some(isShown)) throw noColumnsIn(fields);
  // Of two columns that show one field, the one with a type says how to read it.
  const hintOf = new Map([...hints, ...hints.filter(({ type }) => type)].map((hint) => [hint.field, hint]));
  return fields.map((field) => ({ ...hintOf.get(field), field }));
}
