import { html, nothing, type TemplateResult } from 'lit';
import type { SortKey } from '../../data/row-sort.js';
import { arrowDown, arrowUp } from '../../theme/lucide.js';
import { renderGlyph } from '../base/icons.js';
import type { Column } from './columns.js';

/** The header's cells. `cursor` is the column that holds the table's tab stop, or -1. */
export function renderHeader(columns: readonly Column[], sort: readonly SortKey[], cursor: number): TemplateResult[] {
  return columns.map(({ field, label, type, sortable }, index) => {
    const rank = sort.findIndex((key) => key.field === field);
    const descending = sort[rank]?.direction === 'desc';
    // ARIA allows one sorted column.
    const order = rank === 0 ? (descending ? 'descending' : 'ascending') : sortable && rank < 0 ? 'none' : nothing;
    return html`<div
      class="cell ${type}-cell ${sortable ? 'sortable' : ''} ${rank < 0 ? '' : 'sorted'}"
      part="header-cell"
      role="columnheader"
      aria-colindex=${index + 1}
      aria-sort=${order}
      tabindex=${index === cursor ? 0 : -1}
    >
      <span>${label}</span>
      ${sortable || rank >= 0 ? renderGlyph(descending ? arrowDown : arrowUp, 'sort-icon') : nothing}
      ${rank >= 0 && sort.length > 1 ? html`<small aria-hidden="true">${rank + 1}</small>` : nothing}
    </div>`;
  });
}
