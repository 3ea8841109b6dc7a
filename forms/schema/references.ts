/** Finds what a `$ref` or a JSON Pointer names within a document. */
import { UsageError } from '../../core/diagnostics.js';
import { isObject } from '../../remote/json.js';

/** What a pointer such as `/components/schemas/Order` names. It may be percent-encoded, as in an address. */
export function atPointer(document: unknown, pointer: string): unknown {
  let found = document;
  for (const step of decoded(pointer).split('/').slice(1)) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    found = Object.hasOwn(Object(found), key) ? (found as Record<string, unknown>)[key] : undefined;
  }
  return found;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The parts of a document that have an `$id`, under that, or an anchor, under `#name`. */
function identifiedIn(document: unknown): Map<string, unknown> {
  const found = new Map<string, unknown>();
  const parts = new Set([document]);
  for (const part of parts) {
    for (const child of Object.values(part as object)) if (child && typeof child === 'object') parts.add(child);
    if (!isObject(part)) continue;
    const anchor = part.$anchor ?? part.$dynamicAnchor;
    if (typeof anchor === 'string') found.set(`#${anchor}`, part);
    if (typeof part.$id === 'string') found.set(part.$id.replace(/#$/, ''), part);
  }
  return found;
}

/** Gives the function that follows a reference. That throws for one which leads nowhere, or out of the document. */
export function followerOf(document: unknown): (reference: string) => unknown {
  let identified: Map<string, unknown> | undefined;
  const byId = (id: string) => (identified ??= identifiedIn(document)).get(id);
  return (reference) => {
    const [address = '', fragment = ''] = reference.split(/#(.*)/s);
    const base = address ? byId(address) : document;
    const shown = reference.slice(0, 200);
    if (base === undefined) throw new UsageError(`"${shown}" is in another document, and is not fetched.`);
    const target = /^(\/|$)/.test(fragment) ? atPointer(base, fragment) : byId(`#${fragment}`);
    if (target === undefined) throw new UsageError(`The schema's document has nothing at "${shown}".`);
    return target;
  };
}

/** The last step of a reference, such as `Order`. */
export const nameIn = (reference: string): string => decoded(reference.split(/[/#]/).at(-1)!);
