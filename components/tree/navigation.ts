import type { ReactiveController } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { batch } from '../../core/signals.js';
import type { PickOptions } from '../../data/selection.js';
import { isBranch, type Entry } from '../../data/tree/node-outline.js';
import { isSelectAll, modifiersOf } from '../base/collection/collection-gestures.js';
import { isFreeKey, isTyping, logicalKey } from '../base/dom/keys.js';

import type { TreeParts } from './feature.js';
import type { TreeFeatures } from './features.js';

export interface Tree extends TreeParts {
  readonly features: TreeFeatures;
  /** The user has changed the selection. */
  selected(): void;
  /** The user has asked to open or close a branch. */
  toggle(entry: Entry, expanded: boolean): void;
  /** The user has asked for a node's action. */
  activate(entry: Entry, event: Event): void;
}

/** Keys, mouse and focus, as in the ARIA tree pattern. One row is the tab stop; the selection follows it, but checks do not. */
export class TreeNavigation implements ReactiveController {
  readonly #tree: Tree;

  #hadFocus = false;

  /** To be created after the `VirtualScroll`, whose rows it focuses. */
  constructor(tree: Tree) {
    this.#tree = tree;
    tree.host.addController(this);
  }

  /** The row that holds the tab stop. */
  get row(): HTMLElement | undefined {
    return this.#tree.virtual.rowAt(this.#tree.model.currentIndex);
  }

  hostUpdate(): void {
    this.#hadFocus = !!this.#tree.host.shadowRoot?.activeElement?.matches('.row');
  }

  hostUpdated(): void {
    if (this.#hadFocus) this.row?.focus({ preventScroll: true });
  }

  /** Makes a row the current one, and selects it unless it is in the selection already. */
  claim(index: number): void {
    const { model, features } = this.#tree;
    model.currentIndex = index;
    if (!features.checking && !model.selection.has(model.keyAt(index))) this.#pick(index, {});
  }

  /** The one listener for the tree's `keydown`, `click`, `dblclick` and `focusin`. */
  handleEvent(event: Event): void {
    const { host, model, virtual } = this.#tree;
    const index = virtual.indexOf(event);
    if (index < 0 || index >= model.count) return;
    if (event.type === 'keydown') return this.#onKey(event as KeyboardEvent);
    model.currentIndex = index;
    const entry = model.entryAt(index);
    const target = event.target as Element;
    const onToggle = target.closest('.toggle, .retry') && isBranch(entry);
    if (event.type === 'focusin') {
      void this.#tree.features.typeAhead;
      // The browser's own scrolling knows nothing of a scaled list.
      const cameByKey =
        !host.isUpdatePending && (event as FocusEvent).relatedTarget && target.matches(':focus-visible');
      if (cameByKey) virtual.scrollToIndex(index);
    } else if (event.type === 'dblclick') {
      if (!onToggle && !target.closest('.check, .grip')) this.#activate(index, event);
    } else if (target.closest('.retry') && entry.children) void model.load(entry, true);
    else if (onToggle) this.#tree.toggle(entry, !model.isOpen(entry));
    else if (target.closest('.grip')) this.claim(index);
    else this.#pick(index, modifiersOf(event as MouseEvent));
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event) || isTyping(event)) return;
    const { model, features } = this.#tree;
    const entry = model.entryAt(model.currentIndex);
    const used =
      features.editing.some((feature) => feature.onKey(event, entry)) || this.#find(event) || this.#obey(event, entry);
    if (used) event.preventDefault();
  }

  /** Type-ahead. A key that finds nothing is left to the page's shortcuts. */
  #find(event: KeyboardEvent): boolean {
    const { host, model, features } = this.#tree;
    const { typeAhead } = features;
    if (event.key === '*' || !typeAhead) return false;
    const { count, currentIndex: current } = model;
    const continues = typeAhead.continues(event);
    const index =
      typeAhead.find(event, {
        count,
        current,
        locale: localeOf(host),
        labelAt: (at) => `${model.entryAt(at).node.label}`,
      }) ?? -1;
    if (index >= 0) this.#move(current, index, {});
    return index >= 0 || continues;
  }

  #obey(event: KeyboardEvent, entry: Entry): boolean {
    const { host, model } = this.#tree;
    const key = logicalKey(event, host);
    const { toggle, range } = modifiersOf(event);
    const open = model.isOpen(entry);
    const target = this.#destination(key, entry);
    if (event.altKey) return false;
    if (isBranch(entry) && key === (open ? 'ArrowLeft' : 'ArrowRight')) this.#tree.toggle(entry, !open);
    else if (target !== undefined && !(toggle && key.startsWith('Page')))
      this.#move(entry.row, target, { toggle, range });
    else if (key === '*') this.#openSiblings(entry);
    else if (key === ' ') this.#pick(entry.row, { toggle: toggle || !range, range });
    else if (key === 'Enter' && !toggle) {
      if (!event.repeat) this.#activate(entry.row, event);
    } else if (isSelectAll(event) && model.selection.mode === 'multiple') this.#selectAll();
    else return false;
    return true;
  }

  #destination(key: string, { row, parent, children }: Entry): number | undefined {
    const { model, virtual } = this.#tree;
    const rows: Record<string, number> = {
      ArrowUp: row - 1,
      ArrowDown: row + 1,
      ArrowLeft: parent?.row ?? row,
      ArrowRight: children?.length ? row + 1 : row,
      PageUp: row - virtual.pageSize,
      PageDown: row + virtual.pageSize,
      Home: 0,
      End: Infinity,
    };
    return rows[key] === undefined ? undefined : Math.max(0, Math.min(rows[key], model.count - 1));
  }

  #move(from: number, to: number, { toggle, range }: PickOptions): void {
    const { model, virtual, features } = this.#tree;
    model.currentIndex = to;
    virtual.scrollToIndex(to);
    // Ctrl leaves the selection alone, so that Space can add a node further on.
    if (to === from || (toggle && !range) || features.checking) return;
    if (range) model.selection.anchor ??= model.keyAt(from);
    this.#pick(to, { toggle, range });
  }

  #openSiblings({ parent }: Entry): void {
    const { model, virtual } = this.#tree;
    const closed = model.childrenOf(parent)!.filter((sibling) => isBranch(sibling) && !model.isOpen(sibling));
    batch(() => closed.forEach((sibling) => this.#tree.toggle(sibling, true)));
    virtual.scrollToIndex(model.currentIndex);
  }

  #pick(index: number, options: PickOptions): void {
    const { model, features } = this.#tree;
    if (features.checking?.toggle([model.entryAt(index)]) ?? model.selection.pick(index, options))
      this.#tree.selected();
  }

  #selectAll(): void {
    const { model, features } = this.#tree;
    if (features.checking?.toggle(model.childrenOf(undefined)!) ?? model.selection.selectAll()) this.#tree.selected();
  }

  /** Selects the node first, since the action may be enabled by the selection. */
  #activate(index: number, event: Event): void {
    const entry = this.#tree.model.entryAt(index);
    this.claim(index);
    this.#tree.activate(entry, event);
  }
}
