import { html, nothing, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { signal } from '../../core/signals.js';
import { initialsOf } from '../../core/text/initials.js';
import { user } from '../../theme/lucide.js';
import { expressions, gives, hasHoles } from '../base/element/expressions/gives.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './avatar.styles.js';

/** The same name has the same hue, wherever it is shown. */
const hueOf = (name: string) => [...name].reduce((hue, letter) => (hue * 37 + letter.codePointAt(0)!) % 360, 0);

/**
 * The picture of a person or an organisation. While there is none, or if it fails to load, it shows their initials.
 *
 * @tag g-avatar
 * @csspart avatar - The circle.
 * @csspart image - The picture.
 * @csspart icon - The icon.
 * @example
 * <g-avatar label="Nordlys Bakery" src="/logos/nordlys.png"></g-avatar>
 */
export class GAvatar extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** The name, which gives the initials and the colour. */
  @property() label = '';

  /** An expression that gives `label`. */
  @property({ attribute: 'label-from', onChange: gives('label', { as: String }) }) labelFrom = '';

  /** The URL of the picture. `{…}` inserts an expression. */
  @property() src = '';

  /** The name of an icon, shown in place of the initials. */
  @property() icon = '';

  /** Its size, relative to controls. A small one fits into a table's row. */
  @property({ oneOf: ['small', 'medium', 'large'] }) size: 'small' | 'medium' | 'large' = 'medium';

  /** The address whose picture has arrived. */
  readonly #loaded = signal<string>();

  protected override render(): TemplateResult {
    const url = hasHoles(this.src) ? expressions.value?.fillUrl(this, this.src) : this.src;
    const name = this.givenName(this.label) ?? this.label;
    const hasPicture = !!url && url === this.#loaded.value;
    return html`<span
      class="${this.size} ${this.label ? 'named' : ''}"
      part="avatar"
      role=${name ? 'img' : nothing}
      aria-label=${name || nothing}
      .style=${`--_hue:${hueOf(this.label)}`}
      >${hasPicture ? nothing : this.#renderStandIn()}${url ? this.#renderPicture(url, hasPicture) : nothing}</span
    >`;
  }

  #renderStandIn(): unknown {
    if (this.icon) return renderIcon(this, this.icon);
    return initialsOf(this.label, localeOf(this)) || renderGlyph(user);
  }

  #renderPicture(url: string, isLoaded: boolean): TemplateResult {
    const onLoad = () => {
      this.#loaded.value = url;
    };
    return html`<img
      class=${isLoaded ? '' : 'awaited'}
      part="image"
      alt=""
      loading="lazy"
      src=${url}
      @load=${onLoad}
    />`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-avatar': GAvatar;
  }
}
