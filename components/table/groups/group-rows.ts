/** What the row of a group shows. */
import { html, render } from 'lit';
import { translate } from '../../../core/i18n/messages.js';
import { memoize } from '../../../core/memoize.js';
import { formatterOf } from '../../../data/table/cells.js';
import { copierOf } from '../../../data/table/clipboard/cell-text.js';
import { labelOf } from '../../../data/table/columns.js';
import type { GroupedRows } from '../../../data/table/groups/grouped-rows.js';
import type { Group } from '../../../data/table/groups/grouping.js';
import { spelledOut, renderAggregate } from '../aggregates/aggregate-cells.js';
import type { Column } from '../columns/columns.js';
import { valueText } from '../columns/value-text.js';
import type { Grid } from '../grid.js';
import { setAttribute, toggleColumnOf, TWISTY } from '../tree-rows/treegrid.js';
import { messages } from './messages.js';

const numberFormatOf = memoize((locale) => new Intl.NumberFormat(locale));

/** How many columns a label may fill: its own, and the empty ones after it that scroll as it does. */
function labelSpan(columns: readonly Column[], first: number): number {
  const { frozen } = columns[first]!;
  const end = columns.findIndex(
    (column, at) => at >= first && (column.definition.aggregate || !column.frozen !== !frozen),
  );
  return Math.max(1, (end < 0 ? columns.length : end) - first);
}

export class GroupRows {
  readonly #grid: Grid;
  readonly #view: GroupedRows;
  readonly #filled = new WeakSet<Element>();

  constructor(grid: Grid, view: GroupedRows) {
    this.#grid = grid;
    this.#view = view;
  }

  /** A label may stand under any header, so a value that says little by itself is named with its column. */
  labelOf({ level, value }: Group, { plan } = this.#view.grouping!): string {
    const { columns, locale } = this.#grid;
    const spec = plan.levels[level - 1]!;
    const column = columns.defined.find(({ field }) => field === spec.field);
    const text =
      value === null
        ? translate(messages.empty(), locale)
        : valueText(column ?? { ...spec, format: formatterOf(spec) }, value);
    const isPlain = value !== null && spec.type !== 'boolean' && (spec.type === 'date' || /\p{L}/u.test(text));
    const label = column?.label || labelOf(spec.field);
    return isPlain ? text : translate(messages.named({ label, value: text }), locale);
  }

  /** A cell as plain text. */
  textOf(group: Group, column: Column): string {
    const { all } = this.#grid.columns;
    const aggregate = spelledOut(this.#grid, column, group.aggregates.get(column.id));
    if (column !== all[toggleColumnOf(all)]) return aggregate;
    return `${this.labelOf(group)} (${this.#countOf(group)}) ${aggregate}`.trim();
  }

  /** A cell for the clipboard: the label without the count, or the aggregate with no caption and no rounding. */
  copyOf(group: Group, column: Column): string {
    const { all } = this.#grid.columns;
    const { field, locale } = column;
    const value = group.aggregates.get(column.id)?.value;
    if (column === all[toggleColumnOf(all)]) return copierOf({ field, locale, type: 'text' })(this.labelOf(group));
    return copierOf({ field, locale, type: typeof value === 'number' ? 'number' : column.type })(value);
  }

  paint(row: HTMLElement, group: Group): void {
    const { columns, painter, model, features } = this.#grid;
    const { all } = columns;
    const labelColumn = toggleColumnOf(all);
    const span = labelSpan(all, labelColumn);
    const isSelectable = model.selection.mode === 'multiple';
    const coverage = isSelectable ? this.#view.selection.coverageOf(group) : 'none';
    const checkboxes = isSelectable ? features.loaded('checkboxes') : undefined;
    setAttribute(row, 'aria-selected', isSelectable ? coverage === 'all' : undefined);
    row.part.toggle('selected', coverage === 'all');
    row.style.setProperty('--_span', `${span}`);
    for (const cell of row.querySelectorAll<HTMLElement>(':scope > .cell')) {
      const index = painter.columnOf(row, cell);
      const column = all[index]!;
      const aggregate = group.aggregates.get(column.id);
      const content = aggregate
        ? renderAggregate(this.#grid, column, aggregate)
        : checkboxes?.boxIn(column, messages.select(), coverage);
      const hasLabel = index === labelColumn;
      const isCovered = !!column.frozen && index > labelColumn && index < labelColumn + span;
      // Most cells are empty, and were so before.
      const isBlank = !content && !hasLabel && !isCovered;
      if (isBlank && !this.#filled.delete(cell)) continue;
      if (!isBlank) this.#filled.add(cell);
      cell.classList.toggle('branch', hasLabel);
      cell.classList.toggle('covered', isCovered);
      setAttribute(cell, 'aria-expanded', hasLabel ? this.#view.isOpen(group) : undefined);
      render(hasLabel ? this.#renderLabel(group, content) : content, cell);
    }
  }

  #renderLabel(group: Group, aggregate: unknown): unknown {
    const size = translate(messages.size({ total: group.count }), this.#grid.locale);
    return html`${TWISTY}<span class="group-label" dir="auto">${this.labelOf(group)}</span>
      <span class="group-size" role="img" aria-label=${size}>${this.#countOf(group)}</span>${aggregate}`;
  }

  #countOf({ count }: Group): string {
    return numberFormatOf(this.#grid.locale).format(count);
  }
}
