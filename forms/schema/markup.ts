/** The plan as plain HTML, for a page that loads no schema. */
import { translate } from '../../core/i18n/messages.js';
import { attributesOf } from './controls.js';
import { mustBeFilled, type Attributes, type FieldPlan, type Plan, type Property, type Text } from './plan.js';

/** An element. Its values and texts come from an untrusted schema, and are not yet escaped. */
export interface Markup {
  readonly tag: string;
  readonly attributes: Attributes;
  /** Elements, or text. */
  readonly children: readonly (Markup | string)[];
}

const inEnglish = (text: Text) => translate(text, 'en');

/** The attributes that make a field read-only. A control with no such state is disabled. */
export const lockOf = (plan: Plan): Attributes =>
  plan.kind === 'field' && /text|password|number|date|time/.test(plan.control.tag)
    ? { readonly: true }
    : { disabled: true };

/** The attributes that give a field its default. Options have theirs apart. */
export function defaultOf({ default: value, control: { holds } }: FieldPlan): Attributes {
  if (holds === 'truth') return attributesOf({ checked: value === true });
  if (value === undefined || holds === 'list' || holds === 'file') return {};
  return { value: holds === 'json' ? JSON.stringify(value, null, 2) : String(value) };
}

function fieldMarkup(plan: FieldPlan, common: Attributes): Markup | undefined {
  const { tag, attributes, constraints, options = [], holds } = plan.control;
  const chosen = holds === 'list' && Array.isArray(plan.default) ? (plan.default as unknown[]) : [];
  // The value of an option in HTML is text.
  if (options.some(({ value }) => typeof value !== 'string')) return undefined;
  const children = options.map(({ value, label, description }) => ({
    tag: tag === 'g-radio-group' ? 'g-radio' : 'g-option',
    attributes: attributesOf({ value, description, selected: chosen.includes(value) }),
    children: [inEnglish(label)],
  }));
  return { tag, attributes: { ...common, ...attributes, ...constraints, ...defaultOf(plan) }, children };
}

/** The markup of each property; nothing if one of them has none. */
function markupOfAll(properties: readonly Property[], depth: number): Markup[] | undefined {
  const all = properties.map((property) => markupOf(property, depth + 1));
  return all.every((markup) => !!markup) ? all : undefined;
}

function rowOf(item: Plan, depth: number): Markup[] | undefined {
  if (item.kind === 'group') return item.variants ? undefined : markupOfAll(item.properties, depth);
  const common = attributesOf({ 'aria-label': inEnglish(item.label), required: mustBeFilled(item) });
  const field = item.kind === 'field' && fieldMarkup(item, common);
  return field ? [field] : undefined;
}

/** Rows within rows beyond this are left to the schema, which also ends a recursion through several definitions. */
const MAX_DEPTH = 4;

/**
 * The element for a property, with our own words in English. It gives nothing for what only `<g-schema-fields>` can do:
 * variants, an object that is added on demand, a map, a constant, a condition, recursion, options that are not text, and
 * whatever holds one of those.
 *
 * Plain fields submit `''` or `null` where they are left empty. Once the form has a `<g-schema-fields>`, even one that makes
 * no field, all its fields are validated by the schema, and optional ones that are empty are left out.
 */
export function markupOf({ name, plan, required, requiredWhen, when }: Property, depth = 0): Markup | undefined {
  if (when || requiredWhen.length || depth > MAX_DEPTH) return undefined;
  const common = {
    ...attributesOf({ name, label: inEnglish(plan.label), hint: plan.hint, required: required && mustBeFilled(plan) }),
    ...(plan.readOnly && lockOf(plan)),
  };
  if (plan.kind === 'field') return fieldMarkup(plan, common);
  if (plan.kind === 'group') {
    const children = plan.variants ? undefined : markupOfAll(plan.properties, depth);
    return children && { tag: 'g-fieldset', attributes: common, children };
  }
  const row = plan.kind === 'list' && !plan.recursive && rowOf(plan.item(), depth);
  if (!row) return undefined;
  const attributes = { ...common, ...attributesOf({ min: (required && plan.min) || undefined, max: plan.max }) };
  return { tag: 'g-field-array', attributes, children: [{ tag: 'template', attributes: {}, children: row }] };
}
