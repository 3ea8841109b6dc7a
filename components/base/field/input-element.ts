import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { transformerNamed } from '../../../forms/registry.js';
import type { Transformer } from '../../../forms/types.js';
import { baseStyles } from '../../../theme/base.styles.js';
import { setAttributes, type Attributes } from '../dom/attributes.js';
import type { Restores } from './field-controller.js';
import { FieldElement } from './field-element.js';
import { adornmentStyles, fieldStyles, inputStyles } from './field.styles.js';
import { gives } from '../element/expressions/gives.js';
import { property } from '../element/property.js';

/** Global attributes that only have an effect on the native input. */
const FORWARDED = ['inputmode', 'enterkeyhint', 'autocapitalize', 'autocorrect', 'spellcheck'];
const OBSERVED = [...FORWARDED, 'dir'];

/** Attributes of the native input, by name. `null`, `undefined`, `false` and `''` leave one out. */
export type InputAttributes = Attributes;

/** A field that is typed into: a label above a box with a native `<input>`, between a prefix and a suffix. */
export abstract class InputElement<Value = unknown> extends FieldElement<Value> {
  // One sheet, since each field pays for each sheet that it adopts.
  static override styles: CSSResultGroup[] = [
    css`
      ${baseStyles}${fieldStyles}${inputStyles}${adornmentStyles}
    `,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...OBSERVED];
  }

  /** An example that shows while the field is empty. */
  @property({ text: true }) placeholder = '';

  /** What the browser may fill in, as on a native input. */
  @property() autocomplete = '';

  /** The value can be read and copied, but not changed. It is not validated. */
  @property({ type: Boolean, attribute: 'readonly' }) readOnly = false;

  /** An expression; the field is read-only while it is true. */
  @property({ attribute: 'readonly-when', onChange: gives('readOnly', { as: Boolean }) }) readOnlyWhen = '';

  /** The name of a registered transformer, which turns the text into the typed value and back. */
  @property() transform = '';

  constructor({ restores }: { restores?: Restores } = {}) {
    super({ property: 'value', empty: '', restores });
  }

  /** Selects the text. */
  select(): void {
    this.renderedControl.select();
  }

  /** The transformer that `transform` names, if it names one. Observable. */
  protected get namedTransformer(): Transformer<Value> | undefined {
    return this.transform ? (transformerNamed(this.transform) as Transformer<Value>) : undefined;
  }

  /** What a subclass sets on the native input. The host's own `inputmode` and the like win. */
  protected abstract get inputAttributes(): InputAttributes;

  /** @internal */
  protected override get locked(): boolean {
    return super.locked || this.readOnly;
  }

  /** Changes the value for the user, with the events of an edit. */
  protected commit(value: Value | null): void {
    this.field.value = value;
    this.#announceEdit();
  }

  /** @internal The same for a text. */
  protected commitText(text: string): void {
    this.field.raw = text;
    this.#announceEdit();
  }

  #announceEdit(): void {
    for (const type of ['input', 'change']) this.control!.dispatchEvent(new Event(type));
  }

  /** What is in the box. A subclass passes what stands before and after it. */
  protected renderContent(before?: unknown, after?: unknown): TemplateResult {
    return html`${before}<slot name="prefix"></slot><input id="control" part="input" /><slot name="suffix"></slot
      >${after}`;
  }

  protected override render(): TemplateResult {
    return html`<label
        for="control"
        class=${this.required ? 'label required' : 'label'}
        part="label"
        ?hidden=${!this.label}
        >${this.label}</label
      >
      <div class="box" part="box">${this.renderContent()}</div>
      ${this.renderNotes()}`;
  }

  protected override updated(): void {
    const wanted: Record<string, InputAttributes[string]> = {
      name: this.name,
      placeholder: this.placeholder,
      autocomplete: this.autocomplete,
      // The direction of the host's own content says nothing about the text that is typed.
      dir: this.dir === 'auto' && 'auto',
      disabled: this.unavailable,
      readonly: this.locked,
      'aria-describedby': 'messages hint counter tip',
      'aria-label': this.outerLabel,
      'aria-required': this.required,
      'aria-invalid': this.invalid,
      ...this.inputAttributes,
    };
    for (const attribute of FORWARDED) wanted[attribute] = this.getAttribute(attribute) ?? wanted[attribute];
    setAttributes(this.control!, wanted);
  }
}
