import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { lazy } from '../../core/lazy.js';
import { checkLink } from '../../core/url.js';
import { isA } from '../../core/windows.js';
import { ActionController } from '../base/actions/action-controller.js';
import { setAttributes } from '../base/dom/attributes.js';
import { ControlElement } from '../base/element/control-element.js';
import { afterListeners } from '../base/dom/press.js';
import { gFormAround, submitAs, submits } from '../base/field/form/form-owner.js';
import { gives } from '../base/element/expressions/gives.js';
import { renderIcon } from '../base/element/icons.js';
import { anyCase, property } from '../base/element/property.js';
import { descriptionOf, hasTip, type Tip } from '../base/overlay/tooltips.js';
import { styles } from '../base/actions/button.styles.js';
import { standInForDefaultButton } from './default-button.js';

const invoker = lazy('commands of buttons', () => import('./invoker.js'));

/** What the page says of the host, and only the native button can tell assistive technology. */
const FORWARDED = ['aria-expanded', 'aria-pressed', 'aria-haspopup', 'aria-current'];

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

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED];
  }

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

  /** An expression that gives `variant`. */
  @property({ attribute: 'variant-from', onChange: gives('variant') }) variantFrom = '';

  /** Its height, relative to other controls. */
  @property({ oneOf: ['small', 'medium', 'large'] }) size: 'small' | 'medium' | 'large' = 'medium';

  /** Shows a spinner and ignores presses. A running action does so by itself. */
  @property({ type: Boolean }) busy = false;

  /** What a button with no action does to its form. */
  @property({ oneOf: ['submit', 'reset', 'button'], read: anyCase }) type: 'submit' | 'reset' | 'button' = 'submit';

  /** Submitted under `name` when this button submits a native form. */
  @property() value = '';

  /** Replaces the `action` of the native form that this button submits. */
  @property({ attribute: 'formaction' }) formAction = '';

  /** Replaces that form's `method`. */
  @property({ attribute: 'formmethod' }) formMethod = '';

  /** Replaces that form's `enctype`. */
  @property({ attribute: 'formenctype' }) formEnctype = '';

  /** Replaces that form's `target`. */
  @property({ attribute: 'formtarget' }) formTarget = '';

  /** Submits that form without validating it. */
  @property({ type: Boolean, attribute: 'formnovalidate' }) formNoValidate = false;

  /** The id of the element that a press gives `command` to. The button then does not submit. */
  @property() commandfor = '';

  /** One of HTML's commands, such as `show-modal`, or any that the target has for a `g-action`. */
  @property() command = '';

  /** The id of a popover that a press shows or hides. In a form, it needs `type="button"`. */
  @property({ attribute: 'popovertarget' }) popoverTarget = '';

  /** What a press does to that popover. */
  @property({ attribute: 'popovertargetaction', oneOf: ['toggle', 'show', 'hide'], read: anyCase })
  popoverTargetAction: 'toggle' | 'show' | 'hide' = 'toggle';

  /** Makes the button a link. `javascript:` and `data:` are refused. */
  @property({ check: checkLink }) href = '';

  /** Where the link opens. */
  @property() target = '';

  /** The link's `rel`. */
  @property() rel = '';

  /** Downloads the link's target, under this name if one is given. */
  @property() download: string | null = null;

  /** @internal False while a toolbar keeps it out of the tab order. */
  @property({ attribute: false, useDefault: true }) tabStop = true;

  /** @internal */
  protected readonly binding = new ActionController(this);

  #onContentChange?: () => void;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.getRootNode().addEventListener('keypress', standInForDefaultButton, true);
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

  /** @internal */
  protected override get describesItself(): boolean {
    return true;
  }

  /** @internal Whether it shows as pressed; `undefined` for a button that is no toggle. */
  protected get pressed(): boolean | undefined {
    return this.binding.action?.checked;
  }

  /** @internal What a press does. */
  protected activate(event: Event): void {
    if (this.action) return void this.binding.execute(event);
    if (this.href) return;
    const { form } = this;
    const gForm = this.hasAttribute('form') ? undefined : gFormAround(this);
    if (this.type === 'reset' && gForm) gForm.reset();
    else if (this.type === 'reset' && form) HTMLFormElement.prototype.reset.call(form);
    else if (submits(this) && form) submitAs(this, form);
    else if (submits(this) && gForm) gForm.submit({ event, source: this });
    else if (this.#invokes) this.#invoke(event);
  }

  get #invokes(): boolean {
    return !!(this.commandfor || this.popoverTarget) && !this.href && !this.action;
  }

  get #control(): HTMLButtonElement {
    return this.renderRoot?.querySelector('.button') as HTMLButtonElement;
  }

  #invoke(event: Event): void {
    const press = () => invoker.value!.press(this, this.#control, event);
    if (invoker.value) press();
    // `lazy` reports a chunk that fails to load.
    else invoker.load().then(press, () => {});
  }

  get #busy(): boolean {
    return this.busy || !!this.binding.action?.running;
  }

  get #fallbackLabel(): string {
    return this.label || (this.binding.action?.label ?? this.action);
  }

  /**
   * The text of the content, if it has any; from now on, other content renders. What is slotted elsewhere, or is only
   * white space, is no label.
   */
  #watchContent(): string | undefined {
    this.renderRoot?.addEventListener('slotchange', (this.#onContentChange ??= () => this.requestUpdate()));
    for (let node = this.firstChild; node; node = node.nextSibling) {
      if (isA(node, Text) ? node.data.trim() : isA(node, Element) && !node.slot) return this.textContent.trim();
    }
    return undefined;
  }

  get #name(): string {
    const ownName = this.#ownName;
    return this.givenName(ownName) ?? ownName;
  }

  get #ownName(): string {
    return this.#watchContent() ?? this.#fallbackLabel;
  }

  #onClick(event: Event): void {
    const { action } = this.binding;
    if (this.unavailable || this.busy || (action?.running && action.concurrency === 'ignore')) {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    if (this.#control?.popoverTargetElement) invoker.value!.disarm(this, this.#control);
    afterListeners(event, () => this.activate(event));
  }

  protected override update(changes: PropertyValues): void {
    this.setState('busy', this.#busy);
    this.setState('checked', this.pressed);
    super.update(changes);
    const control = this.#control;
    const disabled = !this.href && this.nativelyDisabled;
    if (!control) return;
    if (this.#invokes || control.popoverTargetElement) invoker.value?.aim(this, control);
    setAttributes(control, {
      disabled,
      tabindex: !this.tabStop && -1,
      'aria-label': this.hasAttribute('aria-labelledby') ? this.givenName(this.#ownName) : this.ariaLabel,
      'aria-description': this.fullDescription(hasTip(this) && descriptionOf(this, this.#name)),
      'aria-disabled': !disabled && this.unavailable,
      'aria-busy': !this.href && this.#busy,
      'aria-pressed': !this.href && (this.pressed?.toString() ?? this.ariaPressed),
      'aria-expanded': this.ariaExpanded,
      'aria-haspopup': this.ariaHasPopup,
      'aria-current': this.ariaCurrent,
      'aria-keyshortcuts': this.binding.shortcut?.aria,
    });
  }

  protected override render(): TemplateResult {
    const icon = this.icon || this.binding.action?.icon;
    const classes = `button ${this.variant} ${this.size}${this.iconOnly && icon ? ' icon-only' : ''}`;
    const glyph = renderIcon(this, icon);
    const fallback = this.#fallbackLabel && this.#watchContent() == null ? this.#fallbackLabel : nothing;

    // The content is written twice, since a nested template costs each button more than the text does.
    if (!this.href) {
      return html`<button class=${classes} part="button">
        ${glyph}<span class="label" part="label"><slot></slot>${fallback}</span>
      </button>`;
    }
    const { unavailable } = this;
    return html`<a
      class=${classes}
      part="button"
      role=${unavailable ? 'link' : nothing}
      href=${unavailable ? nothing : this.href}
      target=${this.target || nothing}
      rel=${this.rel || nothing}
      download=${this.download ?? nothing}
      >${glyph}<span class="label" part="label"><slot></slot>${fallback}</span></a
    >`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-button': GButton;
  }
}
