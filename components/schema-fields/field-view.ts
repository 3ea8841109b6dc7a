import { untracked } from '../../core/signals.js';
import type { Field } from '../../forms/field.js';
import { fieldRule } from '../../forms/schema/editing/rules.js';
import { defaultOf } from '../../forms/schema/markup.js';
import { mustBeFilled, type FieldPlan } from '../../forms/schema/plan.js';
import { accepts } from '../../forms/schema/schema.js';
import type { ChoiceElement } from '../base/choice/choice-element.js';
import type { FieldElement } from '../base/field/field-element.js';
import { fieldOf } from '../base/field/form/form-context.js';
import type { Scope } from './scope.js';
import { commonOf, create, setAttribute, setOptions, type View } from './view.js';

/** One field. The schema checks it, so it needs none of the control's `constraints`. */
export class FieldView implements View {
  element: FieldElement;
  readonly #name: string;
  readonly #plan: FieldPlan;
  readonly #scope: Scope;

  constructor(plan: FieldPlan, name: string, scope: Scope) {
    this.#name = name;
    this.#plan = plan;
    this.#scope = scope;
    this.element = this.#create(plan.control.tag);
  }

  prepare(required: boolean): void {
    const { label, control } = this.#plan;
    if (this.#wouldLoseLines) this.element = untracked(() => this.#create('g-text-area'));
    setAttribute(this.element, 'label', this.#scope.setting.say(label));
    setAttribute(this.element, 'required', required && this.#mustBeFilled);
    if (control.options) setOptions(this.element, control.options, this.#scope);
  }

  #create(tag: string): FieldElement {
    const plan = this.#plan;
    const { attributes, holds } = plan.control;
    const element = create<FieldElement>(tag, { ...commonOf(plan, this.#name), ...attributes, ...defaultOf(plan) });
    // The browser reuses the paint of a stacking context, so a keystroke in a long form paints only its own field again.
    element.style.isolation = 'isolate';
    element.validators = [fieldRule(plan, element[fieldOf] as Field)];
    if (holds === 'list' && Array.isArray(plan.default)) (element as ChoiceElement).defaultList = plan.default;
    return element;
  }

  /** A schema seldom says that a text has several lines, and a text field would join them at the first edit. */
  get #wouldLoseLines(): boolean {
    if (this.element.localName !== 'g-text-field' || this.#plan.control.attributes.type) return false;
    const saved = this.#field.savedValue;
    return typeof saved === 'string' && /[\r\n]/.test(saved);
  }

  get #field(): Field {
    return this.element[fieldOf] as Field;
  }

  /** To `required`, blank text and an empty list are no values. A schema may take them, and a record hold them. */
  get #mustBeFilled(): boolean {
    const plan = this.#plan;
    if (plan.control.holds === 'json' || !mustBeFilled(plan)) return false;
    const saved = this.#field.savedValue;
    return !(typeof saved === 'string' && !saved.trim() && accepts(plan.schema, saved));
  }
}
