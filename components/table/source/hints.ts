import type { ColumnHint } from '../../../data/reading/types.js';
import { labelOf } from '../../../data/table/columns.js';
import type { GColumnGroup } from '../../column-group/column-group.js';
import { LABEL_SEPARATOR } from '../columns/columns.js';
import type { Grid } from '../grid.js';

/** The outermost first. They are read from the elements, since the feature for groups may come after the reading. */
function groupLabelsOf({ parentElement: parent }: Element): string[] {
  if (parent?.localName !== 'g-column-group') return [];
  const label = (parent as Partial<GColumnGroup>).label ?? parent.getAttribute('label');
  return groupLabelsOf(parent).concat(label || []);
}

/** What a reader has to know about the declared columns. Observable. */
export function hintsOf({ columns }: Grid): ColumnHint[] {
  const withData = columns.declared.filter(({ field }) => field);
  return withData.map(({ field, type, label, element, locale, renderer, template }) => ({
    field,
    type: type ?? undefined,
    label: [...groupLabelsOf(element!), label ?? labelOf(field)].join(LABEL_SEPARATOR),
    locale,
    isRendered: !!(renderer || template),
  }));
}
