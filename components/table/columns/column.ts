import { css } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { Revision } from '../../../core/signals.js';
import type { AggregateFunction, AggregateName } from '../../../data/table/aggregates/aggregate.js';
import { COLUMN_TYPES } from '../../../data/table/columns.js';
import type { ColumnType } from '../../../data/reading/types.js';
import type { Transformer, Validator } from '../../../forms/types.js';
import { BaseElement } from '../../base/element/base-element.js';
import { reportIfLasting } from '../../base/element/mistakes.js';
import { property } from '../../base/element/property.js';
import { parseWidth } from './tracks.js';
import type { ColumnOptions } from '../../../data/table/values/column-options.js';

const PROPERTIES = [
  'field',
  'label',
  'type',
  'width',
  'sortable',
  'filterable',
  'filter',
  'src',
  'valueKey',
  'labelKey',
  'frozen',
  'hidden',
  'wrap',
  'renderer',
  'aggregate',
  'editable',
  'required',
  'transform',
  'validate',
] as const;

/** What is said about a column. The table works out the rest. */
export interface ColumnDefinition extends Partial<Pick<GColumn, (typeof PROPERTIES)[number]>> {
  readonly field: string;
  /** None for a column that is inferred. */
  readonly element?: GColumn;
  readonly template?: HTMLTemplateElement | null;
  /** Only if the column has a `lang` of its own. */
  readonly locale?: string;
  readonly hasOptions?: boolean;
  /** Its options, once the feature for those has loaded. */
  readonly options?: ColumnOptions;
  /** The labels of the `<g-column-group>`s around it, once the feature for those has loaded. */
  readonly groupLabels?: readonly string[];
}

/** The element that a column or a group of columns belongs to, which ought to be a table. */
export const ownerOf = (column: Element): Element | null | undefined =>
  column.parentElement?.closest(':not(g-column-group)');

/** Gives a cell's content: text, a node or a Lit template. `text` is what the cell would show by itself. */
export type CellRenderer<Row = never> = (row: Row, cell: { value: unknown; text: string; field: string }) => unknown;

/**
 * A column of the `<g-table>` that it is a child of. It shows nothing itself. With `<g-option>` children or a `src`, its
 * cells show the labels of their options.
 *
 * @tag g-column
 */
export class GColumn extends BaseElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** The property of a row that it shows, or a path such as `address.city`. */
  @property() field = '';

  /** The header. Defaults to the field, in words. */
  @property({ text: true }) label: string | null = null;

  /** How cells are read, shown and sorted. Defaults to the type of the values. */
  @property({ oneOf: COLUMN_TYPES }) type: ColumnType | null = null;

  /** `120px`, `30%` of the table, or `1fr` of the room that is left. Defaults to a share that suits the content. */
  @property({ check: parseWidth }) width = '';

  /** Lets the user sort by it. With Shift, it is added to the columns that already sort. */
  @property({ type: Boolean }) sortable = false;

  /** Gives its header a filter that suits its type. */
  @property({ type: Boolean }) filterable = false;

  /** With `values`, its filter is a list of its values. That is the default for a `filterable` column with options. */
  @property({ oneOf: ['values'] }) filter: 'values' | null = null;

  /** The URL of its options, in place of `<g-option>` children. `{…}` inserts an expression. */
  @property() src = '';

  /** The property of a record from `src` that is its value. Without it, that is `value`, or else the `id`. */
  @property({ attribute: 'value-key' }) valueKey = '';

  /** The property of a record from `src` that is its label. Without it, that is `label` or `name`. */
  @property({ attribute: 'label-key' }) labelKey = '';

  /** Keeps it in view, at the start, while the table scrolls sideways. */
  @property({ type: Boolean }) frozen = false;

  /** Leaves it out until the user shows it from the column menu. */
  @property({ type: Boolean }) override hidden = false;

  /** Wraps its text into lines. Unless `row-height` is a number, the rows become as high as they need to be. */
  @property({ type: Boolean }) wrap = false;

  /** Gives each cell's content, in place of a child `<template>`. */
  @property({ attribute: false }) renderer?: CellRenderer;

  /** What groups and the totals show for it: `sum`, `average`, `min`, `max`, `count`, or a function. */
  @property() aggregate: AggregateName | AggregateFunction | '' = '';

  /** Lets the user change its cells. */
  @property({ type: Boolean }) editable = false;

  /** Refuses an edit that leaves a cell empty. */
  @property({ type: Boolean }) required = false;

  /** Turns an edit's text into a value and back: a transformer, or the name of one. One for numbers shows the cells too. */
  @property() transform: string | Transformer<unknown> = '';

  /** Checks an edit: validators, or their names. */
  @property() validate: string | Validator<never> | readonly Validator<never>[] = '';

  readonly #revision = new Revision();
  #published?: ColumnDefinition;

  /** @internal Observable. */
  get definition(): ColumnDefinition {
    this.#revision.track();
    const locale = localeOf(this);
    this.#published = {
      ...Object.fromEntries(PROPERTIES.map((name) => [name, this[name]])),
      field: this.field ?? '',
      element: this,
      template: this.querySelector('template'),
      locale: this.lang ? locale : undefined,
      hasOptions: !!(this.src || this.querySelector('g-option, option')),
    };
    return this.filter ? { ...this.#published, filterable: true } : this.#published;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const isAstray = () => ownerOf(this)?.localName !== 'g-table';
    if (isAstray())
      reportIfLasting(this, () => isAstray() && new UsageError('A column must be a child of a <g-table>.'));
  }

  protected override willUpdate(): void {
    // The table has often read the new values already, and need not lay its columns out again.
    const published = this.#published;
    if (PROPERTIES.some((name) => published?.[name] !== this[name])) this.#revision.bump();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-column': GColumn;
  }
}
