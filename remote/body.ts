/** How a payload travels: as JSON, as multipart if it holds files, or in a query. */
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

/** `respell` puts multipart into the form that a server reads. */
export function bodyOf(payload: unknown, respell = (entries: FormEntry[]) => entries): string | FormData {
  if (isA(payload, FormData)) return payload;
  if (!holdsFiles(payload)) {
    // As text, since a JSON number would lose its digits in most readers.
    return JSON.stringify(payload, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
  }
  const data = new FormData();
  // An empty list is sent as one empty value, since a server would take a missing one for unchanged.
  for (const [name, value] of respell([...flatten(payload)])) data.append(name, value ?? '');
  return data;
}

export function appendToQuery(url: URL, payload: unknown): void {
  for (const [name, value] of flatten(payload ?? undefined)) {
    if (value !== undefined) url.searchParams.append(name, String(value));
  }
}
