import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { checkLink } from '../../core/url.js';
import { ActionController } from '../base/action-controller.js';
import { ControlElement } from '../base/control-element.js';
import { afterListeners } from '../base/default-action.js';
import { gFormAround, submitAs } from '../base/form-owner.js';
import { renderIcon } from '../base/icons.js';
import { property } from '../base/property.js';
import { descriptionOf, type Tip } from '../base/tooltips.js';
import { styles } from './button.styles.js';

/**
 * A button. With `action` it shows and runs that action; with `href` it is a link; with neither it is a native
 * button's twin.
 *
 * @tag g-button
 * @slot - The label. Without it, `label` or the action's label is shown.
 * @csspart button - The native button or link.
 * @csspart icon - The icon.
 * @csspart label - The label.
 * @cssstate disabled - It cannot be used, for whatever reason.
 * @cssstate busy - Its action is running, or `busy` is set.
 * @cssstate checked - Its action is checked.
 */
export class GButton extends ControlElement {
  static override styles = [ControlElement.styles, styles];

  /** The name of the action that supplies label, icon, tooltip and state, and that a press runs. */
  @property() action = '';

  /** Goes to the action's run. */
  @property({ attribute: false }) payload: unknown;

  /** The label, if the button has no content. */
  @property({ text: true }) label = '';

  /** The name of an icon. */
  @property() icon = '';

  /** Shows the icon alone. The label becomes the tooltip, and is still the button's name. */
  @property({ type: Boolean, attribute: 'icon-only' }) iconOnly = false;

  /** How much attention it asks for. */
  @property({ oneOf: ['default', 'primary', 'quiet', 'danger'] })
  variant: 'default' | 'primary' | 'quiet' | 'danger' = 'default';

  /** Its height, relative to other controls. */
  @property({ oneOf: ['small', 'medium', 'large'] }) size: 'small' | 'medium' | 'large' = 'medium';

  /** Shows a spinner and ignores presses. A running action does so by itself. */
  @property({ type: Boolean }) busy = false;

  /** What a button with no action does to its form. */
  @property({ oneOf: ['submit', 'reset', 'button'] }) type: 'submit' | 'reset' | 'button' = 'submit';

  /** Submitted under `name` when this button submits a native form. */
  @property() value = '';

  /** Makes the button a link. `javascript:` and `data:` are refused. */
  @property({ check: checkLink }) href = '';

  /** Where the link opens. */
  @property() target = '';

  /** The link's `rel`. */
  @property() rel = '';

  /** Downloads the link's target, under this name if one is given. */
  @property() download: string | null = null;

  /** @internal False while a toolbar keeps it out of the tab order. */
  @property({ attribute: false }) tabStop = true;

  /** @internal */
  protected readonly binding = new ActionController(this);

  /** The content at the last render. */
  #shown?: string;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /** @internal */
  protected override get unavailable(): boolean {
    return super.unavailable || this.binding.disabled;
  }

  /** @internal */
  protected override get concealed(): boolean {
    return super.concealed || this.binding.action?.visible === false;
  }

  /** @internal */
  protected override get tip(): Tip {
    const { action, shortcut } = this.binding;
    return {
      text: this.tooltip || action?.tooltip || (this.iconOnly || shortcut ? this.#name : ''),
      shortcut: shortcut?.text,
      additional: this.held || action?.disabledReason,
    };
  }

  /** @internal Whether it shows as pressed; `undefined` for a button that is no toggle. */
  protected get pressed(): boolean | undefined {
    return this.binding.action?.checked;
  }

  /** @internal What a press does. */
  protected activate(event: Event): void {
    if (this.action) return void this.binding.execute(event);
    if (this.href || this.type === 'button') return;
    const { form } = this;
    const gForm = this.hasAttribute('form') ? undefined : gFormAround(this);
    if (this.type === 'reset') return gForm ? gForm.reset() : void (form && HTMLFormElement.prototype.reset.call(form));
    if (form) submitAs(this, form);
    else gForm?.submit({ event, source: this });
  }

  get #busy(): boolean {
    return this.busy || !!this.binding.action?.running;
  }

  get #fallbackLabel(): string {
    return this.label || (this.binding.action?.label ?? this.action);
  }

  /** The text of the content, if it has any. What is slotted elsewhere, or is only white space, is no label. */
  get #content(): string | undefined {
    for (let node = this.firstChild; node; node = node.nextSibling) {
      if (node instanceof Text ? node.data.trim() : node instanceof Element && !node.slot)
        return this.textContent.trim();
    }
    return undefined;
  }

  get #name(): string {
    return this.ariaLabel ?? this.#content ?? this.#fallbackLabel;
  }

  #onClick(event: Event): void {
    const { action } = this.binding;
    if (this.unavailable || this.busy || (action?.running && action.concurrency === 'ignore')) {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    afterListeners(event, () => this.activate(event));
  }

  protected override update(changes: PropertyValues): void {
    this.setState('busy', this.#busy);
    this.setState('checked', this.pressed);
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const { action, shortcut } = this.binding;
    const { unavailable } = this;
    const icon = this.icon || action?.icon;
    const classes = `button ${this.variant} ${this.size}${this.iconOnly && icon ? ' icon-only' : ''}`;
    const description = descriptionOf(this, this.#name) ?? nothing;
    this.#shown = this.#content;
    const tabIndex = this.tabStop ? nothing : -1;
    const glyph = renderIcon(this, icon);
    const fallback = this.#shown == null ? this.#fallbackLabel : nothing;

    // The content is written twice, since a nested template costs each button more than the text does.
    if (this.href) {
      return html`<a
        class=${classes}
        part="button"
        tabindex=${tabIndex}
        role=${unavailable ? 'link' : nothing}
        href=${unavailable ? nothing : this.href}
        target=${this.target || nothing}
        rel=${this.rel || nothing}
        download=${this.download ?? nothing}
        aria-label=${this.ariaLabel ?? nothing}
        aria-description=${description}
        aria-disabled=${unavailable || nothing}
        >${glyph}<span class="label" part="label"
          ><slot @slotchange=${this.#onContentChange}></slot>${fallback}</span
        ></a
      >`;
    }
    return html`<button
      class=${classes}
      part="button"
      tabindex=${tabIndex}
      ?disabled=${this.nativelyDisabled}
      aria-label=${this.ariaLabel ?? nothing}
      aria-description=${description}
      aria-disabled=${(unavailable && !this.nativelyDisabled) || nothing}
      aria-busy=${this.#busy || nothing}
      aria-pressed=${this.pressed ?? nothing}
      aria-keyshortcuts=${shortcut?.aria || nothing}
    >
      ${glyph}<span class="label" part="label"><slot @slotchange=${this.#onContentChange}></slot>${fallback}</span>
    </button>`;
  }

  #onContentChange(): void {
    if (this.#content !== this.#shown) this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-button': GButton;
  }
}
