/** What a server holds against the fields, in a 400 or 422 answer. */
import { HttpError } from '../remote/http-error.js';
import type { Field } from './field.js';
import type { Sent } from './draft.js';
import { dotted, nearestIn } from './names.js';
import { issuesOf } from './pipeline.js';

interface ServerError {
  /** As the server wrote it; empty for the record as a whole. */
  readonly field: string;
  readonly text: string;
}

/** One spelling for `items[0].qty`, `items.0.qty`, `$.items[0].qty` and the JSON Pointer `#/items/0/qty`. */
function pathKey(path: string): string {
  if (!/^#?\//.test(path)) return dotted(path.replace(/^(\$\.|#$)/, ''));
  return dotted(decoded(path).replace(/^#/, '').replaceAll('/', '.').replaceAll('~1', '/').replaceAll('~0', '~'));
}

function decoded(pointer: string): string {
  try {
    return pointer.startsWith('#') ? decodeURIComponent(pointer) : pointer;
  } catch {
    return pointer;
  }
}

const firstText = (...values: unknown[]) => values.find((value): value is string => typeof value === 'string') ?? '';

function errorOf(item: unknown, key = ''): ServerError {
  const { pointer, field, detail, message } = Object(item) as Record<string, unknown>;
  return { field: firstText(pointer, field, key), text: firstText(item, detail, message) };
}

/** Reads `errors: [{ pointer, detail }]` (RFC 9457) and `errors: { field: [text] }`. Any other failure has none. */
function serverErrorsOf(error: unknown): ServerError[] {
  const { status, body } = Object(error) as Partial<HttpError>;
  const { errors } = Object(body) as { errors?: unknown };
  if ((status !== 400 && status !== 422) || !errors || typeof errors !== 'object') return [];
  const found = Array.isArray(errors)
    ? errors.map((item) => errorOf(item))
    : Object.entries(errors).flatMap(([field, items]) => [items].flat().map((item) => errorOf(item, field)));
  return found.filter(({ text }) => text);
}

/** The same answer, explained by the errors that no field shows. */
function explainedBy(error: unknown, errors: readonly ServerError[]): HttpError {
  const { status, body } = error as HttpError;
  const detail = errors.map(({ field, text }) => [pathKey(field), text].filter(Boolean).join(': ')).join(' · ');
  return Object.assign(new HttpError(status, { detail }), { body, cause: error });
}

/** Puts each error on its field, if that still holds what was sent. Gives the failure to report, and if it is `shown`. */
export function placeServerErrors(error: unknown, sent: Sent): { error: unknown; shown: boolean } {
  const targets = new Map(sent.map((member) => [dotted(member.name), member]));
  const texts = new Map<Field, string[]>();
  const unplaced: ServerError[] = [];
  for (const item of serverErrorsOf(error)) {
    const { field, value } = nearestIn(targets, pathKey(item.field)) ?? {};
    if (field?.active && field.owner.value && field.value === value)
      texts.set(field, [...(texts.get(field) ?? []), item.text]);
    else unplaced.push(item);
  }
  for (const [field, list] of texts) field.setIssues(issuesOf(list));
  return unplaced.length ? { error: explainedBy(error, unplaced), shown: false } : { error, shown: texts.size > 0 };
}
