/** Reads the keywords that hold no schema. One with a value of the wrong type is left out. */
import type { Schema } from './schema.js';

type Source = Record<string, unknown>;

const NUMBERS = [
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'minLength', 'maxLength'],
  ...['minItems', 'maxItems', 'minContains', 'maxContains', 'minProperties', 'maxProperties'],
];

/**
 * The formats that are asserted. Servers write a `time` with no zone, which the standard refuses, and the validator's
 * expression for `url` can take very long.
 */
const ASSERTED = /^(date|date-time|duration|email|hostname|ipv[46]|uri|uri-reference|uuid|regex|json-pointer)$/;

export const textsIn = (list: unknown): string[] => [list].flat().filter((item) => typeof item === 'string');

/** Python's anchors and named groups, and escapes that only the `u` flag refuses. */
function inJavaScript(pattern: string): string {
  return pattern.replace(/\(\?P<|\\(.)/gs, (found, escaped?: string) => {
    if (!escaped) return '(?<';
    if (/[AZz]/.test(escaped)) return escaped === 'A' ? '^' : '$';
    return /[a-z\d]/i.test(escaped) ? found : `\\u{${escaped.charCodeAt(0).toString(16)}}`;
  });
}

/** A pattern that the validator can compile. One that it cannot is left for the server to check. */
export function usablePattern(pattern: string): string | undefined {
  return [pattern, inJavaScript(pattern)].find((source) => {
    try {
      return new RegExp(source, 'u');
    } catch {
      return false;
    }
  });
}

export function plainKeywordsOf(source: Source): Schema {
  const schema: Schema & Source = {};
  for (const key of ['title', 'description']) if (typeof source[key] === 'string') schema[key] = source[key];
  for (const key of ['readOnly', 'writeOnly', 'uniqueItems']) if (source[key] === true) schema[key] = true;
  for (const key of NUMBERS) {
    // A limit of 64 bits has become text when its document was parsed.
    const number = typeof source[key] === 'string' ? parseFloat(source[key]) : source[key];
    if (Number.isFinite(number)) schema[key] = number;
  }
  if (schema.multipleOf! <= 0) delete schema.multipleOf;
  // OpenAPI 3.0 has a flag beside the limit.
  if (source.exclusiveMinimum === true && 'minimum' in schema) schema.exclusiveMinimum = schema.minimum;
  if (source.exclusiveMaximum === true && 'maximum' in schema) schema.exclusiveMaximum = schema.maximum;

  if (source.default !== undefined) schema.default = source.default;
  if (textsIn(source.type).length) schema.type = textsIn(source.type);
  if (textsIn(source.required).length) schema.required = textsIn(source.required);
  if (source.const !== undefined) schema.enum = [source.const];
  else if (Array.isArray(source.enum)) schema.enum = source.enum;

  const { format, pattern } = source;
  if (typeof format === 'string') schema.formatName = format;
  else if (source.contentMediaType === 'application/octet-stream') schema.formatName = 'binary';
  if (typeof format === 'string' && ASSERTED.test(format)) schema.format = format;
  const usable = typeof pattern === 'string' && usablePattern(pattern);
  if (usable) schema.pattern = usable;
  return schema;
}
