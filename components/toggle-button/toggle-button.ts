import { signal } from '../../core/signals.js';
import { property } from '../base/element/property.js';
import { publishState } from '../base/element/state.js';
import { GButton } from '../button/button.js';
import { announceToggle } from '../base/actions/own-check.js';

/**
 * A button that stays pressed. With `action` it shows and toggles that action; on its own it keeps `checked`. It
 * neither submits a form nor gives one a value.
 *
 * Its state, for expressions: `checked`.
 *
 * @tag g-toggle-button
 * @slot - The label. Without it, `label` or the action's label is shown.
 * @fires input - The user has toggled a button that has no action.
 * @fires change - The user has toggled a button that has no action.
 * @csspart button - The native button.
 * @csspart icon - The icon.
 * @csspart label - The label.
 * @cssstate checked - It is pressed.
 * @cssstate disabled - It cannot be used, for whatever reason.
 * @cssstate busy - Its action is running, or `busy` is set.
 */
export class GToggleButton extends GButton {
  /** What expressions can read. */
  readonly state: { readonly checked: boolean } = publishState({ checked: () => this.checked });

  readonly #checked = signal(false);

  /** Whether it is pressed. A checked or radio action decides this by itself. */
  @property({ type: Boolean, useDefault: false, noAccessor: true })
  get checked(): boolean {
    return this.binding.action?.checked ?? this.#checked.value;
  }
  set checked(checked: boolean) {
    this.#checked.value = !!checked;
  }

  /** @internal */
  protected override get pressed(): boolean {
    return this.checked;
  }

  /** @internal */
  protected override activate(event: Event): void {
    if (this.action) return super.activate(event);
    this.checked = !this.checked;
    announceToggle(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-toggle-button': GToggleButton;
  }
}
