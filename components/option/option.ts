import { optionsChanged } from '../base/choice/child-options.js';
import { BaseElement } from '../base/element/base-element.js';
import { property } from '../base/element/property.js';
import type { NoticeVariant } from '../base/element/variants.js';

/**
 * Describes one option of the select, combo box, list box, checkbox group or column around it. It shows nothing itself.
 *
 * @tag g-option
 */
export class GOption extends BaseElement {
  /** The value, which as a property may be of any type. Defaults to the label. */
  @property() value: unknown = null;

  /** Defaults to the option's own text. */
  @property({ text: true }) label = '';

  /** The name of an icon. */
  @property() icon = '';

  /** Shown beside the label, in a quieter colour. */
  @property({ text: true }) description = '';

  /** In a table's cell, it shows as a badge of this colour. */
  @property({ oneOf: ['neutral', 'info', 'success', 'warning', 'danger'] }) variant: 'neutral' | NoticeVariant | null =
    null;

  /** It shows, but cannot be chosen. */
  @property({ type: Boolean }) disabled = false;

  /** The field starts with it, and a reset returns to it. */
  @property({ type: Boolean }) selected = false;

  protected override updated(): void {
    const field = (this.closest('optgroup') ?? this).parentElement;
    (field as { [optionsChanged]?(): void } | null)?.[optionsChanged]?.();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-option': GOption;
  }
}
