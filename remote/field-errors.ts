/** Finds what a server holds against a record, in whichever shape its framework answers. */
import { isObject } from './json.js';

export interface FieldError {
  /** A dotted path, such as `lines.0.name`, in the server's spelling. It is empty for the record as a whole. */
  readonly field: string;
  readonly text: string;
}

type Json = Readonly<Record<string, unknown>>;
type Path = readonly string[];
type HasField = (name: string) => boolean;

const STATUSES: readonly unknown[] = [400, 409, 422];
const MAX_DEPTH = 16;
const MAX_ERRORS = 1000;

/** Names under which frameworks list the errors of a record, or of a part of it, as a whole. */
const WHOLE = /^(non_?field_?errors|__all__|__root__)$/i;
/** Names with the same use, which a field may have too. */
const WHOLE_UNLESS_FIELD = /^(base|message|detail|error)$/;
/** A text under one of these names describes the answer, and is not about a field. */
const ABOUT_THE_ANSWER = /^(detail|title|message|error|code|status|type|id)$/;

const objectOr = (value: unknown): Json => (isObject(value) ? value : {});
const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

function decoded(pointer: string): string {
  try {
    return pointer.startsWith('#') ? decodeURIComponent(pointer.slice(1)) : pointer;
  } catch {
    return pointer.slice(1);
  }
}

/** Reads `items[0].qty`, `items.0.qty`, `$.items[0].qty` and the JSON Pointer `#/items/0/qty`. */
function pathOf(name: string): Path {
  const plain = /^(#$|#?\/)/.test(name)
    ? decoded(name).replaceAll('/', '.').replaceAll('~1', '/').replaceAll('~0', '~')
    : name.replace(/^\$(?=[.[]|$)/, '');
  return plain.split(/[.[\]]+/).filter(Boolean);
}

/** The field that an error object names, if it names one. */
function targetOf(error: Json): Path | undefined {
  const { pointer, field, property, target, path, loc, source, extensions } = error;
  // FastAPI starts with the part of the request, such as `body`.
  if (Array.isArray(loc)) return loc.slice(1).map(String);
  if (Array.isArray(path) && path.length) return path.map(String);
  if (isText(target)) return pathOf(target.replaceAll('/', '.'));
  const { pointer: resource } = objectOr(source);
  if (isText(resource)) return pathOf(resource.replace(/^\/data(\/attributes|\/relationships)?(?=\/|$)/, ''));
  const name = [pointer, field, property, objectOr(extensions).field].find(isText);
  return name === undefined ? undefined : pathOf(name);
}

const textOf = ({ detail, message, msg, defaultMessage, title }: Json) =>
  [detail, message, msg, defaultMessage, title].find(isText);

/** Walks texts, error objects, lists of them, and objects that hold them by field. */
function* errorsIn(value: unknown, path: Path = [], depth = 0): Generator<[Path, string]> {
  if (depth > MAX_DEPTH) return;
  if (isText(value)) {
    yield [path, value];
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      // An item is either one more error of this field, or the errors of the row at its index.
      const isRow = Array.isArray(item) || (isObject(item) && !textOf(item));
      yield* errorsIn(item, isRow ? [...path, `${index}`] : path, depth + 1);
    }
  } else if (isObject(value)) {
    const text = textOf(value);
    if (text) yield [targetOf(value) ?? path, text];
    else yield* errorsByField(value, path, depth);
  }
}

function* errorsByField(fields: Json, path: Path = [], depth = 0): Generator<[Path, string]> {
  for (const [name, value] of Object.entries(fields)) yield* errorsIn(value, [...path, ...pathOf(name)], depth + 1);
}

function holdsOnlyTexts(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object') return typeof value === 'string';
  return depth > MAX_DEPTH || Object.values(value ?? {}).every((item) => holdsOnlyTexts(item, depth + 1));
}

/** Django and Rails answer with the errors alone. A conflict may answer with the stored record, which is not that. */
const isBare = (body: Json) =>
  holdsOnlyTexts(body) && !Object.entries(body).some(([name, value]) => isText(value) && ABOUT_THE_ANSWER.test(name));

function errorsOfBody(body: Json): Iterable<[Path, string]> {
  const { errors, error, detail, details, message, data, statusCode } = body;
  if (isObject(errors)) return errorsByField(errors);
  if (errors) return errorsIn(errors);
  // FastAPI
  if (Array.isArray(detail) && detail.some((item) => isObject(item) && item.loc)) return errorsIn(detail);
  // Strapi, and OData
  if (isObject(error) && isText(error.message)) {
    const list = objectOr(error.details).errors ?? error.details;
    return errorsIn(Array.isArray(list) && list.length ? list : error);
  }
  // PocketBase
  if (isText(message) && isObject(data) && Object.values(data).every(isObject)) return errorsByField(data);
  // PostgREST
  if (isText(message) && isText(details)) return errorsIn([message, details]);
  // NestJS
  if (Array.isArray(message) && statusCode) return errorsIn(message);
  return isBare(body) ? errorsByField(body) : [];
}

function fieldOf(path: Path, hasField: HasField): string {
  const name = path.join('.');
  const isWhole = WHOLE.test(path.at(-1) ?? '') || (WHOLE_UNLESS_FIELD.test(name) && !hasField(name));
  return isWhole ? path.slice(0, -1).join('.') : name;
}

/**
 * The errors in the body of a 400, 409 or 422 answer; any other has none. A summary that stands beside them, or in
 * their place, is not among them. `hasField` settles whether a name such as `message` or `base` is that of a field.
 */
export function fieldErrorsOf(status: unknown, body: unknown, hasField: HasField = () => false): FieldError[] {
  if (!STATUSES.includes(status) || typeof body !== 'object') return [];
  const errors: FieldError[] = [];
  for (const [path, text] of isObject(body) ? errorsOfBody(body) : errorsIn(body)) {
    errors.push({ field: fieldOf(path, hasField), text });
    if (errors.length === MAX_ERRORS) break;
  }
  return errors;
}

/** Errors as one line, for where no field can show them. */
export const errorsText = (errors: readonly FieldError[]): string =>
  errors.map(({ field, text }) => (field ? `${field}: ${text}` : text)).join(' · ');
