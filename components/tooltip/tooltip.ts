import { css } from 'lit';
import { BaseElement } from '../base/element/base-element.js';
import { property } from '../base/element/property.js';
import { followTarget } from '../base/element/target.js';
import { tooltips } from '../base/overlay/tooltips.js';

/**
 * Gives another element a tooltip: its own text. It shows nothing where it stands, since one popup serves the page.
 *
 * @tag g-tooltip
 */
export class GTooltip extends BaseElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** The id of the element that gets the tooltip. Without it, that is the parent. */
  @property() for = '';

  constructor() {
    super();
    followTarget(this, (target) => {
      const write = () => tooltips.set(target, this.textContent.replace(/\s+/g, ' ').trim());
      const observer = new MutationObserver(write);
      observer.observe(this, { subtree: true, childList: true, characterData: true });
      write();
      return () => {
        observer.disconnect();
        tooltips.set(target, null);
      };
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-tooltip': GTooltip;
  }
}
