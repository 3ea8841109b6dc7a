import { html, nothing, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { untracked } from '../../core/signals.js';
import { x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import '../base/overlay/close-events.js';
import { focusReturn } from '../base/dom/focus-return.js';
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

  readonly #returnFocus = focusReturn(this);

  /** Shows it again. */
  show(): void {
    this.closed = false;
  }

  /** Hides it, and gives the focus back if it had it. */
  close(): void {
    if (this.closed) return;
    this.#returnFocus();
    this.closed = true;
    this.emit('g-close', { returnValue: '' });
  }

  protected override willUpdate(): void {
    if (this.concealed) untracked(this.#returnFocus);
  }

  /** Orca cannot browse text that stands directly in a `status`, so it has a box of its own. */
  protected override render(): TemplateResult {
    return html`<div class="alert ${this.variant}" part="alert">
      ${renderGlyph(NOTICE_ICONS[this.variant] ?? NOTICE_ICONS.info)}
      <div class="content" role=${roleOf(this.variant)}>
        <div>
          ${this.heading ? html`<div class="heading" part="heading">${this.heading}</div>` : nothing}<slot></slot>
        </div>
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
