/** Writes a document's names into expressions and addresses, where they must stay names. */
import type { Operation } from '../survey/operations.js';

/** `payload.id`, or `payload['order-id']`. */
export function member(object: string, key: string): string {
  if (/^[a-z_]\w*$/i.test(key)) return `${object}.${key}`;
  return `${object}['${key.replace(/[\\']/g, '\\$&').replace(/[{}]/g, '')}']`;
}

/** For a text in which braces would start an expression. */
export const literally = (text: string): string => text.replace(/[{}]/g, '');

/** Escapes are kept, and braces are not. */
export const asAddress = (address: string): string => encodeURI(address).replace(/%25(?=[\da-f]{2})/gi, '%');

/** The address of an operation, with `expression` in the place of its parameter. */
export function addressOf(server: string, { path }: Operation, expression = ''): string {
  const [before = '', after] = path.split(/\{[^{}]+\}/);
  return asAddress(server + before) + (after === undefined ? '' : `{${expression}}${asAddress(after)}`);
}

/** An id that an expression can name: `order-lines` gives `orderLines`. */
export function identifier(name: string): string {
  const letters = name.normalize('NFD').replace(/\p{M}/gu, '');
  const words = letters.split(/[^a-z\d]+/i).filter(Boolean);
  const joined = words.map((word, index) => word[0]![index ? 'toUpperCase' : 'toLowerCase']() + word.slice(1)).join('');
  return /^[a-z]/.test(joined) ? joined : `list${joined}`;
}
