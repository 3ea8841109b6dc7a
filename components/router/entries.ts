/** The history does not say which of its entries shows, nor where that stands, so each gets a stamp in its state. */
import { noteAddressChange } from '../base/navigation/address.js';

export interface Entry {
  /** Counts up along the history. Only the difference between two means something. */
  readonly index: number;
  readonly key: string;
}

export const newEntry = (index: number): Entry => ({ index, key: Math.random().toString(36).slice(2) });

/** The stamp of the entry that shows. One that a link or a script has only just made has none. */
export function entryOf(view: Window): Entry | undefined {
  return (view.history.state as { guiraffe?: Entry } | null)?.guiraffe;
}

/** Adds an entry to the history. */
export function pushEntry(view: Window, entry: Entry, url: URL): void {
  view.history.pushState({ guiraffe: entry }, '', url);
  noteAddressChange(view);
}

/** Rewrites the entry that shows. What the application keeps in its state stays. */
export function replaceEntry(view: Window, entry: Entry, url?: URL): void {
  const state: unknown = view.history.state;
  view.history.replaceState({ ...(typeof state === 'object' && state), guiraffe: entry }, '', url);
  noteAddressChange(view);
}
