import { html } from 'lit';
import { renderIcon } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './icon.styles.js';

/**
 * An icon in the size and colour of the text around it: one of Lucide, or one added with `registerIcons`.
 *
 * @tag g-icon
 * @csspart icon - The SVG.
 */
export class GIcon extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** The icon's name. */
  @property() name = '';

  /** What the icon means. Without it, the icon is decoration, and assistive technology skips it. */
  @property({ text: true }) label = '';

  protected override render(): unknown {
    const icon = renderIcon(this, this.name);
    return this.label ? html`<span role="img" aria-label=${this.label}>${icon}</span>` : icon;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-icon': GIcon;
  }
}
