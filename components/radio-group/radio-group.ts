import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Option } from '../../data/options/option-list.js';
import type { ChildOption } from '../base/choice/child-options.js';
import { ChoiceGroupElement } from '../base/choice/choice-group-element.js';
import { renderIcon } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import type { FormValue } from '../base/field/field-controller.js';
import { segmentedStyles, styles } from './radio-group.styles.js';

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
 * @csspart input - A native radio button. In a segmented group it draws the segment.
 * @csspart icon - The icon of a segment's option.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GRadioGroup<Value = unknown> extends ChoiceGroupElement<Value> {
  static override styles = [...ChoiceGroupElement.styles, styles, segmentedStyles];

  /** The native buttons share one root, so the browser runs the group; each `<g-radio>` is slotted in as a label. */
  static override shadowRootOptions: ShadowRootInit = {
    ...ChoiceGroupElement.shadowRootOptions,
    slotAssignment: 'manual',
  };

  /** What kind of native input it stands for. */
  readonly type = 'radio';

  /** `segmented` joins the choices into one row as high as a button, whatever the `orientation`. */
  @property({ oneOf: ['default', 'segmented'] }) appearance: 'default' | 'segmented' = 'default';

  /** @internal */
  protected override get formValue(): FormValue {
    return this.field.raw === null && !this.source.offers(null) ? null : this.value;
  }

  /** @internal */
  protected choiceAfter(value: unknown): unknown {
    return this.asSaved(value);
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const { options } = this.source.list;
    for (const slot of this.renderRoot.querySelectorAll('slot'))
      slot.assign((options[Number(slot.dataset.index)] as ChildOption).element);
  }

  protected override render(): TemplateResult {
    const { list } = this.source;
    // An option with an empty value, such as "All", stands for no value.
    const chosen = list.indexOf(this.field.raw);
    const isSegmented = this.appearance === 'segmented';
    return html`${this.renderLabel()}
      <div
        id="control"
        class=${isSegmented ? 'segmented' : this.orientation}
        part="group"
        role="radiogroup"
        aria-describedby="messages hint tip"
        aria-label=${this.outerLabel ?? (this.label || nothing)}
        aria-orientation=${isSegmented ? 'horizontal' : this.orientation}
        aria-disabled=${this.unavailable || nothing}
        aria-readonly=${this.locked || nothing}
        aria-required=${this.required || nothing}
        aria-invalid=${this.invalid || nothing}
      >
        ${list.options.map((option, index) => this.#renderRadio(option, index, index === chosen))}
      </div>
      ${this.renderNotes()}`;
  }

  #renderRadio(option: Option, index: number, checked: boolean): TemplateResult {
    const { element } = option as Partial<ChildOption>;
    const isSlotted = element?.localName === 'g-radio' && element.parentNode === this;
    const isSegmented = this.appearance === 'segmented';
    return this.renderChoice(option, {
      checked,
      mark: isSegmented ? nothing : html`<span class="dot"></span>`,
      icon: isSegmented ? renderIcon(this, option.icon) : nothing,
      label: isSlotted ? html`<slot data-index=${index}></slot>` : option.label,
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-radio-group': GRadioGroup;
  }
}
