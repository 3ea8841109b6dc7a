import '../../button/index.js';
import '../../date-field/index.js';
import '../../number-field/index.js';
import '../../radio-group/index.js';
import '../../text-field/index.js';
import { html, nothing, type TemplateResult } from 'lit';
import { translate, type Message } from '../../../core/i18n/messages.js';
import { Newest } from '../../../core/newest.js';
import { signal } from '../../../core/signals.js';
import { isA } from '../../../core/windows.js';
import { isRange, type Filter, type RangeFilter } from '../../../data/table/criteria.js';
import { HEADER } from '../../../data/table/table-model.js';
import { flatContains } from '../../base/dom/dom.js';
import { formContext } from '../../base/field/form/form-context.js';
import { isFreeKey } from '../../base/dom/keys.js';
import { OverlayController } from '../../base/overlay/overlay.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';
import { messages as tableMessages } from '../messages.js';
import { filterOf, setFilters } from './column-filters.js';
import { messages } from './messages.js';
import { listValues, ValueList } from './value-list.js';

interface FilterField extends HTMLElement {
  readonly modelValue: string | number | null;
  readonly updateComplete: Promise<unknown>;
  readonly validity: ValidityState;
  reportValidity(): boolean;
}

/** The fields that set one column's filter. The rows follow as the user types; text that does not parse changes nothing. */
export class FilterPopup {
  readonly #grid: Grid;
  readonly #overlay: OverlayController;
  /** The column, and its filter when the popup opened. From then on the fields hold what the user has typed. */
  readonly #opened = signal<{ column: Column; filter: Filter; values?: ValueList }>();
  readonly #opening = new Newest();
  /** By field, the values that a paged table has listed. Once it is filtered, its rows no longer show the others. */
  readonly #seen = new Map<string, readonly unknown[]>();
  readonly #reversed = signal(false);

  constructor(grid: Grid) {
    this.#grid = grid;
    this.#overlay = new OverlayController(grid.host);
  }

  /** Of the column whose popup is open. Observable. */
  get columnId(): string | undefined {
    return this.#opened.value?.column.id;
  }

  async open(id: string): Promise<void> {
    const { host, columns, navigation } = this.#grid;
    this.close();
    const at = columns.all.findIndex((column) => column.id === id);
    const column = columns.all[at];
    if (!column) return;
    const opening = this.#opening.start();
    navigation.moveTo([HEADER, at]);
    // The fields of the last popup go first, with whatever was typed in them.
    await host.updateComplete;
    const filter = filterOf(this.#grid, column);
    const listsValues = column.definition.filter === 'values' || !!column.options;
    const values = listsValues ? await this.#listFor(column, filter, opening.signal) : undefined;
    if (opening.aborted) return;
    this.#reversed.value = false;
    this.#opened.value = { column, filter, values };
    await host.updateComplete;
    await Promise.all(this.#fields.map((field) => field.updateComplete));
    const cell = this.#grid.cellAt(HEADER, at);
    const onClose = () => {
      this.#opened.value = undefined;
    };
    if (!cell?.isConnected || !this.#element) return onClose();
    const opener = cell.querySelector('.filter-tool') ?? undefined;
    this.#overlay.show(this.#element, cell, { distance: 2, opener, onClose });
    this.#fields[0]?.focus();
  }

  close(): void {
    this.#opening.abort();
    this.#overlay.hide();
  }

  render(): unknown {
    if (!this.#opened.value) return nothing;
    const { column, filter, values } = this.#opened.value;
    return html`<div
      class="popup filter-popup"
      part="filter-popup"
      popover="manual"
      role="dialog"
      tabindex="-1"
      aria-label=${this.#say(messages.filterOf({ label: column.label }))}
      @input=${this}
      @change=${this}
      @keydown=${this}
      @focusout=${this}
      @context-request=${this}
    >
      ${values?.render() ?? this.#renderFields(column, filter)}
      ${this.#reversed.value ? html`<p role="alert">${this.#say(messages.filterReversed())}</p>` : nothing}
      <footer>
        <g-button type="button" size="small" variant="quiet" @click=${() => this.#clear()}
          >${this.#say(messages.filterClear())}</g-button
        >
        <g-button type="button" size="small" @click=${() => this.#finish()}
          >${this.#say(messages.filterDone())}</g-button
        >
      </footer>
    </div>`;
  }

  handleEvent(event: Event): void {
    if (event.type === 'focusout') {
      const { relatedTarget } = event as FocusEvent;
      const isOpener = isA(relatedTarget, Element) && relatedTarget.matches('[aria-expanded=true].filter-tool');
      if (relatedTarget && !isOpener && !flatContains(this.#element!, relatedTarget)) this.close();
    } else if (event.type === 'keydown') {
      const isEnter = (event as KeyboardEvent).key === 'Enter' && isFreeKey(event as KeyboardEvent);
      const [origin] = event.composedPath();
      if (!isEnter || !isA(origin, Element) || !origin.matches('input, [role=listbox]')) return;
      event.preventDefault();
      this.#finish();
    } else if (event.type === 'context-request') {
      // These are no fields of a form around the table.
      if ((event as Event & { context: unknown }).context === formContext) event.stopPropagation();
    } else {
      event.stopPropagation();
      if (!this.#opened.value?.values) this.#read();
    }
  }

  get #element(): HTMLElement | null {
    return this.#grid.host.renderRoot.querySelector('.filter-popup');
  }

  get #fields(): FilterField[] {
    return [...(this.#element?.querySelectorAll<FilterField>(':scope > :is([label], .field)') ?? [])];
  }

  #say(message: Message): string {
    return translate(message, this.#grid.locale);
  }

  /** Gives nothing if it is aborted. */
  async #listFor(column: Column, filter: Filter, signal: AbortSignal): Promise<ValueList | undefined> {
    const grid = this.#grid;
    const seen = (grid.paged && this.#seen.get(column.field)) || [];
    try {
      const entries = await listValues(grid, column, filter, seen, signal);
      if (grid.paged && !column.options)
        this.#seen.set(
          column.field,
          entries.map(({ value }) => value),
        );
      return new ValueList(grid, column, entries, filter, (chosen) => this.#apply(chosen));
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  }

  #renderFields({ type }: Column, filter: Filter): TemplateResult {
    const { min = null, max = null } = isRange(filter) ? filter : {};
    if (type === 'number') {
      return html`<g-number-field label=${this.#say(messages.filterMin())} .modelValue=${min}></g-number-field>
        <g-number-field label=${this.#say(messages.filterMax())} .modelValue=${max}></g-number-field>`;
    }
    if (type === 'date') {
      return html`<g-date-field label=${this.#say(messages.filterFrom())} .modelValue=${min}></g-date-field>
        <g-date-field label=${this.#say(messages.filterTo())} .modelValue=${max}></g-date-field>`;
    }
    if (type === 'boolean') {
      return html`<g-radio-group
        label=${this.#say(messages.filterShow())}
        .value=${typeof filter === 'boolean' ? `${filter}` : 'all'}
      >
        <g-radio value="all">${this.#say(messages.filterAll())}</g-radio>
        <g-radio value="true">${this.#say(tableMessages.yes())}</g-radio>
        <g-radio value="false">${this.#say(tableMessages.no())}</g-radio>
      </g-radio-group>`;
    }
    const text = typeof filter === 'string' ? filter : '';
    return html`<g-text-field
      label=${this.#say(messages.filterContains())}
      autocomplete="off"
      .value=${text}
    ></g-text-field>`;
  }

  #read(): void {
    const fields = this.#fields;
    if (!fields.length || !fields.every(({ validity }) => validity.valid)) return;
    const [first, second] = fields.map(({ modelValue }) => modelValue);
    if (this.#opened.value?.column.type === 'boolean')
      return this.#apply(first === 'all' ? undefined : first === 'true');
    if (fields.length === 1) return this.#apply(`${first ?? ''}`);
    const range: RangeFilter = { ...(first != null && { min: first }), ...(second != null && { max: second }) };
    // A maximum passes through small values while it is typed, so this is only said when the user is done.
    this.#reversed.value &&= this.#isReversed;
    if (!this.#isReversed) this.#apply(range);
  }

  get #isReversed(): boolean {
    const [min, max] = this.#fields.map(({ modelValue }) => modelValue);
    return min != null && max != null && min > max;
  }

  #finish(): void {
    if (!this.#fields.every((field) => field.reportValidity())) return;
    this.#reversed.value = this.#isReversed;
    if (!this.#isReversed) this.close();
  }

  #clear(): void {
    this.#apply(undefined);
    this.close();
  }

  #apply(filter: Filter): void {
    const field = this.#opened.value?.column.field;
    if (field !== undefined) setFilters(this.#grid, { [field]: filter });
  }
}
