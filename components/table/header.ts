import { html, nothing, type TemplateResult } from 'lit';
import { HEADER } from '../../data/table/table-model.js';
import { arrowDown, arrowUp } from '../../theme/lucide.js';
import { renderGlyph } from '../base/element/icons.js';
import type { Grid } from './grid.js';

/**
 * The header's cells. It reads signals only. A column's name is read out with each of its cells, so its filter button
 * describes it and is no part of the name.
 */
export function renderHeader({ settings, model, columns, navigation, features }: Grid): TemplateResult[] {
  const sort = model.view.lastSort ?? settings?.sort ?? [];
  const cursor = navigation.cursorIn(HEADER);
  return columns.all.map((column, index) => {
    const { field, heading: label, type, definition } = column;
    const { sortable } = definition;
    const rank = sort.findIndex((key) => key.field === field);
    const descending = sort[rank]?.direction === 'desc';
    // ARIA allows one sorted column.
    const order = rank === 0 ? (descending ? 'descending' : 'ascending') : sortable && rank < 0 ? 'none' : nothing;
    return html`<div
      class="cell ${type}-cell ${sortable ? 'sortable' : ''} ${rank < 0 ? '' : 'sorted'}"
      part="header-cell"
      role="columnheader"
      aria-label=${(definition.filterable && label) || nothing}
      aria-describedby=${definition.filterable ? `filter-${index}` : nothing}
      aria-colindex=${index + 1}
      aria-sort=${order}
      tabindex=${index === cursor ? 0 : -1}
    >
      <span>${label}</span>
      ${sortable || rank >= 0 ? renderGlyph(descending ? arrowDown : arrowUp, 'sort-icon') : nothing}
      ${rank >= 0 && sort.length > 1 ? html`<small aria-hidden="true">${rank + 1}</small>` : nothing}
      ${features.map((feature) => feature.header?.(column, index))}
    </div>`;
  });
}
