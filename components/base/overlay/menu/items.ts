/** Menus, menu bars and toolbars as data. */
import { unknownName, UsageError } from '../../../../core/diagnostics.js';
import { computed, type ReadonlySignal } from '../../../../core/signals.js';
import { reportMistake } from '../../element/mistakes.js';
import { checkMnemonic } from '../../dom/mnemonic.js';

interface EntryOptions {
  readonly label?: string;
  readonly icon?: string;
  readonly mnemonic?: string;
  /** Goes to the action's run; a submenu passes it on to its items. */
  readonly payload?: unknown;
}

/** An action, shown in another way or run with a payload. */
export interface ActionEntry extends EntryOptions {
  readonly action: string;
}

export interface SubmenuEntry extends EntryOptions {
  readonly label: string;
  readonly items: MenuItems;
}

/** An action's name, `null` for a separator, an action with options, or a submenu. */
export type MenuEntry = string | null | ActionEntry | SubmenuEntry;

/** The entries, or a function that gives them. */
export type MenuItems = readonly MenuEntry[] | (() => readonly MenuEntry[]);

const TEXTS = ['action', 'label', 'icon', 'mnemonic'];
const OPTIONS = [...TEXTS, 'payload', 'items'];

export const isSubmenu = (entry: MenuEntry): entry is SubmenuEntry => !!(entry as SubmenuEntry | null)?.items;

/** Throws for the first thing that is wrong, and says where it is. What a function gives is checked when it is called. */
export function checkItems(items: unknown, path = 'items', around: readonly unknown[] = []): void {
  if (typeof items === 'function') return;
  if (!Array.isArray(items)) throw new UsageError(`${path} must be an array, or a function that returns one.`);
  if (around.includes(items)) throw new UsageError(`${path} contains itself.`);
  for (const [index, entry] of items.entries()) checkEntry(entry, `${path}[${index}]`, [...around, items]);
}

function checkEntry(entry: unknown, path: string, around: readonly unknown[]): void {
  if (entry === null || (entry && typeof entry === 'string')) return;
  if (typeof entry !== 'object' || Array.isArray(entry)) {
    throw new UsageError(`${path} must be an action's name, null, { action } or { label, items }.`);
  }
  for (const [name, value] of Object.entries(entry)) {
    if (!OPTIONS.includes(name)) throw new UsageError(`${path}: ${unknownName('option', name, OPTIONS).message}`);
    if (TEXTS.includes(name) && value !== undefined && typeof value !== 'string') {
      throw new UsageError(`${path}.${name} must be a string.`);
    }
  }
  const { action, label, items, mnemonic } = entry as Partial<ActionEntry & SubmenuEntry>;
  checkMnemonic(mnemonic ?? '', `${path}.mnemonic`);
  if (!action === !items) throw new UsageError(`${path} needs either "action" or "items".`);
  if (!items) return;
  if (!label) throw new UsageError(`${path} is a submenu, and needs a "label".`);
  checkItems(items, `${path}.items`, around);
}

/** The entries as they are now. A function that throws or gives bad ones is reported, and gives none. */
export function resolveItems(host: Element, items: MenuItems | null | undefined): readonly MenuEntry[] {
  if (typeof items !== 'function') return items ?? [];
  try {
    const entries = items();
    if (!Array.isArray(entries)) throw new UsageError('items() must return an array.');
    checkItems(entries, 'items()');
    return entries;
  } catch (error) {
    reportMistake(host, error);
    return [];
  }
}

const derived = new WeakMap<Element, { items: MenuItems; entries: ReadonlySignal<readonly MenuEntry[]> }>();

/**
 * The entries of a host that is always on show. Observable. A function is called again only when a signal that it read
 * has changed: new arrays at each render would update the submenus, which updates the host, without end.
 */
export function currentItems(host: Element, items: MenuItems | undefined): readonly MenuEntry[] {
  if (typeof items !== 'function') return items ?? [];
  if (derived.get(host)?.items !== items)
    derived.set(host, { items, entries: computed(() => resolveItems(host, items)) });
  return derived.get(host)!.entries.value;
}
