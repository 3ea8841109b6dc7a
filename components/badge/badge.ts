import { html, type TemplateResult } from 'lit';
import { gives } from '../base/element/expressions/gives.js';
import { renderIcon } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import type { NoticeVariant } from '../base/element/variants.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './badge.styles.js';

/**
 * A short status or count.
 *
 * @tag g-badge
 * @slot - The text. Without it, `label` is shown.
 * @csspart badge - The box.
 * @csspart icon - The icon.
 */
export class GBadge extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** The text, if it has no content. */
  @property({ text: true }) label = '';

  /** The name of an icon. */
  @property() icon = '';

  /** Its colour. */
  @property({ oneOf: ['neutral', 'info', 'success', 'warning', 'danger'] }) variant: 'neutral' | NoticeVariant =
    'neutral';

  /** An expression that gives `variant`. */
  @property({ attribute: 'variant-from', onChange: gives('variant') }) variantFrom = '';

  protected override render(): TemplateResult {
    return html`<span class=${this.variant} part="badge"
      >${renderIcon(this, this.icon)}<slot>${this.label}</slot></span
    >`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-badge': GBadge;
  }
}
