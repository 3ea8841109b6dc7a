/** How a payload travels: as JSON or as a form, as multipart if it holds files, or in a query. */
import { isA } from '../core/windows.js';

const isPlain = (value: unknown): value is object =>
  Object(value) === value && !(isA(value, Blob) || value instanceof Date);

/** A value of a form under its path. An empty list has none. */
export type FormEntry = readonly [name: string, value: string | Blob | undefined];

/** Each value under its path: `address.city`, `items[0].qty`. A list of plain values repeats its name. */
function* flatten(value: unknown, path = ''): Generator<FormEntry> {
  if (Array.isArray(value)) {
    if (!value.length) yield [path, undefined];
    for (const [index, item] of value.entries()) yield* flatten(item, isPlain(item) ? `${path}[${index}]` : path);
  } else if (isPlain(value)) {
    for (const [key, item] of Object.entries(value)) yield* flatten(item, path ? `${path}.${key}` : key);
  } else if (value !== undefined) {
    yield [
      path || 'value',
      isA(value, Blob) ? value : value instanceof Date ? value.toISOString() : String(value ?? ''),
    ];
  }
}

export function holdsFiles(value: unknown): boolean {
  return isA(value, Blob) || (isPlain(value) && Object.values(value).some(holdsFiles));
}

/** The ways in which a body can be sent. A file makes any of them multipart. */
export const ENCTYPES = ['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'] as const;
export type Enctype = (typeof ENCTYPES)[number];

/** A text is of the type `enctype`. `respell` puts a form's names into the spelling that a server reads. */
export function bodyOf(
  payload: unknown,
  enctype: Enctype,
  respell = (entries: FormEntry[]) => entries,
): string | FormData {
  if (isA(payload, FormData)) return payload;
  const type = holdsFiles(payload) ? 'multipart/form-data' : enctype;
  if (type === 'application/json') {
    // As text, since a JSON number would lose its digits in most readers.
    return JSON.stringify(payload, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
  }
  // An empty list is sent as one empty value, since a server would take a missing one for unchanged.
  const entries = respell([...flatten(payload)]).map(([name, value]) => [name, value ?? ''] as const);
  if (type !== 'multipart/form-data') return `${new URLSearchParams(entries as [string, string][])}`;
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

export function appendToQuery(url: URL, payload: unknown): void {
  for (const [name, value] of flatten(payload ?? undefined)) {
    if (value !== undefined) url.searchParams.append(name, String(value));
  }
}
