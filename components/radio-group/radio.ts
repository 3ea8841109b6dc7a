import { html, type TemplateResult } from 'lit';
import { BaseElement } from '../base/element/base-element.js';
import { property } from '../base/element/property.js';
import { optionsChanged } from '../base/choice/child-options.js';

/**
 * One choice of the `<g-radio-group>` around it, which puts a native radio button before it.
 *
 * @tag g-radio
 * @slot - The label. Without it, `label` is shown.
 */
export class GRadio extends BaseElement {
  /** The value, which as a property may be of any type. Defaults to the label. */
  @property() value: unknown = null;

  /** The label, if the radio has no content. */
  @property({ text: true }) label = '';

  /** The name of an icon, which a segmented group shows before the label. */
  @property() icon = '';

  /** Shown below the label, in a quieter colour. */
  @property({ text: true }) description = '';

  /** It shows, but cannot be chosen. */
  @property({ type: Boolean }) disabled = false;

  /** The group starts with it, and a reset returns to it. For the present choice, see the group's `value`. */
  @property({ type: Boolean }) checked = false;

  protected override render(): TemplateResult {
    return this.label && !this.textContent.trim() ? html`${this.label}` : html`<slot></slot>`;
  }

  protected override updated(): void {
    (this.parentElement as { [optionsChanged]?(): void } | null)?.[optionsChanged]?.();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-radio': GRadio;
  }
}
