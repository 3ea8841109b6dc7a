/** Guesses at English names. A wrong guess costs a label or a reference, which the user can mend. */

/** `order_lines`, `order-lines` and `OrderLines` all give `orderlines`. */
export const plainName = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export function singular(name: string): string {
  if (/people$/i.test(name)) return name.replace(/eople$/i, 'erson');
  if (/[^aeiouv]ies$/i.test(name)) return name.replace(/ies$/i, 'y');
  if (/(ss|x|ch|sh|tus)es$/i.test(name)) return name.slice(0, -2);
  return name.replace(/(?<![su])s$/i, '');
}

export const plural = (name: string): string =>
  /(s|x|ch|sh)$/.test(name) ? `${name}es` : `${name.replace(/(?<![aeiou])y$/, 'ie')}s`;

/** The key that has the first of the `wanted` plain names. */
export function keyAmong(wanted: readonly string[], keys: readonly string[]): string | undefined {
  return wanted.map((name) => keys.find((key) => plainName(key) === name)).find(Boolean);
}

const LABEL_KEYS = ['name', 'title', 'label', 'displayname', 'fullname', 'username', 'number', 'email', 'code', 'slug'];

/** The property that people know a record by. */
export function labelKeyAmong(keys: readonly string[]): string | undefined {
  return keyAmong(LABEL_KEYS, keys);
}

/** Gives out names that are not yet taken, by adding a number where needed. */
export class UniqueNames {
  readonly #taken = new Set<string>();

  take(name: string): string {
    let unique = name;
    for (let number = 2; this.#taken.has(unique); number++) unique = `${name}${number}`;
    this.#taken.add(unique);
    return unique;
  }
}
