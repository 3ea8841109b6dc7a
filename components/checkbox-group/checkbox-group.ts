import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { keyOf } from '../../data/options/option-list.js';
import { check } from '../../theme/lucide.js';
import { ChoiceGroupElement } from '../base/choice/choice-group-element.js';
import { asSavedList, typedAsSaved } from '../base/choice/chosen-list.js';
import { renderGlyph } from '../base/element/icons.js';
import { reportMistake } from '../base/element/mistakes.js';
import { checkboxStyles } from '../base/field/toggle.styles.js';

/**
 * A choice of any number among a few, which are all in view. They are `<g-option>` children, `options` or `src`. Its
 * typed value is a list, in the order of the options. With `required`, at least one has to be checked.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-checkbox-group
 * @attr required-message - Replaces the message of `required`.
 * @fires input - The user has changed the choice.
 * @fires change - The user has changed the choice.
 * @csspart label - The group's label.
 * @csspart group - What holds the choices.
 * @csspart choice - A checkbox with its label.
 * @csspart input - A native checkbox, which draws the box.
 * @csspart icon - A check mark.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GCheckboxGroup<Value = unknown[]> extends ChoiceGroupElement<Value> {
  static override styles = [...ChoiceGroupElement.styles, checkboxStyles];

  /** @internal */
  protected override get takesSeveral(): boolean {
    return true;
  }

  /** @internal */
  protected override get describesRequirement(): boolean {
    return true;
  }

  /** @internal A value that no option has stays, after the others. */
  protected choiceAfter(value: unknown, checked: boolean): unknown {
    const { list } = this.source;
    const { savedValue } = this.field;
    const values = this.chosenValues.filter((each) => keyOf(each) !== keyOf(value));
    if (checked) values.push(typedAsSaved(value, savedValue));
    const placeOf = (each: unknown) => (list.find(each) ? list.indexOf(each) : list.options.length);
    values.sort((a, b) => placeOf(a) - placeOf(b));
    return asSavedList(values, savedValue);
  }

  protected override update(changes: PropertyValues): void {
    if (this.querySelector('g-checkbox')) {
      reportMistake(this, new UsageError('Write its options as <g-option>. It makes the checkboxes itself.'));
    }
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const choices = this.source.list.options.map((option) =>
      this.renderChoice(option, { checked: this.isChosen(option), mark: renderGlyph(check), label: option.label }),
    );
    return html`${this.renderLabel()}
      <div
        id="control"
        class=${this.orientation}
        part="group"
        role="group"
        aria-describedby="messages hint tip"
        aria-label=${this.outerLabel ?? (this.label || nothing)}
        aria-disabled=${this.unavailable || nothing}
      >
        ${choices}
      </div>
      ${this.renderNotes()}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-checkbox-group': GCheckboxGroup;
  }
}
