import type { ColumnHint } from '../../../data/reading/types.js';
import type { Grid } from '../grid.js';

/** What a reader has to know about the declared columns. Observable. */
export function hintsOf({ columns }: Grid): ColumnHint[] {
  const withData = columns.declared.filter(({ field }) => field);
  return withData.map(({ field, type, locale, renderer, template }) => ({
    field,
    type: type ?? undefined,
    locale,
    isRendered: !!(renderer || template),
  }));
}
