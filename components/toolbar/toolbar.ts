import { html, nothing, type TemplateResult } from 'lit';
import { ChildrenController } from '../base/children.js';
import { property } from '../base/property.js';
import { RovingFocus } from '../base/roving-focus.js';
import { VisibleElement } from '../base/visible-element.js';
import type { GButton } from '../button/button.js';
import type { GSeparator } from '../separator/separator.js';
import { styles } from './toolbar.styles.js';

/**
 * A row of controls. Its buttons are one tab stop, within which the arrow keys, Home and End move. A field in it keeps
 * its own tab stop, because it needs those keys itself.
 *
 * @tag g-toolbar
 * @slot - Buttons, separators and fields.
 * @csspart toolbar - The row.
 */
export class GToolbar extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** Its name for assistive technology. */
  @property() label = '';

  /** The direction in which it runs. */
  @property({ oneOf: ['horizontal', 'vertical'] }) orientation: 'horizontal' | 'vertical' = 'horizontal';

  readonly #buttons = new ChildrenController<GButton>(this, 'g-button');
  readonly #separators = new ChildrenController<GSeparator>(this, 'g-separator');

  constructor() {
    super();
    new RovingFocus(this, { items: () => this.#buttons.all, orientation: () => this.orientation });
  }

  protected override willUpdate(): void {
    for (const separator of this.#separators.all) separator.inRow = this.orientation !== 'vertical';
  }

  protected override render(): TemplateResult {
    const label = this.label || (this.ariaLabel ?? nothing);
    return html`<div
      class="toolbar"
      part="toolbar"
      role="toolbar"
      aria-label=${label}
      aria-orientation=${this.orientation}
    >
      <slot></slot>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-toolbar': GToolbar;
  }
}
