import { localeOf } from '../../../../core/i18n/element-locale.js';
import { isFreeKey, isTab, isTyping, logicalKey } from '../../dom/keys.js';
import { TypeAhead, typedCharacter } from '../../dom/type-ahead.js';
import type { ItemElement } from './item-element.js';
import type { MenuList } from './menu-list.js';

/** The keys of the ARIA menu and menubar patterns, apart from moving along a list and Escape, which are shared. */
export class MenuKeys {
  readonly #list: MenuList;
  readonly #typeAhead = new TypeAhead();
  #wasExpanded = false;

  constructor(list: MenuList) {
    this.#list = list;
  }

  reset(): void {
    this.#typeAhead.reset();
  }

  /** Moving along a bar takes the open menu along. */
  moved(row: ItemElement): void {
    if (this.#list.isBar && this.#wasExpanded && !row.unavailable) row.submenu?.show('first');
  }

  handleEvent(event: KeyboardEvent): void {
    const list = this.#list;
    this.#wasExpanded = !!list.expanded;
    if (!isFreeKey(event) || isTyping(event) || !list.owns(event)) return;
    // Closing returns the focus to the button or the bar, and the browser's own Tab moves on from there.
    if (isTab(event)) return list.root.collapse();
    const row = list.rowOf(event);
    const plain = !event.altKey && !event.ctrlKey && !event.metaKey;
    if (this.#type(event, row) || (plain && this.#navigate(event, row))) event.preventDefault();
  }

  #navigate(event: KeyboardEvent, row: ItemElement | undefined): boolean {
    const list = this.#list;
    const key = logicalKey(event, list.element);
    // A held key would pick the first item of the menu that it has just opened.
    if (key === 'Enter' || key === ' ') return event.repeat || !row;
    if (row?.submenu && !row.unavailable && (list.isBar ? /^Arrow(Up|Down)$/.test(key) : key === 'ArrowRight')) {
      row.submenu.show(key === 'ArrowUp' ? 'last' : 'first');
    } else if (list.isBar) return /^Arrow(Up|Down)$/.test(key);
    else if (key === 'ArrowLeft' && row?.submenu?.open) row.submenu.collapse();
    else if (key === 'ArrowLeft' && list.parent && !list.parent.isBar) list.collapse();
    else if (key === 'ArrowLeft' || key === 'ArrowRight') return !list.root.isBar;
    else if (key === 'PageUp' || (!row && (key === 'ArrowDown' || key === 'Home'))) list.reachable[0]?.focus();
    else if (key === 'PageDown' || (!row && (key === 'ArrowUp' || key === 'End'))) list.reachable.at(-1)?.focus();
    else return false;
    return true;
  }

  /** A letter is a mnemonic if a row has it and no search is under way. */
  #type(event: KeyboardEvent, row: ItemElement | undefined): boolean {
    const { reachable, host } = this.#list;
    if (!this.#typeAhead.continues(event) && pickByMnemonic(this.#list, typedCharacter(event), row)) return true;
    const index = this.#typeAhead.find(event, {
      count: reachable.length,
      current: row ? reachable.indexOf(row) : -1,
      locale: localeOf(host),
      labelAt: (at) => reachable[at]!.face.label,
    });
    if (index !== undefined) reachable[index]?.focus();
    return index !== undefined;
  }
}

export function rowsWithMnemonic(list: MenuList, letter: string): ItemElement[] {
  return letter ? list.usable.filter((row) => row.face.mnemonic?.toLowerCase() === letter.toLowerCase()) : [];
}

/** Picks the row with a mnemonic, and says whether there is one. Among several, it only moves to the next. */
export function pickByMnemonic(list: MenuList, letter: string, current: ItemElement | undefined): boolean {
  const rows = rowsWithMnemonic(list, letter);
  const row = rows[(rows.indexOf(current!) + 1) % rows.length];
  row?.focus();
  if (rows.length === 1) row!.row?.click();
  return !!row;
}
