/** Reads drafts 7 to 2020-12, and OpenAPI 3.0 and 3.1, into the one spelling of `Schema`. A document is untrusted. */
import { UsageError } from '../../core/diagnostics.js';
import { isObject } from '../../remote/json.js';
import { plainKeywordsOf, textsIn, usablePattern } from './keywords.js';
import { followerOf, nameIn } from './references.js';
import type { Schema } from './schema.js';

const MAX_SCHEMAS = 50_000;
const MAX_DEPTH = 64;
/** How many schemas may apply to one value. References can multiply them. */
const MAX_COMBINED = 5_000;

const SINGLE = [
  ...(['not', 'if', 'then', 'else', 'contains', 'unevaluatedItems'] as const),
  ...(['additionalProperties', 'unevaluatedProperties', 'propertyNames'] as const),
];

type Source = Record<string, unknown>;

const entriesOf = (map: unknown) => (isObject(map) ? Object.entries(map) : []);
const mapOf = (entries: [string, Schema][]): Record<string, Schema> =>
  Object.setPrototypeOf(Object.fromEntries(entries), null) as Record<string, Schema>;

const tooDeep = () => new UsageError(`A schema may have ${MAX_DEPTH} levels at most.`);

class Reader {
  /** Each source is read once, in the order in which it was met. */
  readonly #schemas = new Map<unknown, { schema: Schema; depth: number }>();
  readonly #follow: (reference: string) => unknown;
  #depth = 0;

  constructor(document: unknown) {
    this.#follow = followerOf(document);
  }

  read(reference: string): Schema {
    const root = this.#referred(reference);
    // The map grows while it is walked, so a long chain of references needs no deep stack.
    for (const [source, { schema, depth }] of this.#schemas) {
      this.#depth = depth;
      Object.assign(schema, this.#convert(source as Source));
    }
    const sizes = new Map<Schema, number>();
    for (const { schema } of this.#schemas.values()) combinedSize(schema, sizes, 0);
    return root;
  }

  #schemaOf(source: unknown, depth = this.#depth + 1): Schema {
    if (typeof source === 'boolean') return source ? {} : { not: {} };
    if (!isObject(source)) throw new UsageError('A schema must be an object, true or false.');
    if (depth > MAX_DEPTH) throw tooDeep();
    if (!this.#schemas.has(source)) this.#schemas.set(source, { schema: {}, depth });
    if (this.#schemas.size > MAX_SCHEMAS) throw new UsageError('A schema may have 50,000 parts at most.');
    return this.#schemas.get(source)!.schema;
  }

  #referred(reference: string): Schema {
    const schema = this.#schemaOf(this.#follow(reference), 0);
    schema.name ||= nameIn(reference);
    return schema;
  }

  #listOf(sources: unknown): Schema[] {
    return Array.isArray(sources) ? sources.map((source) => this.#schemaOf(source)) : [];
  }

  #convert(source: Source): Schema {
    const schema = { ...plainKeywordsOf(source), ...this.#children(source), ...this.#branches(source) };
    for (const key of SINGLE) if (source[key] != null) schema[key] = this.#schemaOf(source[key]);
    const references = textsIn([source.$ref, source.$dynamicRef, source.$recursiveRef]);
    const parts = [
      ...references.map((reference) => this.#referred(reference)),
      ...this.#listOf(source.allOf),
      ...this.#dependencies(source),
    ];
    if (parts.length) schema.allOf = parts;
    if (source.nullable !== true) return schema;
    const { title, description, readOnly, writeOnly } = schema;
    return { title, description, readOnly, writeOnly, default: schema.default, anyOf: [schema, { type: ['null'] }] };
  }

  #children(source: Source): Schema {
    const schema: Schema = {};
    const isOldTuple = Array.isArray(source.items);
    const [first, rest] = isOldTuple ? [source.items, source.additionalItems] : [source.prefixItems, source.items];
    if (first) schema.prefixItems = this.#listOf(first);
    if (rest != null) schema.items = this.#schemaOf(rest);

    const properties = entriesOf(source.properties);
    if (properties.length) schema.properties = mapOf(properties.map(([key, item]) => [key, this.#schemaOf(item)]));
    const patterns = entriesOf(source.patternProperties).map(([key, item]): [string, Schema] => {
      const pattern = usablePattern(key);
      if (pattern === undefined) throw new UsageError(`"${key.slice(0, 200)}" is no regular expression.`);
      return [pattern, this.#schemaOf(item)];
    });
    if (patterns.length) schema.patternProperties = mapOf(patterns);
    return schema;
  }

  #dependencies({ dependentRequired, dependentSchemas, dependencies }: Source): Schema[] {
    return [dependentRequired, dependentSchemas, dependencies].flatMap(entriesOf).map(([key, needs]) => ({
      if: { type: ['object'], required: [key] },
      then: Array.isArray(needs) ? { required: textsIn(needs) } : this.#schemaOf(needs),
    }));
  }

  /** With a discriminator, each branch that is a reference also gets the values that stand for it. */
  #branches(source: Source): Schema {
    const { propertyName, mapping } = isObject(source.discriminator) ? source.discriminator : ({} as Source);
    const schema: Schema = typeof propertyName === 'string' ? { discriminator: propertyName } : {};
    const tags = new Map<string, string[]>();
    for (const [tag, target] of entriesOf(mapping)) {
      const name = nameIn(String(target));
      tags.set(name, [...(tags.get(name) ?? []), tag]);
    }
    const branchOf = (branch: unknown): Schema => {
      const own = this.#schemaOf(branch);
      const [key, reference] = [schema.discriminator, (branch as Source).$ref];
      if (key === undefined || typeof reference !== 'string') return own;
      const declared = Object(Object((this.#follow(reference) as Source).properties)[key]) as Source;
      const isTagged = declared.const !== undefined || (Array.isArray(declared.enum) && declared.enum.length === 1);
      const values = tags.get(nameIn(reference)) ?? [nameIn(reference)];
      return { allOf: [own], required: [key], ...(!isTagged && { properties: mapOf([[key, { enum: values }]]) }) };
    };
    for (const key of ['oneOf', 'anyOf'] as const) {
      if (Array.isArray(source[key]) && source[key].length) schema[key] = source[key].map(branchOf);
    }
    return schema;
  }
}

/** How many schemas apply to the same value as this one. It throws if checking a value would take long, or never end. */
function combinedSize(schema: Schema, sizes: Map<Schema, number>, depth: number): number {
  const known = sizes.get(schema);
  if (known === 0) throw new UsageError(`The schema "${schema.name ?? ''}" is defined by itself.`);
  if (known) return known;
  if (depth > MAX_DEPTH) throw tooDeep();
  sizes.set(schema, 0);
  const parts = [schema.allOf, schema.anyOf, schema.oneOf, schema.not, schema.if, schema.then, schema.else].flat();
  const size = parts.reduce((sum, part) => sum + (part ? combinedSize(part, sizes, depth + 1) : 0), 1);
  if (size > MAX_COMBINED) throw new UsageError('A schema may combine 5,000 others for one value at most.');
  sizes.set(schema, size);
  return size;
}

/**
 * The schema that a reference such as `#/components/schemas/Order` names in a document, which is left as it is. Throws
 * a `UsageError` for a reference to another document, for what is no schema, and past a limit.
 */
export function readSchema(document: unknown, reference = '#'): Schema {
  return new Reader(document).read(reference);
}
