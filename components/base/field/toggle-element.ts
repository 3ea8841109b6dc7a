import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { defineMessages } from '../../../core/i18n/messages.js';
import { signal, untracked } from '../../../core/signals.js';
import { truth } from '../../../forms/transformers/truth.js';
import type { Rules, Validator } from '../../../forms/types.js';
import { ActionController } from '../actions/action-controller.js';
import { publishState } from '../element/state.js';
import { FieldElement } from './field-element.js';
import { property } from '../element/property.js';
import type { Tip } from '../overlay/tooltips.js';
import { watch } from '../element/watch.js';
import { styles } from './toggle.styles.js';

const messages = defineMessages('validation', { checked: 'Check this box to continue.' });

const isChecked: Validator<boolean> = (checked) =>
  checked || { message: messages.checked(), rule: 'required', constraint: 'required' };

/** What a checkbox and a switch share: a native checkbox, which may follow and toggle an action. */
export abstract class ToggleElement extends FieldElement<boolean, boolean> {
  static override styles = [FieldElement.styles, styles];

  /** What kind of native input it stands for. */
  readonly type = 'checkbox';

  /** The `checked` attribute: how it starts, and what a reset returns to. */
  @property({ type: Boolean, attribute: 'checked' }) defaultChecked = false;

  /** The name of the action that supplies label, tooltip and state, and that a toggle runs. */
  @property() action = '';

  /** Goes to the action's run. */
  @property({ attribute: false }) payload: unknown;

  override readonly state: { readonly value: boolean; readonly checked: boolean } = publishState({
    value: () => this.modelValue as boolean,
    checked: () => this.checked,
  });

  readonly #binding = new ActionController(this);
  /** True from the user's toggle until the action has been asked to follow it. */
  readonly #toggling = signal(false);

  constructor() {
    super({ property: 'checked', empty: false });
    watch(this, () => {
      const checked = this.#binding.action?.checked;
      if (checked !== undefined && !this.#toggling.value && checked !== this.checked) this.checked = checked;
    });
  }

  /** Whether it is checked now. */
  @property({ attribute: false, noAccessor: true })
  get checked(): boolean {
    return this.field.raw;
  }
  set checked(checked: boolean) {
    this.assign(!!checked === untracked(() => this.checked), (field) => {
      field.raw = !!checked;
    });
  }

  /** What a native form submits while it is checked. */
  override get value(): string {
    return this.defaultValue || (this.getAttribute('value') ?? 'on');
  }
  override set value(value: string | null | undefined) {
    this.defaultValue = value ?? '';
  }

  protected get rules(): Rules<boolean, boolean> {
    return { transformer: truth, validators: this.required ? [isChecked] : [] };
  }

  /** Only a checked box has a value. */
  protected rawOf(): boolean {
    return true;
  }

  /** @internal */
  protected override get defaultRaw(): boolean {
    return this.defaultChecked;
  }

  /** @internal */
  protected override get formValue(): string | null {
    return this.checked && !this.#binding.disabled ? this.value : null;
  }

  /** @internal */
  protected override get ownLabel(): string {
    return this.textContent.trim() || this.label || (this.#binding.action?.label ?? this.action);
  }

  /** @internal */
  protected override get unavailable(): boolean {
    return super.unavailable || this.#binding.disabled;
  }

  /** @internal */
  protected override get hasReadOnlyLook(): boolean {
    return true;
  }

  /** @internal */
  protected override get concealed(): boolean {
    return super.concealed || this.#binding.action?.visible === false;
  }

  /** @internal */
  protected override get tip(): Tip {
    const { action, shortcut } = this.#binding;
    return {
      text: this.tooltip || action?.tooltip || (shortcut ? this.ownLabel : ''),
      shortcut: shortcut?.text,
      additional: this.held || action?.disabledReason,
    };
  }

  /** @internal */
  protected override activate(event: Event): void {
    if (event.isTrusted) super.activate(event);
    this.passClick(event);
  }

  /** @internal */
  protected abstract readonly controlRole: 'switch' | undefined;

  /** @internal What is drawn over the native checkbox. */
  protected abstract renderMark(): unknown;

  protected override update(changes: PropertyValues): void {
    this.setState('checked', this.checked);
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const disabled = super.unavailable;
    const label = this.ownLabel;
    return html`<label class="choice">
        <span class="box">
          <input
            id="control"
            part="input"
            type="checkbox"
            role=${this.controlRole ?? nothing}
            aria-describedby="messages hint tip"
            name=${this.name || nothing}
            ?disabled=${disabled}
            aria-label=${this.outerLabel ?? nothing}
            aria-disabled=${(this.unavailable && !disabled) || nothing}
            aria-readonly=${this.locked || nothing}
            aria-required=${this.required || nothing}
            aria-invalid=${this.invalid || nothing}
            aria-keyshortcuts=${this.#binding.shortcut?.aria || nothing}
            @click=${this.#onClick}
            @change=${this.#onChange}
          />${this.renderMark()}
        </span>
        <span class=${this.required ? 'label required' : 'label'} part="label" ?hidden=${!label}
          ><slot @slotchange=${this.#onContentChange}></slot>${this.textContent.trim() ? nothing : label}</span
        >
      </label>
      ${this.renderNotes()}`;
  }

  #onClick(event: Event): void {
    const { action } = this.#binding;
    if (this.unavailable || this.locked || (action?.running && action.concurrency === 'ignore')) event.preventDefault();
    if (event.defaultPrevented) return;
    // The control has toggled already, and the page's listeners read the new state.
    this.#toggling.value = true;
    this.field.sync();
    // By now the page has seen `change`, or has cancelled the click. If the action has not followed, the box goes back.
    setTimeout(() => {
      this.field.sync();
      this.#toggling.value = false;
    });
  }

  #onChange(event: Event): void {
    if (this.action) void this.#binding.execute(event);
  }

  #onContentChange(): void {
    this.requestUpdate('label');
  }
}
