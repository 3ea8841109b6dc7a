/** Words for what a schema gives no title. */
import { messages } from './messages.js';
import type { Outline } from './outline.js';
import type { Text } from './plan.js';

/** `first_name` and `firstName` give "First name". A word in capitals stays so. */
export function inWords(name: string): string {
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').split(/[\s_-]+/);
  const text = words.map((word) => (/^\p{Lu}\p{Ll}/u.test(word) ? word.toLowerCase() : word)).join(' ');
  return text.trim().replace(/^./u, (first) => first.toUpperCase()) || `"${name}"`;
}

const LISTED_LABEL = /^\* `([^`\n]*)` - (.+)$/gm;

/** The labels of an `enum`'s values, which drf-spectacular puts in its description, in lines such as "* `d` - Draft". */
export function listedLabels(description = ''): Map<string, string> {
  return new Map([...description.matchAll(LISTED_LABEL)].map(([, value, label]) => [value!, label!]));
}

/** What the description of an `enum` says besides. */
export function enumHint(description = ''): string | undefined {
  // Pydantic says this of each enum that has no description.
  if (description === 'An enumeration.') return undefined;
  return description.replace(LISTED_LABEL, '').trim() || undefined;
}

const TYPES = new Map([
  ['string', messages.text],
  ['number', messages.number],
  ['integer', messages.number],
  ['boolean', messages.truth],
  ['array', messages.list],
]);

/** Names a branch of a union. `tag` is the value of its discriminator. */
export function variantLabel(branch: Outline, index: number, tag: unknown): Text {
  const name = branch.first('name') || (typeof tag === 'string' && tag);
  const byType = TYPES.get(branch.types[0] ?? '');
  return branch.ownTitle ?? (name ? inWords(name) : (byType?.() ?? messages.variant({ number: index + 1 })));
}
