import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { signal } from '../../core/signals.js';
import { check } from '../../theme/lucide.js';
import { ActionController } from '../base/actions/action-controller.js';
import { renderGlyph } from '../base/element/icons.js';
import { afterListeners } from '../base/dom/press.js';
import { property } from '../base/element/property.js';
import { publishState } from '../base/element/state.js';
import { descriptionOf, type Tip } from '../base/overlay/tooltips.js';
import { whileConnected } from '../base/element/watch.js';
import { announceToggle } from '../base/actions/own-check.js';
import { ItemElement, type Face } from '../base/overlay/menu/item-element.js';

const DOT = { path: 'M8 12a4 4 0 1 0 8 0a4 4 0 1 0-8 0', filled: true };

type ItemType = 'plain' | 'checkbox' | 'radio';

/** A control that is out of sight, for which an item shows its state and takes its presses. */
export interface StandIn {
  readonly binding?: ActionController;
  readonly type: ItemType;
  readonly checked: boolean;
  readonly unavailable: boolean;
  readonly tooltip: string;
  press(): void;
}

/**
 * An item of a menu. With `action` it shows and runs that action, with a check mark or a radio dot if the action has
 * one. On its own it fires `click`. Either way the menu has closed by then, and the focus is back where it came from.
 *
 * Its state, for expressions: `checked`.
 *
 * @tag g-menu-item
 * @slot - The label. Without it, `label` or the action's label is shown.
 * @fires input - The user has changed `checked` of an item that has no action.
 * @fires change - The user has changed `checked` of an item that has no action.
 * @csspart item - The native button.
 * @csspart check - The check mark or the radio dot.
 * @csspart icon - The icon.
 * @csspart label - The label.
 * @csspart shortcut - The shortcut hint.
 * @cssstate disabled - It cannot be used, for whatever reason.
 * @cssstate busy - Its action is running, and takes no second run.
 * @cssstate checked - It is checked.
 */
export class GMenuItem extends ItemElement {
  /** The name of the action that supplies label, icon, shortcut and state, and that picking it runs. */
  @property() action = '';

  /** Goes to the action's run, in place of a context menu's. */
  @property({ attribute: false }) payload: unknown;

  /** For an item with no action. Radio items between two separators uncheck each other. */
  @property({ oneOf: ['plain', 'checkbox', 'radio'] }) type: 'plain' | 'checkbox' | 'radio' = 'plain';

  /** Tells items apart in a listener. */
  @property() value = '';

  /** @internal */
  @property({ attribute: false }) standIn?: StandIn;

  /** What expressions can read. */
  readonly state: { readonly checked: boolean } = publishState({ checked: () => this.checked });

  readonly #ownBinding = new ActionController(this);
  readonly #checked = signal(false);

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
    whileConnected(this, () => {
      const observer = new MutationObserver(() => this.requestUpdate());
      observer.observe(this, { childList: true, characterData: true, subtree: true });
      return () => observer.disconnect();
    });
  }

  /** Whether it is checked. A checked or radio action decides this by itself. */
  @property({ type: Boolean, useDefault: false, noAccessor: true })
  get checked(): boolean {
    return this.binding.action?.checked ?? this.standIn?.checked ?? this.#checked.value;
  }
  set checked(checked: boolean) {
    this.#checked.value = !!checked;
  }

  /** @internal */
  get binding(): ActionController {
    return this.standIn?.binding ?? this.#ownBinding;
  }

  /** @internal */
  override get face(): Face {
    const { action } = this.binding;
    return {
      label: this.textContent.replace(/\s+/g, ' ').trim() || this.label || (action?.label ?? this.action),
      icon: this.icon || (action?.icon ?? ''),
      mnemonic: this.mnemonic || (action?.mnemonic ?? ''),
      checkable: this.#type !== 'plain',
    };
  }

  /** @internal */
  override get unavailable(): boolean {
    return super.unavailable || this.binding.disabled || !!this.standIn?.unavailable;
  }

  /** @internal */
  protected override get concealed(): boolean {
    return super.concealed || this.binding.action?.visible === false;
  }

  /** @internal The row shows the shortcut already. */
  protected override get tip(): Tip {
    const { action } = this.binding;
    return {
      text: this.tooltip || this.standIn?.tooltip || action?.tooltip,
      additional: this.held || action?.disabledReason,
    };
  }

  /** @internal */
  protected override get describesItself(): boolean {
    return true;
  }

  get #type(): ItemType {
    const { action } = this.binding;
    if (action?.radioGroup) return 'radio';
    return action?.checked === undefined ? (this.standIn ?? this).type : 'checkbox';
  }

  get #busy(): boolean {
    const { action } = this.binding;
    return !!action?.running && action.concurrency === 'ignore';
  }

  #onClick(event: Event): void {
    if (this.unavailable || this.#busy) {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    this.owner?.finish();
    afterListeners(event, () => this.#activate(event));
  }

  #activate(event: Event): void {
    if (this.standIn) return this.standIn.press();
    const payload = this.payload === undefined ? this.owner?.payload : this.payload;
    if (this.action) return void this.binding.execute(event, payload);
    if (this.type === 'plain' || (this.type === 'radio' && this.checked)) return;
    for (const other of this.type === 'radio' ? (this.owner?.groupOf(this) ?? []) : []) {
      if (other instanceof GMenuItem && other.type === 'radio') other.checked = false;
    }
    this.checked = !this.checked;
    announceToggle(this);
  }

  protected override update(changes: PropertyValues): void {
    this.setState('busy', this.#busy);
    this.setState('checked', this.checked);
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const { shortcut } = this.binding;
    const { label, checkable } = this.face;
    const type = this.#type;
    const mark = checkable && this.checked ? renderGlyph(type === 'radio' ? DOT : check, 'check') : nothing;
    // Plain text is drawn here, where its mnemonic can be underlined.
    const content = this.childElementCount ? html`<slot></slot>` : this.renderLabel();
    return html`<button
      class=${this.owner?.isBar ? 'item in-bar' : 'item'}
      part="item"
      role=${checkable ? `menuitem${type}` : 'menuitem'}
      tabindex=${this.tabStop ? 0 : -1}
      ?disabled=${this.disabled}
      aria-label=${this.givenName(this.label) ?? nothing}
      aria-description=${descriptionOf(this, label) ?? nothing}
      aria-disabled=${(this.unavailable && !this.disabled) || nothing}
      aria-busy=${this.#busy || nothing}
      aria-checked=${checkable ? this.checked : nothing}
      aria-keyshortcuts=${shortcut?.aria || nothing}
    >
      <span class="check">${mark}</span>${this.renderIcon()}<span class="label" part="label">${content}</span>
      ${shortcut ? html`<kbd part="shortcut" aria-hidden="true"><bdi>${shortcut.text}</bdi></kbd>` : nothing}
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-menu-item': GMenuItem;
  }
}
