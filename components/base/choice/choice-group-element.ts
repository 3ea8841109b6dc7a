import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Message } from '../../../core/i18n/messages.js';
import type { Option } from '../../../data/options/option-list.js';
import type { Rules } from '../../../forms/types.js';
import { property } from '../element/property.js';
import { choiceStyles } from '../field/toggle.styles.js';
import { ChoiceElement } from './choice-element.js';
import { styles } from './choice-group.styles.js';

/** How a choice of a group shows. */
export interface ChoiceLook {
  readonly checked: boolean;
  /** What is drawn over the native input. */
  readonly mark: unknown;
  /** What stands between the input and its label. */
  readonly icon?: unknown;
  readonly label: unknown;
}

/** What a radio group and a checkbox group share: a native input for each option, with all of them in view. */
export abstract class ChoiceGroupElement<Value = unknown> extends ChoiceElement<Value, unknown> {
  static override styles = [ChoiceElement.styles, choiceStyles, styles];

  /** The direction in which the choices run. */
  @property({ oneOf: ['vertical', 'horizontal'] }) orientation: 'vertical' | 'horizontal' = 'vertical';

  constructor() {
    super(null);
  }

  /** Focuses the chosen radio button, or else the first choice. */
  override focus(options?: FocusOptions): void {
    const [chosen, first] = ['[type=radio]:checked:enabled', 'input:enabled'].map((selector) =>
      this.shadowRoot?.querySelector<HTMLElement>(selector),
    );
    (chosen ?? first)?.focus(options);
  }

  /** @internal The raw value after the user has checked or unchecked the input of an option's value. */
  protected abstract choiceAfter(value: unknown, checked: boolean): unknown;

  protected get rules(): Rules<Value, unknown> {
    return this.choiceRules;
  }

  protected rawOf(value: string): unknown {
    return value || null;
  }

  /** @internal */
  protected override get defaultRaw(): unknown {
    return this.defaultChoice;
  }

  /** @internal */
  protected override activate(event: Event): void {
    if (!event.defaultPrevented) this.focus();
  }

  /** @internal It has no list in which to say that loading has failed. */
  protected override get remarks(): (Message | string | undefined)[] {
    return [...super.remarks, this.source.query?.state.error];
  }

  protected override update(changes: PropertyValues): void {
    this.source.askOnce();
    super.update(changes);
  }

  /** @internal A group is nothing that a `<label>` can name. */
  protected override renderLabel(): TemplateResult {
    return html`<span
      aria-disabled=${this.unavailable || nothing}
      id="label"
      class=${this.required ? 'label required' : 'label'}
      part="label"
      ?hidden=${!this.label}
      >${this.label}</span
    >`;
  }

  /** @internal A radio group tells of its state as a whole. A plain group cannot, so there each checkbox does. */
  protected renderChoice({ value, disabled, description }: Option, look: ChoiceLook): TemplateResult {
    // Chromium keeps a checked input that has left, so its listeners must not refer to the option's element.
    // They run before the event reaches the group, which then reads the choice.
    const choose = ({ target }: Event) => {
      Object.assign(this.control!, { choice: this.choiceAfter(value, (target as HTMLInputElement).checked) });
    };
    return html`<label class="choice" part="choice">
      <span class="box">
        <input
          type=${this.takesSeveral ? 'checkbox' : 'radio'}
          name="choice"
          part="input"
          .checked=${live(look.checked)}
          ?disabled=${this.unavailable || !!disabled}
          aria-readonly=${(this.takesSeveral && this.locked) || nothing}
          aria-invalid=${(this.takesSeveral && this.invalid) || nothing}
          @click=${(event: Event) => this.#onClick(event, choose)}
          @input=${choose}
          @change=${choose}
        />
        ${look.mark}
      </span>
      ${look.icon}
      <span>${look.label} ${description ? html`<span class="description">${description}</span>` : nothing}</span>
    </label>`;
  }

  /** The page's listeners read the new choice, as on a native input. If one cancels the click, the old one returns. */
  #onClick(event: Event, choose: (event: Event) => void): void {
    if (this.locked) event.preventDefault();
    if (event.defaultPrevented) return;
    const before = this.field.raw;
    choose(event);
    this.field.sync();
    setTimeout(() => {
      if (event.defaultPrevented) this.field.raw = before;
    });
  }
}
