import type { ColumnHint } from '../../../data/reading/types.js';
import { labelOf } from '../../../data/table/columns.js';
import type { Grid } from '../grid.js';

/** What a reader has to know about the declared columns. Observable. */
export function hintsOf({ columns }: Grid): ColumnHint[] {
  const withData = columns.declared.filter(({ field }) => field);
  return withData.map(({ field, type, label, locale, renderer, template }) => ({
    field,
    type: type ?? undefined,
    label: label ?? labelOf(field),
    locale,
    isRendered: !!(renderer || template),
  }));
}
