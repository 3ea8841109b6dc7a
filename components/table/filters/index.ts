import { html, nothing } from 'lit';
import { lazy } from '../../../core/lazy.js';
import { translate } from '../../../core/i18n/messages.js';
import { computed, signal } from '../../../core/signals.js';
import { HEADER } from '../../../data/table/table-model.js';
import { renderIcon } from '../../base/element/icons.js';
import type { Column } from '../columns/columns.js';
import type { CellPosition, TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import { filterOf } from './column-filters.js';
import { styles } from './filters.styles.js';
import { messages } from './messages.js';
import type { FilterPopup } from './popup.js';
import { renderTags } from './tags.js';

const popupModule = lazy('column filter', () => import('./popup.js'));

/** The filter button of each `filterable` column, and the tags of the filters in use. The popup loads when it is first opened. */
export default class FilterButtons extends Feature implements TableFeature {
  readonly styles = styles;
  readonly #popup = signal<FilterPopup>();
  readonly #tags = computed(() => renderTags(this.grid));

  header(column: Column, index: number): unknown {
    const { id, definition } = column;
    if (!definition.filterable) return nothing;
    const { host, locale } = this.grid;
    const inUse = filterOf(this.grid, column) !== undefined;
    return html`<button
      id="filter-${index}"
      class="tool filter-tool ${inUse ? 'filtering' : ''}"
      part="filter-button"
      type="button"
      tabindex="-1"
      aria-label=${translate((inUse ? messages.filterOn : messages.filter)(), locale)}
      aria-haspopup="dialog"
      aria-expanded=${this.#popup.value?.columnId === id}
    >
      ${renderIcon(host, 'filter', '')}
    </button>`;
  }

  render(): unknown {
    return html`${this.#popup.value?.render()}${this.#tags.value}`;
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    const column = position?.[0] === HEADER ? this.grid.columns.all[position[1]] : undefined;
    if (!column?.definition.filterable || event.type === 'focusin') return false;
    if (event.type === 'keydown') {
      const { key, ctrlKey, metaKey, altKey } = event as KeyboardEvent;
      // Plain Enter sorts, where it can.
      if (key !== 'Enter' || altKey || (column.definition.sortable && !ctrlKey && !metaKey)) return false;
      event.preventDefault();
    } else if (!(event.target as Element).closest('.filter-tool')) return false;
    else if (event.type !== 'click') return true;
    if (this.#popup.value?.columnId === column.id) this.#popup.value.close();
    else this.open(column.id);
    return true;
  }

  open(id: string): void {
    this.grid.features.open(popupModule, ({ FilterPopup }) => {
      this.#popup.value ??= new FilterPopup(this.grid);
      return this.#popup.value.open(id);
    });
  }
}
