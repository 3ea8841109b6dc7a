/**
 * Says where and why a value breaks a schema. The validator gives every verdict. Its own errors are in English and cover
 * all branches of a union, so this follows the schema down to each keyword that fails, through the chosen branches only.
 */
import type { Message } from '../../../core/i18n/messages.js';
import type { PathSegments } from '../../../core/path.js';
import { messages as general } from '../../messages.js';
import { messages } from '../messages.js';
import { accepts, isRecord, type Schema } from '../schema.js';
import { closestBranch } from './closest.js';
import type { Spot } from './settle.js';
import { missing, WORDING } from './wording.js';

export interface Fault {
  readonly path: PathSegments;
  readonly keyword: keyof Schema;
  readonly message: Message;
}

/** A value, with its place in the record. */
interface Subject {
  readonly value: unknown;
  readonly path: PathSegments;
  readonly spot?: Pick<Spot, 'branches' | 'children'>;
}

/** Keywords that are decided by the whole schema, and not by themselves. */
const ENTANGLED = ['contains', 'unevaluatedItems', 'unevaluatedProperties'] as const;

function schemasOfProperty(schema: Schema, key: string): Schema[] {
  const own = schema.properties?.[key];
  const found = own ? [own] : [];
  for (const pattern in schema.patternProperties) {
    if (new RegExp(pattern, 'u').test(key)) found.push(schema.patternProperties[pattern]!);
  }
  return found.length || !schema.additionalProperties ? found : [schema.additionalProperties];
}

/** A quick way to rule out most branches of a large union: a property of the value is not what the branch fixes. */
function hasOtherTag({ properties, allOf }: Schema, value: unknown): boolean {
  if (!isRecord(value)) return false;
  for (const key in properties) {
    const tag = Object.hasOwn(value, key) && value[key];
    if (typeof tag === 'string' && properties[key]!.enum?.includes(tag) === false) return true;
  }
  return !!allOf?.some((part) => hasOtherTag(part, value));
}

export class FaultFinder {
  /** The last value that each schema has accepted, so that an edit checks only what it has changed. */
  readonly #accepted = new WeakMap<Schema, unknown>();

  /** There are none exactly if the validator accepts the value. */
  find(schema: Schema, value: unknown, spot?: Subject['spot']): Fault[] {
    return this.#all(schema, { value, path: [], spot });
  }

  #all(schema: Schema, subject: Subject): Fault[] {
    const { value, path } = subject;
    const faults = [
      ...this.#own(schema, subject),
      ...(isRecord(value) ? this.#inObject(schema, value, subject) : []),
      ...(Array.isArray(value) ? this.#inList(schema, value, subject) : []),
      ...(schema.allOf ?? []).flatMap((part) => this.#all(part, subject)),
      ...this.#inUnion(schema, 'anyOf', subject),
      ...this.#inUnion(schema, 'oneOf', subject),
    ];
    const consequence = schema.if && (accepts(schema.if, value) ? schema.then : schema.else);
    if (consequence) faults.push(...this.#all(consequence, subject));
    const keyword = ENTANGLED.find((keyword) => schema[keyword]);
    if (keyword && !faults.length && !accepts(schema, value)) return [{ path, keyword, message: general.invalid() }];
    return faults;
  }

  #own(schema: Schema, { value, path }: Subject): Fault[] {
    return (Object.keys(WORDING) as (keyof Schema)[])
      .filter((keyword) => schema[keyword] !== undefined)
      .filter((keyword) => !accepts({ [keyword]: schema[keyword] }, value))
      .map((keyword) => ({ path, keyword, message: WORDING[keyword]!(schema, value) }));
  }

  #inObject(schema: Schema, object: Record<string, unknown>, subject: Subject): Fault[] {
    const { path } = subject;
    const faults: Fault[] = (schema.required ?? [])
      .filter((key) => !Object.hasOwn(object, key) || object[key] === undefined)
      .map((key) => ({ path: [...path, key], keyword: 'required', message: missing() }));
    for (const key of Object.keys(object)) {
      if (object[key] === undefined) continue;
      if (schema.propertyNames && !accepts(schema.propertyNames, key))
        faults.push({ path: [...path, key], keyword: 'propertyNames', message: messages.unexpected() });
      for (const own of schemasOfProperty(schema, key)) faults.push(...this.#inChild(own, key, object[key], subject));
    }
    return faults;
  }

  #inList(schema: Schema, items: readonly unknown[], subject: Subject): Fault[] {
    return items.flatMap((item, index) => {
      const own = schema.prefixItems?.[index] ?? schema.items;
      return own ? this.#inChild(own, index, item, subject) : [];
    });
  }

  #inChild(schema: Schema, step: string | number, value: unknown, { path, spot }: Subject): Fault[] {
    if (value !== undefined && this.#accepted.get(schema) === value) return [];
    if (!accepts(schema, value))
      return this.#all(schema, { value, path: [...path, step], spot: spot?.children?.get(step) });
    this.#accepted.set(schema, value);
    return [];
  }

  #inUnion(schema: Schema, keyword: 'anyOf' | 'oneOf', subject: Subject): Fault[] {
    const branches = schema[keyword];
    if (!branches) return [];
    const { value, path, spot } = subject;
    const candidates = branches.filter((branch) => !hasOtherTag(branch, value));
    if (accepts({ [keyword]: candidates }, value)) return [];
    const chosen = branches.find((branch) => spot?.branches?.includes(branch));
    // Branches that only require something have no type, and so none is closer than the first.
    const branch = chosen ?? branches[closestBranch(branches, value)] ?? branches[0]!;
    const faults = this.#all(branch, subject);
    return faults.length ? faults : [{ path, keyword, message: messages.ambiguous() }];
  }
}
