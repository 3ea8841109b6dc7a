import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import type { Rules } from '../../forms/types.js';
import { required } from '../../forms/validators/required.js';
import { FieldElement } from '../base/field/field-element.js';
import { inputStyles } from '../base/field/field.styles.js';
import { followsList } from '../base/field/list-attribute.js';
import { property } from '../base/element/property.js';
import { styles } from './color-field.styles.js';
import { color } from './color-text.js';

const messages = defineMessages('color', { pick: 'Pick a color' });

/**
 * A colour, typed as hex digits, a name or `rgb()`, or picked with the system's chooser. Its value is `#rrggbb`.
 * Unlike a native colour input, it can be empty.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-color-field
 * @attr required-message - Replaces a rule's message. Likewise for `parse`.
 * @fires input - The user has edited the colour.
 * @fires change - The user has committed an edit.
 * @csspart label - The label.
 * @csspart box - The outline.
 * @csspart input - The native text input.
 * @csspart swatch - Shows the colour, and opens the chooser.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GColorField extends FieldElement<string | null> {
  static override styles = [FieldElement.styles, inputStyles, styles];

  /** What kind of native input it stands for. */
  readonly type = 'color';

  /** An example that shows while the field is empty. */
  @property({ text: true }) placeholder = '';

  /** The id of a `<datalist>`, whose values the chooser offers. */
  @property({ onChange: followsList }) list = '';

  constructor() {
    super({ property: 'value', empty: '' });
  }

  /** `#rrggbb`; empty while the text is no colour. */
  override get value(): string {
    return this.modelValue ?? '';
  }
  override set value(value: string | null | undefined) {
    super.value = value;
  }

  /** Opens the system's chooser. The browser allows it only in answer to the user. */
  showPicker(): void {
    this.renderedControl.parentElement!.querySelector<HTMLInputElement>('[type=color]')!.showPicker();
  }

  protected get rules(): Rules<string | null, string> {
    return { transformer: color, validators: this.required ? [required()] : [] };
  }

  /** @internal */
  protected override get hasReadOnlyLook(): boolean {
    return true;
  }

  protected rawOf(value: string): string {
    return value;
  }

  protected override render(): TemplateResult {
    const { value } = this;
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
          spellcheck="false"
          autocomplete="off"
          aria-describedby="messages hint tip"
          name=${this.name || nothing}
          placeholder=${this.placeholder || nothing}
          ?disabled=${this.unavailable}
          ?readonly=${this.locked}
          aria-label=${this.outerLabel ?? nothing}
          aria-required=${this.required || nothing}
          aria-invalid=${this.invalid || nothing}
        />
        <span class="swatch" part="swatch" .style=${value && `--_color:${value}`}>
          <input
            type="color"
            aria-label=${translate(messages.pick(), this.locale)}
            .value=${live(value || '#000000')}
            ?disabled=${this.unavailable || this.locked}
            @input=${this.#onPick}
            @change=${this.#onPick}
          />
        </span>
      </div>
      ${this.renderNotes()}`;
  }

  /** Passes the chooser's event on as the text input's. */
  #onPick(event: Event): void {
    event.stopPropagation();
    this.control!.value = (event.target as HTMLInputElement).value;
    this.control!.dispatchEvent(new Event(event.type));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-color-field': GColorField;
  }
}
