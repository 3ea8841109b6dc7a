import { html, nothing, type TemplateResult } from 'lit';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './status-bar.styles.js';

/**
 * The line at the bottom of an application or a window. Changes in its first part are read out.
 *
 * @tag g-status-bar
 * @slot - What is going on.
 * @slot end - Progress, controls and whatever should not be read out at each change.
 * @csspart start - The first part.
 * @csspart end - The second part.
 */
export class GStatusBar extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** Its name for assistive technology. */
  @property({ text: true }) label = '';

  /** Orca cannot browse text that stands directly in a `status`, so it has a box of its own. */
  protected override render(): TemplateResult {
    return html`<div role="status" aria-atomic="false" aria-label=${this.label || nothing}>
        <div part="start"><slot></slot></div>
      </div>
      <div part="end"><slot name="end"></slot></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-status-bar': GStatusBar;
  }
}
