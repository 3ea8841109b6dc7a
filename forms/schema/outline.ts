/** What a schema says about one value, gathered from all the parts that apply to it. */
import { accepts, type Schema } from './schema.js';

/** A `oneOf` or an `anyOf`, without its branch for `null`. */
export interface Union {
  readonly branches: readonly Schema[];
  readonly discriminator?: string;
}

type Lower = 'minimum' | 'exclusiveMinimum' | 'minLength' | 'minItems';
type Upper = 'maximum' | 'exclusiveMaximum' | 'maxLength' | 'maxItems';

const isNull = (schema: Schema): boolean =>
  schema.type?.join() === 'null' ||
  (schema.enum?.length === 1 && schema.enum[0] === null) ||
  !!schema.allOf?.some(isNull);

export class Outline {
  /** The schema, and all that applies whenever it does, outermost first. */
  readonly parts: readonly Schema[];
  readonly unions: Union[] = [];
  readonly #schema: Schema;
  #mentionsNull = false;

  constructor(schema: Schema) {
    const parts = new Set<Schema>();
    const add = (part: Schema) => {
      if (parts.has(part)) return;
      parts.add(part);
      this.#mentionsNull ||= !!(part.type?.includes('null') || part.enum?.includes(null));
      part.allOf?.forEach(add);
      for (const all of [part.oneOf ?? [], part.anyOf ?? []]) {
        const branches = all.filter((branch) => !isNull(branch));
        this.#mentionsNull ||= branches.length < all.length;
        if (branches.length > 1) this.unions.push({ branches, discriminator: part.discriminator });
        else branches.forEach(add);
      }
    };
    add(schema);
    this.#schema = schema;
    this.parts = [...parts];
  }

  /** Whether it takes `null`, and says so. */
  get nullable(): boolean {
    return this.#mentionsNull && accepts(this.#schema, null);
  }

  /** The types that it allows besides `null`. If it names none, they are guessed from its keywords. */
  get types(): string[] {
    const lists = this.all('type');
    const allows = (type: string) =>
      lists.every((list) => list.includes(type) || (type === 'integer' && list.includes('number')));
    if (lists.length) return [...new Set(lists.flat())].filter((type) => type !== 'null' && allows(type));
    if (this.first('properties') ?? this.first('additionalProperties')) return ['object'];
    if (this.first('items')) return ['array'];
    return (this.first('formatName') ?? this.first('pattern') ?? this.first('maxLength')) ? ['string'] : [];
  }

  /** The schemas of each property, in the order of the document, with those of a referred schema first. */
  get properties(): Map<string, Schema[]> {
    const found = new Map<string, Schema[]>();
    const inherited = (part: Schema) => (part.allOf?.length && part.properties ? 1 : 0);
    for (const { properties = {} } of this.parts.toSorted((a, b) => inherited(a) - inherited(b))) {
      for (const [key, schema] of Object.entries(properties)) found.set(key, [schema, ...(found.get(key) ?? [])]);
    }
    return found;
  }

  /** The values of its `enum` that all parts allow. */
  get values(): unknown[] | undefined {
    const [first, ...others] = this.all('enum');
    const sets = others.map((values) => new Set(values));
    return first?.filter((value) => sets.every((set) => set.has(value) || typeof value === 'object'));
  }

  /** Its title, unless that only repeats the name of a definition, as generators have it do. */
  get ownTitle(): string | undefined {
    return this.parts.find(({ title, name }) => title && title !== name)?.title;
  }

  all<Key extends keyof Schema>(keyword: Key): NonNullable<Schema[Key]>[] {
    return this.parts.map((part) => part[keyword]).filter((value) => value != null);
  }

  first<Key extends keyof Schema>(keyword: Key): Schema[Key] {
    return this.parts.find((part) => part[keyword] != null)?.[keyword];
  }

  /** The tightest of the limits. */
  limit(keyword: Lower | Upper): number | undefined {
    const limits = this.all(keyword);
    return limits.length ? (/min/i.test(keyword) ? Math.max : Math.min)(...limits) : undefined;
  }
}

/** One schema that asks for what all of these do. */
export const allOf = (schemas: readonly Schema[]): Schema =>
  schemas.length === 1 ? schemas[0]! : { allOf: [...schemas] };
