import { css } from 'lit';
import { signal } from '../../core/signals.js';
import { BaseElement } from '../base/element/base-element.js';
import { property } from '../base/element/property.js';

/**
 * A header over the `<g-column>` elements in it. It stands in a `<g-table>` or in another group, and shows nothing itself.
 *
 * @tag g-column-group
 */
export class GColumnGroup extends BaseElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** The header. */
  @property({ text: true }) label = '';

  readonly #label = signal<string>();

  /** @internal The label as the table follows it. Observable. */
  get heading(): string {
    return this.#label.value ?? this.label;
  }

  protected override willUpdate(): void {
    this.#label.value = this.label;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-column-group': GColumnGroup;
  }
}
