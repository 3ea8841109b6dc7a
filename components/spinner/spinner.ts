import { html, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './spinner.styles.js';

const messages = defineMessages('spinner', { label: 'Loading' });

/**
 * Shows that something is under way, in the size of the text around it.
 *
 * @tag g-spinner
 * @csspart spinner - The ring.
 */
export class GSpinner extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** What is under way, for assistive technology. */
  @property({ text: true }) label = '';

  protected override render(): TemplateResult {
    return html`<span
      part="spinner"
      role="progressbar"
      aria-label=${this.label || translate(messages.label(), localeOf(this))}
    ></span>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-spinner': GSpinner;
  }
}
