/** The views that hold other views. They call each other, since a schema nests. */
import { untracked, type ReadonlySignal } from '../../core/signals.js';
import type { Form } from '../../forms/form.js';
import { SELF } from '../../forms/names.js';
import { attributesOf } from '../../forms/schema/controls.js';
import { distinctKeys } from '../../forms/schema/editing/rules.js';
import { Slot } from '../../forms/schema/editing/slot.js';
import type { GroupPlan, Plan, Property, RowsPlan, VariantsPlan } from '../../forms/schema/plan.js';
import { watch } from '../base/element/watch.js';
import type { FieldElement } from '../base/field/field-element.js';
import type { GFieldArray } from '../field-array/field-array.js';
import type { GFieldset } from '../fieldset/fieldset.js';
import { FieldView } from './field-view.js';
import type { Scope } from './scope.js';
import { statesOf, type State } from './states.js';
import { commonOf, create, setAttribute, setChildren, setOptions, type View } from './view.js';

/** More rows than this are not made just because a list needs them. */
const MAX_STARTING_ROWS = 10;

const INDENTED = { display: 'flex', flexDirection: 'column', gap: 'inherit', marginInlineStart: '1.75em' };

const isSimple = ({ kind }: Plan) => kind === 'field' || kind === 'constant';

const isFlat = (plan: Plan) =>
  plan.kind === 'group' ? !plan.variants && plan.properties.every(({ plan }) => isSimple(plan)) : isSimple(plan);

function viewOf(plan: Plan, name: string, scope: Scope): View | undefined {
  return untracked(() => {
    if (plan.kind === 'constant') return undefined;
    if (plan.kind === 'field') return new FieldView(plan, name, scope);
    if (plan.kind === 'list') return new RowsView(plan, name, scope);
    return plan.kind === 'variants' ? new VariantsView(plan, name, scope) : new ObjectView(plan, name, scope);
  });
}

/** All fields of one form: the properties of an object, or else the one view of its value. */
export class Content {
  readonly element: HTMLElement;
  readonly #plan: Plan;
  readonly #scope: Scope;
  /** A view that a condition hides is kept, with its edits. */
  readonly #views = new Map<Plan, View | undefined>();
  readonly #states?: ReadonlySignal<readonly State[]>;
  #restarts?: number;

  constructor(plan: Plan, scope: Scope) {
    this.#plan = plan;
    this.#scope = scope;
    this.element = scope.createContainer();
    if (plan.kind === 'group' && plan.properties.some(({ when, requiredWhen }) => when || requiredWhen.length))
      this.#states = statesOf(plan, scope);
  }

  /** Observable. */
  update(): void {
    if (this.#states) this.#forgetHiddenEdits();
    const views = this.#wanted().flatMap(({ plan, name, required }) => {
      if (!this.#views.has(plan)) this.#views.set(plan, this.#create(plan, name));
      const view = this.#views.get(plan);
      view?.prepare(required);
      return view ?? [];
    });
    setChildren(
      this.element,
      views.map(({ element }) => element),
    );
    for (const view of views) view.fill?.();
  }

  /** A reset does not reach a field that has left its form. */
  #forgetHiddenEdits(): void {
    const restarts = this.#scope.form.restarts.value;
    if (restarts === this.#restarts) return;
    this.#restarts = restarts;
    for (const [plan, view] of this.#views) if (!view?.element.parentNode) this.#views.delete(plan);
  }

  #create(plan: Plan, name: string): View | undefined {
    // The form of a map holds the list of its entries.
    const holder = this.#scope.form.holder.peek();
    if (plan.kind === 'map' && holder instanceof Slot && holder.plan === plan)
      return untracked(() => new RowsView(plan, name, this.#scope));
    return viewOf(plan, name, this.#scope);
  }

  #wanted(): Pick<Property, 'plan' | 'name' | 'required'>[] {
    const [plan, scope] = [this.#plan, this.#scope];
    const offersSelf = () => !scope.isTop || scope.setting.wants(SELF);
    if (plan.kind !== 'group') return offersSelf() ? [{ plan, name: SELF, required: true }] : [];
    const states = this.#states?.value;
    const { isNew } = scope;
    const properties = plan.properties.flatMap((property, index) => {
      if (states?.[index] === 'hidden' || !scope.wants(property)) return [];
      const required = states ? states[index] === 'required' : property.required && (isNew || !property.plan.writeOnly);
      return { ...property, required };
    });
    const order = scope.isTop ? scope.setting.order() : [];
    if (order.length) properties.sort((a, b) => order.indexOf(a.key) - order.indexOf(b.key));
    return plan.variants && offersSelf()
      ? [...properties, { plan: plan.variants, name: SELF, required: true }]
      : properties;
  }
}

/** A fieldset for a value that forms of its own edit. */
abstract class SlotView<Held extends Slot['plan']> implements View {
  readonly element: GFieldset;
  protected readonly slot: Slot;
  readonly #contents = new Map<Form, Content>();

  constructor(
    protected readonly plan: Held,
    protected readonly name: string,
    protected readonly scope: Scope,
  ) {
    this.slot = new Slot(plan, { startsChosen: name === SELF && scope.isTop });
    this.element = create('g-fieldset', { ...commonOf(plan, name), ...(plan.kind !== 'group' && { hint: '' }) });
    watch(this.element, () => scope.join(name, this.slot, this.element));
  }

  abstract prepare(required: boolean): void;

  /** Shows the fields of the slot's present form, after `first`. */
  protected show(plan: Plan | undefined, ...first: Element[]): Content | undefined {
    const [form] = this.slot.forms;
    if (form && plan && !this.#contents.has(form))
      this.#contents.set(form, new Content(plan, this.scope.below(form, this.name)));
    const content = form && this.#contents.get(form);
    setChildren(this.element, content ? [...first, content.element] : first);
    content?.update();
    return content;
  }
}

/** An object, or a map, whose field array has the label. */
class ObjectView extends SlotView<GroupPlan | RowsPlan> {
  prepare(): void {
    if (this.plan.kind === 'group') setAttribute(this.element, 'label', this.scope.setting.say(this.plan.label));
  }

  fill(): void {
    this.show(this.plan);
  }
}

/** A select that chooses the variant, or a checkbox that adds the only one, and then the fields of that variant. */
class VariantsView extends SlotView<VariantsPlan> {
  /** It has no name, and so is no part of the record. A load or a reset returns it to its default, the slot's choice. */
  readonly #chooser: FieldElement;
  readonly #container: HTMLElement;

  constructor(plan: VariantsPlan, name: string, scope: Scope) {
    super(plan, name, scope);
    this.#chooser = create(this.#isToggle ? 'g-checkbox' : 'g-select', plan.hint ? { hint: plan.hint } : {});
    this.#chooser.addEventListener('input', () => {
      const value = this.#chooser.modelValue;
      this.slot.choose(this.#isToggle ? Number(value) - 1 : Number(value ?? -1));
    });
    this.#container = scope.createContainer();
    this.#container.append(this.#chooser);
  }

  prepare(required: boolean): void {
    const { label, question, variants, nullable } = this.plan;
    const { say } = this.scope.setting;
    const hasLegend = !this.#isToggle && this.name !== SELF;
    setAttribute(this.element, hasLegend ? 'label' : 'aria-label', say(this.#isToggle || hasLegend ? label : question));
    setAttribute(this.#chooser, 'label', say(this.#isToggle ? label : question));
    setAttribute(this.#chooser, 'required', required && !nullable);
    if (this.#isToggle) return;
    setAttribute(this.#chooser, 'clearable', !required || nullable);
    setOptions(
      this.#chooser,
      variants.map(({ label }, index) => ({ value: String(index), label })),
      this.scope,
    );
  }

  fill(): void {
    const { chosen } = this.slot;
    if (this.#isToggle) setAttribute(this.#chooser, 'checked', chosen === 0);
    else setAttribute(this.#chooser, 'value', chosen >= 0 && String(chosen));
    const content = this.show(this.plan.variants[chosen]?.plan(), this.#container);
    // The fields start where the label of their checkbox does.
    if (content && this.#isToggle) Object.assign(content.element.style, INDENTED);
  }

  get #isToggle(): boolean {
    return this.plan.variants.length === 1;
  }
}

/** A field array. Its template is empty, and each row is filled as it appears, so that recursion goes no further. */
class RowsView implements View {
  readonly element: GFieldArray;
  readonly #plan: RowsPlan;
  readonly #scope: Scope;
  readonly #contents = new WeakMap<Element, Content>();

  constructor(plan: RowsPlan, name: string, scope: Scope) {
    this.#plan = plan;
    this.#scope = scope;
    this.element = create('g-field-array', {
      ...commonOf(plan, name),
      ...attributesOf({
        max: plan.kind === 'list' && plan.max! >= 0 && Math.floor(plan.max!),
        'fixed-order': plan.kind === 'map',
      }),
    });
    if (plan.kind === 'map') this.element.validators = [distinctKeys];
    this.element.append(document.createElement('template'));
  }

  prepare(required: boolean): void {
    const { kind, label, min = 0, nullable } = this.#plan;
    const startsFilled =
      kind === 'list' && required && !nullable && this.#scope.isTop && min > 0 && min <= MAX_STARTING_ROWS;
    setAttribute(this.element, 'label', this.#scope.setting.say(label));
    setAttribute(this.element, 'min', startsFilled && String(Math.ceil(min)));
  }

  fill(): void {
    for (const { form, view } of this.element.showRows()) {
      if (!this.#contents.has(view)) {
        this.#contents.set(view, new Content(this.#plan.item(), this.#scope.below(form)));
        view.append(this.#contents.get(view)!.element);
        // Short fields stand side by side, which groups and lists cannot.
        if (!isFlat(this.#plan.item())) view.style.gridTemplateColumns = 'minmax(0, 1fr)';
      }
      this.#contents.get(view)!.update();
    }
  }
}
