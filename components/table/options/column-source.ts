import { computed, untracked } from '../../../core/signals.js';
import type { OptionQuery } from '../../../data/options/option-query.js';
import { ColumnOptions } from '../../../data/table/values/column-options.js';
import { optionsChanged } from '../../base/choice/child-options.js';
import { OptionSource } from '../../base/choice/option-source.js';
import type { GColumn } from '../columns/column.js';

/** Follows the options of one column, as a select follows its own. All is observable. */
export class ColumnSource {
  readonly column: GColumn;
  readonly #source: OptionSource;
  #settings = '';

  readonly #options = computed(() => {
    const { list } = this.#source;
    // Options that are loaded again stay meanwhile, and so do the cells that none of them has.
    const isPending = !list.options.length && this.isPending;
    return new ColumnOptions(list, { labelKey: this.column.labelKey, isPending });
  });

  constructor(column: GColumn) {
    this.column = column;
    this.#source = new OptionSource(column);
    Object.assign(column, { [optionsChanged]: () => this.#source.invalidate() });
  }

  get options(): ColumnOptions {
    return this.#options.value;
  }

  /** For a column with a `src`, once the code for that has loaded. */
  get query(): OptionQuery | undefined {
    return this.#source.query;
  }

  get isPending(): boolean {
    const { query } = this;
    return query ? !!query.state.pending : !!this.column.src;
  }

  /** For each update of the table. */
  update(): void {
    const { src, valueKey, labelKey } = this.column;
    const settings = JSON.stringify([src, valueKey, labelKey]);
    if (settings !== this.#settings) untracked(() => this.#source.invalidate());
    this.#settings = settings;
    this.#source.askOnce();
  }

  release(): void {
    this.#source.hostDisconnected();
    this.column.removeController(this.#source);
  }
}
