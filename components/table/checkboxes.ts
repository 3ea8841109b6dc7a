import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { defineMessages, translate, type Message } from '../../core/i18n/messages.js';
import { computed } from '../../core/signals.js';
import { HEADER } from '../../data/table/table-model.js';
import * as t from '../../theme/tokens.js';
import type { Column } from './columns/columns.js';
import { toolColumn } from './columns/tool-column.js';
import type { CellInfo, CellPosition, TableFeature } from './feature.js';
import { Feature } from './grid.js';

const messages = defineMessages('table', { selectRow: 'Select row', selectAll: 'Select all rows' });

/** How many of some rows are selected. */
type Coverage = 'none' | 'some' | 'all';

const COLUMN = toolColumn('#checkboxes', '2.875em');

const styles = css`
  span:has(+ .row-check) {
    display: none;
  }
  .row-check {
    position: relative;
    display: grid;
    place-items: center;
    width: ${t.rem(1)};
    height: 100%;
  }
  .row-check input {
    width: ${t.rem(1)};
    height: ${t.rem(1)};
    margin: 0;
    border: 1px solid ${t.borderStrong};
    border-radius: calc(${t.radius} / 1.5);
    background: ${t.surface};
    appearance: none;
    cursor: pointer;
  }
  .row-check input:is(:checked, :indeterminate) {
    border-color: #0000;
    background: ${t.accentFill};
  }
  .row-check:has(:checked, :indeterminate)::after {
    content: '';
    position: absolute;
    box-sizing: border-box;
    width: ${t.rem(0.5625)};
    border: solid ${t.textOnFill};
    border-width: 0 0 2px;
    pointer-events: none;
  }
  .row-check:has(:checked)::after {
    height: ${t.rem(0.3125)};
    border-left-width: 2px;
    transform: translateY(-1px) rotate(-45deg);
  }
  @media (forced-colors: active) {
    .row-check input {
      appearance: auto;
    }
    .row-check::after {
      display: none;
    }
  }
`;

/** A first column of checkboxes, whose header selects the rows that match. */
export default class Checkboxes extends Feature implements TableFeature {
  readonly styles = styles;

  /** Whether all the rows that are shown are selected, or only some. */
  readonly #coverage = computed((): Coverage => {
    const { view, selection, matchCount } = this.grid.model;
    const { keys } = selection;
    if (!keys.size) return 'none';
    const rows = view.rows;
    const isSelected = (row: object) => keys.has(view.keyOf(row));
    if (!rows.some(isSelected)) return 'none';
    return rows.length >= matchCount && !view.hasMore && rows.every(isSelected) ? 'all' : 'some';
  });

  arrange(columns: readonly Column[]): readonly Column[] {
    const { checkboxes, model } = this.grid;
    return checkboxes.value && model.selection.mode !== 'none' && columns.length ? [COLUMN, ...columns] : columns;
  }

  header(column: Column): unknown {
    if (column !== COLUMN || this.grid.model.selection.mode !== 'multiple') return nothing;
    return this.boxIn(column, messages.selectAll(), this.#coverage.value);
  }

  /** A checkbox for several rows, if this is the column of the checkboxes. */
  boxIn(column: Column, label: Message, coverage: Coverage): TemplateResult | undefined {
    return column === COLUMN ? this.#box(label, coverage === 'all', coverage === 'some') : undefined;
  }

  fill({ column, row }: CellInfo): unknown {
    const { view, selection } = this.grid.model;
    return column === COLUMN ? this.#box(messages.selectRow(), selection.has(view.keyOf(row))) : undefined;
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    const { columns, model, navigation } = this.grid;
    if (!position || columns.all[position[1]] !== COLUMN || event.type === 'focusin') return false;
    const [row] = position;
    const { key, shiftKey, repeat } = event as KeyboardEvent;
    if (event.type === 'keydown') {
      // In a row, these keys do what they do in any cell.
      if (row !== HEADER || (key !== ' ' && key !== 'Enter')) return false;
      event.preventDefault();
      if (repeat) return true;
    } else if (event.type !== 'click') return true;
    const { selection } = model;
    const toggleAll = () => (this.#coverage.value === 'all' ? selection.set([]) : selection.selectAll());
    const changed =
      row === HEADER
        ? selection.mode === 'multiple' && toggleAll()
        : selection.pick(row, { toggle: true, range: shiftKey });
    navigation.moveTo(position);
    if (changed) this.grid.selected();
    return true;
  }

  #box(label: Message, checked: boolean, mixed = false): TemplateResult {
    return html`<div class="row-check">
      <input
        type="checkbox"
        part="checkbox"
        tabindex="-1"
        aria-label=${translate(label, this.grid.locale)}
        .checked=${live(checked)}
        .indeterminate=${live(mixed)}
        @input=${keepInside}
      />
    </div>`;
  }
}

const keepInside = (event: Event) => event.stopPropagation();
