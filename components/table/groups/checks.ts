import { unknownName, UsageError } from '../../../core/diagnostics.js';
import { readerOf } from '../../../data/table/cells.js';
import { inferFields } from '../../../data/table/columns.js';
import { reportMistake } from '../../base/element/mistakes.js';
import type { Grid } from '../grid.js';

/** An attribute is split at its spaces, so the words of a field such as `Order date` are put together again. */
export function joinWords(words: readonly string[], fields: readonly string[]): string[] {
  const joined: string[] = [];
  for (let start = 0; start < words.length;) {
    const phraseTo = (last: number) => words.slice(start, last + 1).join(' ');
    const found = words.findLastIndex((_, last) => last > start && fields.includes(phraseTo(last)));
    const last = found < 0 || words.slice(start, found + 1).every((word) => fields.includes(word)) ? start : found;
    joined.push(phraseTo(last));
    start = last + 1;
  }
  return joined;
}

/** Reports a `group-by` that the table cannot have, or that names a field which neither its columns nor its rows have. */
export function checkGroupBy({ host, paged, columns }: Grid): void {
  const refuse = (reason: string) =>
    reportMistake(host, new UsageError(`"group-by" cannot be combined with ${reason}`));
  if (paged) return refuse('paging: a group needs all its rows, and a paged table has only some.');
  if (host.childrenKey) return refuse('"children": tree rows are nested already.');
  const rows = host.rows ?? [];
  const fields = columns.defined.map(({ field }) => field).filter(Boolean);
  for (const field of host.groupBy) {
    const read = readerOf(field);
    const isUnknown = rows.length > 0 && !fields.includes(field) && !rows.some((row) => read(row) !== undefined);
    if (isUnknown) reportMistake(host, unknownName('group-by field', field, [...fields, ...inferFields(rows)]));
  }
}
