/**
 * The plan of the fields for a schema. It has two readers: `<g-schema-fields>` renders it, and `markupOf` writes what
 * plain HTML can express.
 *
 *     const plan = planOf(readSchema(document, '#/components/schemas/Order'));
 *     if (plan.kind === 'group') for (const property of plan.properties) write(markupOf(property));
 *
 * What is behind `item()` or a variant's `plan()` is planned when it is first asked for. In a recursive schema that
 * never ends, so follow those only as far as there is a value, or stop where `recursive` says so.
 */
import type { Message } from '../../core/i18n/messages.js';
import { accepts, type Schema } from './schema.js';

/** Text from the schema, or a message of ours. `translate` takes both. */
export type Text = string | Message;

/** By the attribute's name. `true` stands for one with no value. */
export type Attributes = Readonly<Record<string, string | true>>;

export interface Option {
  /** Never `null` or empty: those are what a field gives while nothing is chosen. */
  readonly value: string | number | boolean;
  readonly label: Text;
  readonly description?: string;
}

/** The element that edits a value. */
export interface Control {
  /** Such as `g-text-field`. */
  readonly tag: string;
  /** All but `name`, `label`, `hint`, `required` and `readonly`, which come from the plan. */
  readonly attributes: Attributes;
  /** Attributes that come near to the schema's rules, for a page that has no validator. */
  readonly constraints?: Attributes;
  readonly options?: readonly Option[];
  /** What the field's value stands for. A `decimal` is a number that travels as text, and `json` is any value. */
  readonly holds: 'text' | 'number' | 'decimal' | 'truth' | 'time' | 'choice' | 'list' | 'file' | 'json';
}

export interface Common {
  readonly schema: Schema;
  /** The title, or else the property's name in words. */
  readonly label: Text;
  readonly hint?: string;
  readonly default?: unknown;
  readonly nullable: boolean;
  readonly readOnly: boolean;
  readonly writeOnly: boolean;
}

/** One value with one field. What has no better field has a text area for JSON. */
export interface FieldPlan extends Common {
  readonly kind: 'field';
  readonly control: Control;
}

/** A value that leaves no choice, and so has no field. */
export interface ConstantPlan extends Common {
  readonly kind: 'constant';
  readonly value: unknown;
}

/** An object with known properties. */
export interface GroupPlan extends Common {
  readonly kind: 'group';
  readonly properties: readonly Property[];
  /** More properties of the same object, which depend on a choice. */
  readonly variants?: VariantsPlan;
}

/** A row for each item of a list, or for each entry of an object with free names. An entry is `{ key, value }`. */
export interface RowsPlan extends Common {
  readonly kind: 'list' | 'map';
  /** Whether a row holds the very property again. */
  readonly recursive: boolean;
  readonly min?: number;
  readonly max?: number;
  item(): Plan;
}

/** A value that has one of several forms. With a single variant, it is an object that the user may add or leave out. */
export interface VariantsPlan extends Common {
  readonly kind: 'variants';
  /** Names the field that chooses. */
  readonly question: Text;
  readonly variants: readonly Variant[];
}

export interface Variant {
  readonly label: Text;
  /** The branch of the `oneOf` or `anyOf`. */
  readonly schema: Schema;
  plan(): Plan;
}

export type Plan = FieldPlan | ConstantPlan | GroupPlan | RowsPlan | VariantsPlan;

/** It holds while the object passes each of `all`. */
export interface Condition {
  readonly all: readonly Schema[];
}

export interface Property {
  readonly key: string;
  /** The key as a field's name: `city`, or `["a.b"]` for one with dots or brackets. */
  readonly name: string;
  readonly plan: Plan;
  readonly required: boolean;
  /** It is also required while one of these holds. */
  readonly requiredWhen: readonly Condition[];
  /** It has a field only while this holds. Several properties may then share a key, of which the first that holds counts. */
  readonly when?: Condition;
  /** Whether a condition reads it. */
  readonly decides: boolean;
}

/** Whether a required property's field must not be left empty. An unchecked box and an empty list are values. */
export function mustBeFilled(plan: Plan): boolean {
  if (plan.nullable || plan.readOnly) return false;
  if (plan.kind !== 'field') return plan.kind === 'variants';
  const { holds } = plan.control;
  if (holds === 'truth') return !accepts(plan.schema, false);
  if (holds === 'list') return !accepts(plan.schema, []);
  if (holds === 'choice') return !accepts(plan.schema, '');
  return holds !== 'json' || !accepts(plan.schema, null);
}
