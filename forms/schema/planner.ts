/** Turns a schema into its plan of fields. `plan.ts` describes the result. */
import { UsageError } from '../../core/diagnostics.js';
import { consequencesOf } from './conditions.js';
import { choicesOf, controlOf, JSON_CONTROL } from './controls.js';
import { enumHint, inWords, variantLabel } from './labels.js';
import { messages } from './messages.js';
import { allOf, Outline, type Union } from './outline.js';
import type { Common, Condition, GroupPlan, Plan, Property, RowsPlan, Text, VariantsPlan } from './plan.js';
import { isNever, type Schema } from './schema.js';

/** How many fields may show at once. Those of a row or a variant are counted apart. */
const MAX_FIELDS = 2_000;
/** A path has 32 levels at most. What lies deeper than this is edited as JSON. */
const MAX_LEVELS = 24;
/** An optional object deeper than this is there only once the user adds it. */
const MAX_OPEN_LEVELS = 2;

/** Where a value stands. */
interface Place {
  readonly key: string;
  /** For a schema with no title. */
  readonly label: Text;
  readonly required: boolean;
  readonly level: number;
  /** The schemas of the properties that lead to it. */
  readonly trail: readonly Schema[];
  /** The properties of its object that have their fields elsewhere. */
  readonly omitted?: ReadonlySet<string>;
  /** Whether a constant here is filled in even if it is optional. */
  readonly inVariant?: boolean;
  readonly budget: { fields: number };
}

/** A property's key as the name of a field. */
export const nameOf = (key: string): string => (/^[^.[\]]+$/.test(key) ? key : `["${key.replace(/["\\]/g, '\\$&')}"]`);

const asJsonField = (common: Common): Plan => ({ ...common, kind: 'field', control: JSON_CONTROL });

function commonOf(schema: Schema, outline: Outline, { label }: Place): Common {
  const hint = outline.first('description');
  return {
    schema,
    label: outline.ownTitle ?? label,
    hint: hint && choicesOf(outline) ? enumHint(hint) : hint,
    default: outline.first('default'),
    nullable: outline.nullable,
    readOnly: !!outline.first('readOnly'),
    writeOnly: !!outline.first('writeOnly'),
  };
}

/** Plans a value when it is first asked for. It is too late to refuse the schema then, so too many fields become JSON. */
function onDemand(schema: Schema, place: Place, plan = planAt): () => Plan {
  let planned: Plan | undefined;
  return () => {
    try {
      return (planned ??= plan(schema, { ...place, required: true, budget: { fields: MAX_FIELDS } }));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return (planned = asJsonField(commonOf(schema, new Outline(schema), place)));
    }
  };
}

const leadsBack = (outline: Outline, { trail }: Place): boolean =>
  [...outline.properties.values()].some(([schema]) => trail.includes(schema!));

/** The one value that a property of a branch can have. */
function tagOf(branch: Outline, key: string): unknown {
  const values = new Outline(allOf(branch.properties.get(key) ?? [])).values;
  return values?.length === 1 ? values[0] : undefined;
}

/** The property that tells the branches apart, whether the schema says so or not. */
function discriminatorOf({ discriminator }: Union, branches: readonly Outline[]): string | undefined {
  const keys = discriminator === undefined ? [...branches[0]!.properties.keys()] : [discriminator];
  return keys.find((key) => branches.every((branch) => tagOf(branch, key) !== undefined));
}

/** The first union whose branches differ in their fields, and not just in what they require. */
function unionOf(outline: Outline): Union | undefined {
  const hasFields = (branch: Schema) => {
    const { types, values, unions } = new Outline(branch);
    return types.length || values || unions.length;
  };
  const { types, unions } = outline;
  if (types.length < 2 || unions.length) return unions.find(({ branches }) => branches.some(hasFields));
  const shared = outline.parts.map((part) => ({ ...part, allOf: undefined, anyOf: undefined, title: undefined }));
  return { branches: types.map((type) => ({ allOf: shared.map((part) => ({ ...part, type: [type] })) })) };
}

function variantsOf(union: Union, common: Common, place: Place): VariantsPlan & { discriminator?: string } {
  const outlines = union.branches.map((branch) => new Outline(branch));
  const key = discriminatorOf(union, outlines);
  const omitted = new Set([...(place.omitted ?? [])].filter((name) => name !== key));
  const variants = union.branches.map((schema, index) => {
    const outline = outlines[index]!;
    const label = variantLabel(outline, index, key === undefined ? undefined : tagOf(outline, key));
    const shaped = place.omitted ? { allOf: [schema], type: ['object'] } : schema;
    const inner = { ...place, label, omitted: place.omitted && omitted, inVariant: true };
    return { label, schema, plan: onDemand(shaped, inner, outline.types.join() === 'object' ? objectAt : planAt) };
  });
  const question = key === undefined ? messages.kind() : inWords(key);
  return { ...common, kind: 'variants', question, variants, discriminator: key };
}

function propertiesOf(outline: Outline, place: Place, skipped: (key: string) => boolean): Property[] {
  const consequences = consequencesOf(outline);
  const required = new Set(outline.all('required').flat());
  const deciding = new Set(consequences.flatMap(({ reads }) => reads));
  const propertyOf = (key: string, schemas: readonly Schema[], when?: Condition): Property[] => {
    if (skipped(key) || schemas.some(isNever)) return [];
    const needs = consequences.filter(({ outline }) => outline.all('required').flat().includes(key));
    const requiredWhen = needs.map(({ condition }) => condition);
    const plan = planAt(allOf(schemas), {
      key,
      label: inWords(key),
      required: required.has(key) || (!!when && requiredWhen.includes(when)),
      level: place.level + 1,
      trail: [...place.trail, schemas[0]!],
      inVariant: place.inVariant,
      budget: place.budget,
    });
    return [
      { key, name: nameOf(key), plan, required: required.has(key), requiredWhen, when, decides: deciding.has(key) },
    ];
  };

  const always = outline.properties;
  const conditional = consequences.flatMap(({ condition, reads, outline }) =>
    [...outline.properties].map(([key, schemas]) => ({ key, schemas, condition, reads })),
  );
  // A field that its own value could hide has to stay.
  for (const { key, schemas, reads } of conditional)
    if (reads.includes(key) && !always.has(key)) always.set(key, schemas);
  // So do those of the unions that get no choice of their own.
  for (const branch of outline.unions.slice(1).flatMap(({ branches }) => branches)) {
    for (const [key, schemas] of new Outline(branch).properties) if (!always.has(key)) always.set(key, schemas);
  }
  const inBranches = outline.unions[0]?.branches.map((branch) => new Outline(branch).properties) ?? [];
  for (const key of [required, ...consequences.map(({ outline }) => outline.all('required').flat())].flatMap((keys) => [
    ...keys,
  ])) {
    const isDescribed =
      always.has(key) || conditional.some((item) => item.key === key) || inBranches.some((keys) => keys.has(key));
    if (!isDescribed) always.set(key, [outline.first('additionalProperties') ?? {}]);
  }
  return [
    ...[...always].flatMap(([key, schemas]) => propertyOf(key, schemas)),
    ...conditional.flatMap(({ key, schemas, condition }) =>
      always.has(key) ? [] : propertyOf(key, schemas, condition),
    ),
  ];
}

function groupOf(outline: Outline, common: Common, place: Place): GroupPlan {
  const union = unionOf(outline);
  const omitted = new Set([...(place.omitted ?? []), ...outline.properties.keys()]);
  const choice = { ...common, nullable: false, hint: undefined };
  const variants = union && variantsOf(union, choice, { ...place, omitted });
  const skipped = (key: string) => key === variants?.discriminator || !!place.omitted?.has(key);
  return { ...common, kind: 'group', properties: propertiesOf(outline, place, skipped), variants };
}

function rowsOf(kind: RowsPlan['kind'], item: Schema, outline: Outline, common: Common, place: Place): RowsPlan {
  const inner = {
    ...place,
    key: '',
    label: messages.value(),
    level: place.level + 1,
    omitted: undefined,
    inVariant: false,
  };
  return {
    ...common,
    kind,
    recursive: leadsBack(new Outline(item), place),
    min: outline.limit('minItems'),
    max: outline.limit('maxItems'),
    item: onDemand(item, inner),
  };
}

/** The schema of an entry, for an object whose names are free and whose values have one schema. */
function entryOf(outline: Outline): Schema | undefined {
  const patterned = outline.all('patternProperties').flatMap((map) => Object.values(map));
  const [value, ...others] = [...outline.all('additionalProperties'), ...patterned].filter((item) => !isNever(item));
  if (!value || others.length || !Object.keys(value).length) return undefined;
  const key = { type: ['string'], allOf: outline.all('propertyNames') };
  return { type: ['object'], properties: { key, value }, required: ['key', 'value'] };
}

function mapOf(entry: Schema, outline: Outline, common: Common, place: Place): RowsPlan {
  const rows = rowsOf('map', entry, outline, common, place);
  const item = onDemand(entry, { ...place, level: place.level + 1 }, (_, inner) => {
    const properties = (['key', 'value'] as const).map((key) => {
      const plan = planAt(entry.properties![key]!, {
        ...inner,
        key,
        label: messages[key](),
        level: inner.level + 1,
        omitted: undefined,
        inVariant: false,
      });
      return { key, name: key, plan, required: true, requiredWhen: [], decides: false };
    });
    return { ...common, schema: entry, kind: 'group', properties };
  });
  return { ...rows, item };
}

/** An object that is known to be there. */
function objectAt(schema: Schema, place: Place): Plan {
  const outline = new Outline(schema);
  const common = commonOf(schema, outline, place);
  const isKnown = outline.first('properties') || outline.first('then') || unionOf(outline) || place.omitted;
  if (isKnown) return groupOf(outline, common, place);
  const entry = entryOf(outline);
  return entry ? mapOf(entry, outline, common, place) : asJsonField(common);
}

function planAt(schema: Schema, place: Place): Plan {
  if (--place.budget.fields < 0) throw new UsageError('A schema may have 2,000 fields at most.');
  const outline = new Outline(schema);
  const common = commonOf(schema, outline, place);
  const { types, values } = outline;
  if (place.level > MAX_LEVELS) return asJsonField(common);

  // A box that has to be checked is a consent, which only the user can give.
  const isGiven = place.inVariant || ((place.required || common.default !== undefined) && values?.[0] !== true);
  if (values?.length === 1 && isGiven && !common.nullable) return { ...common, kind: 'constant', value: values[0] };
  const control = controlOf(outline, place.key, place.required);
  if (control) return { ...common, kind: 'field', control };

  const union = unionOf(outline);
  const isObject = types.join() === 'object';
  if (types.join() === 'array') return rowsOf('list', allOf(outline.all('items')), outline, common, place);
  if (union && !(isObject && (outline.first('properties') || place.omitted))) return variantsOf(union, common, place);
  if (!isObject) return asJsonField(common);

  const isOptional = !place.required && (outline.first('required') || union || place.level > MAX_OPEN_LEVELS);
  const isAdded = outline.first('properties') && (common.nullable || isOptional || leadsBack(outline, place));
  // A row, a variant and the record are there already.
  if (!isAdded || !place.level || (place.required && !common.nullable && !place.key)) return objectAt(schema, place);
  const variant = { label: common.label, schema, plan: onDemand(schema, place, objectAt) };
  return { ...common, kind: 'variants', question: common.label, variants: [variant] };
}

/** The plan for a record. Throws a `UsageError` if the schema is not that of an object, or has too many fields. */
export function planOf(schema: Schema): Plan {
  const outline = new Outline(schema);
  const { types, unions } = outline;
  if (types.length ? !types.includes('object') : !unions.length && !outline.first('then'))
    throw new UsageError('The schema of a form must describe an object.');
  const place = {
    key: '',
    label: messages.value(),
    required: true,
    level: 0,
    trail: [],
    budget: { fields: MAX_FIELDS },
  };
  return objectAt(types.length > 1 ? { type: ['object'], allOf: [schema] } : schema, place);
}
