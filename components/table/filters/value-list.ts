import '../../list-box/index.js';
import { html, nothing, type TemplateResult } from 'lit';
import { translate, type Message } from '../../../core/i18n/messages.js';
import { computed, signal } from '../../../core/signals.js';
import { runSliced, type Work } from '../../../core/slices.js';
import { filterOptions } from '../../../data/options/option-filter.js';
import { OptionList, type Option } from '../../../data/options/option-list.js';
import { isEmpty } from '../../../data/table/cells.js';
import { isValues, type Filter, type ValuesFilter } from '../../../data/table/criteria.js';
import { listedFormOf, valueKeyOf } from '../../../data/table/values/cell-values.js';
import { countValues, passingOthers, type CountedValue } from '../../../data/table/values/value-counts.js';
import { apiFor } from '../../../remote/apis.js';
import type { Dialect } from '../../../remote/dialect.js';
import type { GListBox } from '../../list-box/list-box.js';
import type { GTextField } from '../../text-field/text-field.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';
import { messages } from './messages.js';
import { valueLabelOf } from './wording.js';

const MAX_ROWS_SHOWN = 8;

/**
 * Lists a column's values. Each count is of the rows that pass the other filters, so it says what choosing that value
 * would add. A paged table knows too few rows for counts: it lists the options, and the values that it has `seen`.
 */
export async function listValues(
  grid: Grid,
  column: Column,
  filter: Filter,
  seen: readonly unknown[],
  signal: AbortSignal,
): Promise<CountedValue[]> {
  const { allRows } = grid.model.view;
  const known = [...seen, ...(isValues(filter) ? filter : [])];
  function* count(): Work<CountedValue[]> {
    const order = grid.paged ? undefined : yield* passingOthers(allRows, grid.settings!, column.field);
    return yield* countValues(column, allRows, order, known);
  }
  const entries = await runSliced(count(), { signal });
  const dialect = grid.paged && !grid.host.dataSource && (await apiFor(grid.host.src))?.dialect;
  return dialect ? entries.filter(({ value }) => !isEmpty(value) || canAskFor(dialect, column, value)) : entries;
}

/** A dialect throws for what its server cannot be asked. */
function canAskFor(dialect: Dialect, { field }: Column, value: unknown): boolean {
  const request = { offset: 0, limit: 1, page: 1, sort: [], query: '', searchFields: [] };
  try {
    dialect.list({ ...request, filters: { [field]: [listedFormOf(value)] } }, new URLSearchParams());
    return true;
  } catch {
    return false;
  }
}

/** The searchable list in a value filter. An option's value is the index of its entry, since any value may be a cell's. */
export class ValueList {
  readonly #grid: Grid;
  readonly #column: Column;
  readonly #entries: readonly CountedValue[];
  readonly #all: OptionList;
  readonly #search = signal('');
  readonly #shown = computed(() => filterOptions(this.#all, this.#search.value).options);
  readonly #chosen = signal<readonly number[]>([]);
  readonly #onChoose: (filter: ValuesFilter) => void;

  constructor(
    grid: Grid,
    column: Column,
    entries: readonly CountedValue[],
    filter: Filter,
    onChoose: (filter: ValuesFilter) => void,
  ) {
    this.#grid = grid;
    this.#column = column;
    this.#entries = entries;
    this.#onChoose = onChoose;
    const numbers = new Intl.NumberFormat(grid.locale);
    const counts = new Map<number, string>();
    const optionOf = ({ value, label, count }: CountedValue, index: number): Option => {
      if (!counts.has(count)) counts.set(count, numbers.format(count));
      const description = grid.paged ? undefined : counts.get(count);
      return { value: index, label: valueLabelOf(column, value, label), description };
    };
    this.#all = new OptionList(entries.map(optionOf));
    const keys = new Set(isValues(filter) ? filter.map(valueKeyOf) : []);
    if (keys.size) this.#chosen.value = [...entries.keys()].filter((at) => keys.has(valueKeyOf(entries[at]!.value)));
  }

  render(): TemplateResult {
    const say = (message: Message) => translate(message, this.#grid.locale);
    const isPartial = this.#grid.paged && !this.#column.options;
    return html`<g-text-field
        class="field"
        type="search"
        icon="search"
        autocomplete="off"
        aria-label=${say(messages.filterSearch())}
        placeholder=${say(messages.filterSearch())}
        @input=${({ target }: Event) => (this.#search.value = (target as GTextField).value)}
        @keydown=${(event: KeyboardEvent) => this.#onSearchKey(event)}
      ></g-text-field>
      <g-list-box
        class="values"
        multiple
        aria-label=${this.#column.label}
        hint=${isPartial ? say(messages.filterPartial()) : nothing}
        size=${Math.max(1, Math.min(this.#entries.length, MAX_ROWS_SHOWN))}
        .options=${this.#shown.value}
        .modelValue=${this.#chosen.value}
        @change=${({ target }: Event) => this.#choose((target as GListBox<number[]>).modelValue ?? [])}
      ></g-list-box>`;
  }

  /** Down goes into the list. Enter adds all that the search has found, before the popup closes. */
  #onSearchKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') {
      event.preventDefault();
      ((event.target as Element).nextElementSibling as HTMLElement).focus();
    } else if (event.key === 'Enter' && this.#search.value.trim()) {
      const found = this.#shown.value.map(({ value }) => value as number);
      this.#choose([...new Set([...this.#chosen.value, ...found])]);
    }
  }

  #choose(indexes: readonly number[]): void {
    this.#chosen.value = indexes;
    this.#onChoose(indexes.toSorted((a, b) => a - b).map((index) => listedFormOf(this.#entries[index]!.value)));
  }
}
