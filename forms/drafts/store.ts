/**
 * Drafts in `localStorage`. Each time that a form takes up a record, it writes to an item with a new name. So no tab
 * overwrites the draft of another, and no release that of a newer one. Nothing here ever throws.
 */
import { draftText, parseDraft, type DraftData } from './format.js';

const PREFIX = 'guiraffe:draft:';
const LIFE_MS = 7 * 24 * 60 * 60 * 1000;

export interface StoredDraft extends DraftData {
  /** The name of its item. */
  readonly item: string;
}

function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const hasExpired = ({ savedAt }: DraftData) => Date.now() - savedAt > LIFE_MS;

function readAll(isWanted: (item: string) => boolean): StoredDraft[] {
  const items = attempt((storage) => Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ''));
  return (items ?? []).filter(isWanted).flatMap((item) => {
    const data = readDraft(item);
    return data ? { ...data, item } : [];
  });
}

export function newItem(key: string): string {
  const parts = [...crypto.getRandomValues(new Uint32Array(2))];
  return `${PREFIX}${key}:${parts.map((part) => part.toString(36)).join('')}`;
}

export const readDraft = (item: string): DraftData | undefined =>
  attempt((storage) => parseDraft(storage.getItem(item)));

/** The drafts of a key that this release can read, newest first. */
export function draftsOf(key: string): StoredDraft[] {
  const drafts = readAll((item) => item.slice(0, item.lastIndexOf(':')) === PREFIX + key);
  return drafts.filter((draft) => !hasExpired(draft)).sort((a, b) => b.savedAt - a.savedAt);
}

/** Says whether the storage has taken it. */
export function writeDraft(item: string, data: DraftData): boolean {
  const written = attempt((storage) => {
    storage.setItem(item, draftText(data));
    return true;
  });
  return !!written;
}

export function removeDraft(item: string): void {
  attempt((storage) => storage.removeItem(item));
}

/** Removes the old drafts of every key, since their forms may never be opened again. */
export function removeExpired(): void {
  for (const { item } of readAll((name) => name.startsWith(PREFIX)).filter(hasExpired)) removeDraft(item);
}
