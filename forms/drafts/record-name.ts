/** Tells records apart, so that a draft is offered for its own record alone. */
import { isObject } from '../../remote/json.js';
import type { RecordName } from './format.js';
import { canonical } from './json.js';

/** Stored drafts depend on this order, and on the hash below. */
const ID_KEYS = ['id', '_id', 'Id', 'ID', 'uuid', 'pk'];

export function idOf(record: unknown): string | undefined {
  const id = isObject(record) ? ID_KEYS.map((key) => record[key]).find((value) => (value ?? '') !== '') : undefined;
  return id === undefined ? undefined : typeof id === 'object' ? canonical(id) : `${id as string}`;
}

/** 32-bit FNV-1a over the UTF-16 units of the record's canonical JSON; `undefined` for an empty record. */
export function hashOf(record: unknown): string | undefined {
  const text = canonical(record ?? {});
  if (text === '{}') return undefined;
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** A record that has just been created has an id, and no address yet. */
export function isSameRecord(a: RecordName, b: RecordName): boolean {
  if (a.id !== b.id) return false;
  if (a.id !== undefined) return !a.src || !b.src || a.src === b.src;
  return a.src === b.src && a.hash === b.hash;
}
