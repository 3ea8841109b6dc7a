import { html, nothing, type PropertyDeclaration, type PropertyValues, type TemplateResult } from 'lit';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../../core/i18n/messages.js';
import { signal, untracked } from '../../../core/signals.js';
import { namesIn } from '../../../core/text/names.js';
import { validatorNamed } from '../../../forms/registry.js';
import { same, type Field } from '../../../forms/field.js';
import type { FieldOptions, Issue, Rule, Rules } from '../../../forms/types.js';
import { ControlElement } from '../element/control-element.js';
import { outerText } from '../element/visible-element.js';
import { publishState } from '../element/state.js';
import { FieldController, type FormValue, type Restores } from './field-controller.js';
import { renderMessages, type ShownMessage } from './field-message.js';
import { checkRuleNames, everyError, MESSAGE_ATTRIBUTES, messageLookupOf, wordedRules } from './field-rules.js';
import { fieldStyles, inactiveFieldStyles } from './field.styles.js';
import { fieldOf } from './form/form-context.js';
import { gives } from '../element/expressions/gives.js';
import * as labels from '../dom/outer-text.js';
import { property } from '../element/property.js';
import { adoptSheet } from '../dom/sheets.js';
import { focusField, reread, watchSubmission } from './form/native-submission.js';
import { keepLabelClickInside } from './label-click.js';
import { isSwitchedOff } from './switched-off.js';
import { keepInAddress } from '../navigation/url-key/url-key.js';
import { descriptionOf, hasTip, type Tip } from '../overlay/tooltips.js';

const messages = defineMessages('field', { required: 'Required' });

// A field's name is a part of its messages, so it is there from the start.
outerText.provide(labels);

/**
 * The base of every field: a native control's twin in a `<form>`, and a member of the `<g-form>` around it.
 *
 * A subclass renders a native control with `id="control"`, and then `renderNotes()`. `Raw` is what that control
 * holds, and `Value` what the model gets.
 */
export abstract class FieldElement<Value = unknown, Raw = string> extends ControlElement {
  static override styles = [ControlElement.styles, fieldStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...MESSAGE_ATTRIBUTES];
  }

  /** Names the field, on screen and in its messages. */
  @property({ text: true }) label = '';

  /** Help that shows below the field. */
  @property({ text: true }) hint = '';

  /** The field must not be left empty. */
  @property({ type: Boolean }) required = false;

  /** An expression; the field is required while it is true. */
  @property({ attribute: 'required-when', onChange: gives('required', { as: Boolean }) }) requiredWhen = '';

  /** The `value` attribute: what the field starts with, and what a reset returns to. */
  @property({ attribute: 'value' }) defaultValue = '';

  /** An expression that gives the value. The field is then read-only, and never makes its form dirty. */
  @property({ attribute: 'value-from', onChange: gives('computedValue') }) valueFrom = '';

  /** The name of the parameter that keeps the value in the address. A password or a file is never put there. */
  @property({ attribute: 'url-key', onChange: keepInAddress }) urlKey = '';

  /** The names of registered validators, separated by spaces. `<name>-message` replaces the text of each. */
  @property() validate = '';

  /** More validators, or Standard Schemas. They get the typed value. */
  @property({ attribute: false }) validators: readonly Rule<Value>[] = [];

  /** @internal The values of the `<datalist>` that `list` names. */
  @property({ attribute: false }) listed?: readonly string[];

  /** What expressions can read: `value` is the typed value. */
  readonly state: { readonly value: Value | null } = publishState({
    value: () => this.modelValue,
  });

  /** @internal Whether its value must be kept nowhere, as a password's. */
  get isPrivate(): boolean {
    return this.#restores === 'nothing';
  }

  readonly #restores: Restores;
  readonly #controller: FieldController<Value, Raw>;
  readonly #customError = signal('');
  /** The `rules` that the field was last given. */
  #rules: Rules<Value, Raw> = {};

  /**
   * `property` is that of the control which holds the raw value, and `empty` what it holds at first. A control that is
   * not native fires `input` and `change` itself, after setting that property.
   */
  constructor({ property, empty, restores = 'raw' }: { property: string; empty: Raw; restores?: Restores }) {
    super();
    this.#restores = restores;
    this.#controller = new FieldController(this, {
      property,
      empty,
      restores,
      internals: this.internals,
      options: () => this.#options(),
      editable: () => this.editable,
      faults: () => this.#faults(),
      formValue: () => (this.#disabled ? null : this.formValue),
    });
    // A native label sends its click to the host itself, and not to the control inside.
    const onClick = (event: Event) => {
      if (event.composedPath()[0] === this) this.activate(event);
      else this.renderRoot.addEventListener('click', keepLabelClickInside);
    };
    this.addEventListener('click', onClick, true);
  }

  /** What a native form submits. */
  @property({ attribute: false, noAccessor: true })
  get value(): string {
    return String(this.field.raw);
  }
  set value(value: string | null | undefined) {
    const text = String(value ?? '');
    this.assign(text === untracked(() => this.value), (field) => {
      field.raw = this.rawOf(text);
    });
  }

  /** The typed value; `null` while the text does not parse. */
  @property({ attribute: false, noAccessor: true })
  get modelValue(): Value | null {
    return this.field.value;
  }
  set modelValue(value: Value | null | undefined) {
    const present = untracked(() => this.modelValue);
    this.assign(same(value ?? null, present), (field) => {
      field.value = value ?? null;
    });
  }

  get validity(): ValidityState {
    return this.#flushed.validity;
  }

  get validationMessage(): string {
    return this.#flushed.validationMessage;
  }

  get willValidate(): boolean {
    return this.#flushed.willValidate && this.field.active;
  }

  checkValidity(): boolean {
    return this.#flushed.checkValidity();
  }

  /** Shows the message, and focuses the field if it is invalid. */
  reportValidity(): boolean {
    this.field.reveal();
    const valid = this.checkValidity();
    if (!valid) focusField(this);
    return valid;
  }

  /** Focuses the control itself, even from a button beside it. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.control?.focus(options);
  }

  /** Makes the field invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.#customError.value = message;
  }

  /** @internal What `value-from` gives. */
  get computedValue(): unknown {
    return this.field.computation?.value;
  }
  /** @internal */
  set computedValue(value: unknown) {
    this.field.computation = this.valueFrom ? { value: (value ?? null) as Value | null } : undefined;
  }

  /** @internal */
  get [fieldOf](): Field<Value, Raw> {
    return this.#controller.field;
  }

  /** @internal What the control shows for a value. */
  textFor(value: string): string {
    return String(this.rawOf(value));
  }

  /** @internal Or the field would be missing from a form that still submits. */
  protected override get ignoresWrongAttributes(): boolean {
    return true;
  }

  /** The locale of the nearest `lang`. Observable. */
  protected get locale(): string {
    return localeOf(this);
  }

  /** The model of this field. */
  protected get field(): Field<Value, Raw> {
    return this.#controller.current();
  }

  /** The native control, once it has been rendered. */
  protected get control(): HTMLInputElement | null {
    return (this.shadowRoot?.getElementById('control') ?? null) as HTMLInputElement | null;
  }

  /** @internal The native control with every change so far, for what a script asks of it. */
  protected get renderedControl(): HTMLInputElement {
    untracked(() => this.performUpdate());
    return this.control!;
  }

  /** The transformer, and the validators that the attributes ask for. It may read signals. */
  protected abstract get rules(): Rules<Value, Raw>;

  /** What the control holds for a `value`. */
  protected abstract rawOf(value: string): Raw;

  /** What the control holds at first, and after a reset. */
  protected get defaultRaw(): Raw {
    return this.rawOf(this.defaultValue);
  }

  /** What a native form submits; `null` for nothing. */
  protected get formValue(): FormValue {
    return this.value;
  }

  /** Whether the user can change the value. If not, the field is not validated. */
  protected get editable(): boolean {
    return !this.unavailable && !this.locked && !this.concealed && !isSwitchedOff(this);
  }

  /** @internal Whether the value is there only to be read. */
  protected get locked(): boolean {
    return !!this.valueFrom || !!this.#controller.textView;
  }

  /** @internal What a read-only form shows for the value. */
  protected get readOnlyText(): string | boolean {
    const { shown } = this.field;
    return typeof shown === 'boolean' ? shown : String(shown ?? '');
  }

  /** The label that the field shows itself. */
  protected get ownLabel(): string {
    return this.label;
  }

  /** The control's `aria-label`: what the host's ARIA attributes say, or the text of its native labels. Observable. */
  protected get outerLabel(): string | undefined {
    const { ownLabel } = this;
    return this.givenName(ownLabel) || (!ownLabel && labels.textOfLabels(this)) || undefined;
  }

  /** @internal What shows below the control. */
  protected get shownMessages(): readonly ShownMessage[] {
    return this.field.shownMessages;
  }

  /** Whether an error is showing. */
  protected get invalid(): boolean {
    return this.field.shownMessages[0]?.level === 'error';
  }

  /** @internal Whether its description says that it is required, since `aria-required` goes unspoken for its role. */
  protected get describesRequirement(): boolean {
    return false;
  }

  /** @internal Whether the control has a way to show that it is `locked`. */
  protected get hasReadOnlyLook(): boolean {
    return 'readOnly' in this;
  }

  /** @internal A control that has no read-only state is disabled instead. Its value is still submitted. */
  protected override get unavailable(): boolean {
    return this.#disabled || (!!this.valueFrom && !this.hasReadOnlyLook);
  }

  /** @internal */
  protected override get tip(): Tip {
    return { ...super.tip, additional: this.held };
  }

  /** @internal */
  protected override get describesItself(): boolean {
    return true;
  }

  /** What a click on a native label does. */
  protected activate(event: Event): void {
    if (!event.defaultPrevented) this.control?.focus();
  }

  /** @internal Replaces a click on the host with one on the control, which the page then hears and may cancel. */
  protected passClick(event: Event): void {
    if (event.defaultPrevented) return;
    event.stopImmediatePropagation();
    this.renderedControl.click();
    this.field.sync();
  }

  /**
   * Changes the value for a script. Frameworks echo each edit, so a value that is `unchanged` leaves the text alone;
   * but it does clear bad text that the user has left. What is set before the first render is no edit.
   */
  protected assign(unchanged: boolean, change: (field: Field<Value, Raw>) => void): void {
    untracked(() => {
      const { field } = this;
      if (unchanged && (field.parsed || this.matches(':focus-within'))) return;
      change(field);
      if (!this.hasUpdated && field.parsed) field.markSaved(field.value);
      this.#controller.flush();
    });
  }

  /** The hint and the messages. The control refers to them with `aria-describedby="messages hint tip"`. */
  protected renderNotes(): TemplateResult {
    const { hint } = this;
    const requirement = this.required && this.describesRequirement && translate(messages.required(), this.locale);
    const tip = this.fullDescription(requirement, hasTip(this) && descriptionOf(this, this.ownLabel));
    const help = [
      hint ? html`<div id="hint" part="hint">${hint}</div>` : nothing,
      tip ? html`<div id="tip" hidden>${tip}</div>` : nothing,
    ];
    return html`<div class="notes">
      <div id="messages" aria-live="polite">${renderMessages(this.shownMessages)}</div>
      ${hint || tip ? help : nothing}
    </div>`;
  }

  /** @internal */
  [reread](): void {
    this.field.sync();
    this.#controller.flush();
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    if (form) watchSubmission(form);
  }

  /** @internal In a `<g-form>`, a reset returns to the loaded record. */
  formResetCallback(): void {
    if (this.#controller.inForm) this.field.reset();
    else this.field.load(undefined);
    this.#controller.flush();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.field.raw = this.#controller.rawIn(state) ?? this.rawOf(state);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // Base classes and initial values request updates before the controller exists, so it is checked for first.
    if (name && #controller in this && old !== this[name as keyof this]) this.#controller?.invalidate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old !== value) this.#controller.invalidate();
  }

  protected override update(changes: PropertyValues): void {
    this.setState('invalid', this.invalid);
    if (!this.field.active) adoptSheet(this.shadowRoot!, inactiveFieldStyles, { first: true });
    const first = !this.hasUpdated;
    super.update(changes);
    if (first) untracked(() => this.#controller.adopt(this.control!));
    const { textView } = this.#controller;
    this.setState('as-text', textView);
    textView?.(this, this.ownLabel, this.readOnlyText);
  }

  get #disabled(): boolean {
    return super.unavailable || !this.#controller.field.enabled;
  }

  get #flushed(): ElementInternals {
    this.#controller.flush();
    return this.internals;
  }

  #faults(): Issue[] {
    const message = this.#customError.value;
    const errors = everyError(this.#controller.field.raw, this.#rules, this.locale);
    return message ? [{ message }, ...errors] : errors;
  }

  #options(): FieldOptions<Value, Raw> {
    this.#rules = this.rules;
    const { syntax, transformer, validators = [] } = this.#rules;
    checkRuleNames(this, wordedRules(this));
    const named = namesIn(this.validate).map(validatorNamed);
    return {
      syntax,
      transformer,
      validators: [() => this.#customError.value, ...validators, ...named, ...(this.validators ?? [])],
      messages: messageLookupOf(this),
      label: this.ownLabel || this.outerLabel,
      locale: this.locale,
      initial: this.defaultRaw,
    };
  }
}
