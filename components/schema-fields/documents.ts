/** The documents that hold schemas. One rarely changes and may be large, so all elements share each. */
import { readDocument } from '../../remote/download.js';

const MAX_KEPT = 16;

const documents = new Map<string, Promise<unknown>>();

/** Asks the server only for a document that is not kept, or `again`. One that fails is not kept. */
export function fetchDocument(address: string, again: boolean): Promise<unknown> {
  if (again || !documents.has(address)) {
    const answer = readDocument(address, { fresh: again }).then(({ value }) => value);
    answer.catch(() => documents.get(address) === answer && documents.delete(address));
    documents.set(address, answer);
    if (documents.size > MAX_KEPT) documents.delete(documents.keys().next().value!);
  }
  return documents.get(address)!;
}

const addresses = new WeakMap<object, string>();
let given = 0;

/** Stands for a schema that a script has given, where an address is expected. */
export function addressOf(schema: object): string {
  if (!addresses.has(schema)) addresses.set(schema, `schema:${++given}`);
  return addresses.get(schema)!;
}
