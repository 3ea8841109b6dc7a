import { html, nothing, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import '../base/overlay/close-events.js';
import { gives } from '../base/element/expressions/gives.js';
import { renderGlyph } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import { NOTICE_ICONS, roleOf, type NoticeVariant } from '../base/element/variants.js';
import { ClosableElement } from '../base/overlay/closable-element.js';
import { styles } from './alert.styles.js';

const messages = defineMessages('alert', { dismiss: 'Dismiss' });

/**
 * A message that stands in the page for as long as it applies.
 *
 * @tag g-alert
 * @slot - The message.
 * @slot actions - Buttons.
 * @csspart alert - The box.
 * @csspart icon - The icon of the variant.
 * @csspart heading - The heading.
 * @csspart close - The Dismiss button.
 * @csspart dismiss - The same as `close`.
 * @csspart dismiss-icon - Its icon.
 * @fires g-close - It has closed.
 */
export class GAlert extends ClosableElement {
  static override styles = [ClosableElement.styles, iconButtonStyles, styles];

  /** A first line in bold. */
  @property({ text: true }) heading = '';

  /** `warning` and `danger` interrupt a screen reader; the others wait their turn. */
  @property({ oneOf: Object.keys(NOTICE_ICONS) }) variant: NoticeVariant = 'info';

  /** An expression that gives `variant`. */
  @property({ attribute: 'variant-from', onChange: gives('variant') }) variantFrom = '';

  /** Gives it a Dismiss button. */
  @property({ type: Boolean }) closable = false;

  /** Whether it has been dismissed. Set it to `false` to show it again. */
  @property({ attribute: false }) closed = false;

  /** Shows it again. */
  show(): void {
    this.closed = false;
  }

  /** Hides it. */
  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.emit('g-close', { returnValue: '' });
  }

  protected override render(): TemplateResult {
    return html`<div class="alert ${this.variant}" part="alert">
      ${renderGlyph(NOTICE_ICONS[this.variant] ?? NOTICE_ICONS.info)}
      <div class="content" role=${roleOf(this.variant)}>
        ${this.heading ? html`<div class="heading" part="heading">${this.heading}</div>` : nothing}<slot></slot>
      </div>
      <slot name="actions"></slot>
      <button
        class="icon-button"
        part="close dismiss"
        aria-label=${translate(messages.dismiss(), localeOf(this))}
        ?hidden=${!this.closable}
        @click=${this.close}
      >
        ${renderGlyph(x, 'dismiss-icon')}
      </button>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-alert': GAlert;
  }
}
