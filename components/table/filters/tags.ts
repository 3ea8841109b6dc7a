import { html, nothing, type TemplateResult } from 'lit';
import { translate } from '../../../core/i18n/messages.js';
import { renderIcon } from '../../base/element/icons.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';
import { filterOf, setFilters } from './column-filters.js';
import { messages } from './messages.js';
import { describeFilter } from './wording.js';

/** One column for each field that the user can filter and has filtered, hidden ones too. */
function filteredColumns(grid: Grid): Column[] {
  const columns = grid.columns.defined.filter(
    (column) => column.definition.filterable && filterOf(grid, column) !== undefined,
  );
  return columns.filter(({ field }, at) => columns.findIndex((other) => other.field === field) === at);
}

/** The focus goes to the tag that takes the place of the one that was pressed, or else back to the table. */
async function remove(grid: Grid, columns: readonly Column[], { currentTarget }: Event): Promise<void> {
  const { host } = grid;
  const tags = () => [...host.renderRoot.querySelectorAll<HTMLElement>('.filter-tag')];
  const at = tags().indexOf(currentTarget as HTMLElement);
  setFilters(grid, Object.fromEntries(columns.map(({ field }) => [field, undefined])));
  await host.updateComplete;
  (tags()[at] ?? tags().at(-1) ?? host).focus();
}

function renderTag(grid: Grid, column: Column): TemplateResult {
  const { label } = column;
  const value = describeFilter(column, filterOf(grid, column));
  return html`<button
    class="filter-tag"
    part="filter-tag"
    type="button"
    aria-label=${translate(messages.filterRemove({ label, value }), grid.locale)}
    @click=${(event: MouseEvent) => event.detail > 1 || remove(grid, [column], event)}
  >
    <span>${label}:</span> <b>${value}</b>${renderIcon(grid.host, 'x', '')}
  </button>`;
}

/** The filters in use, each as a tag that removes it. They stand below the rows, so that no header moves while one is set. */
export function renderTags(grid: Grid): unknown {
  const columns = filteredColumns(grid);
  if (!columns.length) return nothing;
  const label = translate(messages.filterTags(), grid.locale);
  return html`<div class="filter-tags" part="filter-tags" role="group" aria-label=${label}>
    ${columns.map((column) => renderTag(grid, column))}
    <button class="clear-all" type="button" @click=${(event: Event) => remove(grid, columns, event)}>
      ${translate(messages.filterClearAll(), grid.locale)}
    </button>
  </div>`;
}
