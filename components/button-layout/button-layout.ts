import { html, type TemplateResult } from 'lit';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './button-layout.styles.js';

/**
 * A row of buttons, all as wide as the widest.
 *
 * @tag g-button-layout
 * @slot - The buttons.
 * @csspart row - The row.
 */
export class GButtonLayout extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** Where the row stands. */
  @property({ oneOf: ['start', 'center', 'end'] }) alignment: 'start' | 'center' | 'end' = 'end';

  protected override render(): TemplateResult {
    return html`<slot class=${this.alignment} part="row"></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-button-layout': GButtonLayout;
  }
}
