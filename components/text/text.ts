import { html, type TemplateResult } from 'lit';
import { gives } from '../base/element/expressions/gives.js';
import { renderIcon } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import { textOfValue } from '../base/element/shown-value.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './text.styles.js';

/**
 * A piece of text: its content, a `value`, or what an expression gives.
 *
 * @tag g-text
 * @slot - Shown while it has no value.
 * @csspart icon - The icon.
 * @csspart text - The text.
 */
export class GText extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** What it shows; as a property, of any type. */
  @property() value: unknown = null;

  /** An expression that gives the value. */
  @property({ attribute: 'value-from', onChange: gives('value', { shown: true }) }) valueFrom = '';

  /** The same as `value-from`. */
  @property({ onChange: gives('value', { shown: true }) }) bind = '';

  /** The name of a transformer that formats the value, such as `currency:EUR` or `date`. Numbers are formatted without one. */
  @property() transform = '';

  /** A message key, or a text, in which `{value}` is the value. The value is also the `count` that picks a plural. */
  @property() message = '';

  /** The name of an icon. */
  @property() icon = '';

  /** How it looks. A `heading` is one for assistive technology too. */
  @property({ oneOf: ['default', 'muted', 'strong', 'heading', 'success', 'warning', 'danger'] })
  variant: 'default' | 'muted' | 'strong' | 'heading' | 'success' | 'warning' | 'danger' = 'default';

  /** An expression that gives `variant`. */
  @property({ attribute: 'variant-from', onChange: gives('variant') }) variantFrom = '';

  /** The level of a `heading`. */
  @property({ attribute: 'heading-level', oneOf: ['1', '2', '3', '4', '5', '6'] }) headingLevel = '2';

  get #text(): string {
    const { value, transform, message } = this;
    if (value == null && (this.bind || this.valueFrom || !message)) return '';
    return textOfValue(this, value, transform, message);
  }

  protected override render(): TemplateResult {
    const isHeading = this.variant === 'heading';
    return html`<span
      class=${this.variant}
      .role=${isHeading ? 'heading' : null}
      .ariaLevel=${isHeading ? this.headingLevel : null}
      >${renderIcon(this, this.icon)}<span part="text">${this.#text || html`<slot></slot>`}</span></span
    >`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-text': GText;
  }
}
