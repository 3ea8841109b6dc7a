/** The query of an address, of which each element owns some parameters. */

export type Parameter = readonly [name: string, value: string];

/** These need no escape in a query, and dates, times and lists read better without one. */
const HARMLESS = /%(2C|2F|3A|40)/g;

function encode(text: string): string {
  // Half a surrogate pair would make the encoder throw.
  const escaped = encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
  return escaped.replace(HARMLESS, decodeURIComponent).replaceAll('%20', '+');
}

/** It never throws. */
export const parametersOf = (query: string): Parameter[] => [...new URLSearchParams(query)];

/** Puts parameters in the place of those that `owns` claims. All others stay as they are written. */
export function replaceParameters(
  query: string,
  owns: (name: string) => boolean,
  parameters: readonly Parameter[],
): string {
  const parts = query.split('&').filter(Boolean);
  const isOwn = (part: string) => owns(parametersOf(part)[0]?.[0] ?? '');
  const first = parts.findIndex(isOwn);
  const written = parameters.map(([name, value]) => `${encode(name)}=${encode(value)}`);
  return parts
    .filter((part) => !isOwn(part))
    .toSpliced(first < 0 ? parts.length : first, 0, ...written)
    .join('&');
}
