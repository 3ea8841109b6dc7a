import { html, nothing, render, type TemplateResult } from 'lit';
import { translate } from '../../../core/i18n/messages.js';
import { computed, signal } from '../../../core/signals.js';
import type { Aggregates } from '../../../data/table/aggregates/aggregate.js';
import { TotalsStage } from '../../../data/table/aggregates/totals-stage.js';
import { readerOf } from '../../../data/table/cells.js';
import type { Stage } from '../../../data/table/stages/stage.js';
import { spelledOut, checkAggregates, renderAggregate, valuesByField } from '../aggregates/aggregate-cells.js';
import { messages } from '../aggregates/messages.js';
import { widenAggregated } from '../aggregates/room.js';
import type { Column } from '../columns/columns.js';
import type { CellPosition, TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import { styles } from './totals.styles.js';
import { TotalsKeys } from './totals-keys.js';

/** The row of totals, which stays in view below the others. Loads once the table has `totals`. */
export default class Totals extends Feature implements TableFeature {
  readonly styles = styles;
  readonly #stage = new TotalsStage();
  readonly #isOn = signal(false);
  readonly #foot = document.createElement('div');
  readonly #keys = new TotalsKeys(this.grid, this.#foot);
  #checked?: object;

  /** A paged table has only some of the rows, so it shows what its source has worked out. */
  readonly #aggregates = computed((): Aggregates => {
    const { model, columns } = this.grid;
    const { partial, totals = {} } = model.view;
    if (!partial) return this.#stage.totals;
    const given = columns.defined.map(({ id, field }) => [id, { value: readerOf(field)(totals) }] as const);
    return new Map(given.filter(([, { value }]) => value !== undefined));
  });

  readonly #values = computed(() => {
    const { model, columns } = this.grid;
    return model.view.totals ?? valuesByField(columns.defined, this.#aggregates.value);
  });

  /** They are computed, so that scrolling does not render them again. */
  readonly #cells = computed(() => this.grid.columns.all.map((column, index) => this.#renderCell(column, index)));

  get stages(): readonly Stage<object>[] | undefined {
    return this.grid.host.totals ? [this.#stage] : undefined;
  }

  /** By field; `undefined` while the table has no totals. Observable. */
  get totals(): Readonly<Record<string, unknown>> | undefined {
    return this.#isOn.value ? this.#values.value : undefined;
  }

  /** What the row shows; `undefined` while the table has no totals. Observable. */
  get aggregates(): Aggregates | undefined {
    return this.#isOn.value ? this.#aggregates.value : undefined;
  }

  /** What a cell of the row says. */
  textOf(column: Column): string {
    const aggregate = spelledOut(this.grid, column, this.#aggregates.value.get(column.id));
    return `${this.#labelIn(column)} ${aggregate}`.trim();
  }

  hostUpdate(): void {
    const { host, settings } = this.grid;
    this.#isOn.value = host.totals;
    if (settings !== this.#checked) checkAggregates(this.grid);
    this.#checked = settings;
  }

  hostUpdated(): void {
    const { host, scroller, columns, model, virtual } = this.grid;
    if (!host.isConnected) return;
    const foot = this.#foot;
    const isShown = this.#isOn.value && columns.all.length > 0;
    const { hasMore, count } = model.view;
    const index = hasMore ? nothing : this.grid.headerRowCount + count + 1;
    if (isShown)
      render(
        html`<div class="totals" part="totals" role="row" aria-rowindex=${index}>${this.#cells.value}</div>`,
        foot,
      );
    if (isShown === !!foot.parentNode) return;
    foot.className = 'foot';
    foot.role = 'rowgroup';
    if (isShown) scroller.querySelector('.rows')!.after(foot);
    else foot.remove();
    virtual.remeasure();
  }

  arrange(columns: readonly Column[]): readonly Column[] {
    // Groups have made the same room already.
    const needsRoom = this.#isOn.value && !this.grid.features.loaded('groups')?.role;
    return needsRoom ? columns.map(widenAggregated) : columns;
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    return !!this.#foot.parentNode && this.#keys.intercept(event, position);
  }

  /** The first column that holds data says what the row is. */
  #labelIn(column: Column): string {
    const { columns, locale } = this.grid;
    return column === columns.all.find(({ field }) => field) ? translate(messages.total(), locale) : '';
  }

  #renderCell(column: Column, index: number): TemplateResult {
    const { loading, model } = this.grid;
    const label = this.#labelIn(column);
    const aggregate = loading && !model.view.count ? undefined : this.#aggregates.value.get(column.id);
    return html`<div
      class="cell ${column.type}-cell ${label ? 'labelled' : ''}"
      part="cell"
      role=${label ? 'rowheader' : 'gridcell'}
      aria-colindex=${index + 1}
      tabindex="-1"
    >
      ${label} ${aggregate ? renderAggregate(this.grid, column, aggregate) : nothing}
    </div>`;
  }
}
