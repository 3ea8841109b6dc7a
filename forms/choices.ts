/** Controls offer text, where a record may hold numbers or truth values. */

/** `text` in the type of `model`, if it is a value of that type, so that a choice does not turn an id into text. */
export function typedLike(model: unknown, text: string): unknown {
  if (typeof model === 'number' && String(Number(text)) === text) return Number(text);
  return typeof model === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : text;
}

export const asList = (value: unknown): readonly unknown[] =>
  Array.isArray(value) ? value : value == null ? [] : [value];

/** The list that checkboxes make of a stored one. An item that no box stands for stays. */
export function chosen(stored: unknown, boxes: ReadonlyMap<string, unknown>): unknown[] {
  const before = asList(stored);
  const had = new Set(before.map(String));
  return [
    ...before.filter((item) => boxes.get(String(item)) ?? true),
    ...[...boxes].filter(([text, checked]) => checked && !had.has(text)).map(([text]) => typedLike(before[0], text)),
  ];
}
