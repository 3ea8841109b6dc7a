import { html, type TemplateResult } from 'lit';
import { property } from '../base/property.js';
import { VisibleElement } from '../base/visible-element.js';
import { styles } from './separator.styles.js';

/**
 * A line between groups of things.
 *
 * @tag g-separator
 * @csspart separator - The line.
 */
export class GSeparator extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** `auto` is vertical in a horizontal toolbar, and horizontal elsewhere. */
  @property({ oneOf: ['auto', 'horizontal', 'vertical'] }) orientation: 'auto' | 'horizontal' | 'vertical' = 'auto';

  /** @internal Set by a container that runs sideways. */
  @property({ attribute: false }) inRow = false;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.inRow = false;
  }

  protected override render(): TemplateResult {
    const vertical = this.orientation === 'auto' ? this.inRow : this.orientation === 'vertical';
    return html`<div part="separator" role="separator" aria-orientation=${vertical ? 'vertical' : 'horizontal'}></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-separator': GSeparator;
  }
}
