import type { TemplateResult } from 'lit';
import { check, minus } from '../../theme/lucide.js';
import { renderGlyph } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import { ToggleElement } from '../base/field/toggle-element.js';
import { checkboxStyles } from '../base/field/toggle.styles.js';

/**
 * A checkbox. In a `<g-form>` its value is `true` or `false`. With `action` it shows and toggles that action.
 *
 * Its state, for expressions: `checked`, and `value`, which is the same.
 *
 * @tag g-checkbox
 * @attr required-message - Replaces the message of `required`.
 * @slot - The label. Without it, `label` or the action's label is shown.
 * @fires input - The user has toggled it.
 * @fires change - The user has toggled it.
 * @csspart input - The native checkbox, which draws the box.
 * @csspart icon - The check mark.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate checked - It is checked.
 * @cssstate indeterminate - It is mixed.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GCheckbox extends ToggleElement {
  static override styles = [ToggleElement.styles, checkboxStyles];

  /** Shows it as mixed, until the user toggles it. As on a native checkbox, this does not change the value. */
  @property({ type: Boolean }) indeterminate = false;

  /** @internal */
  protected readonly controlRole = undefined;

  constructor() {
    super();
    this.addEventListener('input', () => (this.indeterminate = false), true);
  }

  /** @internal */
  protected renderMark(): TemplateResult {
    return renderGlyph(this.indeterminate ? minus : check);
  }

  protected override updated(): void {
    this.setState('indeterminate', this.indeterminate);
    this.control!.indeterminate = this.indeterminate;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-checkbox': GCheckbox;
  }
}
