import type { Entry } from './node-outline.js';

/** The entries and all below them, each before its children. It does not recurse, so depth is no limit. */
export function withDescendants(entries: readonly Entry[], childrenOf = (entry: Entry) => entry.children): Entry[] {
  const all = [...entries];
  for (const entry of all) for (const child of childrenOf(entry) ?? []) all.push(child);
  return all;
}
