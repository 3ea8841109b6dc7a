/** A schema as `readSchema` gives it, and the validator's verdict on a value. */
import { validate, type Schema as Checkable } from '@cfworker/json-schema';
import { isObject } from '../../remote/json.js';

/**
 * JSON Schema 2020-12 with no other spellings and no references. A reference has become the first part of `allOf`, so
 * the schemas of a recursive document form a cycle. `true` is `{}`, and `false` is `{ not: {} }`.
 */
export interface Schema {
  /** The name under which a reference has found it, such as `Address`. */
  name?: string;
  title?: string;
  description?: string;
  default?: unknown;
  readOnly?: boolean;
  writeOnly?: boolean;
  /** The format as it was written. `format` has it only if the validator should assert it. */
  formatName?: string;
  /** The property whose value tells the branches of `oneOf` or `anyOf` apart. */
  discriminator?: string;

  type?: string[];
  /** A `const` is a list of one. */
  enum?: unknown[];
  format?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;

  items?: Schema;
  prefixItems?: Schema[];
  unevaluatedItems?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  /** Has no prototype, like the other maps of names. */
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  minProperties?: number;
  maxProperties?: number;

  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  /** `dependentRequired` and its kin have become conditions too, in `allOf`. */
  if?: Schema;
  then?: Schema;
  else?: Schema;
}

/** Whether a value travels as a JSON object, which a list, a date and a file do not. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  return typeof value.toJSON !== 'function' && typeof value.arrayBuffer !== 'function';
}

const isScalar = (value: unknown) =>
  value === null || typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';

/** The value as a server gets it, since the validator knows only JSON. A file counts as its name. */
function asJson(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (typeof value !== 'object' || !value) return typeof value === 'function' ? null : (value ?? null);
  if (Array.isArray(value)) return value.map(asJson);
  if (!isRecord(value)) return (value as Partial<Date>).toJSON?.() ?? (value as Partial<File>).name ?? '';
  // Most records need no copy.
  if (Object.values(value).every(isScalar)) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, asJson(item)]));
}

const NO_REFERENCES = {};

/** The validator's verdict. */
export function accepts(schema: Schema, value: unknown): boolean {
  return validate(asJson(value), schema as Checkable, '2020-12', NO_REFERENCES).valid;
}

/** Whether a schema is `false`. */
export const isNever = ({ not }: Schema): boolean => !!not && !Object.keys(not).length;
