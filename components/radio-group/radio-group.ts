import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Message } from '../../core/i18n/messages.js';
import type { Option } from '../../data/options/option-list.js';
import type { Rules } from '../../forms/types.js';
import type { FormValue } from '../base/field/field-controller.js';
import { property } from '../base/element/property.js';
import { choiceStyles } from '../base/field/toggle.styles.js';
import { ChoiceElement } from '../base/choice/choice-element.js';
import type { ChildOption } from '../base/choice/child-options.js';
import { styles } from './radio-group.styles.js';

/**
 * A choice of one among a few, which are all in view. They are `<g-radio>` children, `options` or `src`.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-radio-group
 * @attr required-message - Replaces the message of `required`.
 * @fires input - The user has chosen.
 * @fires change - The user has chosen.
 * @csspart label - The group's label.
 * @csspart group - What holds the choices.
 * @csspart choice - A radio button with its label.
 * @csspart input - A native radio button.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GRadioGroup<Value = unknown> extends ChoiceElement<Value, unknown> {
  static override styles = [ChoiceElement.styles, choiceStyles, styles];

  /** The native buttons share one root, so the browser runs the group; each `<g-radio>` is slotted in as a label. */
  static override shadowRootOptions: ShadowRootInit = { ...ChoiceElement.shadowRootOptions, slotAssignment: 'manual' };

  /** What kind of native input it stands for. */
  readonly type = 'radio';

  /** The direction in which the choices run. */
  @property({ oneOf: ['vertical', 'horizontal'] }) orientation: 'vertical' | 'horizontal' = 'vertical';

  constructor() {
    super(null);
  }

  /** Focuses the chosen button, or else the first. */
  override focus(options?: FocusOptions): void {
    const [chosen, first] = ['input:checked:enabled', 'input:enabled'].map((selector) =>
      this.shadowRoot?.querySelector<HTMLElement>(selector),
    );
    (chosen ?? first)?.focus(options);
  }

  protected get rules(): Rules<Value, unknown> {
    return this.singleRules;
  }

  protected rawOf(value: string): unknown {
    return value || null;
  }

  /** @internal */
  protected override get defaultRaw(): unknown {
    return this.defaultChoice;
  }

  /** @internal */
  protected override get formValue(): FormValue {
    return this.field.raw === null ? null : this.value;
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
    const { options } = this.source.list;
    for (const slot of this.renderRoot.querySelectorAll('slot'))
      slot.assign((options[Number(slot.dataset.index)] as ChildOption).element);
  }

  protected override render(): TemplateResult {
    const { list } = this.source;
    const { raw } = this.field;
    const chosen = raw === null ? -1 : list.indexOf(raw);
    return html`<span
        aria-disabled=${this.unavailable || nothing}
        id="label"
        class=${this.required ? 'label required' : 'label'}
        part="label"
        ?hidden=${!this.label}
        >${this.label}</span
      >
      <div
        id="control"
        part="group"
        role="radiogroup"
        aria-describedby="messages hint tip"
        aria-label=${this.outerLabel ?? (this.label || nothing)}
        aria-orientation=${this.orientation}
        aria-disabled=${this.unavailable || nothing}
        aria-readonly=${this.locked || nothing}
        aria-required=${this.required || nothing}
        aria-invalid=${this.invalid || nothing}
      >
        ${list.options.map((option, index) => this.#renderChoice(option, index, index === chosen))}
      </div>
      ${this.renderNotes()}`;
  }

  /** The page's listeners read the new choice, as on a native button. If one cancels the click, the old one returns. */
  #onClick(event: Event, choose: () => void): void {
    if (this.locked) event.preventDefault();
    if (event.defaultPrevented) return;
    const before = this.field.raw;
    choose();
    this.field.sync();
    setTimeout(() => {
      if (event.defaultPrevented) this.field.raw = before;
    });
  }

  #renderChoice(option: Option, index: number, checked: boolean): TemplateResult {
    // Chromium keeps a checked input that has left, so its listener must not refer to the option's element.
    const { element, value } = option as Partial<ChildOption>;
    const isSlotted = element?.localName === 'g-radio' && element.parentNode === this;
    // Before the event reaches the group, which then reads the choice.
    const choose = () => Object.assign(this.control!, { choice: this.asSaved(value) });
    return html`<label class="choice" part="choice">
      <span class="box">
        <input
          type="radio"
          name="choice"
          part="input"
          .checked=${live(checked)}
          ?disabled=${this.unavailable || !!option.disabled}
          @click=${(event: Event) => this.#onClick(event, choose)}
          @input=${choose}
          @change=${choose}
        />
        <span class="dot"></span>
      </span>
      <span>
        ${isSlotted ? html`<slot data-index=${index}></slot>` : option.label}
        ${option.description ? html`<span class="description">${option.description}</span>` : nothing}
      </span>
    </label>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-radio-group': GRadioGroup;
  }
}
