import { html, nothing, type TemplateResult } from 'lit';
import { transformerNamed } from '../../forms/registry.js';
import type { Transformer } from '../../forms/types.js';
import { FieldElement } from './field-element.js';
import { inputStyles } from './field.styles.js';
import { property } from './property.js';

/** Global attributes that only have an effect on the native input. */
const FORWARDED = ['inputmode', 'enterkeyhint', 'autocapitalize', 'spellcheck'];

/** Attributes of the native input, by name. `null` and `undefined` leave one out. */
export type InputAttributes = Readonly<Record<string, string | number | null | undefined>>;

/** A field that is typed into: a label above a box with a native `<input>`. */
export abstract class InputElement<Value = unknown> extends FieldElement<Value> {
  static override styles = [FieldElement.styles, inputStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED];
  }

  /** An example that shows while the field is empty. */
  @property() placeholder = '';

  /** What the browser may fill in, as on a native input. */
  @property() autocomplete = '';

  /** The value can be read and copied, but not changed. It is not validated. */
  @property({ type: Boolean, attribute: 'readonly' }) readOnly = false;

  /** The name of a registered transformer, which turns the text into the typed value and back. */
  @property() transform = '';

  #applied: InputAttributes = {};

  constructor() {
    super({ property: 'value', empty: '' });
  }

  /** Selects the text. */
  select(): void {
    this.control?.select();
  }

  /** The transformer that `transform` names, if it names one. Observable. */
  protected get namedTransformer(): Transformer<Value> | undefined {
    return this.transform ? (transformerNamed(this.transform) as Transformer<Value>) : undefined;
  }

  /** What a subclass sets on the native input. The host's own `inputmode` and the like win. */
  protected abstract get inputAttributes(): InputAttributes;

  protected override get editable(): boolean {
    return super.editable && !this.readOnly;
  }

  protected override render(): TemplateResult {
    return html`<label
        for="control"
        class=${this.required ? 'label required' : 'label'}
        part="label"
        ?hidden=${!this.label}
        >${this.label}</label
      >
      <div class="box" part="box">
        <input
          id="control"
          part="input"
          aria-describedby="messages hint tip"
          ?disabled=${this.unavailable}
          ?readonly=${this.readOnly}
          aria-label=${this.outerLabel ?? nothing}
          aria-required=${this.required || nothing}
          aria-invalid=${this.invalid || nothing}
        />
      </div>
      ${this.renderNotes()}`;
  }

  protected override updated(): void {
    const { name, placeholder, autocomplete } = this;
    const wanted = { name, placeholder, autocomplete, ...this.inputAttributes } as Record<
      string,
      InputAttributes[string]
    >;
    for (const attribute of FORWARDED) wanted[attribute] = this.getAttribute(attribute) ?? wanted[attribute];
    for (const [attribute, value] of Object.entries(wanted)) {
      if ((value ?? '') === (this.#applied[attribute] ?? '')) continue;
      if (value == null || value === '') this.control!.removeAttribute(attribute);
      else this.control!.setAttribute(attribute, String(value));
    }
    this.#applied = wanted;
  }
}
