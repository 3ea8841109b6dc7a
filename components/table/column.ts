import { css } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { Revision } from '../../core/signals.js';
import { COLUMN_TYPES } from '../../data/columns.js';
import type { ColumnType } from '../../data/reading/types.js';
import { BaseElement } from '../base/base-element.js';
import { reportIfLasting } from '../base/mistakes.js';
import { property } from '../base/property.js';
import { parseWidth } from './tracks.js';

/** What is said about a column. The table works out the rest. */
export interface ColumnDefinition {
  readonly field: string;
  readonly label?: string | null;
  readonly type?: ColumnType | null;
  readonly width?: string;
  readonly sortable: boolean;
  /** Only if the column has a `lang` of its own. */
  readonly locale?: string;
}

const PROPERTIES = ['field', 'label', 'type', 'width', 'sortable'] as const;

/**
 * A column of the `<g-table>` that it is a child of. It shows nothing itself.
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
  @property() label: string | null = null;

  /** How cells are read, shown and sorted. Defaults to the type of the values. */
  @property({ oneOf: COLUMN_TYPES }) type: ColumnType | null = null;

  /** `120px`, `30%` of the table, or `1fr` of the room that is left. Defaults to a share that suits the content. */
  @property({ check: parseWidth }) width = '';

  /** Lets the user sort by it. With Shift, it is added to the columns that already sort. */
  @property({ type: Boolean }) sortable = false;

  readonly #revision = new Revision();
  #published?: ColumnDefinition;

  /** @internal Observable. */
  get definition(): ColumnDefinition {
    this.#revision.track();
    const { field, label, type, width, sortable } = this;
    const locale = this.locale;
    return (this.#published = {
      field: field ?? '',
      label,
      type,
      width,
      sortable,
      locale: this.lang ? locale : undefined,
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.parentElement?.localName === 'g-table') return;
    reportIfLasting(
      this,
      () => this.parentElement?.localName !== 'g-table' && new UsageError('A column must be a child of a <g-table>.'),
    );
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
