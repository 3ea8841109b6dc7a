import '../../badge/index.js';
import '../../option/index.js';
import { css, html } from 'lit';
import type { Message } from '../../../core/i18n/messages.js';
import { signal, untracked } from '../../../core/signals.js';
import type { Option } from '../../../data/options/option-list.js';
import { itemsOf } from '../../../data/table/values/cell-values.js';
import * as t from '../../../theme/tokens.js';
import type { ChildOption } from '../../base/choice/child-options.js';
import { remoteModule } from '../../base/choice/option-source.js';
import { expressionsSettled } from '../../base/element/expressions/gives.js';
import { renderIcon } from '../../base/element/icons.js';
import { isOnHiddenPage } from '../../base/navigation/hidden-pages.js';
import type { GOption } from '../../option/option.js';
import type { GColumn } from '../columns/column.js';
import type { CellInfo, TableFeature } from '../feature.js';
import { Feature, type Grid } from '../grid.js';
import { ColumnSource } from './column-source.js';

const styles = css`
  .choice {
    margin-top: -2px;
    max-width: 100%;
    vertical-align: middle;
    line-height: ${t.lineHeight};
  }
  .choice:has(+ .choice) {
    margin-inline-end: ${t.space};
  }
  span.choice {
    display: inline-flex;
    align-items: center;
    gap: ${t.gap(1.5)};
  }
  span.choice > .icon {
    color: ${t.textMuted};
  }
`;

const variantOf = (option: Option | undefined) =>
  ((option as ChildOption | undefined)?.element as GOption | undefined)?.variant;

/** Columns with `<g-option>` children or a `src`. Their cells show labels, icons and badges. */
export default class Options extends Feature implements TableFeature {
  readonly styles = styles;
  readonly #sources = signal<ReadonlyMap<GColumn, ColumnSource>>(new Map());

  constructor(grid: Grid) {
    super(grid);
    grid.columns.refineWith((definition) => {
      const options = this.#sources.value.get(definition.element!)?.options;
      return options ? { ...definition, options } : definition;
    });
  }

  get loading(): boolean {
    return !this.grid.features.failure.value && this.#all.some(({ isPending }) => isPending);
  }

  get settled(): Promise<unknown> {
    return (async () => {
      await Promise.all(this.#all.map(({ column }) => expressionsSettled(column.src)));
      this.hostUpdate();
      await Promise.all(this.#all.map(({ query }) => query?.state.pending));
    })();
  }

  get error(): Message | string | undefined {
    return this.#all.map(({ query }) => query?.state.error).find(Boolean);
  }

  /** New rows may hold new values. */
  reload(): void {
    if (isOnHiddenPage(this.grid.host)) return;
    for (const { query } of this.#all) query?.repeat();
  }

  hostUpdate(): void {
    const { columns, features } = this.grid;
    const wanted = columns.declared.filter(({ hasOptions }) => hasOptions).map(({ element }) => element!);
    untracked(() => this.#keepSourcesFor(wanted));
    const needsLoader = wanted.some(({ src }) => src) && !features.failure.value;
    if (needsLoader && !remoteModule.value) features.open(remoteModule, () => {});
    for (const source of this.#all) source.update();
  }

  fill({ row, column }: CellInfo): unknown {
    const { options } = column;
    if (!options) return undefined;
    const items = itemsOf(column.read(row));
    const chosen = items.map((item) => options.list.find(item));
    if (!chosen.some((option) => option?.icon || variantOf(option))) return undefined;
    return chosen.map((option, at) => {
      const [label, variant] = [options.labelOf(items[at]), variantOf(option)];
      if (!variant) return html`<span class="choice">${renderIcon(this.grid.host, option?.icon, '')}${label}</span>`;
      return html`<g-badge class="choice" variant=${variant} icon=${option?.icon ?? ''}>${label}</g-badge>`;
    });
  }

  get #all(): ColumnSource[] {
    return [...this.#sources.value.values()];
  }

  #keepSourcesFor(columns: readonly GColumn[]): void {
    const before = this.#sources.value;
    if (columns.length === before.size && columns.every((column) => before.has(column))) return;
    for (const [column, source] of before) if (!columns.includes(column)) source.release();
    this.#sources.value = new Map(columns.map((column) => [column, before.get(column) ?? new ColumnSource(column)]));
  }
}
