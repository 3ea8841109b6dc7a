/**
 * Makes the record to submit out of a form's draft, which has a value for every field. What the user has not touched is
 * as it was loaded, what is optional and empty is left out, and constants are filled in.
 */
import { setPaths } from '../../../core/path.js';
import { isObject } from '../../../remote/json.js';
import { Branch } from '../../branch.js';
import type { Member } from '../../draft.js';
import { same, type Field } from '../../field.js';
import { prefixed, SELF } from '../../names.js';
import type { Condition, GroupPlan, Plan, Property, RowsPlan, VariantsPlan } from '../plan.js';
import { accepts, type Schema } from '../schema.js';
import { closestBranch } from './closest.js';
import { emptyValue, isEmpty, spelt } from './empty.js';
import { entriesIn, Slot } from './slot.js';

/** A value within the record. */
export interface Spot {
  readonly plan: Plan;
  /** The path of its field. */
  readonly name: string;
  /** Whether it needs a value as things stand. */
  readonly required: boolean;
  /** Whether its record, row or variant is one that no server has yet. */
  readonly isNew: boolean;
  /** `undefined` if it is left out. */
  value?: unknown;
  field?: Field;
  /** Whether the value is the one that was loaded. */
  isKept?: boolean;
  /** The branches of its unions that are chosen. */
  branches?: Schema[];
  /** By key or index. Of an object, those that have a field as things stand. */
  children?: Map<string | number, Spot>;
}

const valueAt = (object: Record<string, unknown>, key: string) =>
  Object.hasOwn(object, key) ? object[key] : undefined;

/** A copy with the values of some spots. */
function withValues(object: Record<string, unknown>, spots: Spot['children'] = new Map()): Record<string, unknown> {
  const copy = { ...object };
  const odd: [string[], unknown][] = [];
  for (const [key, { value }] of spots) {
    if (value === undefined) delete copy[key];
    else if (key === '__proto__') odd.push([[key], value]);
    else copy[key] = value;
  }
  return setPaths(copy, odd);
}

export class Settler {
  readonly #fields = new Map<string, Field[]>();

  constructor(members: readonly Member[]) {
    for (const { name, field } of members) this.#fields.set(name, [...(this.#fields.get(name) ?? []), field]);
  }

  /** The spot of the whole record. Observable. */
  settle(plan: Plan, draft: unknown, isNew: boolean): Spot {
    return this.#settle({ plan, name: SELF, required: true, isNew }, draft);
  }

  #settle(spot: Spot, value: unknown, plan = spot.plan): Spot {
    const fields = this.#fields.get(spot.name) ?? [];
    const slot = fields.find((field): field is Slot => field instanceof Slot && field.plan === plan);
    const isOneField = !slot && fields.length > 0 && !fields.some((field) => field instanceof Branch);
    if (plan.kind === 'field' || isOneField) this.#field(spot, plan, value, fields);
    else if (plan.kind === 'constant')
      spot.value = value === undefined && (spot.required || spot.isNew) ? plan.value : value;
    else if (plan.kind === 'group') this.#group(spot, plan, value, slot);
    else if (plan.kind === 'variants') this.#variants(spot, plan, value, slot);
    else if (plan.kind === 'list') this.#list(spot, plan, value, fields);
    else this.#map(spot, plan, value, slot);
    return spot;
  }

  #field(spot: Spot, plan: Plan, value: unknown, fields: readonly Field[]): void {
    const field = (spot.field = fields.at(-1));
    const { required, isNew } = spot;
    // Checkboxes may share a name.
    const isTouched = fields.some(({ changed }) => changed);
    const stored = field ? field.loaded?.value : value;
    const isAsLoaded = !field || (!!field.loaded && !isTouched && same(field.output, field.value));
    if (isAsLoaded && stored !== undefined) {
      spot.value = stored;
      spot.isKept = true;
    } else if (!field || (isAsLoaded && !isNew && !required)) {
      spot.value = undefined;
    } else if (isEmpty(plan, value)) {
      // After a save, a field that was cleared has neither a change nor a loaded value.
      const cleared = isTouched ? !isEmpty(plan, field.savedValue) : field.typed && !field.loaded && !isNew;
      spot.value = emptyValue(plan, { required, cleared });
    } else {
      const isUnanswered = value === false && !isTouched && !required && plan.default === undefined;
      spot.value = isUnanswered && !(field.typed && field.savedValue === false) ? undefined : spelt(plan, value);
    }
  }

  #group(spot: Spot, plan: GroupPlan, value: unknown, slot?: Slot): void {
    let object = isObject(value) ? value : {};
    if (plan.variants)
      object = (this.#settle(spot, object, plan.variants).value as typeof object | undefined) ?? object;
    const isNew = spot.isNew || !!slot?.forms[0]?.isNew;
    const children = (spot.children ??= new Map());
    const settle = ({ key, name, plan, decides }: Property, isRequired: boolean) => {
      // A server makes what is read-only, and keeps what is write-only.
      const required = isRequired && !plan.readOnly && (isNew || !plan.writeOnly);
      const child = this.#settle({ plan, name: prefixed(spot.name, name), required, isNew }, valueAt(object, key));
      // To a condition, a box that is left out would not be one that is unchecked.
      if (decides && isNew && child.field?.value === false) child.value ??= false;
      children.set(key, child);
    };
    const holds = ({ all }: Condition) => {
      const sofar = withValues(object, children);
      return all.every((schema) => accepts(schema, sofar));
    };

    for (const property of plan.properties) if (!property.when) settle(property, property.required);
    for (const property of plan.properties) {
      const { key, when, required, requiredWhen } = property;
      if (when ? !children.has(key) && holds(when) : requiredWhen.length)
        settle(property, required || requiredWhen.some(holds));
    }
    spot.value = withValues(object, children);
    if (!spot.required) this.#leaveOutIfUnused(spot, slot);
  }

  /** An optional object that was not in the record is left out, unless it has been given something. */
  #leaveOutIfUnused(spot: Spot, slot?: Slot): void {
    const loaded = slot?.loaded;
    if (isObject(loaded?.value)) return;
    const isUntouched = !!loaded && !spot.isNew && !slot.forms[0]!.dirty;
    if (!isUntouched && Object.keys(spot.value as object).length) return;
    spot.value = loaded?.value;
    spot.isKept = spot.value !== undefined;
  }

  #variants(spot: Spot, plan: VariantsPlan, value: unknown, slot?: Slot): void {
    const branches = plan.variants.map(({ schema }) => schema);
    const variant = plan.variants[slot ? slot.chosen : value == null ? -1 : closestBranch(branches, value)];
    if (!variant) return this.#field(spot, plan, value, slot ? [slot] : []);
    const isNew = spot.isNew || !!slot?.forms[0]!.isNew;
    const inner = this.#settle(
      { plan: variant.plan(), name: spot.name, required: !!slot || spot.required, isNew },
      value,
    );
    const { field, isKept, children, branches: chosen = [] } = inner;
    Object.assign(spot, { value: inner.value, field, isKept, children, branches: [variant.schema, ...chosen] });
  }

  #list(spot: Spot, plan: RowsPlan, value: unknown, fields: readonly Field[]): void {
    if (!Array.isArray(value) || !value.length || !fields.length) return this.#field(spot, plan, value, fields);
    const items = this.#rows(spot, plan, value);
    spot.children = new Map(items.entries());
    spot.value = items.map((item) => item.value ?? null);
  }

  #map(spot: Spot, plan: RowsPlan, value: unknown, slot?: Slot): void {
    const entries = slot && entriesIn(slot.forms[0]!);
    if (!entries?.length) {
      this.#field(spot, plan, slot ? null : value, slot ? [slot] : []);
      if (slot && (spot.required || slot.forms[0]!.dirty) && !spot.isKept) spot.value = {};
      return;
    }
    const rows = this.#rows(spot, plan, entries);
    spot.children = new Map(rows.map((row, index) => [entries[index]!.key ?? '', row.children!.get('value')!]));
    spot.value = withValues({}, spot.children);
  }

  #rows(spot: Spot, plan: RowsPlan, items: readonly unknown[]): Spot[] {
    const rows = (spot.field = this.#fields.get(spot.name)?.at(-1)) as Partial<Branch> | undefined;
    return items.map((item, index) => {
      const isNew = spot.isNew || !!rows?.forms?.[index]?.isNew;
      return this.#settle({ plan: plan.item(), name: prefixed(spot.name, `[${index}]`), required: true, isNew }, item);
    });
  }
}
