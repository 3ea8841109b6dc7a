import { html, type TemplateResult } from 'lit';
import { ToggleElement } from '../base/field/toggle-element.js';
import { styles } from './switch.styles.js';

/**
 * An on or off setting. In a `<g-form>` its value is `true` or `false`. With `action` it shows and toggles that action.
 *
 * Its state, for expressions: `checked`, and `value`, which is the same.
 *
 * @tag g-switch
 * @attr required-message - Replaces the message of `required`.
 * @slot - The label. Without it, `label` or the action's label is shown.
 * @fires input - The user has toggled it.
 * @fires change - The user has toggled it.
 * @csspart input - The native checkbox, which draws the track.
 * @csspart thumb - The knob.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate checked - It is on.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GSwitch extends ToggleElement {
  static override styles = [ToggleElement.styles, styles];

  /** @internal */
  protected readonly controlRole = 'switch';

  /** @internal */
  protected renderMark(): TemplateResult {
    return html`<span class="thumb" part="thumb"></span>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-switch': GSwitch;
  }
}
