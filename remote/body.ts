/** How a payload travels: as JSON, as multipart if it holds files, or in a query. */

const isPlain = (value: unknown): value is object =>
  Object(value) === value && !(value instanceof Blob || value instanceof Date);

/**
 * Each value under its path: `address.city`, `items[0].qty`. A list of plain values repeats its name. An empty list
 * gives `emptyList`, if there is one.
 */
function* flatten(value: unknown, path: string, emptyList?: string): Generator<[string, string | Blob]> {
  if (Array.isArray(value)) {
    if (!value.length) yield* flatten(emptyList, path);
    for (const [index, item] of value.entries()) {
      yield* flatten(item, isPlain(item) ? `${path}[${index}]` : path, emptyList);
    }
  } else if (isPlain(value)) {
    for (const [key, item] of Object.entries(value)) yield* flatten(item, path ? `${path}.${key}` : key, emptyList);
  } else if (value !== undefined) {
    yield [
      path || 'value',
      value instanceof Blob ? value : value instanceof Date ? value.toISOString() : String(value ?? ''),
    ];
  }
}

export function holdsFiles(value: unknown): boolean {
  return value instanceof Blob || (isPlain(value) && Object.values(value).some(holdsFiles));
}

export function bodyOf(payload: unknown): string | FormData {
  if (payload instanceof FormData) return payload;
  if (!holdsFiles(payload)) {
    // As text, since a JSON number would lose its digits in most readers.
    return JSON.stringify(payload, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
  }
  const data = new FormData();
  // An empty list is sent as one empty value, since a server would take a missing one for unchanged.
  for (const [name, value] of flatten(payload, '', '')) data.append(name, value);
  return data;
}

export function appendToQuery(url: URL, payload: unknown): void {
  for (const [name, value] of flatten(payload ?? undefined, '')) url.searchParams.append(name, String(value));
}
