import { html, type TemplateResult } from 'lit';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './separator.styles.js';

/**
 * A line between groups of things. In a menu or a toolbar it hides while it has nothing to separate.
 *
 * @tag g-separator
 * @csspart separator - The line.
 * @cssstate redundant - It is hidden, because it has nothing to separate.
 */
export class GSeparator extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** `auto` is vertical in a horizontal toolbar, and horizontal elsewhere. */
  @property({ oneOf: ['auto', 'horizontal', 'vertical'] }) orientation: 'auto' | 'horizontal' | 'vertical' = 'auto';

  /** @internal Set by a container that runs sideways. */
  @property({ attribute: false }) inRow = false;

  /** @internal Set by a container in which it would come first, last or straight after another. */
  setRedundant(redundant: boolean): void {
    this.setState('redundant', redundant);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.inRow = false;
    this.setRedundant(false);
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
